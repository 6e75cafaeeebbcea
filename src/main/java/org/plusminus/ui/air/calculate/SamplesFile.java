package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.ANALYTE;
import static org.plusminus.air.AirSettings.AVERAGE;
import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Sample;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.importing.batch.SampleTable;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.TableRow;
import org.plusminus.report.batch.BatchRun;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirTab;
import org.plusminus.ui.air.state.Cures;
import org.plusminus.ui.preview.WantedTable;

/** A file of samples for a project, which is averaged only if the window shows that. */
record SamplesFile(AirProject project, Path file) {
  WantedTable wanted() {
    return new WantedTable("", Text.of("views.samples"), BatchRun.request(project), purpose());
  }

  /**
   * @throws RefusedException if it would give no results, with the cures of the window
   */
  ColumnAccount check(ImportLayout layout) {
    try (BatchRun run = open(layout)) {
      ColumnAccount account = run.account();
      if (isUnticked() && hasSecondColumn(account)) {
        refuseSecondValues(layout);
      }
      return account;
    } catch (RefusedException refusal) {
      throw new RefusedException(Cures.inWindow(refusal.findings()));
    }
  }

  BatchRun open(ImportLayout layout) {
    Settings given = project.given();
    for (Setting<?> ofForm : AirSettings.OF_SAMPLE) {
      given = given.without(ofForm);
    }
    boolean ticked = AirSettings.averages(project.settings());
    return BatchRun.open(
        project.with(mayAverage() ? given.with(AVERAGE, ticked) : given), file, layout);
  }

  /**
   * An export has a column for each analyte, so a layout serves only one. A datasheet that names
   * none is told from others by its checksum.
   */
  private Optional<String> purpose() {
    Settings settings = project.settings();
    return settings
        .find(ANALYTE)
        .or(() -> Optional.of(project.datasheet().source().sha256()))
        .filter(analyte -> !analyte.isBlank())
        .map(analyte -> String.join("\n", "samples", analyte, settings.stored(CALIBRATION_UNIT)));
  }

  private boolean mayAverage() {
    return AirSettings.applies(AVERAGE, project.settings());
  }

  private boolean isUnticked() {
    return mayAverage() && !AirSettings.averages(project.settings());
  }

  private static boolean hasSecondColumn(ColumnAccount account) {
    return account.columns().stream()
        .anyMatch(
            column -> AirSettings.SECOND.stream().anyMatch(s -> s.id().equals(column.role())));
  }

  private void refuseSecondValues(ImportLayout layout) {
    try (Book book = layout.open(file)) {
      SampleTable samples = new SampleTable(book, project, layout);
      try (Stream<TableRow> rows = samples.table().rows()) {
        if (rows.map(samples::sample).anyMatch(Sample::hasSecondValue)) {
          throw new RefusedException(
              new Finding(
                  "second-value-unused",
                  Severity.ERROR,
                  Text.of("workplace.batch.second-values", AVERAGE.label()),
                  Text.of("workplace.cure.average", AVERAGE.label(), AirTab.of(AVERAGE)),
                  samples.table().location()));
        }
      }
    }
  }
}
