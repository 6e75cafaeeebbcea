package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/**
 * A datasheet checked and fitted, as far as its data allows. It needs no measured value.
 *
 * @param calibrations the first and the second, each if it gives a line; a second one is fitted
 *     even while it is not used
 * @param findings all that there is to say of the datasheet, gravest first
 * @param blanks empty if the procedure uses none, or the datasheet has none
 */
public record Validation(
    List<Regression> calibrations,
    Optional<Regression> recovery,
    List<Finding> findings,
    @Internal Optional<Blanks> blanks,
    @Internal Optional<DetectionLimits> limits,
    @Internal Evidence evidence) {

  public Validation(
      List<Regression> calibrations, Optional<Regression> recovery, List<Finding> findings) {
    this(calibrations, recovery, findings, Optional.empty(), Optional.empty(), Evidence.NONE);
  }

  /** Never refuses: errors are among the findings. */
  public static Validation of(AirProject project) {
    Datasheet datasheet = project.datasheet();
    Settings settings = project.settings();
    List<Finding> findings = new ArrayList<>(project.openReadingFindings());
    UnitChecks.addTo(findings, project);

    // Without a procedure, the calibration can still be shown.
    List<DataTable> tables =
        settings
            .find(AirSettings.PROCEDURE)
            .map(procedure -> procedure.definition().tables())
            .orElse(List.of(DataTable.CALIBRATION));
    List<Regression> calibrations =
        tables.contains(DataTable.CALIBRATION)
            ? calibrations(datasheet, settings, findings)
            : List.of();
    Optional<Regression> recovery = Optional.empty();
    if (tables.contains(DataTable.RECOVERY)) {
      RecoveryFit fit = new RecoveryFit(datasheet, settings.get(AirSettings.PROCEDURE), settings);
      recovery = fit.fit();
      findings.addAll(fit.findings());
    }
    Optional<Blanks> blanks =
        Optional.of(Blanks.of(datasheet.current().blanks()))
            .filter(found -> tables.contains(DataTable.BLANKS) && found.count() > 0);
    for (Procedure procedure : settings.find(AirSettings.PROCEDURE).stream().toList()) {
      findings.addAll(procedure.definition().check(datasheet, settings));
      findings.addAll(ignoredTables(datasheet, procedure));
    }
    Evidence evidence = Evidence.of(datasheet, settings, findings);
    Validation fits =
        new Validation(calibrations, recovery, List.of(), blanks, Optional.empty(), evidence);
    Optional<DetectionLimits> limits = DetectionLimits.of(datasheet, settings, fits, findings);
    findings.addAll(Ppm.findings(project));
    return new Validation(
        calibrations, recovery, Finding.ranked(findings), blanks, limits, evidence);
  }

  /** A second calibration beside a first has a finding of its own. */
  private static List<Finding> ignoredTables(Datasheet datasheet, Procedure procedure) {
    ProcedureDefinition definition = procedure.definition();
    return Stream.of(DataTable.values())
        .filter(table -> !definition.uses(table))
        .filter(
            table ->
                table != DataTable.SECOND_CALIBRATION || !definition.uses(DataTable.CALIBRATION))
        .filter(table -> datasheet.current().rows(table).stream().anyMatch(Level::hasUsedValues))
        .map(table -> DatasheetFinding.TABLE_IGNORED.at(datasheet.placeOf(table), table, procedure))
        .toList();
  }

  private static List<Regression> calibrations(
      Datasheet datasheet, Settings settings, List<Finding> findings) {
    List<Regression> calibrations = new ArrayList<>();
    Weighting weighting = settings.get(AirSettings.WEIGHTING);
    CalibrationFit first = new CalibrationFit(datasheet, DataTable.CALIBRATION);
    first.fit(weighting, settings.get(AirSettings.CURVE)).ifPresent(calibrations::add);
    findings.addAll(first.findings());
    if (datasheet.current().secondCalibration().stream().anyMatch(Level::hasUsedValues)) {
      CalibrationFit second = new CalibrationFit(datasheet, DataTable.SECOND_CALIBRATION);
      second.fit(weighting, settings.get(AirSettings.CURVE)).ifPresent(calibrations::add);
      if (AirSettings.averages(settings)) {
        findings.addAll(second.findings());
      } else {
        findings.add(
            DatasheetFinding.SECOND_CALIBRATION_IGNORED.at(
                datasheet.placeOf(DataTable.SECOND_CALIBRATION)));
      }
    }
    return List.copyOf(calibrations);
  }

  /** The line of a table. */
  public Optional<Regression> regression(DataTable table) {
    return table == DataTable.RECOVERY
        ? recovery
        : calibrations.stream().filter(line -> line.table() == table).findFirst();
  }

  /** The calibration that the second value of an average is read from. */
  public Optional<Regression> calibrationOfSecondValue() {
    return regression(DataTable.SECOND_CALIBRATION).or(() -> regression(DataTable.CALIBRATION));
  }
}
