package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/** Whether the flows, durations and filters of samples are probably given in another unit. */
@Internal
public final class SamplingChecks {
  private static final double LEAST_FLOW = 0.001;
  private static final double MOST_FLOW = 15;
  private static final double MOST_FLOW_FOR_DUST = 400;
  private static final double LEAST_DURATION = 5;
  private static final double MOST_DURATION = 1440;
  private static final double FAR = 20;
  private static final double CLOSE = 2;

  /** In mg. The lightest filters weigh several times this. */
  private static final double LIGHTEST_FILTER = 2;

  /** In mg: a microbalance's last digit, and more dust than a filter holds, taken for grams. */
  private static final double FINEST_DIGIT = 0.001;

  private static final double MOST_LOAD_IN_GRAMS = 0.1;

  private final Settings settings;
  private final Settings given;
  private final double usualFlow;
  private final double usualDuration;
  private final double mostFlow;
  private final boolean blanksAreCoarse;

  public SamplingChecks(AirProject project) {
    settings = project.settings();
    given = project.given();
    usualFlow = project.datasheet().settings().find(AirSettings.FLOW).orElse(Double.NaN);
    usualDuration = project.datasheet().settings().find(AirSettings.DURATION).orElse(Double.NaN);
    boolean dust = AirSettings.applies(AirSettings.FRACTION, settings);
    mostFlow = dust ? MOST_FLOW_FOR_DUST : MOST_FLOW;
    blanksAreCoarse =
        AirSettings.applies(AirSettings.BEFORE, settings)
            && settings.isGiven(AirSettings.CALIBRATION_UNIT)
            && Blanks.of(project.datasheet().current().blanks()).values().noneMatch(this::isFine);
  }

  /**
   * The warning that a flow or a duration is probably in another unit. One that is close to the
   * datasheet's own gets none.
   */
  public Optional<Finding> implausible(Setting<Double> setting, double value) {
    boolean flow = setting.equals(AirSettings.FLOW);
    double usual = flow ? usualFlow : usualDuration;
    double ratio = Math.max(value / usual, usual / value);
    double least = flow ? LEAST_FLOW : LEAST_DURATION;
    double most = flow ? mostFlow : MOST_DURATION;
    if (ratio <= CLOSE || value <= 0) {
      return Optional.empty();
    }
    if (value < least || value > most) {
      return Optional.of(
          SampleFinding.SAMPLING_IMPLAUSIBLE.with(
              setting.label(), value, setting.unit(), least, most));
    }
    return flow && ratio >= FAR
        ? Optional.of(
            SampleFinding.FLOW_FAR_FROM_USUAL.with(setting.label(), value, setting.unit(), usual))
        : Optional.empty();
  }

  /**
   * The warning that a filter's masses are probably in another unit. Grams show by a filter that is
   * too light, or by a tiny gain with more digits than the datasheet's blanks and a microbalance.
   *
   * @param filter its mass before; 0 if it was tared or is not given
   * @param blank whether it is a field blank, whose gain is tiny in any unit
   */
  public Optional<Finding> ofWeighing(double filter, double gain, boolean blank) {
    Unit unit = settings.get(AirSettings.CALIBRATION_UNIT);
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

  /** A spreadsheet's subtraction leaves digits far behind those that were weighed. */
  private boolean isFine(double mass) {
    return Math.abs(Math.IEEEremainder(milligrams(mass) / FINEST_DIGIT, 1)) > 1e-4;
  }

  private double milligrams(double mass) {
    return mass * Math.pow(10, settings.get(AirSettings.CALIBRATION_UNIT).massExponent());
  }

  Optional<Finding> ofTypedWeighing(Sample typed) {
    return typed.value() == null || !AirSettings.applies(AirSettings.BEFORE, settings)
        ? Optional.empty()
        : ofWeighing(settings.find(AirSettings.BEFORE).orElse(0.0), typed.value(), false);
  }

  /** The warnings on a flow and a duration that the user typed. */
  public List<Finding> ofTyped() {
    return Stream.of(AirSettings.FLOW, AirSettings.DURATION)
        .flatMap(setting -> ofTyped(setting).stream())
        .toList();
  }

  Optional<Finding> ofTyped(Setting<Double> setting) {
    return given.find(setting).flatMap(value -> implausible(setting, value));
  }

  /**
   * That all samples of a file get the flow or the duration of the settings, which must have it. A
   * misspelt heading would otherwise give every sample the usual value in silence.
   */
  public Finding filled(Setting<Double> absent, Location file) {
    Finding filled =
        SampleFinding.SAMPLES_COLUMN_FILLED.at(
            file, absent.id(), settings.get(absent), absent.unit());
    return given.isGiven(absent) ? filled.withSeverity(Severity.INFO) : filled;
  }
}
