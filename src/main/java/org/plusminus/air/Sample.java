package org.plusminus.air;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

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
    List<Finding> readingFindings) {
  public Sample {
    readingFindings = List.copyOf(readingFindings);
  }
}
