package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plusminus.air.Calculators.Form;
import org.plusminus.air.MeasuringRange.Point;
import org.plusminus.finding.RefusedException;
import org.plusminus.gum.Interval;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Works out a {@link MeasuringRange}. */
final class RangeScan {
  private static final int GRID_STEPS = 120;
  private static final int BISECTIONS = 50;
  private static final int MOST_SECANTS = 50;
  private static final double TOLERANCE = 1e-9;

  /** The largest U, in percent, of a procedure that is conditionally suitable for an AC. */
  private static final double CONDITIONAL_U = 50;

  private final Calculator calculator;
  private final Rules rules;
  private final Requirement requirement;
  private final double flow;
  private final double duration;

  /** The results at the ends of the range, between which all others are looked for. */
  private final AirResult low;

  private final AirResult high;

  private RangeScan(Calculator calculator, Rules rules) {
    this.rules = rules;
    this.calculator = calculator;
    requirement = Requirement.of(calculator.settings());
    flow = calculator.settings().get(AirSettings.FLOW);
    duration = calculator.settings().get(AirSettings.DURATION);
    AirResult zero = measuring(0);
    AirResult top =
        measuring(
            calculator.calibrations().stream()
                .mapToDouble(line -> line.targets().high())
                .min()
                .orElse(1));
    low = where(AirResult::beta, requirement.range().low(), zero, top);
    high = where(AirResult::beta, requirement.range().high(), zero, top);
  }

  static MeasuringRange of(
      Calculators calculators,
      boolean average,
      boolean inDoubt,
      Rules rules,
      Function<AirResult, Optional<MonteCarloCheck>> check) {
    Form form = SampleCalculator.formOf(SampleDetails.NONE, average);
    RangeScan scan = new RangeScan(calculators.of(form), rules);
    List<Point> points =
        scan.requirement.marks().stream()
            .map(mark -> scan.at(mark.beta()).named(mark.name(), check))
            .toList();
    List<Point> curve = scan.grid().stream().map(scan::at).toList();
    List<Interval> holds = scan.holds(curve);
    OptionalDouble loq =
        scan.calculator.validation().limits().stream()
            .mapToDouble(
                limits ->
                    calculators.forBounds(form).bound(scan.numbers(0), limits.loq(), false).beta())
            .findFirst();
    Suitability suitability =
        inDoubt || loq.isEmpty()
            ? Suitability.NOT_ASSESSED
            : scan.suitability(loq.getAsDouble(), curve, holds);
    return new MeasuringRange(
        scan.requirement, points, curve, holds, scan.extrapolated(), loq, suitability, inDoubt);
  }

  private Suitability suitability(double loq, List<Point> curve, List<Interval> holds) {
    Interval range = requirement.range();
    if (new Interval(0, range.low()).contains(loq)) {
      return holds.equals(List.of(range)) ? Suitability.SUITABLE : Suitability.NOT_SUITABLE;
    }
    Settings settings = calculator.settings();
    AssessmentStandard standard = settings.get(AirSettings.STANDARD);
    if (standard.limits().contains(AirSettings.TC)) {
      return Suitability.NOT_ASSESSED;
    }
    Predicate<Point> meets =
        standard == AssessmentStandard.OEL ? Point::meets : point -> point.isWithin(CONDITIONAL_U);
    boolean conditional =
        new Interval(0, settings.get(standard.limits().get(0))).contains(loq)
            && meets.test(at(loq))
            && curve.stream().filter(point -> point.beta() >= loq).allMatch(meets);
    return conditional ? Suitability.CONDITIONALLY_SUITABLE : Suitability.NOT_SUITABLE;
  }

  private Point at(double beta) {
    return new Point(
        Text.EMPTY,
        beta,
        SampleCalculator.afterStorage(where(AirResult::beta, beta, low, high)).under(rules),
        requirement.at(beta),
        Optional.empty());
  }

  /** Even steps on a log scale, and every place where U or its limit has a corner. */
  private SortedSet<Double> grid() {
    Interval range = requirement.range();
    TreeSet<Double> grid = new TreeSet<>();
    for (int i = 1; i < GRID_STEPS; i++) {
      grid.add(range.low() * Math.pow(range.high() / range.low(), (double) i / GRID_STEPS));
    }
    requirement.marks().forEach(mark -> grid.add(mark.beta()));
    grid.add(requirement.boundary());
    grid.add(Math.nextDown(requirement.boundary()));
    calculator
        .settings()
        .find(AirSettings.DRIFT)
        .ifPresent(
            drift ->
                drift
                    .knots()
                    .forEach(knot -> grid.add(betaWhere(RangeScan::measured, knot.value()))));
    LevelPrecision.inUse(calculator.validation().recovery(), calculator.settings())
        .ifPresent(
            levels ->
                levels
                    .targets()
                    .forEach(target -> grid.add(betaWhere(RangeScan::nominal, target.value()))));
    return grid.subSet(range.low(), true, range.high(), true);
  }

  private List<Interval> holds(List<Point> curve) {
    List<Interval> parts = new ArrayList<>();
    double start = curve.get(0).beta();
    for (int i = 1; i < curve.size(); i++) {
      Point before = curve.get(i - 1);
      Point after = curve.get(i);
      if (before.meets() && !after.meets()) {
        parts.add(new Interval(start, edge(before.beta(), after.beta())));
      } else if (!before.meets() && after.meets()) {
        start = edge(after.beta(), before.beta());
      }
    }
    Point last = curve.get(curve.size() - 1);
    if (last.meets()) {
      parts.add(new Interval(start, last.beta()));
    }
    return parts;
  }

  /**
   * The last concentration that meets the requirement, between one that does and one that fails.
   */
  private double edge(double meeting, double failing) {
    double inside = meeting;
    double outside = failing;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (at(middle).meets()) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private List<Interval> extrapolated() {
    List<Interval> tested = new ArrayList<>();
    calculator
        .calibrations()
        .forEach(line -> tested.add(inAir(line.targets(), RangeScan::measured)));
    calculator
        .validation()
        .recovery()
        .ifPresent(line -> tested.add(inAir(line.targets(), RangeScan::nominal)));
    Interval range = requirement.range();
    Interval covered =
        new Interval(
            tested.stream().mapToDouble(Interval::low).max().orElse(range.low()),
            tested.stream().mapToDouble(Interval::high).min().orElse(range.high()));
    if (covered.low() > Math.min(covered.high(), range.high()) || covered.high() < range.low()) {
      return List.of(range);
    }
    List<Interval> parts = new ArrayList<>();
    if (!covered.contains(range.low())) {
      parts.add(new Interval(range.low(), covered.low()));
    }
    if (!covered.contains(range.high())) {
      parts.add(new Interval(covered.high(), range.high()));
    }
    return parts;
  }

  private Interval inAir(Interval span, ToDoubleFunction<AirResult> quantity) {
    double first = betaWhere(quantity, span.low());
    double second = betaWhere(quantity, span.high());
    return new Interval(Math.min(first, second), Math.max(first, second));
  }

  /**
   * The concentration at which a quantity has a value. Outside the range, where there may be no
   * result, it is an estimate on the right side.
   */
  private double betaWhere(ToDoubleFunction<AirResult> quantity, double value) {
    double fraction = fraction(quantity, value, low, high);
    return fraction < 0 || fraction > 1
        ? low.beta() + fraction * (high.beta() - low.beta())
        : where(quantity, value, low, high).beta();
  }

  /** The result in which a quantity has a value, found by the secant method from two others. */
  private AirResult where(
      ToDoubleFunction<AirResult> quantity, double value, AirResult first, AirResult second) {
    double size =
        Math.abs(quantity.applyAsDouble(first)) + Math.abs(quantity.applyAsDouble(second));
    AirResult before = first;
    AirResult last = second;
    for (int step = 0; step < MOST_SECANTS; step++) {
      double fraction = fraction(quantity, value, before, last);
      AirResult next = measuring(measured(before) + fraction * (measured(last) - measured(before)));
      if (Math.abs(quantity.applyAsDouble(next) - value) <= TOLERANCE * (size + Math.abs(value))) {
        return next;
      }
      before = last;
      last = next;
    }
    throw new RefusedException(SampleFinding.RESULT_NOT_FINITE.with());
  }

  /** How far a value lies along the way from one result to another. */
  private static double fraction(
      ToDoubleFunction<AirResult> quantity, double value, AirResult from, AirResult to) {
    double start = quantity.applyAsDouble(from);
    return (value - start) / (quantity.applyAsDouble(to) - start);
  }

  private AirResult measuring(double value) {
    for (Regression curve : calculator.calibrations()) {
      if (curve.turnsBefore(value)) {
        Digits brief = Digits.atMost(4);
        throw new RefusedException(
            SampleFinding.RANGE_BEYOND_CURVE.with(
                brief.of(value),
                brief.of(curve.turningPoint()),
                calculator.settings().get(AirSettings.CALIBRATION_UNIT)));
      }
    }
    return calculator.calculate(numbers(value));
  }

  private SampleNumbers numbers(double value) {
    return calculator.numbers(flow, duration, value);
  }

  private static double measured(AirResult result) {
    return result.measured().get(0);
  }

  private static double nominal(AirResult result) {
    return result.budget().point().valueOf(AirEquation.NOMINAL);
  }
}
