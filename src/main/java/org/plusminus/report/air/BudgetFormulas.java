package org.plusminus.report.air;

import static org.plusminus.report.parts.Entry.cellOf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Calculator;
import org.plusminus.air.DataTable;
import org.plusminus.air.Drift;
import org.plusminus.air.Influence;
import org.plusminus.air.Stage;
import org.plusminus.air.Term;
import org.plusminus.gum.Correlation;
import org.plusminus.gum.Expression;

/** The formulas of the Budget sheet. Those of the model come from its expression tree. */
final class BudgetFormulas {
  private static final String DRIFT = "c_drift";

  private final Calculator calculator;
  private final List<Influence> influences;
  private final Expression.Step beta;

  BudgetFormulas(Calculator calculator, List<Influence> influences) {
    this.calculator = calculator;
    this.influences = influences;
    List<Expression.Step> steps = calculator.equation().steps();
    this.beta = steps.get(steps.size() - 1);
  }

  /** The id of the value of an input or a step. */
  static String idOfValue(String name) {
    return "value." + name;
  }

  /** The id of one of an influence's other figures. */
  static String figureOf(String name, String column) {
    return "budget." + name + "." + column;
  }

  static String measured(int index) {
    return "measured." + (index + 1);
  }

  static String of(Expression expression) {
    return expression.formula(name -> cellOf(idOfValue(name)));
  }

  Expression.Step result() {
    return beta;
  }

  /** From the line as it was fitted, so that a coefficient changed in the budget acts on β. */
  String signal(int index) {
    DataTable table = calculator.calibrations().get(index).table();
    return cellOf(RegressionSheet.coefficient(table, "intercept"))
        + "+"
        + cellOf(RegressionSheet.coefficient(table, "slope"))
        + "*"
        + cellOf(measured(index));
  }

  String sensitivity(Term term) {
    return of(beta.derivative(term.name()));
  }

  /** Empty where the uncertainty is given as a number. */
  String uncertainty(Term term) {
    if (term.name().equals(AirEquation.PRECISION)) {
      return "SQRT(" + variance() + ")";
    }
    return term.relativeTo().isEmpty()
        ? ""
        : cell(term.name(), "relative") + "/100*ABS(" + cellOf(idOfValue(term.relativeTo())) + ")";
  }

  /** Empty but for a drift that depends on the measured value: a sum of clamped ramps. */
  String relativeUncertainty(Term term) {
    List<Drift.Knot> knots =
        calculator.settings().find(AirSettings.DRIFT).map(Drift::knots).orElse(List.of());
    if (!term.name().equalsIgnoreCase(DRIFT) || knots.size() < 2) {
      return "";
    }
    StringBuilder percent = new StringBuilder(number(knots.get(0).percent()));
    for (int i = 1; i < knots.size(); i++) {
      Drift.Knot from = knots.get(i - 1);
      Drift.Knot to = knots.get(i);
      percent
          .append("+(" + number(to.percent()) + "-" + number(from.percent()) + ")*MAX(0,MIN(1,(")
          .append(cellOf(idOfValue(term.relativeTo())) + "-" + number(from.value()) + ")/(")
          .append(number(to.value()) + "-" + number(from.value()) + ")))");
    }
    return "("
        + percent
        + ")/SQRT("
        + Math.round(Math.pow(term.input().distribution().divisor(), 2))
        + ")";
  }

  static String contribution(Influence row) {
    return cell(row.name(), "sensitivity") + "*" + cell(row.name(), "u");
  }

  static String covariance(Influence row, Correlation pair) {
    return cellOf(idOfValue(row.name()))
        + "*"
        + cell(pair.first(), "u")
        + "*"
        + cell(pair.second(), "u");
  }

  static String sensitivity(Correlation pair) {
    return "2*" + cell(pair.first(), "sensitivity") + "*" + cell(pair.second(), "sensitivity");
  }

  static String share(Influence row) {
    String part = row.isCovariance() ? contribution(row) : cell(row.name(), "contribution") + "^2";
    return "100*" + part + "/" + cellOf(ResultFigure.UNCERTAINTY) + "^2";
  }

  String combined() {
    return influences.stream()
        .filter(Influence::isCovariance)
        .map(row -> "+" + contribution(row))
        .collect(
            Collectors.joining(
                "", "SQRT(SUMSQ(" + range(row -> !row.isCovariance(), "contribution") + ")", ")"));
  }

  /** The influences of a stage stand together. */
  String share(Stage stage) {
    return "SUM(" + range(row -> row.stage() == stage, "share") + ")";
  }

  private String range(Predicate<Influence> chosen, String column) {
    List<Influence> rows = influences.stream().filter(chosen).toList();
    String first = cell(rows.get(0).name(), column);
    return rows.size() == 1 ? first : first + ":" + cell(rows.get(rows.size() - 1).name(), column);
  }

  private String variance() {
    String level =
        "MAX(" + cellOf(idOfValue(AirEquation.NOMINAL)) + "," + parameter("lowest") + ")";
    return switch (calculator
        .validation()
        .recovery()
        .orElseThrow()
        .variance()
        .orElseThrow()
        .shape()) {
      case CONSTANT -> parameter("p");
      case LINEAR -> parameter("p") + "+" + parameter("q") + "*" + level;
      case QUADRATIC -> parameter("p") + "+" + parameter("q") + "*" + level + "^2";
    };
  }

  private static String parameter(String name) {
    return cellOf(RegressionSheet.varianceParameter(DataTable.RECOVERY, name));
  }

  private static String cell(String name, String column) {
    return cellOf(figureOf(name, column));
  }

  /**
   * LibreOffice keeps 15 digits and 20 decimals of a number in a formula, so this needs no more.
   */
  static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    if (rounded.scale() > 15) {
      return "(" + rounded.unscaledValue() + "/10^" + rounded.scale() + ")";
    }
    return value < 0 ? "(" + rounded.toPlainString() + ")" : rounded.toPlainString();
  }
}
