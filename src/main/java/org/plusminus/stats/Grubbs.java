package org.plusminus.stats;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Grubbs's test for one outlier among normal values (ISO 5725-2, 7.3.4). */
public final class Grubbs {
  private Grubbs() {}

  /**
   * The value farthest from the mean.
   *
   * @param statistic its distance from the mean, in standard deviations
   */
  record Extreme(int index, double statistic) {}

  /** Empty for fewer than three values, or if they are all equal. */
  static Optional<Extreme> extreme(List<Double> values) {
    Replicates all = new Replicates(0, values);
    if (values.size() < 3 || all.variance() == 0) {
      return Optional.empty();
    }
    double mean = all.mean();
    double deviation = Math.sqrt(all.variance());
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Extreme(i, Math.abs(values.get(i) - mean) / deviation))
        .max(Comparator.comparingDouble(Extreme::statistic));
  }

  /** The index of the extreme value, if it is an outlier on either side at this level. */
  public static OptionalInt outlier(List<Double> values, double alpha) {
    int n = values.size();
    return extreme(values).stream()
        .filter(extreme -> probability(extreme.statistic(), n) < alpha)
        .mapToInt(Extreme::index)
        .findFirst();
  }

  /**
   * The two-sided critical value, as ISO 5725-2 tabulates it. For one side, pass twice the level.
   */
  public static double critical(int n, double alpha) {
    double t = Distributions.studentQuantile(1 - alpha / (2.0 * n), n - 2);
    return (n - 1) / Math.sqrt(n) * Math.sqrt(t * t / (n - 2 + t * t));
  }

  /** The inverse of {@link #critical}, which needs no search for a quantile. */
  private static double probability(double statistic, int n) {
    double room = (n - 1.0) * (n - 1) - n * statistic * statistic;
    return room <= 0
        ? 0
        : n * Distributions.studentTwoSidedTail(statistic * Math.sqrt(n * (n - 2.0) / room), n - 2);
  }
}
