package org.plusminus.report.air;

import static org.plusminus.report.budget.LiveBudget.figure;
import static org.plusminus.report.budget.LiveBudget.quantity;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Calculator;
import org.plusminus.air.Curve;
import org.plusminus.air.DataTable;
import org.plusminus.air.Influence;
import org.plusminus.air.MeasuringRange;
import org.plusminus.air.Regression;
import org.plusminus.air.SampleResult;
import org.plusminus.air.Term;
import org.plusminus.air.Unit;
import org.plusminus.air.ValueEntry;
import org.plusminus.gum.Expression;
import org.plusminus.report.budget.LiveBudget;
import org.plusminus.report.budget.ResultFigure;
import org.plusminus.report.parts.Sheet;
import org.plusminus.text.Text;

/** The Budget sheet of a result in air: from the measured value to β, u_c and U. */
final class BudgetSheet {
  static final ResultFigure.Measurand BETA =
      new ResultFigure.Measurand(
          Text.of("views.beta"), Text.of("views.relative"), Unit.MG_PER_M3.symbol());

  private final Calculator calculator;
  private final AirResult result;
  private final LiveBudget live;

  private BudgetSheet(Calculator calculator, AirResult result) {
    this.calculator = calculator;
    this.result = result;
    live = new LiveBudget(BETA, result.budget(), result.k());
  }

  /**
   * Without a measured value, the budget is that of the range's first point or of the first sample
   * with a result, so that a reviewer can still type in the others.
   */
  static Optional<Sheet> of(AirEvaluation evaluation) {
    Calculator calculator = evaluation.calculator();
    if (evaluation.result().isPresent()) {
      return Optional.of(new BudgetSheet(calculator, evaluation.result().get()).sheet(Text.EMPTY));
    }
    if (evaluation.range().isPresent()) {
      MeasuringRange.Point first = evaluation.range().get().points().get(0);
      return Optional.of(
          new BudgetSheet(calculator, first.result())
              .sheet(Text.of("airreport.budget.of-point", first.name())));
    }
    for (SampleResult row : evaluation.samples()) {
      AirResult result = row.result();
      if (result != null && result.measured().size() == calculator.valueCount()) {
        return Optional.of(
            new BudgetSheet(calculator, result)
                .sheet(Text.of("airreport.budget.of-sample", row.sample().name())));
      }
    }
    return Optional.empty();
  }

  private Sheet sheet(Text subtitle) {
    result.influences().forEach(this::influence);
    List<String> signals = List.of(AirEquation.SIGNAL, AirEquation.SECOND_SIGNAL);
    AirEquation equation = calculator.equation();
    for (Term term : equation.terms()) {
      if (signals.contains(term.name())) {
        reading(term, signals.indexOf(term.name()));
      } else if (term.stage() == null) {
        live.exact(term.name(), term.description(), term.name(), term.unit(), null);
      }
    }
    equation
        .steps()
        .forEach(step -> live.step(step, equation.descriptionOf(step), equation.unitOf(step)));
    boolean backCalculated = !result.signals().isEmpty() && !result.isFromSignals();
    return live.sheet(
        subtitle, backCalculated ? Text.of("airreport.budget.inputs-note") : Text.EMPTY);
  }

  private void influence(Influence row) {
    Term term = row.term();
    if (term == null) {
      result.budget().model().correlations().stream()
          .filter(pair -> pair.symbol().equals(row.name()))
          .forEach(pair -> live.covariance(row.stage(), pair, row.description()));
      return;
    }
    LiveBudget.Relative relative =
        term.relativeTo().isEmpty()
            ? null
            : new LiveBudget.Relative(term.relativeTo(), 100 * term.uncertainty(), drift(term));
    live.influence(
        row.stage(), row.name(), row.description(), row.unit(), relative, precision(term));
  }

  /**
   * A measured value and its signal. The one follows from the other by the curve as it was fitted,
   * so that a coefficient changed in the budget acts on β.
   */
  private void reading(Term signal, int index) {
    Regression line = calculator.calibrations().get(index);
    List<Expression> symbols = line.symbols().stream().map(Expression::variable).toList();
    List<Expression> fitted =
        Curve.NAMES.stream()
            .map(name -> figure(RegressionSheet.coefficient(line.table(), name)))
            .toList();
    String id = "measured." + (index + 1);
    String x = index == 0 ? "x" : "x2";
    String y = signal.name();
    boolean given = result.isFromSignals();
    live.beside(
        id,
        result.measured().get(index),
        ValueEntry.VALUE.settings().get(index).label(),
        given ? line.readBack(symbols, Expression.variable(y)).named(x).equation() : x,
        calculator.settings().get(AirSettings.CALIBRATION_UNIT).label(),
        given ? line.readBack(fitted, quantity(y)) : null);
    live.exact(
        y,
        given ? ValueEntry.SIGNAL.settings().get(index).label() : signal.description(),
        given ? y : line.curve().at(symbols, Expression.variable(x)).named(y).equation(),
        signal.unit(),
        given ? null : line.curve().at(fitted, figure(id)));
  }

  /** Null but for a drift that depends on the measured value. */
  private @Nullable Expression drift(Term term) {
    Expression divisor =
        Expression.constant((double) Math.round(Math.pow(term.input().distribution().divisor(), 2)))
            .sqrt();
    return calculator
        .settings()
        .find(AirSettings.DRIFT)
        .filter(drift -> drift.knots().size() > 1 && term.name().equalsIgnoreCase("c_drift"))
        .map(
            drift -> drift.percentAt(quantity(term.relativeTo()), LiveBudget::number).over(divisor))
        .orElse(null);
  }

  /** Null but for a precision that follows the recovery's variance function. */
  private @Nullable Expression precision(Term term) {
    return calculator
        .validation()
        .recovery()
        .filter(line -> term.name().equals(AirEquation.PRECISION))
        .flatMap(Regression::variance)
        .map(
            variance ->
                variance
                    .at(
                        quantity(AirEquation.NOMINAL),
                        name -> figure(RegressionSheet.varianceParameter(DataTable.RECOVERY, name)))
                    .sqrt())
        .orElse(null);
  }
}
