package org.plusminus.stats;

import java.util.List;

/** Repeated values at one level x. */
public record Replicates(double x, List<Double> values) {
  public Replicates {
    values = List.copyOf(values);
  }

  public int dof() {
    return values.size() - 1;
  }

  public double mean() {
    return values.stream().mapToDouble(value -> value).average().orElseThrow();
  }

  /** The sample variance s²; exactly 0 for one value, or for values that are all equal. */
  public double variance() {
    if (values.stream().distinct().count() < 2) {
      return 0;
    }
    double mean = mean();
    return values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum() / dof();
  }
}
