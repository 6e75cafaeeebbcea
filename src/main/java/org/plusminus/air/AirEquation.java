package org.plusminus.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Correlation;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Expression;
import org.plusminus.gum.Expression.Step;
import org.plusminus.gum.Input;
import org.plusminus.gum.MeasurementModel;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.stats.LeastSquares;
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
  private final Map<String, Text> stepUnits = new HashMap<>();
  private final Map<String, Text> stepDescriptions = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final MeasurementModel model;

  /** The validation must be free of errors. */
  AirEquation(Settings settings, Validation validation, AppliedModel rows) {
    this.settings = settings;
    this.rows = rows;
    Expression beta = settings.get(AirSettings.PROCEDURE).definition().result(this, validation);
    model =
        new MeasurementModel(
            step("β", Text.of("equation.result"), Unit.MG_PER_M3.label(), beta),
            terms.stream().map(Term::input).toList(),
            List.copyOf(correlations.keySet()));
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
    Expression y = exact(signal, description, SIGNAL_UNIT, 0);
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

  /** An input with the value 0 and a standard uncertainty. */
  Expression deviation(Input input, Text description, Text unit, Stage stage, double u) {
    return add(new Term(input, description, unit, stage, 0, u, ""));
  }

  private Expression exact(String name, Text description, Text unit, double value) {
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
