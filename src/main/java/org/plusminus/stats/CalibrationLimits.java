package org.plusminus.stats;

import java.util.Arrays;
import java.util.Optional;
import org.plusminus.text.Internal;

/**
 * The limits of DIN 32645 from an unweighted calibration line, for α = 0.01, k = 3 and one reading.
 * All are in the unit of the target values.
 *
 * @param deviation the method's standard deviation s_x0: that of the residuals over the slope
 */
@Internal
public record CalibrationLimits(double detection, double quantification, double deviation) {
  private static final double ALPHA = 0.01;
  private static final double K = 3;

  /** Empty if there is no line, or it scatters so much that no value can be quantified. */
  public static Optional<CalibrationLimits> of(double[] x, double[] y) {
    double[] weights = new double[x.length];
    Arrays.fill(weights, 1);
    return LeastSquares.line(x, y, weights).flatMap(line -> of(x, line));
  }

  private static Optional<CalibrationLimits> of(double[] x, LeastSquares line) {
    double mean = Arrays.stream(x).average().orElseThrow();
    double squares = Arrays.stream(x).map(each -> (each - mean) * (each - mean)).sum();
    double deviation = Math.sqrt(line.residualMeanSquare()) / Math.abs(line.coefficient(1));
    double atZero = 1 + 1.0 / x.length + mean * mean / squares;
    double detection =
        deviation * Distributions.studentQuantile(1 - ALPHA, line.dof()) * Math.sqrt(atZero);

    // The limit of quantification solves x = w·√(1 + 1/n + (x − x̄)²/Q_x). Squared, that is
    // (1 − r)·x² + 2·r·x̄·x − w²·atZero = 0, with r = w²/Q_x.
    double w = K * deviation * Distributions.studentQuantile(1 - ALPHA / 2, line.dof());
    double r = w * w / squares;
    double root = Math.sqrt(r * r * mean * mean + (1 - r) * w * w * atZero);
    double quantification = w * w * atZero / (r * mean + root);
    return r < 1 && quantification > 0
        ? Optional.of(new CalibrationLimits(detection, quantification, deviation))
        : Optional.empty();
  }
}
