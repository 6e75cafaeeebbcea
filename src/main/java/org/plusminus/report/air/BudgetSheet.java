package org.plusminus.report.air;

import static org.plusminus.gum.Expression.constant;
import static org.plusminus.report.budget.LiveBudget.figure;
import static org.plusminus.report.budget.LiveBudget.quantity;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Calculator;
import org.plusminus.air.DataTable;
import org.plusminus.air.Drift;
import org.plusminus.air.Evidence;
import org.plusminus.air.Influence;
import org.plusminus.air.LevelPrecision;
import org.plusminus.air.MeasuringRange;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Regression;
import org.plusminus.air.Rules;
import org.plusminus.air.SampleResult;
import org.plusminus.air.Term;
import org.plusminus.air.Unit;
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

  /** With more, the formula would be longer than a spreadsheet allows. */
  private static final int MOST_LIVE_LEVELS = 40;

  private final AirResult result;
  private final Calculator calculator;
  private final AirEquation equation;
  private final Rules rules;
  private final LiveBudget live;
  private final BudgetInputs inputs;

  private BudgetSheet(AirResult result, Rules rules) {
    this.result = result;
    this.rules = rules;
    calculator = result.calculator();
    equation = calculator.equation();
    live = new LiveBudget(BETA, result.budget(), result.k());
    inputs = new BudgetInputs(result, live);
  }

  /**
   * Without a measured value, the budget is that of the range's first point or of one sample, so
   * that a reviewer can still type in the others.
   */
  static Optional<Sheet> of(AirEvaluation evaluation, Rules rules) {
    if (evaluation.result().isPresent()) {
      return Optional.of(new BudgetSheet(evaluation.result().get(), rules).sheet(Text.EMPTY));
    }
    if (evaluation.range().isPresent()) {
      MeasuringRange.Point first = evaluation.range().get().points().get(0);
      return Optional.of(
          new BudgetSheet(first.result(), rules)
              .sheet(Text.of("airreport.budget.of-point", first.name())));
    }
    return fullest(evaluation)
        .map(
            row ->
                new BudgetSheet(resultOf(row), rules)
                    .sheet(Text.of("airreport.budget.of-sample", row.sample().name())));
  }

  /** Of the samples, the one with the most inputs shows the most of the equation. */
  static Optional<SampleResult> fullest(AirEvaluation evaluation) {
    return evaluation.samples().stream()
        .filter(row -> row.result() != null)
        .max(Comparator.comparingInt(row -> resultOf(row).budget().model().inputs().size()));
  }

  static AirResult resultOf(SampleResult row) {
    return Objects.requireNonNull(row.result());
  }

  private Sheet sheet(Text subtitle) {
    result.influences().forEach(this::influence);
    inputs.add();
    equation
        .steps()
        .forEach(step -> live.step(step, equation.descriptionOf(step), equation.unitOf(step)));
    boolean backCalculated = !result.signals().isEmpty() && !result.isFromSignals();
    Sheet sheet =
        live.sheet(subtitle, backCalculated ? Text.of("airreport.budget.inputs-note") : Text.EMPTY);
    boolean ofBound = result.qualifier() == Qualifier.LESS && !result.isUnderLoq();
    return ofBound ? sheet.note(Text.of("airreport.budget.of-bound")) : sheet;
  }

  private void influence(Influence row) {
    live.origin(row.name(), row.origin());
    Term term = row.term();
    if (term == null) {
      result.budget().model().correlations().stream()
          .filter(pair -> pair.symbol().equals(row.name()))
          .forEach(pair -> live.covariance(row.stage(), pair, row.description()));
      return;
    }
    live.influence(
        row.stage(),
        row.name(),
        row.description(),
        row.unit(),
        term.relativeTo().isEmpty() ? null : relative(term, row.uncertainty()),
        inputs.uncertaintyOfBlank(term.name()).or(() -> precision(term)).orElse(null));
  }

  private LiveBudget.Relative relative(Term term, double u) {
    double divisor = term.input().distribution().divisor();
    Expression root = constant((double) Math.round(divisor * divisor)).sqrt();
    double percent = 100 * term.uncertainty();
    Optional<Expression> ofEvidence =
        calculator.validation().evidence().figures().keySet().stream()
            .filter(
                table ->
                    calculator.appliedModel().uses(table)
                        && Evidence.inputOf(table).equals(term.name()))
            .findFirst()
            .map(table -> figure(EvidenceSheet.uncertainty(table)));
    Expression formula = ofEvidence.orElse(null);
    if (equation.varyingDrift().equals(Optional.of(term.name()))) {
      Drift drift = calculator.settings().get(AirSettings.DRIFT);
      formula = drift.percentAt(quantity(equation.driftLevel()), LiveBudget::number).over(root);
    } else if (equation.stabilityRow().equals(Optional.of(term.name()))) {
      formula =
          inputs
              .flowChange()
              .timesTenTo(2)
              .over(root)
              .max(ofEvidence.orElse(LiveBudget.number(percent)));
    }
    double size = Math.abs(result.budget().point().valueOf(term.relativeTo()));
    // Format 1 recorded the drift of the Model sheet here, whatever the value.
    boolean varies = formula != null && size > 0 && rules == Rules.CURRENT;
    return new LiveBudget.Relative(term.relativeTo(), varies ? 100 * u / size : percent, formula);
  }

  /** Empty but for a precision that follows the recovery's scatter. */
  private Optional<Expression> precision(Term term) {
    Optional<Regression> recovery =
        calculator
            .validation()
            .recovery()
            .filter(line -> term.name().equals(AirEquation.PRECISION));
    Optional<LevelPrecision> byLevel = LevelPrecision.inUse(recovery, calculator.settings());
    if (byLevel.isPresent()) {
      return byLevel
          .filter(levels -> levels.targets().size() <= MOST_LIVE_LEVELS)
          .map(
              levels ->
                  levels.at(
                      quantity(AirEquation.NOMINAL),
                      RegressionSheet.ofLevels(levels, "target"),
                      RegressionSheet.ofLevels(levels, "s")));
    }
    return recovery
        .flatMap(Regression::variance)
        .map(
            variance ->
                variance
                    .at(
                        quantity(AirEquation.NOMINAL),
                        name -> figure(RegressionSheet.varianceParameter(DataTable.RECOVERY, name)))
                    .sqrt());
  }
}
