package org.plusminus.report.keycomparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plusminus.testing.Run;

class ComparisonCommandTest {
  private static final Path EXAMPLE = Path.of("sample-datasheets/examples/euromet-m-k2.csv");

  /** One unit of the digit to which the report prints the figures of 10 kg. */
  private static void assertPrinted(JsonNode node, String pointer, double printed) {
    assertThat(node.at(pointer).isNumber()).as(pointer).isTrue();
    assertThat(node.at(pointer).doubleValue()).as(pointer).isCloseTo(printed, within(0.01));
  }

  @Test
  void jsonHasThePromisedKeys() {
    JsonNode measurands = Run.of("key-comparison", EXAMPLE, "--json").json().get("measurands");
    JsonNode first = measurands.get(0);
    assertThat(first.get("name").asText()).isEqualTo("10 kg");
    assertPrinted(first, "/reference", 0.44);
    assertPrinted(first, "/uReference", 0.14);
    assertThat(first.at("/laboratories/1/laboratory").asText()).isEqualTo("SMD");
    assertPrinted(first, "/laboratories/1/difference", -0.30);
    assertThat(first.at("/laboratories/1/U").doubleValue()).isPositive();
    assertThat(first.get("pairs")).hasSize(24 * 23 / 2);
    assertThat(first.at("/pairs/0/a").asText() + first.at("/pairs/0/b").asText())
        .isEqualTo("CEMSMD");
    assertPrinted(first, "/pairs/0/difference", 0.19);
    assertPrinted(first, "/pairs/0/U", 1.24);
    assertPrinted(first, "/link/chiSquared", 9.65);
    assertPrinted(first, "/link/dof", 9);
    assertThat(first.at("/link/laboratories/0/laboratory").asText()).isEqualTo("CEM");
    assertPrinted(first, "/link/laboratories/0/difference", -0.21);
    assertPrinted(first, "/link/laboratories/0/U", 1.07);
    assertThat(measurands.at("/1/link").isNull()).isTrue();
  }

  @Test
  void aLaboratoryIsLeftOutOfEveryMeasurandByItsName() {
    JsonNode measurands =
        Run.of(
                "key-comparison",
                EXAMPLE,
                "--reference weighted-mean --exclude METAS --reason late --json")
            .json()
            .get("measurands");
    assertThat(measurands.findValuesAsText("method")).containsOnly("weighted-mean");
    assertThat(measurands.at("/0/link/dof").intValue()).as("its link value goes too").isEqualTo(8);
    assertThat(measurands.at("/3/dof").intValue()).isEqualTo(23);
  }

  @Test
  void impossibleCorrelationsAreRefused() {
    Run run = Run.of("key-comparison", EXAMPLE, "--laboratory-correlation 0.9 --json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).contains("correlations-not-positive-definite");
  }
}
