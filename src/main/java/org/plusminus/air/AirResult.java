package org.plusminus.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Budget;
import org.plusminus.gum.Correlation;
import org.plusminus.stats.Distributions;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The mass concentration β of one sample with its uncertainty budget, in mg/m³. */
public final class AirResult {
  /** The digits of a bound. */
  @Internal public static final Digits BOUND = Digits.significant(3);

  private static final String NOT_POSITIVE = SampleFinding.RESULT_NOT_POSITIVE.code();

  private final Calculator calculator;
  private final AirEquation equation;
  private final SampleNumbers numbers;
  private final Budget budget;
  private final double k;
  private final double[] measured;
  private final List<Finding> findings;
  private final Assessment assessment;
  private final Rules rules;

  /** Whether it is a lower bound of which no more is known than that it is above zero. */
  private final boolean open;

  AirResult(
      Calculator calculator,
      SampleNumbers numbers,
      Budget budget,
      double k,
      double[] measured,
      List<Finding> findings,
      Assessment assessment) {
    this.calculator = calculator;
    equation = calculator.equation();
    this.numbers = numbers;
    this.budget = budget;
    this.k = k;
    this.measured = measured;
    this.findings = findings;
    this.assessment = assessment;
    rules = Rules.CURRENT;
    open = false;
  }

  private AirResult(
      AirResult same, List<Finding> findings, Assessment assessment, Rules rules, boolean open) {
    calculator = same.calculator;
    equation = same.equation;
    numbers = same.numbers;
    budget = same.budget;
    k = same.k;
    measured = same.measured;
    this.findings = findings;
    this.assessment = assessment;
    this.rules = rules;
    this.open = open;
  }

  /** With what is known of the real sample. Its findings come first. */
  AirResult assessed(Assessment other, List<Finding> more) {
    List<Finding> all = findings;
    if (!more.isEmpty()) {
      all = new ArrayList<>(more);
      all.addAll(findings);
      // Its cure is to state a bound.
      if (other.qualifier() == Qualifier.LESS) {
        all.removeIf(each -> each.code().equals(NOT_POSITIVE));
      }
    }
    return new AirResult(this, all, other, rules, open);
  }

  /**
   * For a lower bound that was not quantified. A loss in storage leaves it no upper bound either.
   */
  AirResult opened() {
    return new AirResult(this, findings, assessment, rules, true);
  }

  Assessment assessment() {
    return assessment;
  }

  AirResult withheld(Text reason) {
    return assessed(assessment.withheld(reason), List.of());
  }

  AirResult under(Rules other) {
    return other == Rules.CURRENT
        ? this
        : new AirResult(this, findings, Assessment.PLAIN, other, false);
  }

  /** Of a measured number even where only a bound is stated; see {@link #qualifier}. */
  public double beta() {
    return budget.value();
  }

  /** The combined standard uncertainty u_c. */
  public double uncertainty() {
    return budget.uncertainty();
  }

  public double k() {
    return k;
  }

  /** The expanded uncertainty U. */
  public double expanded() {
    return k * budget.uncertainty();
  }

  /** U in percent of |β|; infinite if β is 0. */
  public double relativeExpanded() {
    return 100 * expanded() / Math.abs(beta());
  }

  public double effectiveDof() {
    return budget.effectiveDof();
  }

  public Budget budget() {
    return budget;
  }

  /** The one or two measured values. */
  public List<Double> measured() {
    return measured.length == 1 ? List.of(measured[0]) : List.of(measured[0], measured[1]);
  }

  @Internal
  public Unit unitOfMeasured() {
    return calculator.unit();
  }

  /** Whether the signals were given, and the measured values read from the calibration here. */
  @Internal
  public boolean isFromSignals() {
    return numbers.signals();
  }

  /** The signal that each measured value stands for; none without a calibration. */
  public List<Double> signals() {
    return equation.readings().stream()
        .filter(reading -> reading.calibration() != null)
        .map(reading -> budget.point().valueOf(reading.input()))
        .toList();
  }

  /** The warnings about this sample alone. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** The calculator whose equation gave it. */
  @Internal
  public Calculator calculator() {
    return calculator;
  }

  /** The flow at the start, and that at the end if it is known. */
  @Internal
  public List<Double> flows() {
    Double after = numbers.flowAfter();
    return after == null ? List.of(numbers.flow()) : List.of(numbers.flow(), after);
  }

  /** The back section's measured value, where the equation has one. */
  @Internal
  public double back() {
    return numbers.back();
  }

  /** Whether only a bound can be stated. */
  @Internal
  public Qualifier qualifier() {
    return assessment.qualifier();
  }

  /** Whether a number was measured, but lies under the limit of quantification. */
  @Internal
  public boolean isUnderLoq() {
    return assessment.underLoq();
  }

  /**
   * The result that is stated and judged: under the LOQ that of the LOQ, unless this one is larger.
   */
  @Internal
  public AirResult stated() {
    AirResult atLoq = assessment.atLoq();
    return atLoq != null && assessment.underLoq() && atLoq.beta() >= beta() ? atLoq : this;
  }

  /** The number that is stated after the qualifier's sign. It is never negative. */
  @Internal
  public double bound() {
    return open ? 0 : Math.max(0, stated().beta());
  }

  /** Whether it is a lower bound of 0: it was under the LOQ, and some was lost in storage. */
  @Internal
  public boolean isOpen() {
    return open;
  }

  /** The limit of quantification in mg/m³, with this sample's volumes. */
  @Internal
  public OptionalDouble loq() {
    AirResult atLoq = assessment.atLoq();
    return atLoq == null ? OptionalDouble.empty() : OptionalDouble.of(atLoq.beta());
  }

  @Internal
  public Judgement against(double limit) {
    return open && assessment.withheld() == null
        ? new Judgement(
            limit, Optional.of(LimitVerdict.UNDECIDED), Text.of("evidence.reserved.open"))
        : assessment.judge(stated(), limit);
  }

  /**
   * The probability that the limit is exceeded (JCGM 106); empty for a bound, or without a verdict.
   */
  @Internal
  public OptionalDouble probabilityAbove(double limit) {
    return qualifier() != Qualifier.NONE || assessment.withheld() != null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Distributions.normalBelow((beta() - limit) / uncertainty()));
  }

  /** As in "β = (3.23 ± 0.46) mg/m³, k = 1.96", or "β &lt; 1.61 mg/m³". */
  public Text statement() {
    if (qualifier() != Qualifier.NONE) {
      return Text.of("air.statement.bound", qualifier().before(BOUND.of(bound())));
    }
    Digits digits = Digits.ofUncertainty(expanded());
    return Text.of(
        "air.statement", digits.of(beta()), digits.of(expanded()), Digits.atMost(3).of(k));
  }

  /** The rows of the budget by stage; their shares add up to 100 %. */
  public List<Influence> influences() {
    List<Term> terms = equation.terms();
    List<Influence> rows = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = isWidened(terms.get(i)) ? terms.get(i).ofData() : terms.get(i);
      // Format 1 knew no stage for storage.
      Stage stage =
          term.stage() == Stage.STORAGE && rules != Rules.CURRENT ? Stage.SAMPLER : term.stage();
      if (stage == null) {
        continue;
      }
      List<Correlation> pairs = equation.covariances();
      Text group =
          pairs.stream()
              .filter(pair -> pair.first().equals(term.name()) || pair.second().equals(term.name()))
              .map(pair -> equation.tableOf(pair).label())
              .findFirst()
              .orElse(term.description());
      rows.add(
          new Influence(
              term.name(),
              term.description(),
              stage,
              term.unit(),
              budget.uncertainty(i),
              budget.sensitivity(i),
              budget.share(i),
              term,
              group));
      pairs.stream()
          .filter(pair -> pair.second().equals(term.name()))
          .forEach(pair -> rows.add(covariance(pair, stage, group)));
    }
    rows.sort(Comparator.comparing(Influence::stage));
    return rows;
  }

  /** The share of each stage that has influences, in percent. */
  public Map<Stage, Double> stages() {
    Map<Stage, Double> shares = new EnumMap<>(Stage.class);
    influences()
        .forEach(influence -> shares.merge(influence.stage(), influence.share(), Double::sum));
    return shares;
  }

  /** The share of each origin, in percent. */
  @Internal
  public Map<Origin, Double> origins() {
    Map<Origin, Double> shares = new EnumMap<>(Origin.class);
    for (Origin origin : Origin.values()) {
      shares.put(origin, 0.0);
    }
    influences()
        .forEach(influence -> shares.merge(influence.origin(), influence.share(), Double::sum));
    return shares;
  }

  /** Whether this sample's own two flows give the term its uncertainty. */
  private boolean isWidened(Term term) {
    return equation.stabilityRow().equals(Optional.of(term.name()))
        && numbers.flowChange() / term.input().distribution().divisor() > term.uncertainty();
  }

  private Influence covariance(Correlation pair, Stage stage, Text group) {
    long pairs =
        equation.covariances().stream()
            .filter(other -> equation.tableOf(other) == equation.tableOf(pair))
            .count();
    return new Influence(
        pair.symbol(),
        pairs == 1
            ? Text.of("equation.covariance", group)
            : Text.of("equation.covariance-of", group, pair.first(), pair.second()),
        stage,
        Text.EMPTY,
        budget.covariance(pair),
        budget.sensitivity(pair),
        budget.share(pair),
        null,
        group);
  }
}
