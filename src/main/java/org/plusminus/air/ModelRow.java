package org.plusminus.air;

import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.text.Internal;

/**
 * One row of a Model Datasheet.
 *
 * @param name column B; its beginning names the quantity, its ending says when it applies
 * @param relative column C: true for indicator 2, false for 1
 * @param value column D, which governs: the standard uncertainty, as a fraction of the quantity if
 *     relative and else in the quantity's unit; for a {@code nominal_} row the volume in mL
 * @param percent column E: the limit of error in percent (5 for 5 %), if given
 * @param changed column G as written; empty if the row is as shipped
 * @param where the cell of the value
 */
public record ModelRow(
    String name,
    boolean relative,
    double value,
    @Nullable Double percent,
    String description,
    String changed,
    Distribution distribution,
    Location where) {
  public ModelRow {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new IllegalArgumentException(name + " has the value " + value);
    }
  }

  @Internal
  public Origin origin() {
    return changed.isEmpty() ? Origin.DEFAULT : Origin.LABORATORY;
  }

  /** Whether the laboratory has switched it off. */
  @Internal
  public boolean isOff() {
    return false;
  }

  /** The distribution of a row that names none. */
  public static Distribution usualDistribution(String name) {
    return name.equalsIgnoreCase("t_tot") ? Distribution.TRIANGULAR : Distribution.RECTANGULAR;
  }

  /** A relative, rectangular row that no file has. */
  static ModelRow relative(String name, double percent) {
    return new ModelRow(name, true, 0, null, "", "", Distribution.RECTANGULAR, Location.NOWHERE)
        .withPercent(percent);
  }

  /** This row as a relative one with another limit of error. */
  ModelRow withPercent(double other) {
    return new ModelRow(
        name,
        true,
        other / 100 / distribution.divisor(),
        other,
        description,
        changed,
        distribution,
        where);
  }
}
