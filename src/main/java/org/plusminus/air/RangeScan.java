package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plusminus.air.MeasuringRange.Point;
import org.plusminus.gum.Interval;
import org.plusminus.text.Text;

/** Works out a {@link MeasuringRange}. */
final class RangeScan {
  private static final int GRID_STEPS = 120;
  private static final int BISECTIONS = 50;

  private final Calculator calculator;
  private final Requirement requirement;
  private final double flow;
  private final double duration;

  /** The equation is a straight line in the measured value, so two results invert it exactly. */
  private final AirResult low;

  private final AirResult high;

  private RangeScan(Calculator calculator) {
    this.calculator = calculator;
    requirement = Requirement.of(calculator.settings());
    flow = calculator.settings().get(AirSettings.FLOW);
    duration = calculator.settings().get(AirSettings.DURATION);
    low = calculator.calculateAt(flow, duration, 0);
    high =
        calculator.calculateAt(flow, duration, calculator.calibrations().get(0).targets().high());
  }

  static MeasuringRange of(
      Calculator calculator, Function<AirResult, Optional<MonteCarloCheck>> check) {
    RangeScan scan = new RangeScan(calculator);
    List<Point> points =
        scan.requirement.marks().stream()
            .map(mark -> scan.at(mark.beta()).named(mark.name(), check))
            .toList();
    List<Point> curve = scan.grid().stream().map(scan::at).toList();
    return new MeasuringRange(
        scan.requirement, points, curve, scan.holds(curve), scan.extrapolated());
  }

  private Point at(double beta) {
    double measured = along(beta, AirResult::beta, RangeScan::measured);
    return new Point(
        Text.EMPTY,
        beta,
        calculator.calculateAt(flow, duration, measured),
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
                    .forEach(
                        knot ->
                            grid.add(along(knot.value(), RangeScan::measured, AirResult::beta))));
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
    tested.add(
        inAir(
            calculator.validation().recovery().orElseThrow().targets(),
            result -> result.budget().point().valueOf(AirEquation.NOMINAL)));
    Interval range = requirement.range();
    Interval covered =
        new Interval(
            tested.stream().mapToDouble(Interval::low).max().orElseThrow(),
            tested.stream().mapToDouble(Interval::high).min().orElseThrow());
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
    double first = along(span.low(), quantity, AirResult::beta);
    double second = along(span.high(), quantity, AirResult::beta);
    return new Interval(Math.min(first, second), Math.max(first, second));
  }

  /** The value of one quantity at which another has a given value. */
  private double along(
      double given, ToDoubleFunction<AirResult> known, ToDoubleFunction<AirResult> wanted) {
    double fraction =
        (given - known.applyAsDouble(low)) / (known.applyAsDouble(high) - known.applyAsDouble(low));
    return wanted.applyAsDouble(low)
        + fraction * (wanted.applyAsDouble(high) - wanted.applyAsDouble(low));
  }

  private static double measured(AirResult result) {
    return result.measured().get(0);
  }
}
