package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Curve;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.report.air.AirReport;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/** What the tabs show of a curved calibration and of a sample's further parts. */
class CurveAndEquationTest extends TablesTestBase {
  @Test
  void aQuadraticCurveHasThreeCoefficients() {
    window.click("tab-calibration");
    // 1 + 100 x − 2 x², each ± 1.
    paste("1\t98\t100\n2\t192\t194\n3\t282\t284\n4\t368\t370\n5\t450\t452");
    assertThat(window.wordsOf("fit")).doesNotContain("Curvature");
    assertThat(window.choose("curve", Curve.QUADRATIC).wordsOf("coefficients"))
        .contains("1.00000", "100.000", "Curvature", "2.00000");
  }

  @Test
  void aCurveThroughTooFewLevelsSaysSoInPlaceOfTheFit() {
    openBenzene();
    assertThat(window.click("tab-calibration").choose("curve", Curve.QUADRATIC).wordsOf("fit"))
        .contains("has 3 levels");
  }

  @Test
  void theEquationHasBackSectionBlanksAndDilution() {
    Settings sample =
        Settings.NONE
            .with(AirSettings.BACK, 1.0)
            .withTyped(AirSettings.BLANK, "0.2; 0.3")
            .with(AirSettings.EXTRACT_DILUTION, 2.0);
    Path report = folder.resolve("sample.xlsx");
    AirProject project = new AirProject(Example.BENZENE.read(), ModelReader.shipped(), sample);
    AirReport.save(AirEvaluation.of(project), report, Language.EN, false);
    window.replying(report).menu("menu-open-report").click("tab-model").click("tab-equation");
    assertThat(window.wordsOf("model-equation")).contains("x_back", "x_blank", "F_rand1");
  }
}
