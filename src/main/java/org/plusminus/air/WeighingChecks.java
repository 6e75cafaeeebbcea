package org.plusminus.air;

import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/** Whether a filter's masses are probably given in another unit than the datasheet's. */
@Internal
public final class WeighingChecks {
  /** In mg. The lightest filters weigh several times this. */
  private static final double LIGHTEST_FILTER = 2;

  /** In mg: a microbalance's last digit. */
  private static final double FINEST_DIGIT = 0.001;

  /** No filter holds more dust. */
  private static final double MOST_LOAD_IN_GRAMS = 0.1;

  private final Unit unit;
  private final boolean blanksAreCoarse;

  private WeighingChecks(Unit unit, Blanks blanks) {
    this.unit = unit;
    blanksAreCoarse = blanks.values().noneMatch(this::isFine);
  }

  /** Empty unless the procedure weighs, and its unit is known. */
  public static Optional<WeighingChecks> of(AirProject project) {
    Settings settings = project.settings();
    return settings
        .find(AirSettings.CALIBRATION_UNIT)
        .filter(any -> AirSettings.applies(AirSettings.BEFORE, settings))
        .map(unit -> new WeighingChecks(unit, Blanks.of(project.datasheet().current().blanks())));
  }

  /**
   * Grams show by a filter that is too light, or by a tiny gain with more digits than the
   * datasheet's blanks and a microbalance.
   *
   * @param filter its mass before; 0 if it was tared or is not given
   * @param blank whether it is a field blank, whose gain is tiny in any unit
   */
  public Optional<Finding> implausible(double filter, double gain, boolean blank) {
    if (filter > 0 && milligrams(filter) < LIGHTEST_FILTER) {
      return Optional.of(SampleFinding.FILTER_TOO_LIGHT.with(filter, unit));
    }
    return blanksAreCoarse
            && !blank
            && Math.abs(milligrams(gain)) < MOST_LOAD_IN_GRAMS
            && (isFine(filter) || isFine(gain))
        ? Optional.of(SampleFinding.WEIGHING_TOO_FINE.with(gain, unit))
        : Optional.empty();
  }

  static Optional<Finding> ofTyped(AirProject project, Sample typed) {
    Double gain = typed.value();
    double filter = project.settings().find(AirSettings.BEFORE).orElse(0.0);
    return gain == null
        ? Optional.empty()
        : of(project).flatMap(checks -> checks.implausible(filter, gain, false));
  }

  /** A spreadsheet's subtraction leaves digits far behind those that were weighed. */
  private boolean isFine(double mass) {
    return Math.abs(Math.IEEEremainder(milligrams(mass) / FINEST_DIGIT, 1)) > 1e-4;
  }

  private double milligrams(double mass) {
    return mass * Math.pow(10, unit.massExponent());
  }
}
