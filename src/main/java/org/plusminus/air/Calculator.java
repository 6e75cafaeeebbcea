package org.plusminus.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirEquation.Reading;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.gum.Budget;
import org.plusminus.gum.Equation;
import org.plusminus.gum.Interval;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Distributions;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** A project's equation, ready to give a result for any number of samples. Safe across threads. */
public final class Calculator {
  private static final double AIR_VOLUME_TOLERANCE = 0.2;
  private static final double LEAST_SHARE_OF_STUDENT = 0.9;
  private static final double MANY_DOF = 30;
  private static final Digits BRIEF = Digits.atMost(4);

  private final Settings settings;
  private final Validation validation;
  private final AppliedModel appliedModel;
  private final AirEquation equation;
  private final List<Finding> findings;

  private final List<Reading> readings;
  private final @Nullable Regression recovery;
  private final Coverage coverage;
  private final @Nullable Drift drift;
  private final @Nullable Double validationAirVolume;
  private final Slots slots;

  private Calculator(
      Settings settings, Validation validation, AppliedModel appliedModel, List<Finding> earlier) {
    this.settings = settings;
    this.validation = validation;
    this.appliedModel = appliedModel;
    equation = new AirEquation(settings, validation, appliedModel);
    readings = equation.readings();
    recovery = validation.recovery().orElse(null);
    coverage = settings.get(AirSettings.K);
    drift = settings.find(AirSettings.DRIFT).filter(given -> given.knots().size() > 1).orElse(null);
    boolean inAir = recovery != null && settings.get(AirSettings.RECOVERY_UNIT).isInAir();
    validationAirVolume =
        inAir ? settings.find(AirSettings.VALIDATION_AIR_VOLUME).orElse(null) : null;
    slots = new Slots(equation, recovery != null);

    List<Finding> all = new ArrayList<>(earlier);
    all.addAll(equation.findings());
    if (inAir && validationAirVolume == null) {
      all.add(SampleFinding.AIR_VOLUME_UNKNOWN.with());
    }
    findings = Finding.ranked(all);
  }

  /**
   * Checks and fits the project's datasheet and model. It needs no measured value, flow or
   * duration.
   *
   * @throws RefusedException with all findings, if one of them is an error
   */
  public static Calculator of(AirProject project) {
    Settings settings = project.settings();
    Validation validation = Validation.of(project);
    List<Finding> findings = new ArrayList<>(validation.findings());
    Procedure procedure =
        settings.find(AirSettings.PROCEDURE).orElseThrow(() -> new RefusedException(findings));
    AppliedModel model = AppliedModel.of(project.model(), procedure, settings);
    findings.addAll(model.findings());
    findings.addAll(SettingChecks.assumedDefaults(procedure, settings));
    RefusedException.throwOnError(findings);
    return new Calculator(settings, validation, model, findings);
  }

  public Settings settings() {
    return settings;
  }

  public Validation validation() {
    return validation;
  }

  public AppliedModel appliedModel() {
    return appliedModel;
  }

  public AirEquation equation() {
    return equation;
  }

  /** The warnings and notes that hold for every sample. */
  public List<Finding> findings() {
    return findings;
  }

  /** The calibration of each measured value: one, two for an average, or none. */
  public List<Regression> calibrations() {
    return readings.stream().map(Reading::calibration).filter(Objects::nonNull).toList();
  }

  /** How many measured values a result takes: one, or two for an average. */
  @Internal
  public int valueCount() {
    return readings.size();
  }

  /**
   * The budget of one sample.
   *
   * @param flow in L/min, positive
   * @param duration in min, positive
   * @param measured as many as {@link #valueCount}
   * @throws RefusedException if the numbers overflow, or a value lies past its curve's turning
   *     point
   */
  AirResult calculate(double flow, double duration, double... measured) {
    return calculate(flow, duration, false, measured);
  }

  /**
   * @param signals whether the numbers are raw signals, and not measured values
   */
  AirResult calculate(double flow, double duration, boolean signals, double... numbers) {
    double[] values = slots.values.clone();
    values[slots.flow] = flow;
    values[slots.duration] = duration;
    double[] measured = numbers.clone();
    for (int i = 0; i < readings.size(); i++) {
      Regression line = readings.get(i).calibration();
      if (line != null && signals) {
        measured[i] = targetAt(line, numbers[i]);
      }
      values[slots.readings[i]] = line == null || signals ? numbers[i] : signalAt(line, numbers[i]);
    }
    Equation.Point point = equation.model().equation().at(values);

    double[] u = slots.uncertainties.clone();
    if (drift != null && slots.drift >= 0) {
      double divisor = equation.model().inputs().get(slots.drift).distribution().divisor();
      u[slots.drift] =
          drift.percentAt(point.valueIn(slots.relativeTo[slots.drift])) / 100 / divisor;
    }
    for (int i = 0; i < u.length; i++) {
      u[i] *= slots.relativeTo[i] < 0 ? 1 : Math.abs(point.valueIn(slots.relativeTo[i]));
    }
    if (recovery != null) {
      u[slots.precision] =
          Math.sqrt(recovery.variance().orElseThrow().at(point.valueIn(slots.nominal)));
    }

    Budget budget = equation.model().budget(point, u);
    double k =
        coverage.fixed().isPresent()
            ? coverage.fixed().getAsDouble()
            : Distributions.student95(budget.effectiveDof());
    if (!Double.isFinite(budget.value())
        || !(budget.uncertainty() > 0)
        || !Double.isFinite(k * budget.uncertainty())
        || Double.isNaN(budget.effectiveDof())) {
      throw new RefusedException(SampleFinding.RESULT_NOT_FINITE.with());
    }
    return new AirResult(equation, budget, k, measured, signals, check(budget, k, measured));
  }

  /** The same value measured once or twice, as the equation needs it. */
  AirResult calculateAt(double flow, double duration, double measured) {
    double[] values = new double[readings.size()];
    Arrays.fill(values, measured);
    return calculate(flow, duration, values);
  }

  private List<Finding> check(Budget budget, double k, double[] measured) {
    List<Finding> found = new ArrayList<>(0);
    for (int i = 0; i < readings.size(); i++) {
      Regression line = readings.get(i).calibration();
      if (line != null && !line.targets().contains(measured[i])) {
        found.add(outside(SampleFinding.OUTSIDE_CALIBRATION, measured[i], line));
      }
    }
    if (recovery != null) {
      double nominal = budget.point().valueIn(slots.nominal);
      if (!recovery.targets().contains(nominal)) {
        found.add(outside(SampleFinding.OUTSIDE_RECOVERY, BRIEF.of(nominal), recovery));
      }
    }
    double volume = budget.point().valueIn(slots.airVolume);
    if (validationAirVolume != null
        && !Interval.around(validationAirVolume, AIR_VOLUME_TOLERANCE * validationAirVolume)
            .contains(volume)) {
      found.add(SampleFinding.AIR_VOLUME_DIFFERS.with(volume, validationAirVolume));
    }
    if (isTooSmall(k, budget.effectiveDof())) {
      double student = Distributions.student95(budget.effectiveDof());
      found.add(
          SampleFinding.FEW_DEGREES_OF_FREEDOM.with(
              Math.floor(budget.effectiveDof()), Digits.decimals(2).of(student), k));
    }
    if (budget.value() <= 0) {
      found.add(SampleFinding.RESULT_NOT_POSITIVE.with(BRIEF.of(budget.value())));
    }
    return found;
  }

  private Finding outside(SampleFinding kind, Object value, Regression line) {
    Interval tested = line.targets();
    return kind.with(value, tested.low(), tested.high(), unitOf(line));
  }

  private double signalAt(Regression line, double value) {
    if (line.turnsBefore(value)) {
      throw beyond(line, Text.of("budget.beyond.value", BRIEF.of(value), unitOf(line)));
    }
    return line.valueAt(value);
  }

  private double targetAt(Regression line, double signal) {
    return line.targetAt(signal)
        .orElseThrow(() -> beyond(line, Text.of("budget.beyond.signal", signal)));
  }

  private RefusedException beyond(Regression curve, Text what) {
    return new RefusedException(
        SampleFinding.BEYOND_CURVE.with(what, BRIEF.of(curve.turningPoint()), unitOf(curve)));
  }

  private Unit unitOf(Regression line) {
    return settings.get(line.table().unit());
  }

  /**
   * Student's t only falls as the degrees of freedom rise, so most samples need none of their own.
   */
  private static boolean isTooSmall(double k, double dof) {
    return k < LEAST_SHARE_OF_STUDENT * Distributions.student95(Math.min(dof, MANY_DOF))
        && k < LEAST_SHARE_OF_STUDENT * Distributions.student95(dof);
  }

  /** Where a sample's numbers go in the equation, looked up once since a batch has millions. */
  private static final class Slots {
    final double[] values;
    final double[] uncertainties;
    final int[] relativeTo;
    final int[] readings;
    final int flow;
    final int duration;
    final int precision;
    final int drift;
    final int nominal;
    final int airVolume;

    Slots(AirEquation air, boolean recovered) {
      Equation equation = air.model().equation();
      List<Term> terms = air.terms();
      values = terms.stream().mapToDouble(Term::value).toArray();
      uncertainties = terms.stream().mapToDouble(Term::uncertainty).toArray();
      relativeTo =
          terms.stream()
              .mapToInt(
                  term -> term.relativeTo().isEmpty() ? -1 : equation.slotOf(term.relativeTo()))
              .toArray();
      readings = air.readings().stream().map(Reading::input).mapToInt(equation::slotOf).toArray();
      flow = equation.slotOf(AirEquation.FLOW);
      duration = equation.slotOf(AirEquation.DURATION);
      precision = recovered ? equation.slotOf(AirEquation.PRECISION) : -1;
      drift =
          terms.stream()
              .map(term -> term.name().toLowerCase(Locale.ROOT))
              .toList()
              .indexOf(AppliedModel.DRIFT_ROW);
      nominal = recovered ? equation.slotOf(AirEquation.NOMINAL) : -1;
      airVolume = equation.slotOf(AirEquation.AIR_VOLUME);
    }
  }
}
