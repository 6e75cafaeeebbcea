package org.plusminus.keycomparison;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.plusminus.finding.RefusedException;

/**
 * Generalised least squares: the y that minimises (x − A·y)ᵀ·U_x⁻¹·(x − A·y). The readings are made
 * independent with the Cholesky factor of U_x, and the rest is solved by QR.
 */
final class GeneralisedFit implements Fit {
  /** Relative to a column's length; below it, fewer than six digits of a result would be right. */
  private static final double SINGULAR = 1e-10;

  private final RealMatrix root;
  private final RealMatrix design;
  private final RealMatrix inverseR;
  private final RealVector estimates;
  private final RealVector residuals;

  /**
   * @param model a row of A for each reading; its columns must be independent
   * @param value gives a reading's x
   * @throws RefusedException if the correlations or the uncertainties allow no fit
   */
  GeneralisedFit(
      List<Reading> readings,
      double[][] model,
      ToDoubleFunction<Reading> value,
      Correlations correlations) {
    int n = readings.size();
    int p = model[0].length;
    root = correlations.root(readings);
    design = new Array2DRowRealMatrix(n, p);
    for (int j = 0; j < p; j++) {
      double[] column = new double[n];
      for (int i = 0; i < n; i++) {
        column[i] = model[i][j] / readings.get(i).u();
      }
      design.setColumnVector(j, independent(column));
    }
    QRDecomposition qr = new QRDecomposition(design);
    RealMatrix r = qr.getR().getSubMatrix(0, p - 1, 0, p - 1);
    inverseR = new Array2DRowRealMatrix(p, p);
    for (int j = 0; j < p; j++) {
      if (!(Math.abs(r.getEntry(j, j)) > SINGULAR * design.getColumnVector(j).getNorm())) {
        throw illConditioned(readings);
      }
      RealVector unit = new ArrayRealVector(p);
      unit.setEntry(j, 1);
      MatrixUtils.solveUpperTriangularSystem(r, unit);
      inverseR.setColumnVector(j, unit);
    }
    RealVector x =
        independent(
            readings.stream().mapToDouble(each -> value.applyAsDouble(each) / each.u()).toArray());
    estimates = qr.getSolver().solve(x);
    residuals = x.subtract(design.operate(estimates));
  }

  /** The fit of one value to all of the readings. */
  static GeneralisedFit ofCommonValue(List<Reading> readings, Correlations correlations) {
    double[][] ones = new double[readings.size()][];
    Arrays.fill(ones, new double[] {1});
    double centre = readings.get(0).value();
    return new GeneralisedFit(readings, ones, each -> each.value() - centre, correlations);
  }

  Difference estimate(int parameter) {
    return new Difference(
        estimates.getEntry(parameter), inverseR.getRowVector(parameter).getNorm());
  }

  @Override
  public double chiSquared() {
    return residuals.dotProduct(residuals);
  }

  @Override
  public int dof() {
    return residuals.getDimension() - estimates.getDimension();
  }

  /** 0 for a reading that nothing else checks. */
  @Override
  public double[] normalisedResiduals() {
    RealMatrix basis = design.multiply(inverseR).transpose();
    double[] normalised = new double[residuals.getDimension()];
    for (int i = 0; i < normalised.length; i++) {
      double[] unit = new double[normalised.length];
      unit[i] = 1;
      RealVector direction = independent(unit);
      RealVector fitted = basis.operate(direction);
      double whole = direction.dotProduct(direction);
      double free = whole - fitted.dotProduct(fitted);
      normalised[i] =
          free > SINGULAR * whole ? direction.dotProduct(residuals) / Math.sqrt(free) : 0;
    }
    return normalised;
  }

  private RealVector independent(double[] scaled) {
    RealVector vector = new ArrayRealVector(scaled, false);
    MatrixUtils.solveLowerTriangularSystem(root, vector);
    return vector;
  }

  private static RefusedException illConditioned(List<Reading> readings) {
    List<Reading> byU = readings.stream().sorted((a, b) -> Double.compare(a.u(), b.u())).toList();
    Reading least = byU.get(0);
    Reading most = byU.get(byU.size() - 1);
    return new RefusedException(
        ComparisonFinding.LINK_ILL_CONDITIONED.in(
            least, least.origin().u(), least.label(), least.u(), most.label(), most.u()));
  }
}
