package org.plusminus.air;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The ways to give what was measured of a sample. Only one may be used at a time. */
@Internal
public enum ValueEntry implements Choice {
  VALUE,
  /** The raw signal, which is read from the calibration here. */
  SIGNAL,
  /** A filter's mass before and after sampling. */
  WEIGHINGS;

  /** Those of which a setting is given and belongs to the procedure. */
  public static List<ValueEntry> given(Settings settings) {
    return Stream.of(values())
        .filter(
            entry ->
                entry.settings().stream()
                    .anyMatch(
                        each -> settings.isGiven(each) && AirSettings.applies(each, settings)))
        .toList();
  }

  /** The one in use; the measured value if nothing is given. */
  public static ValueEntry of(Settings settings) {
    return given(settings).stream().findFirst().orElse(VALUE);
  }

  @Override
  public Text label() {
    return labelUnder("air.entry");
  }

  /** Its two settings. A second value or signal is for an average of two. */
  public List<Setting<Double>> settings() {
    return switch (this) {
      case VALUE -> List.of(AirSettings.VALUE, AirSettings.VALUE2);
      case SIGNAL -> List.of(AirSettings.SIGNAL, AirSettings.SIGNAL2);
      case WEIGHINGS -> List.of(AirSettings.BEFORE, AirSettings.AFTER);
    };
  }

  /** Those of its settings that a result needs. */
  public List<Setting<Double>> needed(Settings settings) {
    return settings().subList(0, this == WEIGHINGS || AirSettings.averages(settings) ? 2 : 1);
  }

  /** Subtracts the decimals as they were written, which leaves no rounding error. */
  public static double gain(double before, double after) {
    return BigDecimal.valueOf(after).subtract(BigDecimal.valueOf(before)).doubleValue();
  }
}
