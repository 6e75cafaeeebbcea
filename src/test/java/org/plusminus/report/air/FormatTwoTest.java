package org.plusminus.report.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Curve;
import org.plusminus.air.Sample;
import org.plusminus.air.SampleDetails;
import org.plusminus.air.Suitability;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.Verification;
import org.plusminus.setting.Settings;

/**
 * Reports of format 2, from the commands. Like those of {@link FormatOneTest}, never save them
 * anew.
 */
class FormatTwoTest {
  private static Path fixture(String name) {
    return Path.of("src/test/resources/reports", "air-" + name + "-format-2.xlsx");
  }

  private static AirProject open(String name) {
    Opened<AirProject> opened = AirReport.open(fixture(name));
    assertThat(opened.warnings()).isEmpty();
    return opened.project();
  }

  @Test
  void aRealSampleOpensWithAllItsInputs() {
    Settings settings = open("real").settings();

    assertThat(settings.get(AirSettings.BACK)).isEqualTo(8);
    assertThat(settings.get(AirSettings.EXTRACT_DILUTION)).isEqualTo(10);
    assertThat(settings.stored(AirSettings.BLANK)).contains("1.2", "0.7", "<0.5");
    assertThat(settings.get(AirSettings.BLANK_DILUTION)).isEqualTo(2);
    assertThat(settings.get(AirSettings.FLOW_AFTER)).isEqualTo(0.195);
    assertThat(settings.get(AirSettings.LOQ)).isEqualTo(4);
    assertThat(settings.get(AirSettings.LIMIT)).isCloseTo(78.11 / 24.06, within(1e-5));
  }

  @Test
  void aBatchOpensWithItsBoundsAndBlanks() {
    assertThat(open("batch").batch().samples())
        .extracting(Sample::details)
        .extracting(
            details -> details.qualifier().sign(),
            SampleDetails::back,
            SampleDetails::dilution,
            SampleDetails::flowAfter,
            SampleDetails::blank)
        .containsExactly(
            tuple("", 9.0, 1.0, 0.198, false),
            tuple("<", null, 1.0, 0.2, false),
            tuple("", null, 10.0, 0.17, false),
            tuple(">", null, 1.0, 0.2, false),
            tuple("", null, null, null, true),
            tuple("", null, null, null, true),
            tuple("<", null, null, null, true));
  }

  @Test
  void aCurveOpensWithItsRangeAndItsLimits() {
    AirProject project = open("curve");

    assertThat(project.settings().get(AirSettings.CURVE)).isEqualTo(Curve.QUADRATIC);
    assertThat(AirEvaluation.of(project).range().orElseThrow().suitability())
        .isEqualTo(Suitability.NOT_SUITABLE);
  }

  @Test
  void dustOpensWithItsWeighings() {
    Settings settings = open("dust").settings();

    assertThat(settings.get(AirSettings.BEFORE)).isEqualTo(85.12);
    assertThat(settings.get(AirSettings.AFTER)).isEqualTo(89.79);
  }

  @ParameterizedTest
  @CsvSource({"real, 393", "batch, 407", "curve, 635", "dust, 100"})
  void verifies(String name, int figures) {
    Verification outcome = AirReport.verify(fixture(name));

    assertThat(outcome.agrees()).as(outcome.findings().toString()).isTrue();
    assertThat(outcome.figures()).as("the figures that the file records").isEqualTo(figures);
  }
}
