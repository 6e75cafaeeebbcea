package org.plusminus.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.gum.Correlation;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Expression;
import org.plusminus.gum.Expression.Step;
import org.plusminus.gum.Input;
import org.plusminus.gum.MeasurementModel;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.stats.LeastSquares;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The model equation with its inputs. The procedure builds it, from the parts offered here. */
public final class AirEquation {
  public static final String SIGNAL = "y";
  public static final String SECOND_SIGNAL = "y2";
  public static final String FLOW = "q";
  public static final String DURATION = "t";
  public static final String PRECISION = "ε";

  /** The step for the value after the recovery correction, in the recovery's unit. */
  public static final String NOMINAL = "R";

  @Internal public static final String BACK_SIGNAL = "y_back";
  @Internal public static final String BLANK_SIGNAL = "y_blank";

  /** The field blanks' mean, where there is no calibration to read it from. */
  @Internal public static final String BLANK_MEAN = "B";

  @Internal public static final String ONLY_BLANK = "Δ_blank";
  @Internal public static final String MEAN_OF_BLANKS = "Δ_blank_mean";
  @Internal public static final String OWN_BLANK = "Δ_blank_own";

  static final String FRONT = "x_front";
  static final String INSTRUMENT = "c";
  static final String AIR_VOLUME = "V";

  private static final Text SIGNAL_UNIT = Text.of("equation.unit.signal");
  private static final List<String> COEFFICIENTS =
      List.of("equation.intercept", "equation.slope", "equation.curvature");

  /**
   * How a measured value enters the equation.
   *
   * @param input the input that takes it
   * @param calibration turns it into the signal that the input takes; null if it is taken as it is
   */
  record Reading(String input, @Nullable Regression calibration) {}

  private final Settings settings;
  private final AppliedModel rows;
  private final List<Term> terms = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private final Map<DataTable, List<Expression>> coefficients = new HashMap<>();
  private final Map<Correlation, DataTable> correlations = new LinkedHashMap<>();
  private final List<Correlation> ties = new ArrayList<>();
  private final Map<String, Text> stepUnits = new HashMap<>();
  private final Map<String, Text> stepDescriptions = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Expression result;
  private final MeasurementModel model;

  /** The validation must be free of errors. */
  AirEquation(Settings settings, Validation validation, AppliedModel rows) {
    this.settings = settings;
    this.rows = rows;
    Expression beta = settings.get(AirSettings.PROCEDURE).definition().result(this, validation);
    result = step("β", Text.of("equation.result"), Unit.MG_PER_M3.label(), beta);
    model = modelOf(terms.stream().map(Term::input));
  }

  /** The same model, in which the precision has other degrees of freedom. */
  MeasurementModel modelWithPrecision(int dof) {
    return modelOf(
        model.inputs().stream()
            .map(
                input ->
                    input.name().equals(PRECISION)
                        ? new Input(PRECISION, input.distribution(), dof)
                        : input));
  }

  private MeasurementModel modelOf(Stream<Input> inputs) {
    return new MeasurementModel(
        result,
        inputs.toList(),
        Stream.concat(correlations.keySet().stream(), ties.stream()).toList());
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

  /** The name of the input for a drift that depends on the measured value, if there is one. */
  @Internal
  public Optional<String> varyingDrift() {
    return settings
        .find(AirSettings.DRIFT)
        .filter(drift -> drift.knots().size() > 1)
        .flatMap(drift -> named(AppliedModel.DRIFT_ROW));
  }

  /** The step with whose value that drift is looked up. */
  @Internal
  public String driftLevel() {
    return stepUnits.containsKey(FRONT) ? FRONT : INSTRUMENT;
  }

  /** The name of the input that a change of the flow widens, if a flow after is given. */
  @Internal
  public Optional<String> stabilityRow() {
    return rows.stabilityRow().flatMap(this::named);
  }

  private Optional<String> named(String row) {
    return terms.stream().map(Term::name).filter(row::equalsIgnoreCase).findFirst();
  }

  /** The correlations among the coefficients of regressions. */
  List<Correlation> covariances() {
    return List.copyOf(correlations.keySet());
  }

  /** The table of whose coefficients a correlation ties two together. */
  DataTable tableOf(Correlation pair) {
    return Objects.requireNonNull(correlations.get(pair));
  }

  List<Finding> findings() {
    return findings;
  }

  List<Reading> readings() {
    return readings;
  }

  List<Regression> calibrations() {
    return readings.stream().map(Reading::calibration).filter(Objects::nonNull).toList();
  }

  /**
   * @throws RefusedException if the value lies past the curve's turning point
   */
  double signalAt(Regression line, double value) {
    if (line.turnsBefore(value)) {
      throw beyond(
          line,
          Text.of("budget.beyond.value", ResultChecks.BRIEF.of(value), get(line.table().unit())));
    }
    return line.valueAt(value);
  }

  /**
   * @throws RefusedException if the curve turns before it reaches the signal
   */
  double valueOf(Regression line, double signal) {
    return line.targetAt(signal)
        .orElseThrow(() -> beyond(line, Text.of("budget.beyond.signal", signal)));
  }

  private RefusedException beyond(Regression curve, Text what) {
    return new RefusedException(
        SampleFinding.BEYOND_CURVE.with(
            what, ResultChecks.BRIEF.of(curve.turningPoint()), get(curve.table().unit())));
  }

  Settings settings() {
    return settings;
  }

  <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  AppliedModel rows() {
    return rows;
  }

  /** A measured value that needs no calibration. */
  Expression reading(String name, Text description, Text unit) {
    readings.add(new Reading(name, null));
    return exact(name, description, unit, 0);
  }

  /** A measured value, as its signal read back through a calibration. */
  Expression reading(String signal, Text description, Regression calibration) {
    readings.add(new Reading(signal, calibration));
    return readBack(signal, description, 0, calibration);
  }

  /** Any signal, read back through a calibration. */
  Expression readBack(String signal, Text description, double value, Regression calibration) {
    Expression y = exact(signal, description, SIGNAL_UNIT, value);
    Unit unit = get(AirSettings.CALIBRATION_UNIT);
    List<Expression> curve =
        coefficients(
            calibration,
            Stage.CALIBRATION,
            SIGNAL_UNIT,
            Text.of("equation.unit.slope", unit),
            Text.of("equation.unit.curvature", unit));
    return calibration.readBack(curve, y);
  }

  /** A regression's coefficients as correlated inputs. They are added once, however often used. */
  List<Expression> coefficients(Regression fit, Stage stage, Text... units) {
    return coefficients.computeIfAbsent(
        fit.table(),
        table -> {
          List<Expression> inputs = new ArrayList<>();
          List<String> symbols = fit.symbols();
          LeastSquares squares = fit.leastSquares();
          for (int i = 0; i < symbols.size(); i++) {
            for (int j = 0; j < i; j++) {
              correlations.put(
                  new Correlation(symbols.get(j), symbols.get(i), squares.correlation(j, i)),
                  table);
            }
            inputs.add(
                add(
                    new Term(
                        new Input(symbols.get(i), Distribution.NORMAL, fit.dof()),
                        Text.of(COEFFICIENTS.get(i), table),
                        units[i],
                        stage,
                        squares.coefficient(i),
                        squares.standardError(i),
                        "")));
          }
          return inputs;
        });
  }

  /** The volume of air in L. */
  Expression airVolume() {
    Expression flow = measured(Quantity.FLOW, AirSettings.FLOW, 0);
    Expression duration = measured(Quantity.DURATION, AirSettings.DURATION, 0);
    return step(
        AIR_VOLUME, Text.of("equation.air-volume"), Text.literal("L"), flow.times(duration));
  }

  /** A setting's value plus its rows of the Model Datasheet. */
  Expression measured(Quantity quantity, Setting<Double> setting) {
    return measured(quantity, setting, get(setting));
  }

  private Expression measured(Quantity quantity, Setting<Double> setting, double nominal) {
    return measured(quantity, setting.label(), Text.literal(setting.unit()), nominal);
  }

  /** A nominal value plus its rows of the Model Datasheet. */
  Expression measured(Quantity quantity, Text description, Text unit, double nominal) {
    return withRows(
        exact(quantity.symbol, description, unit, nominal), quantity, quantity.symbol, unit);
  }

  /**
   * Adds a quantity's rows of the Model Datasheet to its value.
   *
   * @param relativeTo the input or step of which a relative row is a fraction
   */
  Expression withRows(Expression nominal, Quantity quantity, String relativeTo, Text unit) {
    Expression sum = nominal;
    for (ModelRow row : rows.rowsOf(quantity)) {
      if (!row.relative()
          && (quantity == Quantity.INSTRUMENT || quantity == Quantity.SAMPLED_MASS)) {
        findings.add(
            SampleFinding.MODEL_ROW_ABSOLUTE.at(row.where(), row.name(), row.value(), unit));
      }
      Input input = new Input(row.name(), row.distribution(), rows.dofOf(row));
      boolean stored = row.name().equalsIgnoreCase(AppliedModel.STORAGE_ROW);
      sum =
          sum.plus(
              add(
                  new Term(
                      input,
                      rows.nameOf(row),
                      unit,
                      stored ? Stage.STORAGE : quantity.stage,
                      0,
                      row.value(),
                      row.relative() ? relativeTo : "",
                      rows.originOf(row))));
    }
    return sum;
  }

  /** An input with the value 0 and a standard uncertainty. */
  Expression deviation(Input input, Text description, Text unit, Stage stage, double u) {
    return add(new Term(input, description, unit, stage, 0, u, ""));
  }

  /**
   * The error of the field blanks' mean, and this sample's own blank. Both rest on one standard
   * deviation, so they count as one term with its degrees of freedom.
   */
  Expression scatterOfBlanks(double s, int dof, Stage stage, Text unit) {
    ties.add(new Correlation(MEAN_OF_BLANKS, OWN_BLANK, 0));
    double ofMean = s / Math.sqrt(get(AirSettings.BLANK).count());
    Input mean = new Input(MEAN_OF_BLANKS, Distribution.NORMAL, dof);
    Input own = new Input(OWN_BLANK, Distribution.NORMAL, dof);
    return deviation(mean, Text.of("equation.mean-of-blanks"), unit, stage, ofMean)
        .plus(deviation(own, Text.of("equation.own-blank"), unit, stage, s));
  }

  Expression exact(String name, Text description, Text unit, double value) {
    return add(
        new Term(new Input(name, Distribution.EXACT), description, unit, null, value, 0, ""));
  }

  private Expression add(Term term) {
    terms.add(term);
    return Expression.variable(term.name());
  }

  /** Gives an intermediate quantity a name and a line of its own. */
  Expression step(String name, Text description, Text unit, Expression definition) {
    stepUnits.put(name, unit);
    stepDescriptions.put(name, description);
    return definition.named(name);
  }
}
