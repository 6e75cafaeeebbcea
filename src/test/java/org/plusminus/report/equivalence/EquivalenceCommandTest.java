package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.testing.Run;

class EquivalenceCommandTest {
  private static final Path EXAMPLE =
      Path.of("sample-datasheets/examples/simulated-equivalence.xlsx");

  @TempDir Path folder;

  @Test
  void aNegativeVerdictIsPrintedWithItsReasonsAndIsNoFailure() {
    Run run = Run.of("equivalence", EXAMPLE, "--fraction pm10");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains(
            "Not equivalent",
            "Highest W at the limit value: 32.0 %",
            "Not assessed – Campaigns in the UK");
  }

  @Test
  void everyOptionTakesEffectAndTheReportVerifies() {
    Path report = folder.resolve("report.xlsx");
    JsonNode result =
        Run.of(
                "equivalence",
                EXAMPLE,
                "--fraction pm2.5 --correction origin --limit-value 25 --u-reference 0.5 --remove-outliers --objective 35",
                "--wind-height 2.5 --no-uk-climate --temperature -5..20 --exclude 2024-01-09 --reason Storm --json --report",
                report)
            .json();
    assertThat(result.get("fraction").asText()).isEqualTo("pm2.5");
    assertThat(result.get("limitValue").asDouble()).isEqualTo(25);
    assertThat(result.get("uReference").asDouble()).isEqualTo(0.5);
    assertThat(result.at("/regressions/0/intercept").asDouble()).isZero();
    assertThat(result.at("/regressions/0/n").asInt())
        .isEqualTo(207 - 1 - result.get("outliers").size());
    assertThat(result.at("/discarded/0/reason").asText()).isEqualTo("Left out: Storm");
    assertThat(result.get("checks").findValuesAsText("status"))
        .contains("passed", "failed", "not-assessed");
    assertThat(result.get("verdict").asText()).isEqualTo("equivalent");
    assertThat(Run.of("verify", report).exit()).isZero();
  }

  @Test
  void tooFewPairsAreRefused() throws IOException {
    Run run =
        Run.of(
            "equivalence",
            Files.writeString(folder.resolve("few.csv"), "rm1,cm1\n1,2\n3,4\n"),
            "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).contains("too-few-pairs");
  }
}
