package org.plusminus.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A weighted linear least-squares fit, solved by QR.
 *
 * <p>Weights are relative: the covariance of the coefficients is s_w²·(XᵀWX)⁻¹, with s_w² the
 * weighted residual mean square.
 */
public final class LeastSquares {
  /** Columns are scaled to length 1, so this is a relative limit. */
  private static final double SINGULAR = 1e-11;

  private final double[] coefficients;
  private final double[][] unscaledCovariance;
  private final double[][] design;
  private final double[] weights;
  private final double[] residuals;
  private final double residualSumOfSquares;

  private LeastSquares(
      double[][] design,
      double[] y,
      double[] weights,
      double[] coefficients,
      double[][] unscaledCovariance) {
    this.design = Arrays.stream(design).map(double[]::clone).toArray(double[][]::new);
    this.weights = weights.clone();
    this.coefficients = coefficients;
    this.unscaledCovariance = unscaledCovariance;
    residuals = new double[y.length];
    Arrays.setAll(residuals, i -> y[i] - dot(design[i], coefficients));
    residualSumOfSquares =
        IntStream.range(0, y.length)
            .mapToDouble(i -> weights[i] * residuals[i] * residuals[i])
            .sum();
  }

  /** The line y = a + b·x; coefficient 0 is a and 1 is b. */
  public static Optional<LeastSquares> line(double[] x, double[] y, double[] weights) {
    return fit(
        Arrays.stream(x).mapToObj(at -> new double[] {1, at}).toArray(double[][]::new), y, weights);
  }

  /**
   * Fits one coefficient for each column of the design.
   *
   * @return empty if no degree of freedom is left, the columns depend on each other, or the numbers
   *     overflow
   */
  public static Optional<LeastSquares> fit(double[][] design, double[] y, double[] weights) {
    int n = y.length;
    int p = n == 0 ? 0 : design[0].length;
    if (n <= p) {
      return Optional.empty();
    }
    double[] lengths = new double[p];
    Arrays.setAll(
        lengths,
        j ->
            Math.sqrt(
                IntStream.range(0, n)
                    .mapToDouble(i -> weights[i] * design[i][j] * design[i][j])
                    .sum()));
    double[][] scaled = new double[n][p];
    double[] response = new double[n];
    for (int i = 0; i < n; i++) {
      double root = Math.sqrt(weights[i]);
      response[i] = root * y[i];
      for (int j = 0; j < p; j++) {
        scaled[i][j] = root * design[i][j] / lengths[j];
      }
    }
    QRDecomposition qr = new QRDecomposition(new Array2DRowRealMatrix(scaled, false));
    RealMatrix r = qr.getR().getSubMatrix(0, p - 1, 0, p - 1);
    if (!IntStream.range(0, p).allMatch(j -> Math.abs(r.getEntry(j, j)) > SINGULAR)) {
      return Optional.empty();
    }
    double[] coefficients = qr.getSolver().solve(new ArrayRealVector(response, false)).toArray();
    RealMatrix inverse = MatrixUtils.inverse(r);
    double[][] covariance = inverse.multiply(inverse.transpose()).getData();
    for (int j = 0; j < p; j++) {
      coefficients[j] /= lengths[j];
      for (int k = 0; k < p; k++) {
        covariance[j][k] /= lengths[j] * lengths[k];
      }
    }
    LeastSquares fit = new LeastSquares(design, y, weights, coefficients, covariance);
    boolean finite =
        IntStream.range(0, p)
            .allMatch(j -> covariance[j][j] > 0 && Double.isFinite(fit.standardError(j)));
    return finite ? Optional.of(fit) : Optional.empty();
  }

  public int dof() {
    return residuals.length - coefficients.length;
  }

  public double coefficient(int index) {
    return coefficients[index];
  }

  public double standardError(int index) {
    return Math.sqrt(covariance(index, index));
  }

  public double covariance(int first, int second) {
    return residualMeanSquare() * unscaledCovariance[first][second];
  }

  /** It depends on the design alone, so it is defined for a perfect fit too. */
  public double correlation(int first, int second) {
    double scale =
        Math.sqrt(unscaledCovariance[first][first]) * Math.sqrt(unscaledCovariance[second][second]);
    return Math.max(-1, Math.min(1, unscaledCovariance[first][second] / scale));
  }

  public double residual(int observation) {
    return residuals[observation];
  }

  /** The weighted residual, scaled so that all have the same variance whatever their leverage. */
  public double standardisedResidual(int observation) {
    double[] row = design[observation];
    double leverage =
        weights[observation]
            * IntStream.range(0, row.length)
                .mapToDouble(j -> row[j] * dot(unscaledCovariance[j], row))
                .sum();
    double variance = residualMeanSquare() * (1 - leverage);
    return variance > 0 && 1 - leverage > SINGULAR
        ? residuals[observation] * Math.sqrt(weights[observation] / variance)
        : 0;
  }

  public double residualSumOfSquares() {
    return residualSumOfSquares;
  }

  public double residualMeanSquare() {
    return residualSumOfSquares / dof();
  }

  /** The two-sided probability of a coefficient this far from zero, were it zero. */
  public double probabilityOfZero(int index) {
    double t = coefficients[index] / standardError(index);
    if (Double.isNaN(t)) {
      return 1;
    }
    return Double.isInfinite(t) ? 0 : Distributions.studentTwoSidedTail(t, dof());
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int j = 0; j < first.length; j++) {
      sum += first[j] * second[j];
    }
    return sum;
  }
}
