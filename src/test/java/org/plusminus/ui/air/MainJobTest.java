package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.plusminus.air.Digestion;
import org.plusminus.air.Fraction;
import org.plusminus.air.Procedure;
import org.plusminus.air.SamplerChoice;
import org.plusminus.report.parts.Workbooks;

/** From an empty window to a saved report. The figures are those of the reference cases. */
class MainJobTest extends AirTestBase {
  /** The agreement that the reference cases ask for: 1e-4. */
  private static final double PERCENT = 0.01;

  @Test
  void thermodesorption() {
    window.choose("procedure", Procedure.THERMODESORPTION).enter("laboratory", "Test laboratory");
    assertThat(window.isEnabled("extraction-volume")).isFalse();
    window.click("tab-calculate").replying(reference("simulated-thermodesorption")).click("import");
    window.enter("value", "1077.4").enter("flow", "0.0333").enter("duration", "240");

    assertThat(textsOf(assertSaves(0.15001935, 0.025457244))).contains("Test laboratory");
  }

  @Test
  void extractionWithAnAverageOfTwo() {
    window.choose("procedure", Procedure.EXTRACTION).click("particles").click("average");
    window.enter("extraction-volume", "2,5");
    open(reference("simulated-extraction-two-columns"));
    window.click("tab-model").enter("drift", "7.5").click("use-entries").click("tab-calculate");
    window.enter("value", "0.14515").enter("value2", "0.14114");
    window.enter("flow", "0.333").enter("duration", "240");

    assertSaves(4.5425925, 0.891857);
  }

  @Test
  void metals() {
    window.choose("procedure", Procedure.METALS).choose("digestion", Digestion.MICROWAVE);
    window.choose("fraction", Fraction.RESPIRABLE).enter("dilution", "100");
    assertThat(window.isEnabled("humidity")).isFalse();
    open(reference("simulated-metals-microwave"));
    window.click("tab-model").enter("drift", "7.5").choose("sampler", SamplerChoice.COMPONENTS);
    window.click("use-entries").click("tab-calculate");
    window.enter("value", "10.72").enter("flow", "10").enter("duration", "240");

    assertSaves(0.0092713023, 0.0020198375);
  }

  @Test
  void anExampleGivesItsResultInThreeClicks() {
    calculateBenzene();
    assertThat(statement()).isEqualTo(BENZENE);
    assertThat(window.words()).contains("3.228\nmg/m³", "14.3\n%", "signal: 8230.56", "N = 18");
  }

  @Test
  void calculateLeadsToWhatIsMissing() {
    window.click("tab-calculate").click("calculate");
    assertThat(window.wordsOf("obstacle")).contains("Import a datasheet");

    open(reference("benzene"));
    window.click("tab-model").press(KeyCode.F5);
    assertThat(window.wordsOf("obstacle")).contains("Measured value, Flow rate, Sampling duration");
    assertThat(window.focusedId()).isEqualTo("value");

    window.write("32.08").press(KeyCode.TAB).write("0.2").press(KeyCode.TAB).write("50");
    window.press(KeyCode.ENTER);
    assertThat(window.focusedId()).isEqualTo("model-ok");
    assertThat(window.isEnabled("save")).isFalse();

    window.press(KeyCode.SPACE).press(KeyCode.F5);
    assertThat(window.isEnabled("save")).isTrue();
  }

  @Test
  void everyInputHasATooltipAndAccessibleText() {
    assertThat(window.undescribedInputs()).isEmpty();
    window.menu("menu-examples", "Extraction with two");
    confirmAndCalculate();
    for (String tab :
        List.of(
            "range", "monte-carlo", "batch", "fundamentals", "recovery", "calibration", "model")) {
      assertThat(window.click("tab-" + tab).undescribedInputs()).as(tab).isEmpty();
    }
  }

  private Path assertSaves(double beta, double expanded) {
    confirmAndCalculate();
    Path report = save();
    List<Double> live =
        Workbooks.cells(Workbooks.read(report).getSheet("Budget")).stream()
            .filter(cell -> cell.getCellType() == CellType.FORMULA)
            .filter(cell -> cell.getCachedFormulaResultType() == CellType.NUMERIC)
            .map(cell -> cell.getNumericCellValue())
            .toList();
    for (double expected : new double[] {beta, expanded}) {
      assertThat(live)
          .anySatisfy(figure -> assertThat(figure).isCloseTo(expected, withinPercentage(PERCENT)));
    }
    return report;
  }
}
