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

/** What there is to say of the flows and durations with which samples were taken. */
@Internal
public final class SamplingChecks {
  private static final double LEAST_FLOW = 0.001;
  private static final double MOST_FLOW = 15;
  private static final double MOST_FLOW_FOR_DUST = 400;
  private static final double LEAST_DURATION = 5;
  private static final double MOST_DURATION = 1440;
  private static final double FAR = 20;
  private static final double CLOSE = 2;

  private final Settings settings;
  private final Settings given;
  private final double usualFlow;
  private final double usualDuration;
  private final double mostFlow;

  public SamplingChecks(AirProject project) {
    settings = project.settings();
    given = project.given();
    usualFlow = project.datasheet().settings().find(AirSettings.FLOW).orElse(Double.NaN);
    usualDuration = project.datasheet().settings().find(AirSettings.DURATION).orElse(Double.NaN);
    boolean dust = AirSettings.applies(AirSettings.FRACTION, settings);
    mostFlow = dust ? MOST_FLOW_FOR_DUST : MOST_FLOW;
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
