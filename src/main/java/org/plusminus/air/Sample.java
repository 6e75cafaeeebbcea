package org.plusminus.air;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.setting.Setting;
import org.plusminus.text.Internal;

/**
 * One row of a batch. A flow or duration that is null is taken from the settings.
 *
 * @param where the cell of its measured value
 * @param readingFindings what came up while reading the row; with an error it gets no result
 * @param signals whether its values are raw signals
 */
public record Sample(
    String name,
    @Nullable Double value,
    @Nullable Double value2,
    @Nullable Double flow,
    @Nullable Double duration,
    Location where,
    List<Finding> readingFindings,
    @Internal boolean signals) {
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
    this(name, value, value2, flow, duration, where, readingFindings, false);
  }

  /**
   * The error for one of a sample's numbers that is missing, or is not positive where it must be.
   */
  public static Finding unusable(Setting<Double> column, @Nullable Double number) {
    return number == null
        ? SampleFinding.SAMPLE_INCOMPLETE.with(column.label(), column.id())
        : column.notPositive(number);
  }
}
