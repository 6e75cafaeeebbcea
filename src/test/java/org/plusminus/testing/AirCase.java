package org.plusminus.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A datasheet with its options and the results that an independent implementation gives. */
public record AirCase(Path datasheet, String options, JsonNode expected) {
  public static final Path FOLDER = Path.of("src/main/resources/org/plusminus/cases/air");

  /** The agreement that the cases were made for: 1e-4 relative, and 0.001 points for a share. */
  private static final double PERCENT = 0.01;

  private static final double POINTS = 0.001;

  public static List<AirCase> all() throws IOException {
    return below(FOLDER, 9);
  }

  /** Those with back sections, blanks, a curve or dust. */
  public static List<AirCase> samples() throws IOException {
    return below(FOLDER.resolveSibling("samples"), 11);
  }

  /** Simulated data, with the precision level by level. */
  public static List<AirCase> byLevel() throws IOException {
    return listed(Path.of("src/test/resources/cases/precision-level.json"), FOLDER, 2);
  }

  private static List<AirCase> below(Path folder, int count) throws IOException {
    return listed(folder.resolve("expected.json"), folder, count);
  }

  private static List<AirCase> listed(Path file, Path folder, int count) throws IOException {
    List<AirCase> cases = new ArrayList<>();
    for (JsonNode node : new ObjectMapper().readTree(file.toFile())) {
      cases.add(
          new AirCase(
              folder.resolve(node.get("datasheet").asText()).normalize(),
              node.get("options").asText(),
              node));
    }
    assertThat(cases).hasSize(count);
    return cases;
  }

  public void assertAgrees(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    for (String key : List.of("results", "calibrations", "recovery")) {
      if (expected.has(key)) {
        assertAgrees(key, expected.get(key), run.json().path(key));
      } else {
        assertThat(run.json().path(key)).as(key).isEmpty();
      }
    }
  }

  private static void assertAgrees(String path, JsonNode wanted, JsonNode actual) {
    if (wanted.isArray() || path.endsWith(".stages")) {
      assertThat(actual.size()).as(path).isEqualTo(wanted.size());
    }
    if (wanted.isArray()) {
      IntStream.range(0, wanted.size())
          .forEach(i -> assertAgrees(path + "." + i, wanted.get(i), actual.get(i)));
    } else if (wanted.isObject()) {
      wanted
          .properties()
          .forEach(
              field ->
                  assertAgrees(
                      path + "." + field.getKey(), field.getValue(), actual.path(field.getKey())));
    } else if (path.contains(".stages.")) {
      assertThat(actual.asDouble(Double.NaN)).as(path).isCloseTo(wanted.asDouble(), within(POINTS));
    } else if (wanted.isDouble()) {
      assertThat(actual.asDouble(Double.NaN))
          .as(path)
          .isCloseTo(wanted.asDouble(), withinPercentage(PERCENT));
    } else {
      assertThat(actual).as(path).isEqualTo(wanted);
    }
  }

  @Override
  public String toString() {
    return expected.path("id").asText(datasheet.getFileName().toString());
  }
}
