package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * What stored samples lose or gain. The largest change of any setting is a rectangular half-width.
 *
 * @param days the storage time for which the changes hold
 * @param series at least one
 * @param hiddenLoss the largest loss beyond 10 % that a day's mean shows and its line does not, as
 *     a fraction; 0 if there is none
 */
@Internal
public record Storage(
    Location place, int count, double days, List<Series> series, double hiddenLoss)
    implements Evidence.Figure {
  /** A larger loss is one-sided, and no uncertainty covers it. */
  public static final double MOST_CHANGE = 0.1;

  public static final double MOST_DAYS = 3650;

  private static final double ROUNDING = 1e-9;

  /**
   * The unweighted line through the values of one setting.
   *
   * @param setting empty if the table names none
   * @param start the line's value on day 0, which is positive
   * @param change from day 0 to the end of the storage time, as a fraction of the start
   */
  public record Series(
      String setting,
      List<Level> rows,
      int count,
      double lastDay,
      double start,
      double slope,
      double change) {
    public Text label() {
      return labelOf(setting);
    }

    public boolean losesTooMuch() {
      return isTooMuch(-change);
    }
  }

  /** The storage time for which a project's results hold; empty without a usable storage test. */
  public static Optional<Double> daysOf(AirProject project) {
    Datasheet datasheet = project.datasheet();
    return datasheet.current().storage().stream().anyMatch(Level::hasUsedValues)
        ? Evidence.of(datasheet, project.settings(), new ArrayList<>()).storage().map(Storage::days)
        : Optional.empty();
  }

  static Text labelOf(String setting) {
    return setting.isEmpty() ? Text.of("evidence.no-setting") : Text.literal(setting);
  }

  static boolean isTooMuch(double change) {
    return change > MOST_CHANGE + ROUNDING;
  }

  public double halfWidth() {
    return series.stream().mapToDouble(each -> Math.abs(each.change)).max().orElseThrow();
  }

  public boolean losesTooMuch() {
    return series.stream().anyMatch(Series::losesTooMuch);
  }

  @Override
  public double uncertainty() {
    return halfWidth() / distribution().divisor();
  }

  @Override
  public Distribution distribution() {
    return Distribution.RECTANGULAR;
  }

  @Override
  public double dof() {
    return Double.POSITIVE_INFINITY;
  }
}
