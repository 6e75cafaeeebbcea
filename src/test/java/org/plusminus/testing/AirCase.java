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
    List<AirCase> cases = new ArrayList<>();
    for (JsonNode node : new ObjectMapper().readTree(FOLDER.resolve("expected.json").toFile())) {
      cases.add(
          new AirCase(
              FOLDER.resolve(node.get("datasheet").asText()), node.get("options").asText(), node));
    }
    assertThat(cases).hasSize(9);
    return cases;
  }

  public void assertAgrees(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    for (String key : List.of("results", "calibrations", "recovery")) {
      assertAgrees(key, expected.get(key), run.json().path(key));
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
    return datasheet.getFileName().toString();
  }
}
