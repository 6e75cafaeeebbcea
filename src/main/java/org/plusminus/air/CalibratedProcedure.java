package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Expression;
import org.plusminus.gum.Input;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/**
 * A procedure that reads its value from a calibration and corrects it for recovery.
 *
 * <p>The signal is back-calculated from the measured value and then held fixed, so that the
 * calibration's coefficients act on the result.
 */
abstract class CalibratedProcedure extends ProcedureDefinition {
  /** The analyte's mass on the sampler, from the value at the instrument and volumes in mL. */
  abstract Expression mass(AirEquation equation, Expression instrument);

  @Override
  public List<DataTable> tables() {
    return List.of(DataTable.CALIBRATION, DataTable.RECOVERY, DataTable.BLANKS);
  }

  @Override
  final Optional<DetectionLimits> limits(
      Datasheet datasheet, Settings settings, Validation fits, List<Finding> findings) {
    Optional<Regression> line = fits.regression(DataTable.CALIBRATION);
    if (settings.get(AirSettings.LIMITS) == LimitsMethod.DIN_32645) {
      Location place = datasheet.placeOf(DataTable.CALIBRATION);
      return line.flatMap(fit -> DetectionLimits.ofLine(fit, place, findings));
    }
    Location place = datasheet.placeOf(DataTable.BLANKS);
    return line.flatMap(
        fit ->
            fits.blanks()
                .flatMap(blanks -> DetectionLimits.ofSignals(blanks, fit, place, findings)));
  }

  @Override
  final Expression result(AirEquation equation, Validation validation) {
    Regression recovery = validation.recovery().orElseThrow();
    Unit calibrationUnit = equation.get(AirSettings.CALIBRATION_UNIT);
    Unit recoveryUnit = equation.get(AirSettings.RECOVERY_UNIT);
    Unit massUnit = recoveryUnit.isMass() ? recoveryUnit : calibrationUnit;
    Text massSymbol = Text.literal(massUnit.massSymbol());
    Expression mass =
        equation.step(
            "m",
            Text.of("equation.mass"),
            massSymbol,
            mass(equation, InstrumentValue.of(equation, validation))
                .timesTenTo(calibrationUnit.exponent() - massUnit.massExponent()));
    if (recoveryUnit.isMass()) {
      Expression corrected = corrected(equation, mass, recovery);
      return equation
          .withRows(corrected, Quantity.SAMPLED_MASS, AirEquation.NOMINAL, massSymbol)
          .over(equation.airVolume())
          .timesTenTo(recoveryUnit.exponent() + 3);
    }
    Expression inAir =
        equation
            .withRows(mass, Quantity.SAMPLED_MASS, "m", massSymbol)
            .over(equation.airVolume())
            .timesTenTo(massUnit.massExponent() + 3 - recoveryUnit.exponent());
    Expression found = equation.step("z", Text.of("equation.found"), recoveryUnit.label(), inAir);
    return corrected(equation, found, recovery).timesTenTo(recoveryUnit.exponent());
  }

  private static Expression corrected(AirEquation equation, Expression found, Regression recovery) {
    Text unit = equation.get(AirSettings.RECOVERY_UNIT).label();
    List<Expression> line = equation.coefficients(recovery, Stage.RECOVERY, unit, Text.EMPTY);
    Expression slope = line.get(1);
    for (Climate climate : Climate.switchedOn(equation.settings())) {
      for (double halfWidth : climate.halfWidth(recovery).stream().toArray()) {
        Input shift = new Input("δ_" + climate.stage().id(), Distribution.RECTANGULAR);
        Text description = Text.of("equation.climate", climate.stage());
        double u = halfWidth / shift.distribution().divisor();
        slope = slope.plus(equation.deviation(shift, description, Text.EMPTY, climate.stage(), u));
      }
    }
    Input scatter =
        new Input(
            AirEquation.PRECISION, Distribution.NORMAL, recovery.variance().orElseThrow().dof());
    Expression precision =
        equation.deviation(scatter, Text.of("equation.precision"), unit, Stage.PRECISION, 0);
    return equation.step(
        AirEquation.NOMINAL,
        Text.of("equation.nominal"),
        unit,
        recovery.readBack(List.of(line.get(0), slope), found).plus(precision));
  }
}
