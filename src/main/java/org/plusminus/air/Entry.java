package org.plusminus.air;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;

/**
 * One cell of a calibration or recovery table.
 *
 * @param value null if the cell is blank or could not be read
 * @param where its cell in the imported file, which stays with it when it is edited
 * @param exclusion the reason why the value is left out; empty if it is used
 */
public record Entry(@Nullable Double value, Location where, String exclusion) {
  public static final Entry BLANK = new Entry(null, Location.NOWHERE, "");

  public Entry {
    if (value != null && !Double.isFinite(value)) {
      throw new IllegalArgumentException("Not finite: " + where);
    }
  }

  public static Entry of(@Nullable Double value, Location where) {
    return new Entry(value, where, "");
  }

  public Entry withValue(@Nullable Double other) {
    return new Entry(other, where, exclusion);
  }

  /** An empty reason takes the value in again. */
  public Entry excludedFor(String reason) {
    return new Entry(value, where, reason.strip());
  }

  public boolean isExcluded() {
    return !exclusion.isEmpty();
  }

  public boolean isUsed() {
    return value != null && !isExcluded();
  }

  /** The value of an entry that is known to have one. */
  public double number() {
    return Objects.requireNonNull(value);
  }
}
