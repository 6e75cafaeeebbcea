package org.plusminus.stats;

import java.util.List;

/**
 * Mandel's consistency statistics (ISO 5725-2, 7.3.1) and Cochran's test (7.3.3), for p
 * laboratories with n replicates each at one level. Where n varies, the laboratories still count
 * equally.
 */
public final class Mandel {
  /** Means that agree this closely, relative to their size, differ by rounding error alone. */
  private static final double NOISE = 1e-14;

  private Mandel() {}

  /**
   * h: each mean's distance from the mean of all, in standard deviations of the means. The largest
   * and the smallest are Grubbs's statistics. None for fewer than three means, or equal ones.
   */
  public static List<Double> h(List<Double> means) {
    if (means.size() < 3) {
      return List.of();
    }
    Replicates all = new Replicates(0, means);
    double centre = all.mean();
    double deviation = Math.sqrt(all.variance());
    return deviation <= NOISE * Math.abs(centre)
        ? List.of()
        : means.stream().map(mean -> (mean - centre) / deviation).toList();
  }

  /** k: each standard deviation over the pooled one. None for one variance, or if all are 0. */
  public static List<Double> k(List<Double> variances) {
    double pooled = variances.stream().mapToDouble(each -> each).average().orElse(0);
    return variances.size() < 2 || pooled == 0
        ? List.of()
        : variances.stream().map(variance -> Math.sqrt(variance / pooled)).toList();
  }

  /** Cochran's C, a variance's share of the sum of all p, from its k. */
  public static double cochran(double k, int p) {
    return k * k / p;
  }

  /** The |h| that a given laboratory exceeds with the probability alpha. */
  public static double criticalH(int p, double alpha) {
    double t = Distributions.studentQuantile(1 - alpha / 2, p - 2);
    return (p - 1) * t / Math.sqrt(p * (t * t + p - 2));
  }

  /** The k that a given laboratory exceeds with the probability alpha. */
  public static double criticalK(int p, int n, double alpha) {
    double f = Distributions.fisherQuantile(1 - alpha, n - 1, (p - 1.0) * (n - 1));
    return Math.sqrt(p / (1 + (p - 1) / f));
  }

  /**
   * The C that the largest variance exceeds with the probability alpha: exactly so if it is above
   * one half, and else with a slightly lower one.
   */
  public static double criticalCochran(int p, int n, double alpha) {
    return cochran(criticalK(p, n, alpha / p), p);
  }
}
