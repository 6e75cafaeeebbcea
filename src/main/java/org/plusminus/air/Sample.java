package org.plusminus.air;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.RowMark;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * One row of a batch. A flow or duration that is null is taken from the settings.
 *
 * @param where the cell of its measured value
 * @param readingFindings what came up while reading the row; with an error it gets no result
 */
public record Sample(
    String name,
    @Nullable Double value,
    @Nullable Double value2,
    @Nullable Double flow,
    @Nullable Double duration,
    Location where,
    List<Finding> readingFindings,
    @Internal SampleDetails details) {
  public Sample {
    readingFindings = List.copyOf(readingFindings);
  }

  public Sample(
      String name,
      @Nullable Double value,
      @Nullable Double value2,
      @Nullable Double flow,
      @Nullable Double duration,
      Location where,
      List<Finding> readingFindings) {
    this(name, value, value2, flow, duration, where, readingFindings, SampleDetails.NONE);
  }

  /** The sample that was typed into fields or options. Its flow and duration are the settings'. */
  static Sample typed(Settings settings) {
    List<ValueEntry> given = ValueEntry.given(settings);
    if (given.size() > 1) {
      throw new RefusedException(SampleFinding.VALUE_GIVEN_TWICE.with(given.get(0), given.get(1)));
    }
    ValueEntry entry = ValueEntry.of(settings);
    Double first = number(settings, entry.settings().get(0));
    Double second = number(settings, entry.settings().get(1));
    if (entry == ValueEntry.WEIGHINGS) {
      first = ValueEntry.gain(settings.get(AirSettings.BEFORE), settings.get(AirSettings.AFTER));
    }
    return new Sample(
        "",
        first,
        AirSettings.averages(settings) ? second : null,
        null,
        null,
        Location.NOWHERE,
        List.of(),
        typedDetails(settings));
  }

  static SampleDetails typedDetails(Settings settings) {
    return new SampleDetails(
        ValueEntry.of(settings) == ValueEntry.SIGNAL,
        qualifier(settings, AirSettings.VALUE),
        qualifier(settings, AirSettings.VALUE2),
        number(settings, AirSettings.BACK),
        qualifier(settings, AirSettings.BACK),
        null,
        number(settings, AirSettings.FLOW_AFTER),
        false);
  }

  private static @Nullable Double number(Settings settings, Setting<Double> setting) {
    return settings
        .find(setting)
        .or(() -> settings.marked(setting).map(Marked::number))
        .filter(any -> AirSettings.applies(setting, settings))
        .orElse(null);
  }

  private static Qualifier qualifier(Settings settings, Setting<Double> setting) {
    return settings
        .marked(setting)
        .filter(any -> AirSettings.applies(setting, settings))
        .map(Qualifier::of)
        .orElse(Qualifier.NONE);
  }

  @Internal
  public Sample withFindings(List<Finding> other) {
    return new Sample(name, value, value2, flow, duration, where, other, details);
  }

  /** Whether it has a second value, be that only a bound without a number. */
  @Internal
  public boolean hasSecondValue() {
    return value2 != null || details.qualifier2() != Qualifier.NONE;
  }

  /** Whether neither an error in its row nor its flag rules it out. */
  boolean isUsable() {
    return readingFindings.isEmpty()
        || !(Finding.anyError(readingFindings) || RowMark.ROW_INVALID.isAmong(readingFindings));
  }

  /**
   * The error for one of a sample's numbers that is missing, or is not positive where it must be.
   */
  public static Finding unusable(Setting<Double> column, @Nullable Double number) {
    return number == null ? incomplete(column.label(), column.id()) : column.notPositive(number);
  }

  /** The error for a row that has nothing in a column which it needs. */
  @Internal
  public static Finding incomplete(Text label, String column) {
    return SampleFinding.SAMPLE_INCOMPLETE.with(label, column);
  }
}
