package org.plusminus.air;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Expression;
import org.plusminus.gum.Input;
import org.plusminus.text.Text;

/**
 * The value c at the instrument: the front section, plus the back section, less the blank.
 *
 * <p>Each is read from its own signal, so the calibration's intercept adds for a back section and
 * cancels for a blank.
 */
final class InstrumentValue {
  private final AirEquation equation;
  private final Regression calibration;
  private final Text unit;

  private InstrumentValue(AirEquation equation, Regression calibration) {
    this.equation = equation;
    this.calibration = calibration;
    unit = equation.get(AirSettings.CALIBRATION_UNIT).label();
  }

  static Expression of(AirEquation equation, Validation validation) {
    return new InstrumentValue(equation, validation.regression(DataTable.CALIBRATION).orElseThrow())
        .value(validation);
  }

  private Expression value(Validation validation) {
    Expression value =
        equation.reading(AirEquation.SIGNAL, Text.of("equation.signal"), calibration);
    if (AirSettings.averages(equation.settings())) {
      Expression second =
          equation.reading(
              AirEquation.SECOND_SIGNAL,
              Text.of("equation.second-signal"),
              validation.calibrationOfSecondValue().orElseThrow());
      value = value.plus(second).over(Expression.constant(2));
    }
    Corrections corrections = Corrections.of(equation.settings());
    boolean hasBack = Sample.typedDetails(equation.settings()).addedBack() > 0;
    Optional<FieldBlanks> blanks = FieldBlanks.of(equation.settings());
    if (hasBack || blanks.isPresent()) {
      value = equation.step(AirEquation.FRONT, Text.of("equation.front"), unit, value);
    }
    if (hasBack) {
      Expression back =
          equation.readBack(
              AirEquation.BACK_SIGNAL, Text.of("equation.back-signal"), 0, calibration);
      value =
          value.plus(
              diluted(
                  equation.step("x_back", Text.of("equation.back"), unit, back),
                  corrections.backShare()));
    }
    if (blanks.isPresent()) {
      value = value.minus(diluted(blank(blanks.get()), corrections.blankShare()));
    }
    return equation.step(
        AirEquation.INSTRUMENT,
        Text.of("equation.instrument"),
        unit,
        equation.withRows(value, Quantity.INSTRUMENT, AirEquation.INSTRUMENT, unit));
  }

  private Expression blank(FieldBlanks blanks) {
    double signal = equation.signalAt(calibration, blanks.mean());
    Expression mean =
        equation.readBack(
            AirEquation.BLANK_SIGNAL, Text.of("equation.blank-signal"), signal, calibration);
    Expression deviation;
    if (blanks.count() == 1) {
      Input input = new Input(AirEquation.ONLY_BLANK, Distribution.RECTANGULAR);
      double u = Math.abs(blanks.mean()) / input.distribution().divisor();
      deviation = equation.deviation(input, Text.of("equation.only-blank"), unit, Stage.BLANK, u);
    } else {
      deviation =
          equation.scatterOfBlanks(blanks.deviation(), blanks.count() - 1, Stage.BLANK, unit);
    }
    return equation.step("x_blank", Text.of("equation.blank"), unit, mean.plus(deviation));
  }

  /** Brings a reading to the front's dilution. That of an extract follows its input F. */
  private Expression diluted(Expression reading, double share) {
    if (share == 1) {
      return reading;
    }
    if (!AirSettings.applies(AirSettings.EXTRACT_DILUTION, equation.settings())
        || !equation.rows().isDiluted()) {
      return reading.times(Expression.constant(tidy(share)));
    }
    double own = tidy(share * equation.get(AirSettings.EXTRACT_DILUTION));
    return reading
        .times(Expression.constant(own))
        .over(Expression.variable(Quantity.EXTRACT_DILUTION.symbol));
  }

  /** A spreadsheet program would rewrite a formula's number of more digits. */
  private static double tidy(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(12)).doubleValue();
  }
}
