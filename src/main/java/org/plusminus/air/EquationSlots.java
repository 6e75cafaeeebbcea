package org.plusminus.air;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirEquation.Reading;
import org.plusminus.gum.Budget;
import org.plusminus.gum.Equation;
import org.plusminus.gum.MeasurementModel;
import org.plusminus.stats.VarianceFunction;

/** Puts a sample's numbers into an equation. The places are looked up once, as a batch is long. */
final class EquationSlots {
  private static final int NONE = -1;

  private final MeasurementModel model;
  private final @Nullable Drift drift;
  private final @Nullable VarianceFunction variance;
  private final @Nullable LevelPrecision levels;
  private final Map<Integer, MeasurementModel> byDofOfPrecision = new HashMap<>();
  private final double[] values;
  private final double[] uncertainties;
  private final int[] relativeTo;
  private final int[] readings;
  private final int back;
  private final int flow;
  private final int duration;
  private final int precision;
  private final int nominal;
  private final int recoveryIntercept;
  private final int driftRow;
  private final int driftLevel;
  private final int stabilityRow;

  EquationSlots(AirEquation air, Optional<Regression> recovery) {
    model = air.model();
    Equation equation = model.equation();
    List<Term> terms = air.terms();
    values = terms.stream().mapToDouble(Term::value).toArray();
    uncertainties = terms.stream().mapToDouble(Term::uncertainty).toArray();
    relativeTo =
        terms.stream()
            .mapToInt(
                term -> term.relativeTo().isEmpty() ? NONE : equation.slotOf(term.relativeTo()))
            .toArray();
    readings = air.readings().stream().map(Reading::input).mapToInt(equation::slotOf).toArray();
    back = terms.stream().map(Term::name).toList().indexOf(AirEquation.BACK_SIGNAL);
    flow = equation.slotOf(AirEquation.FLOW);
    duration = equation.slotOf(AirEquation.DURATION);
    variance = recovery.flatMap(Regression::variance).orElse(null);
    levels = LevelPrecision.inUse(recovery, air.settings()).orElse(null);
    if (levels != null) {
      levels
          .targets()
          .forEach(
              target -> byDofOfPrecision.computeIfAbsent(target.dof(), air::modelWithPrecision));
    }
    precision = recovery.map(line -> equation.slotOf(AirEquation.PRECISION)).orElse(NONE);
    nominal = recovery.map(line -> equation.slotOf(AirEquation.NOMINAL)).orElse(NONE);
    recoveryIntercept = recovery.map(line -> equation.slotOf(line.symbols().get(0))).orElse(NONE);
    driftRow = air.varyingDrift().map(equation::slotOf).orElse(NONE);
    drift = driftRow == NONE ? null : air.get(AirSettings.DRIFT);
    driftLevel = driftRow == NONE ? NONE : equation.slotOf(air.driftLevel());
    stabilityRow = air.stabilityRow().map(equation::slotOf).orElse(NONE);
  }

  boolean hasBack() {
    return back != NONE;
  }

  /**
   * @param inputs what each reading's input takes
   * @param bound whether it is an upper bound, from which the recovery's intercept takes nothing
   */
  Budget budget(SampleNumbers numbers, double[] inputs, double backSignal, boolean bound) {
    double[] given = values.clone();
    given[flow] = numbers.meanFlow();
    given[duration] = numbers.duration();
    for (int i = 0; i < readings.length; i++) {
      given[readings[i]] = inputs[i];
    }
    if (back != NONE) {
      given[back] = backSignal;
    }
    if (bound && recoveryIntercept != NONE) {
      given[recoveryIntercept] = Math.min(0, given[recoveryIntercept]);
    }
    Equation.Point point = model.equation().at(given);

    double[] u = uncertainties.clone();
    if (drift != null) {
      u[driftRow] = drift.percentAt(point.valueIn(driftLevel)) / 100 / divisor(driftRow);
    }
    if (stabilityRow != NONE) {
      u[stabilityRow] = Math.max(u[stabilityRow], numbers.flowChange() / divisor(stabilityRow));
    }
    for (int i = 0; i < u.length; i++) {
      u[i] *= relativeTo[i] == NONE ? 1 : Math.abs(point.valueIn(relativeTo[i]));
    }
    if (levels != null) {
      double level = point.valueIn(nominal);
      u[precision] = levels.at(level);
      return Objects.requireNonNull(byDofOfPrecision.get(levels.dofAt(level))).budget(point, u);
    }
    if (variance != null) {
      u[precision] = Math.sqrt(variance.at(point.valueIn(nominal)));
    }
    return model.budget(point, u);
  }

  private double divisor(int input) {
    return model.inputs().get(input).distribution().divisor();
  }
}
