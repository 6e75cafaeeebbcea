package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.gum.Expression;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * Everything in which one procedure differs from the others. The window, the datasheet, the
 * commands and the report ask here, and never compare with a named procedure.
 */
@Internal
public abstract class ProcedureDefinition {
  ProcedureDefinition() {}

  /** What happens to a sample, in a sentence or two. */
  public abstract Text about();

  /** A regular expression for its names in a workbook: in lower case, without spaces or signs. */
  public abstract String names();

  /** The tables of its datasheet. Each brings {@linkplain DataTable#settings settings}. */
  public abstract List<DataTable> tables();

  /** Whether a table has a part in its results: one of {@link #tables}, or evidence. */
  public final boolean uses(DataTable table) {
    return table == DataTable.CONTROL
        ? quantities().contains(Quantity.INSTRUMENT)
        : table.isEvidence() || tables().contains(table);
  }

  /** Its settings, beyond those of its tables and those that every procedure has. */
  abstract List<Setting<?>> settings();

  /** Whether its measured values may be in this unit. */
  public abstract boolean measuresIn(Unit unit);

  /** The quantities to which its rows of the Model Datasheet are added. */
  abstract List<Quantity> quantities();

  /** Whether a dust sampler is among the influences. */
  abstract boolean hasSampler(Settings settings);

  /** Builds β in mg/m³ from the equation's parts. The validation is free of errors. */
  abstract Expression result(AirEquation equation, Validation validation);

  /** Whether its blank datasheet has a row for a setting that belongs to it. */
  public boolean asksFor(Setting<?> setting) {
    return true;
  }

  /** Whether the MUST manual has it, so that every Model Datasheet should have its sheet. */
  public boolean isInManual() {
    return true;
  }

  /** What it demands of a datasheet, beyond the checks of calibration and recovery. */
  List<Finding> check(Datasheet datasheet, Settings settings) {
    return List.of();
  }

  /**
   * Its limits of detection and quantification where none are given.
   *
   * @param fits the validation, still without its limits
   * @param findings takes what there is to say of them
   */
  abstract Optional<DetectionLimits> limits(
      Datasheet datasheet, Settings settings, Validation fits, List<Finding> findings);

  /** Whether those limits hold for the measured value less the field blanks. */
  boolean hasNetLimits() {
    return false;
  }

  /** The setting for the dilution of a sample. */
  Optional<Setting<Double>> dilution() {
    return Optional.empty();
  }

  /** Whether back sections and blanks are diluted like the sample, and not measured undiluted. */
  boolean dilutesEveryReading() {
    return false;
  }

  /** The volume or dilution that the number at the end of a model row's name stands for. */
  Optional<Setting<Double>> sizeOfRows() {
    return Optional.empty();
  }

  /** The conditions under which its recovery is tested. */
  List<Condition> conditions() {
    return List.of(Condition.NORMAL);
  }

  /** The condition whose recovery tests count like those under normal conditions. */
  Condition usualCondition(Settings settings) {
    return Condition.NORMAL;
  }

  /** How grave fewer than six recovery tests at a target value are. */
  Severity fewRecoveryRepeats() {
    return Severity.ERROR;
  }

  /** The error for a unit that it does not measure in. */
  DatasheetFinding unsuited(Unit unit) {
    return DatasheetFinding.CALIBRATION_UNIT_UNSUITED;
  }

  /** The error, if the settings have an internal standard where none may be, or lack one. */
  Optional<DatasheetFinding> faultOfStandard(Settings settings) {
    return Optional.empty();
  }
}
