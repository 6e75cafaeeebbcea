package org.plusminus.weighing;

import java.util.Collection;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** How one or more values are distributed. */
public final class Spread {
  private final double[] sorted;

  private Spread(double[] sorted) {
    this.sorted = sorted;
  }

  public static <T> Spread of(Collection<T> items, ToDoubleFunction<T> value) {
    return new Spread(items.stream().mapToDouble(value).sorted().toArray());
  }

  public int count() {
    return sorted.length;
  }

  public double mean() {
    return StatUtils.mean(sorted);
  }

  /** The standard deviation; empty for one value. */
  public OptionalDouble deviation() {
    return count() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(StatUtils.variance(sorted)));
  }

  /** From 0 for the least to 4 for the greatest, as a spreadsheet's QUARTILE gives it. */
  public double quartile(int which) {
    double place = (count() - 1) * which / 4.0;
    double below = sorted[(int) Math.floor(place)];
    return below + (place - Math.floor(place)) * (sorted[(int) Math.ceil(place)] - below);
  }

  public int countBelow(double limit) {
    return firstWhere(limit, true);
  }

  public int countAbove(double limit) {
    return count() - firstWhere(limit, false);
  }

  /** The index of the first value above the limit, or at it if that counts. */
  private int firstWhere(double limit, boolean orAt) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] > limit || (orAt && sorted[middle] == limit)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
