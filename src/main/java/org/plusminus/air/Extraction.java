package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Severity;
import org.plusminus.gum.Expression;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The sample is extracted with a solvent, and the extract is measured once or twice. */
final class Extraction extends CalibratedProcedure {
  @Override
  public Text about() {
    return Text.of("air.about.extraction");
  }

  @Override
  public String names() {
    return "(solvent|loese?(ungs)?mittel)?extra[ck]tion";
  }

  @Override
  public List<DataTable> tables() {
    return List.of(
        DataTable.CALIBRATION, DataTable.SECOND_CALIBRATION, DataTable.RECOVERY, DataTable.BLANKS);
  }

  @Override
  List<Setting<?>> settings() {
    return List.of(
        AirSettings.HUMIDITY,
        AirSettings.TEMPERATURE,
        AirSettings.PARTICLES,
        AirSettings.STANDARD_TYPE,
        AirSettings.EXTRACTION_VOLUME,
        AirSettings.AVERAGE,
        AirSettings.VALUE2,
        AirSettings.SIGNAL2,
        AirSettings.SAMPLER,
        AirSettings.MOLAR_MASS,
        AirSettings.EXTRACT_DILUTION,
        AirSettings.BLANK_DILUTION,
        AirSettings.VALUES_CORRECTED);
  }

  @Override
  public boolean measuresIn(Unit unit) {
    return unit.isInSolution();
  }

  @Override
  List<Quantity> quantities() {
    return List.of(
        Quantity.INSTRUMENT,
        Quantity.FLOW,
        Quantity.DURATION,
        Quantity.EXTRACT,
        Quantity.EXTRACT_DILUTION,
        Quantity.SAMPLED_MASS);
  }

  @Override
  boolean hasSampler(Settings settings) {
    return settings.get(AirSettings.PARTICLES);
  }

  @Override
  Expression mass(AirEquation equation, Expression instrument) {
    Expression undiluted =
        instrument.times(equation.measured(Quantity.EXTRACT, AirSettings.EXTRACTION_VOLUME));
    return equation.rows().isDiluted()
        ? undiluted.times(
            equation.measured(Quantity.EXTRACT_DILUTION, AirSettings.EXTRACT_DILUTION))
        : undiluted;
  }

  @Override
  Optional<Setting<Double>> dilution() {
    return Optional.of(AirSettings.EXTRACT_DILUTION);
  }

  @Override
  Optional<Setting<Double>> sizeOfRows() {
    return Optional.of(AirSettings.EXTRACTION_VOLUME);
  }

  @Override
  List<Condition> conditions() {
    return Climate.CONDITIONS;
  }

  @Override
  Severity fewRecoveryRepeats() {
    return Severity.WARNING;
  }

  @Override
  DatasheetFinding unsuited(Unit unit) {
    return unit.isMass() ? DatasheetFinding.EXTRACTION_UNIT : super.unsuited(unit);
  }

  @Override
  Optional<DatasheetFinding> faultOfStandard(Settings settings) {
    boolean given = settings.isGiven(AirSettings.INTERNAL_STANDARD);
    if (given == (AirSettings.standardType(settings) == StandardType.INTERNAL)) {
      return Optional.empty();
    }
    return Optional.of(
        given
            ? DatasheetFinding.EXTRACTION_STANDARD_UNEXPECTED
            : DatasheetFinding.EXTRACTION_STANDARD_MISSING);
  }
}
