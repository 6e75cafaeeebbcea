package org.plusminus.report.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Sample;
import org.plusminus.finding.Finding;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.Verification;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Run;

/**
 * Reports that version 1.0.0 wrote: the simulated-extraction-de.xlsx of {@link ExampleReports}, and
 * four from its commands. Every release must open and verify them, so they are never saved anew: a
 * failure here means that users' reports would fail.
 */
class FormatOneTest {
  private static Path fixture(String name) {
    return Path.of("src/test/resources/reports", name + "-format-1.xlsx");
  }

  private static AirProject open(String name) {
    Opened<AirProject> opened = AirReport.open(fixture(name));
    assertThat(opened.warnings()).isEmpty();
    return opened.project();
  }

  @Test
  void opensWithEverythingThatWasSaved() {
    AirProject project = open("air");
    assertThat(project.settings().get(AirSettings.LABORATORY)).isEqualTo("Example laboratory");
    assertThat(project.settings().get(AirSettings.DRIFT).knots()).hasSize(3);
    assertThat(project.datasheet().edits()).hasSize(2);
    assertThat(project.datasheet().current().recovery().get(2).values())
        .anyMatch(value -> value.exclusion().equals("=Vial broke & leaked"));
    assertThat(project.batch().samples()).hasSize(3);
  }

  @Test
  void aBatchOpensWithItsOwnFlowsAndFailedRows() {
    AirProject project = open("air-batch");
    assertThat(project.settings().get(AirSettings.LIMIT)).isEqualTo(3.25);
    assertThat(project.batch().samples())
        .extracting(Sample::value, Sample::flow, Sample::duration)
        .containsExactly(
            tuple(18.4, 0.2, 50.0),
            tuple(31.7, 0.2, 50.0),
            tuple(40.2, 0.15, 48.0),
            tuple(null, 0.2, 50.0),
            tuple(24.9, null, 50.0),
            tuple(900.0, 0.21, 45.0));
    assertThat(project.batch().samples())
        .filteredOn(sample -> Finding.anyError(sample.readingFindings()))
        .extracting(Sample::name)
        .containsExactly("Simulated 4", "Simulated 5");
  }

  @Test
  void aBatchOpensWithItsSecondValues() {
    assertThat(open("air-batch-value2").batch().samples())
        .extracting(Sample::value2)
        .containsExactly(0.141, null, 0.208);
  }

  @Test
  void aRangeOpensWithItsStandard() {
    Settings settings = open("air-range").settings();
    assertThat(settings.get(AirSettings.STANDARD).id()).isEqualTo("oel");
    assertThat(settings.get(AirSettings.LIMIT)).isEqualTo(0.006);
  }

  @Test
  void monteCarloOpensWithItsDrawsAndSeed() {
    Settings settings = open("air-monte-carlo").settings();
    assertThat(settings.get(AirSettings.MONTE_CARLO)).isEqualTo(100_000);
    assertThat(settings.get(AirSettings.SEED)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "air, 1099",
    "air-batch, 368",
    "air-batch-value2, 1018",
    "air-range, 462",
    "air-monte-carlo, 355"
  })
  void verifies(String name, int figures) {
    Verification outcome = AirReport.verify(fixture(name));
    assertThat(outcome.agrees()).as(outcome.findings().toString()).isTrue();
    assertThat(outcome.figures()).as("the figures that the file records").isEqualTo(figures);
  }

  /** Two of its samples have two values that disagree, to which version 1.0.0 gave verdicts. */
  @Test
  void verifyingAddsThatTodaysVerdictDiffers() {
    Run run = Run.of("verify", fixture("air"), "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.json().get("agrees").asBoolean()).isTrue();
    assertThat(run.codes()).containsExactly("verdict-differs-today", "verdict-differs-today");
    assertThat(Run.of("verify", fixture("air")).out())
        .contains("By today’s rules its verdict differs");
    assertThat(AirReport.verify(fixture("air-range")).findings()).isEmpty();
  }
}
