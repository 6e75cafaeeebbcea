package org.plusminus.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Budget;
import org.plusminus.gum.Correlation;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The mass concentration β of one sample with its uncertainty budget, in mg/m³. */
public final class AirResult {
  private final AirEquation equation;
  private final Budget budget;
  private final double k;
  private final double[] measured;
  private final boolean fromSignals;
  private final List<Finding> findings;

  AirResult(
      AirEquation equation,
      Budget budget,
      double k,
      double[] measured,
      boolean fromSignals,
      List<Finding> findings) {
    this.equation = equation;
    this.budget = budget;
    this.k = k;
    this.measured = measured;
    this.fromSignals = fromSignals;
    this.findings = findings;
  }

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
    return Arrays.stream(measured).boxed().toList();
  }

  @Internal
  public Unit unitOfMeasured() {
    return equation.get(AirSettings.CALIBRATION_UNIT);
  }

  /** Whether the signals were given, and the measured values read from the calibration here. */
  @Internal
  public boolean isFromSignals() {
    return fromSignals;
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

  /** As in "β = (3.23 ± 0.46) mg/m³, k = 1.96". */
  public Text statement() {
    Digits digits = Digits.ofUncertainty(expanded());
    return Text.of(
        "air.statement", digits.of(beta()), digits.of(expanded()), Digits.atMost(3).of(k));
  }

  /** The rows of the budget by stage; their shares add up to 100 %. */
  public List<Influence> influences() {
    List<Term> terms = equation.terms();
    List<Influence> rows = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      Stage stage = term.stage();
      if (stage == null) {
        continue;
      }
      List<Correlation> pairs = budget.model().correlations();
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

  private Influence covariance(Correlation pair, Stage stage, Text group) {
    long pairs =
        budget.model().correlations().stream()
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
