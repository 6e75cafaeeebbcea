package org.plusminus.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The line with the least sum of squared perpendicular distances, which treats x and y alike. The
 * standard uncertainties are those of the EC Guide to the Demonstration of Equivalence, annex B.
 *
 * @param rss the sum of the squared residuals along y
 */
public record OrthogonalLine(
    int n, double slope, double uSlope, double intercept, double uIntercept, double rss) {
  /** Fewer points leave no degree of freedom. */
  public static final int FEWEST_POINTS = 3;

  /**
   * With sums about the means, b = (Syy − Sxx + √((Syy − Sxx)² + 4·Sxy²))/(2·Sxy), u²(b) = (Syy −
   * Sxy²/Sxx)/((n − 2)·Sxx) and u²(a) = u²(b)·Σx²/n.
   *
   * @return empty for too few points, and if the line is vertical or has no direction
   */
  public static Optional<OrthogonalLine> fit(double[] x, double[] y) {
    return about(x, y, mean(x), mean(y), false);
  }

  /** As {@link #fit}, with sums about zero and n − 1 in u²(b). The intercept is exactly 0. */
  public static Optional<OrthogonalLine> throughOrigin(double[] x, double[] y) {
    return about(x, y, 0, 0, true);
  }

  public double valueAt(double x) {
    return intercept + slope * x;
  }

  private static Optional<OrthogonalLine> about(
      double[] x, double[] y, double centreX, double centreY, boolean fixed) {
    int n = x.length;
    double sxx = 0;
    double syy = 0;
    double sxy = 0;
    for (int i = 0; i < n; i++) {
      sxx += (x[i] - centreX) * (x[i] - centreX);
      syy += (y[i] - centreY) * (y[i] - centreY);
      sxy += (x[i] - centreX) * (y[i] - centreY);
    }
    double excess = syy - sxx;
    double root = Math.hypot(excess, 2 * sxy);
    // Of the two equal forms, the one that subtracts nothing.
    double slope = excess >= 0 ? (excess + root) / (2 * sxy) : 2 * sxy / (root - excess);
    if (n < FEWEST_POINTS || !Double.isFinite(slope)) {
      return Optional.empty();
    }
    double uSlope =
        Math.sqrt(residuals(x, y, centreX, centreY, sxy / sxx) / ((fixed ? n - 1 : n - 2) * sxx));
    double uIntercept = fixed ? 0 : uSlope * Math.sqrt(sxx / n + centreX * centreX);
    double rss = residuals(x, y, centreX, centreY, slope);
    return Optional.of(
        new OrthogonalLine(n, slope, uSlope, centreY - slope * centreX, uIntercept, rss));
  }

  private static double residuals(
      double[] x, double[] y, double centreX, double centreY, double slope) {
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.pow(y[i] - centreY - slope * (x[i] - centreX), 2))
        .sum();
  }

  /** Taken about the first value, so that equal values have exactly that mean. */
  private static double mean(double[] values) {
    double first = values.length == 0 ? 0 : values[0];
    return first + Arrays.stream(values).map(value -> value - first).average().orElse(0);
  }
}
