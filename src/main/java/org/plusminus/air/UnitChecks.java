package org.plusminus.air;

import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.INTERNAL_STANDARD;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.RECOVERY_UNIT;

import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** Whether procedure, units and internal standard are given and suit each other. */
final class UnitChecks {
  private final Datasheet datasheet;
  private final Settings settings;
  private final List<Finding> findings;

  private UnitChecks(AirProject project, List<Finding> findings) {
    datasheet = project.datasheet();
    settings = project.settings();
    this.findings = findings;
  }

  /** Adds to the reading findings, without saying again what one of them says of a cell. */
  static void addTo(List<Finding> findings, AirProject project) {
    new UnitChecks(project, findings).check();
  }

  private void check() {
    require(PROCEDURE, DatasheetFinding.PROCEDURE_MISSING);
    require(CALIBRATION_UNIT, DatasheetFinding.CALIBRATION_UNIT_MISSING);
    if (AirSettings.applies(RECOVERY_UNIT, settings)) {
      require(RECOVERY_UNIT, DatasheetFinding.RECOVERY_UNIT_MISSING);
      settings
          .find(RECOVERY_UNIT)
          .filter(Unit::isInSolution)
          .ifPresent(unit -> add(DatasheetFinding.RECOVERY_UNIT, RECOVERY_UNIT, unit));
    }
    settings.find(PROCEDURE).ifPresent(this::checkProcedure);
  }

  private void require(Setting<?> setting, DatasheetFinding missing) {
    Optional<?> ofDatasheet = datasheet.settings().find(setting);
    Optional<?> inForce = settings.find(setting);
    if (inForce.isEmpty()) {
      Location cell = datasheet.cellOf(setting);
      if (findings.stream()
          .noneMatch(
              said -> said.isError() && !cell.cell().isEmpty() && said.where().equals(cell))) {
        add(missing, setting);
      }
    } else if (ofDatasheet.isPresent() && !ofDatasheet.equals(inForce)) {
      add(
          DatasheetFinding.DATASHEET_OVERRIDDEN,
          setting,
          setting.label(),
          ofDatasheet.get(),
          inForce.get());
    }
  }

  private void checkProcedure(Procedure procedure) {
    ProcedureDefinition definition = procedure.definition();
    settings
        .find(CALIBRATION_UNIT)
        .filter(unit -> !definition.measuresIn(unit))
        .ifPresent(unit -> add(definition.unsuited(unit), CALIBRATION_UNIT, unit));
    definition
        .faultOfStandard(settings)
        .ifPresent(fault -> add(fault, INTERNAL_STANDARD, settings.show(INTERNAL_STANDARD)));
  }

  private void add(DatasheetFinding kind, Setting<?> setting, Object... arguments) {
    findings.add(kind.at(datasheet.cellOf(setting), arguments));
  }
}
