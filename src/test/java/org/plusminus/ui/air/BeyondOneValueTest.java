package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.air.AirSettings.K;
import static org.plusminus.air.AirSettings.RANGE;
import static org.plusminus.ui.WindowDriver.get;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AssessmentStandard;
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
  void theCoverageFactorCanBeAnyNumberOrComeFromTheDegreesOfFreedom() {
    calculateBenzene();
    window.enter("k", "3").click("calculate");
    assertThat(statement()).isEqualTo("β = (3.23 ± 0.71) mg/m³, k = 3");

    window.enter("k", Coverage.FROM_DEGREES_OF_FREEDOM.words().toString()).click("calculate");
    assertThat(AirReport.open(save()).project().settings().get(K))
        .isEqualTo(Coverage.FROM_DEGREES_OF_FREEDOM);
  }
}
