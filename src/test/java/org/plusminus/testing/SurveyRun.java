package org.plusminus.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One call of the command {@code survey}, with the three simulated solvents unless told otherwise.
 */
public record SurveyRun(Run run) {
  public static final Path CASE = Path.of("src/main/resources/org/plusminus/cases/survey");
  public static final Path SAMPLES = CASE.resolve("samples.csv");

  public static Path method(String letter) {
    return CASE.resolve("solvent-" + letter + ".xlsx");
  }

  public static List<String> methods() {
    return Stream.of("a", "b", "c")
        .flatMap(letter -> Stream.of("--method", method(letter).toAbsolutePath().toString()))
        .toList();
  }

  public static SurveyRun of(Path samples, Object... options) {
    return with(methods(), samples, options);
  }

  public static SurveyRun with(List<?> methods, Path samples, Object... options) {
    return new SurveyRun(
        Run.of(
            Stream.concat(Stream.of("survey", samples, methods, "--json"), Stream.of(options))
                .toArray()));
  }

  /** Against the figures of an independent implementation, for that choice of unsampled time. */
  public void assertAgrees(String unsampled) throws IOException {
    JsonNode expected =
        new ObjectMapper()
            .readTree(CASE.resolve("expected.json").toFile()).findParents("id").stream()
                .filter(each -> each.get("id").asText().equals("survey-" + unsampled))
                .findFirst()
                .orElseThrow();
    assertThat(run.exit()).as(run.err()).isZero();
    JsonNode json = run.json();
    for (String list : List.of("samples", "groups", "indices")) {
      assertThat(json.get(list)).hasSameSizeAs(expected.get(list));
      for (JsonNode wanted : expected.get(list)) {
        JsonNode found = find(json.get(list), wanted);
        for (Map.Entry<String, JsonNode> figure : wanted.properties()) {
          if (figure.getValue().isNumber()) {
            // The expected figures have eight digits.
            assertThat(found.get(figure.getKey()).asDouble())
                .as("%s of %s", figure.getKey(), wanted)
                .isCloseTo(figure.getValue().asDouble(), withinPercentage(1e-4));
          }
        }
      }
    }
  }

  /** Each row's qualifier and verdict, as in "&lt;below, above"; a dash without a verdict. */
  public String verdicts(String list) {
    List<String> verdicts = new ArrayList<>();
    assertThat(run.json().has(list)).as(run.err()).isTrue();
    run.json()
        .get(list)
        .forEach(
            row -> verdicts.add(row.get("qualifier").asText("") + row.get("verdict").asText("-")));
    return String.join(", ", verdicts);
  }

  public double figure(String list, int row, String key) {
    return run.json().get(list).get(row).get(key).asDouble();
  }

  public List<String> codes() {
    return run.codes();
  }

  private static JsonNode find(JsonNode rows, JsonNode wanted) {
    for (JsonNode row : rows) {
      if (wanted.properties().stream()
          .allMatch(
              each ->
                  each.getValue().isNumber() || each.getValue().equals(row.get(each.getKey())))) {
        return row;
      }
    }
    throw new AssertionError("No row like " + wanted);
  }
}
