package org.plusminus.report.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.Verification;

/**
 * The simulated-extraction-de.xlsx that {@link ExampleReports} wrote with version 1.0.0. Every
 * release must open and verify it, so it is never saved anew: a failure here means that users'
 * reports would fail.
 */
class FormatOneTest {
  private static final Path FIXTURE = Path.of("src/test/resources/reports/air-format-1.xlsx");

  @Test
  void opensWithEverythingThatWasSaved() {
    Opened<AirProject> opened = AirReport.open(FIXTURE);
    AirProject project = opened.project();
    assertThat(opened.warnings()).isEmpty();
    assertThat(project.settings().get(AirSettings.LABORATORY)).isEqualTo("Example laboratory");
    assertThat(project.settings().get(AirSettings.DRIFT).knots()).hasSize(3);
    assertThat(project.datasheet().edits()).hasSize(2);
    assertThat(project.datasheet().current().recovery().get(2).values())
        .anyMatch(value -> value.exclusion().equals("=Vial broke & leaked"));
    assertThat(project.batch().samples()).hasSize(3);
  }

  @Test
  void verifies() {
    Verification outcome = AirReport.verify(FIXTURE);
    assertThat(outcome.findings()).isEmpty();
    assertThat(outcome.figures()).as("the figures that the file records").isEqualTo(1099);
  }
}
