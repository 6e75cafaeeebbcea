package org.plusminus.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Correlation;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Expression;
import org.plusminus.gum.Expression.Step;
import org.plusminus.gum.Input;
import org.plusminus.gum.MeasurementModel;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/**
 * The model equation of all three procedures, written once, with its inputs.
 *
 * <p>The signal is back-calculated from the measured value and then held fixed, so that the
 * calibration's coefficients act on the result.
 */
public final class AirEquation {
  public static final String SIGNAL = "y";
  public static final String SECOND_SIGNAL = "y2";
  public static final String FLOW = "q";
  public static final String DURATION = "t";
  public static final String PRECISION = "ε";

  /** The step for the value after the recovery correction, in the recovery's unit. */
  public static final String NOMINAL = "R";

  static final String INSTRUMENT = "c";
  static final String AIR_VOLUME = "V";

  private static final Text MILLILITRES = Text.literal("mL");
  private static final Text SIGNAL_UNIT = Text.of("equation.unit.signal");

  private final Settings settings;
  private final AppliedModel rows;
  private final Unit calibrationUnit;
  private final Unit recoveryUnit;
  private final List<Term> terms = new ArrayList<>();
  private final Map<Correlation, DataTable> correlations = new LinkedHashMap<>();
  private final Map<String, Text> stepUnits = new HashMap<>();
  private final Map<String, Text> stepDescriptions = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final MeasurementModel model;

  /** The validation must be free of errors. */
  AirEquation(Settings settings, Validation validation, AppliedModel rows) {
    this.settings = settings;
    this.rows = rows;
    calibrationUnit = settings.get(AirSettings.CALIBRATION_UNIT);
    recoveryUnit = settings.get(AirSettings.RECOVERY_UNIT);
    Expression beta = result(instrument(validation), validation.recovery().orElseThrow());
    model =
        new MeasurementModel(
            beta, terms.stream().map(Term::input).toList(), List.copyOf(correlations.keySet()));
  }

  MeasurementModel model() {
    return model;
  }

  /** In the order of the model's inputs. */
  public List<Term> terms() {
    return List.copyOf(terms);
  }

  /** The steps in the order of calculation; the last is β in mg/m³. */
  public List<Step> steps() {
    return model.equation().steps();
  }

  public Text unitOf(Step step) {
    return Objects.requireNonNull(stepUnits.get(step.name()));
  }

  public Text descriptionOf(Step step) {
    return Objects.requireNonNull(stepDescriptions.get(step.name()));
  }

  /** The table whose two coefficients a correlation ties together. */
  DataTable tableOf(Correlation pair) {
    return Objects.requireNonNull(correlations.get(pair));
  }

  List<Finding> findings() {
    return findings;
  }

  private Expression instrument(Validation validation) {
    Expression signal = exact(SIGNAL, Text.of("equation.signal"), SIGNAL_UNIT, 0);
    Line first = calibration(validation.regression(DataTable.CALIBRATION).orElseThrow());
    Expression value = first.invert(signal);
    if (AirSettings.averages(settings)) {
      Expression other = exact(SECOND_SIGNAL, Text.of("equation.second-signal"), SIGNAL_UNIT, 0);
      Line second =
          validation.regression(DataTable.SECOND_CALIBRATION).map(this::calibration).orElse(first);
      value = value.plus(second.invert(other)).over(Expression.constant(2));
    }
    Text unit = calibrationUnit.label();
    return step(
        INSTRUMENT,
        Text.of("equation.instrument"),
        unit,
        withRows(value, Quantity.INSTRUMENT, INSTRUMENT, unit));
  }

  private Expression result(Expression instrument, Regression recovery) {
    Unit massUnit = recoveryUnit.isMass() ? recoveryUnit : calibrationUnit;
    Text massSymbol = Text.literal(massUnit.massSymbol());
    Expression mass =
        step(
            "m",
            Text.of("equation.mass"),
            massSymbol,
            mass(instrument).timesTenTo(calibrationUnit.exponent() - massUnit.massExponent()));
    Expression beta;
    if (recoveryUnit.isMass()) {
      Expression sampled =
          withRows(corrected(mass, recovery), Quantity.SAMPLED_MASS, NOMINAL, massSymbol);
      beta = sampled.over(airVolume()).timesTenTo(recoveryUnit.exponent() + 3);
    } else {
      Expression sampled = withRows(mass, Quantity.SAMPLED_MASS, "m", massSymbol);
      Expression found =
          sampled
              .over(airVolume())
              .timesTenTo(massUnit.massExponent() + 3 - recoveryUnit.exponent());
      beta =
          corrected(step("z", Text.of("equation.found"), recoveryUnit.label(), found), recovery)
              .timesTenTo(recoveryUnit.exponent());
    }
    return step("β", Text.of("equation.result"), Unit.MG_PER_M3.label(), beta);
  }

  private Expression mass(Expression instrument) {
    return switch (settings.get(AirSettings.PROCEDURE)) {
      case THERMODESORPTION -> instrument;
      case EXTRACTION -> instrument.times(volume(Quantity.EXTRACT, AirSettings.EXTRACTION_VOLUME));
      case METALS ->
          instrument.times(volume(Quantity.DIGEST, AirSettings.DIGESTION_VOLUME)).times(dilution());
    };
  }

  private Expression dilution() {
    if (!rows.isDiluted()) {
      return Expression.constant(1);
    }
    Text description = Text.of("equation.aliquot");
    Expression aliquot =
        step(
            "V_a",
            description,
            MILLILITRES,
            measured(Quantity.ALIQUOT, description, MILLILITRES, rows.aliquotVolume()));
    Expression standard =
        measured(
            Quantity.STANDARD,
            Text.of("equation.standard-volume"),
            MILLILITRES,
            rows.standardVolume());
    Expression water =
        measured(Quantity.WATER, Text.of("equation.water"), MILLILITRES, rows.waterVolume());
    return step(
        "D",
        AirSettings.DILUTION.label(),
        Text.EMPTY,
        aliquot.plus(standard).plus(water).over(aliquot));
  }

  private Expression airVolume() {
    Expression flow =
        measured(Quantity.FLOW, AirSettings.FLOW.label(), Text.literal(AirSettings.FLOW.unit()), 0);
    Expression duration =
        measured(
            Quantity.DURATION,
            AirSettings.DURATION.label(),
            Text.literal(AirSettings.DURATION.unit()),
            0);
    return step(
        AIR_VOLUME, Text.of("equation.air-volume"), Text.literal("L"), flow.times(duration));
  }

  private Expression corrected(Expression found, Regression recovery) {
    Text unit = recoveryUnit.label();
    Line line = line(recovery, Stage.RECOVERY, unit, Text.EMPTY);
    Expression slope = line.slope;
    for (Climate climate : Climate.switchedOn(settings.get(AirSettings.PROCEDURE), settings)) {
      for (double halfWidth : climate.halfWidth(recovery).stream().toArray()) {
        Input shift = new Input("δ_" + climate.stage().id(), Distribution.RECTANGULAR);
        slope =
            slope.plus(
                add(
                    new Term(
                        shift,
                        Text.of("equation.climate", climate.stage()),
                        Text.EMPTY,
                        climate.stage(),
                        0,
                        halfWidth / shift.distribution().divisor(),
                        "")));
      }
    }
    Input scatter =
        new Input(PRECISION, Distribution.NORMAL, recovery.variance().orElseThrow().dof());
    Expression precision =
        add(new Term(scatter, Text.of("equation.precision"), unit, Stage.PRECISION, 0, 0, ""));
    return step(
        NOMINAL,
        Text.of("equation.nominal"),
        unit,
        new Line(line.intercept, slope).invert(found).plus(precision));
  }

  private record Line(Expression intercept, Expression slope) {
    Expression invert(Expression value) {
      return value.minus(intercept).over(slope);
    }
  }

  private Line calibration(Regression line) {
    return line(
        line, Stage.CALIBRATION, SIGNAL_UNIT, Text.of("equation.unit.slope", calibrationUnit));
  }

  private Line line(Regression fit, Stage stage, Text interceptUnit, Text slopeUnit) {
    String suffix =
        switch (fit.table()) {
          case CALIBRATION -> "";
          case SECOND_CALIBRATION -> "2";
          case RECOVERY -> "_r";
        };
    Input a = new Input("a" + suffix, Distribution.NORMAL, fit.dof());
    Input b = new Input("b" + suffix, Distribution.NORMAL, fit.dof());
    correlations.put(new Correlation(a.name(), b.name(), fit.correlation()), fit.table());
    return new Line(
        add(
            new Term(
                a,
                Text.of("equation.intercept", fit.table()),
                interceptUnit,
                stage,
                fit.intercept(),
                fit.interceptError(),
                "")),
        add(
            new Term(
                b,
                Text.of("equation.slope", fit.table()),
                slopeUnit,
                stage,
                fit.slope(),
                fit.slopeError(),
                "")));
  }

  private Expression volume(Quantity quantity, Setting<Double> setting) {
    return measured(quantity, setting.label(), MILLILITRES, settings.get(setting));
  }

  /** A nominal value plus its rows of the Model Datasheet. */
  private Expression measured(Quantity quantity, Text description, Text unit, double nominal) {
    return withRows(
        exact(quantity.symbol, description, unit, nominal), quantity, quantity.symbol, unit);
  }

  private Expression withRows(Expression nominal, Quantity quantity, String relativeTo, Text unit) {
    Expression sum = nominal;
    for (ModelRow row : rows.rowsOf(quantity)) {
      if (!row.relative()
          && (quantity == Quantity.INSTRUMENT || quantity == Quantity.SAMPLED_MASS)) {
        findings.add(
            SampleFinding.MODEL_ROW_ABSOLUTE.at(row.where(), row.name(), row.value(), unit));
      }
      Input input = new Input(row.name(), row.distribution());
      sum =
          sum.plus(
              add(
                  new Term(
                      input,
                      RowDescriptions.name(row),
                      unit,
                      quantity.stage,
                      0,
                      row.value(),
                      row.relative() ? relativeTo : "")));
    }
    return sum;
  }

  private Expression exact(String name, Text description, Text unit, double value) {
    return add(
        new Term(new Input(name, Distribution.EXACT), description, unit, null, value, 0, ""));
  }

  private Expression add(Term term) {
    terms.add(term);
    return Expression.variable(term.name());
  }

  private Expression step(String name, Text description, Text unit, Expression definition) {
    stepUnits.put(name, unit);
    stepDescriptions.put(name, description);
    return definition.named(name);
  }
}
