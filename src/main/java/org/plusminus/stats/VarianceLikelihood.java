package org.plusminus.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Minimises the deviance D = Σ ν·(ln v + s²/v) for v = q·(θ + g(x)). The best q follows from θ, so
 * the search runs over ln θ alone.
 */
final class VarianceLikelihood {
  /** Beyond e^±40 of the terms g, θ no longer changes a double. */
  private static final double REACH = 40;

  private static final double GRID_STEP = 0.5;
  private static final double ACCURACY = 1e-13;
  private static final int MOST_EVALUATIONS = 500;

  /**
   * @param gain how far D lies below that of one pooled variance
   */
  record Fit(VarianceFunction.Shape shape, double p, double q, double gain) {}

  private final VarianceFunction.Shape shape;
  private final double largestTerm;
  private final double[] terms;
  private final double[] dofs;
  private final double[] variances;
  private final double totalDof;
  private final double pooled;

  VarianceLikelihood(List<Replicates> cells, VarianceFunction.Shape shape) {
    this.shape = shape;
    largestTerm = cells.stream().mapToDouble(cell -> shape.term(cell.x())).max().orElseThrow();
    terms = cells.stream().mapToDouble(cell -> shape.term(cell.x()) / largestTerm).toArray();
    dofs = cells.stream().mapToDouble(Replicates::dof).toArray();
    variances = cells.stream().mapToDouble(Replicates::variance).toArray();
    totalDof = Arrays.stream(dofs).sum();
    pooled = cells.stream().mapToDouble(cell -> cell.dof() * cell.variance()).sum() / totalDof;
  }

  /** D may have several minima, so every one that the grid brackets is refined. */
  Fit maximise() {
    double smallestTerm = Arrays.stream(terms).filter(term -> term > 0).min().orElse(1);
    double from = Math.log(smallestTerm) - REACH;
    Fit best = fitAt(from);
    double slopeBefore = slope(from);
    for (double at = from; at < REACH / 2; at += GRID_STEP) {
      double slopeAfter = slope(at + GRID_STEP);
      if (slopeBefore < 0 && slopeAfter >= 0) {
        // The root of the slope is sharp where the minimum itself is flat.
        Fit fit =
            fitAt(
                new BrentSolver(ACCURACY, ACCURACY, 0)
                    .solve(MOST_EVALUATIONS, this::slope, at, at + GRID_STEP));
        best = fit.gain() > best.gain() ? fit : best;
      }
      slopeBefore = slopeAfter;
    }
    return best;
  }

  private Fit fitAt(double logTheta) {
    double theta = Math.exp(logTheta);
    double logs = 0;
    double scale = 0;
    for (int i = 0; i < terms.length; i++) {
      logs += dofs[i] * Math.log(theta + terms[i]);
      scale += dofs[i] * variances[i] / (theta + terms[i]) / totalDof;
    }
    return new Fit(
        shape, scale * theta, scale / largestTerm, totalDof * Math.log(pooled / scale) - logs);
  }

  /** dD/dθ. */
  private double slope(double logTheta) {
    double theta = Math.exp(logTheta);
    double inverse = 0;
    double ratio = 0;
    double ratioSlope = 0;
    for (int i = 0; i < terms.length; i++) {
      double v = theta + terms[i];
      inverse += dofs[i] / v;
      ratio += dofs[i] * variances[i] / v;
      ratioSlope += dofs[i] * variances[i] / (v * v);
    }
    return inverse - totalDof * ratioSlope / ratio;
  }
}
