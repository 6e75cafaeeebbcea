package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.air.AirSettings.K;
import static org.plusminus.air.AirSettings.RANGE;
import static org.plusminus.ui.WindowDriver.get;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AssessmentStandard;
import org.plusminus.air.Batch;
import org.plusminus.air.Coverage;
import org.plusminus.report.air.AirReport;

/** Measuring range, Monte Carlo, coverage factor and batch. */
class BeyondOneValueTest extends AirTestBase {
  @Test
  void theRangeGivesItsPointsAndAVerdict() {
    calculateBenzene();
    window.click("tab-range").click("run-range");
    assertThat(window.focusedId()).isEqualTo("standard");

    window.choose("standard", AssessmentStandard.OEL).enter("limit", "3.2").click("calculate");
    assertThat(window.wordsOf("range-points"))
        .contains("0.1 OEL", "0.3200", "2 OEL", "6.400")
        .doesNotContain("not met");
    assertThat(window.enter("required-upper", "10").click("calculate").wordsOf("range-points"))
        .contains("not met");
    assertThat(AirReport.open(save()).project().settings().get(RANGE)).isTrue();
  }

  @Test
  void monteCarloSaysInASentenceWhetherItAgrees() {
    calculateBenzene();
    window.click("tab-monte-carlo").enter("monte-carlo", "20000").click("run-monte-carlo");
    assertThat(window.wordsOf("monte-carlo-verdict")).contains("Monte Carlo");
    assertThat(window.wordsOf("histogram")).contains("GUM");

    window.click("monte-carlo-off").click("calculate");
    assertThat(window.words()).contains("Run the check");
  }

  @Test
  void aLongCheckCanBeCancelled() {
    calculateBenzene();
    window.click("tab-monte-carlo").enter("monte-carlo", "5000000");
    Button calculate = window.find("calculate", Button.class);
    Node cancel = get(() -> window.stage().getScene().lookup("#cancel"));
    window.act(
        () -> {
          cancel
              .getParent()
              .visibleProperty()
              .addListener((busy, was, is) -> Platform.runLater(((Button) cancel)::fire));
          calculate.fire();
        });
    assertThat(window.wordsOf("status")).startsWith("Cancelled");
    assertThat(window.isEnabled("save")).isFalse();
  }

  @Test
  void aBatchGivesEachRowItsResultOrFindingAndJoinsTheReport() throws IOException {
    Path samples =
        Files.writeString(folder.resolve("samples.csv"), "sample,value\nA,32.08\nB,many\nC,50\n");
    Path results = folder.resolve("results.csv");
    openBenzene();
    window.click("model-ok").click("tab-batch").replying(samples, results).click("run-batch");

    assertThat(Files.readAllLines(results).get(1)).startsWith("A,32.08,3.2281");
    assertThat(window.wordsOf("batch-account")).contains("Samples: 3; without a result: 1");
    assertThat(window.wordsOf("samples")).contains("3.23");
    assertThat(window.click("batch-findings").dialogs().last()).contains("B3", "many");
    assertThat(AirReport.open(save()).project().batch().samples()).hasSize(3);
    assertThat(window.enter("flow", "0.1").wordsOf("batch-account")).contains("earlier results");
  }

  @Test
  void aBatchTooLargeForAReportGoesFromFileToFile() throws IOException {
    int rows = Batch.MOST_IN_A_PROJECT + 1;
    Path samples =
        Files.writeString(
            folder.resolve("samples.csv"), "sample,value\n" + "A,32.08\n".repeat(rows));
    Path results = folder.resolve("results.csv");
    openBenzene();
    window.click("model-ok").click("tab-batch").replying(samples, results).click("run-batch");

    assertThat(Files.readAllLines(results)).hasSize(rows + 1);
    assertThat(window.wordsOf("batch-account")).contains("Only the first 5000");
  }

  @Test
  void theCoverageFactorCanBeAnyNumberOrComeFromTheDegreesOfFreedom() {
    calculateBenzene();
    window.enter("k", "3").click("calculate");
    assertThat(statement()).isEqualTo("β = (3.23 ± 0.71) mg/m³, k = 3");

    window.enter("k", Coverage.FROM_DEGREES_OF_FREEDOM.words().toString()).click("calculate");
    assertThat(AirReport.open(save()).project().settings().get(K))
        .isEqualTo(Coverage.FROM_DEGREES_OF_FREEDOM);
  }
}
