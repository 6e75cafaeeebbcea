package org.plusminus.stats;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Grubbs's test for two outliers on the same side (ISO 5725-2, 7.3.4.2), for four or more normal
 * values. Its statistic is the sum of squares without the two over that of all, so a small one is
 * significant.
 *
 * <p>Its distribution has no closed form, and is integrated here, to about four decimals. Of the
 * other n − 2 values, let Q be the sum of squares and T·√Q the largest deviation from their mean.
 * The pair adds r² to Q, where P(r² > s²·Q) = (1 + s²)^(−(n − 3)/2), in a uniform direction ψ; and
 * it lies above the others if r·R·cos ψ > T·√Q with ψ > δ, for two constants R and δ.
 */
public final class DoubleGrubbs {
  /** A multiple of three, so that the least T of three values lies on the grid. */
  private static final int STEPS = 3000;

  private static final int STEPS_IN_A_BIN = 10;
  private static final double STEP = Math.PI / 2 / STEPS;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);

  private final int n;

  /** The distribution function of T over the angle φ, where T = √((m − 1)/m)·sin φ for m values. */
  private final double[] largest;

  private DoubleGrubbs(int n) {
    this.n = n;
    double[] below = new double[STEPS + 1];
    below[STEPS] = 1;
    for (int m = 3; m <= n - 2; m++) {
      below = withOneMore(below, m);
    }
    largest = below;
  }

  /** The statistic of the two largest of these values, which are not all equal. */
  public static double high(List<Double> values) {
    return ratio(values.stream().sorted().limit(values.size() - 2L).toList(), values);
  }

  /** The statistic of the two smallest. */
  public static double low(List<Double> values) {
    return ratio(values.stream().sorted().skip(2).toList(), values);
  }

  /** The two-sided critical value, as ISO 5725-2 tabulates it. */
  public static double critical(int n, double alpha) {
    DoubleGrubbs distribution = new DoubleGrubbs(n);
    return new BrentSolver(1e-9)
        .solve(200, ratio -> distribution.probability(ratio) - alpha / 2, 1e-12, 1 - 1e-12);
  }

  private static double ratio(List<Double> rest, List<Double> all) {
    return squares(new Replicates(0, rest)) / squares(new Replicates(0, all));
  }

  private static double squares(Replicates values) {
    return values.dof() * values.variance();
  }

  /** A value at the angle φ is the largest of m if the T of the others stays below it. */
  private static double[] withOneMore(double[] fewer, int m) {
    double[] below = new double[STEPS + 1];
    for (int i = 0; i < STEPS; i++) {
      double angle = (i + 0.5) * STEP;
      double sine = Math.sqrt(m / (m - 2.0)) * Math.tan(angle);
      double others = sine >= 1 ? 1 : m == 3 ? 0 : at(fewer, Math.asin(sine));
      below[i + 1] = below[i] + Math.pow(Math.cos(angle), m - 3) * others;
    }
    for (int i = 0; i <= STEPS; i++) {
      below[i] /= below[STEPS];
    }
    return below;
  }

  private static double at(double[] function, double angle) {
    int i = Math.min(STEPS - 1, (int) (angle / STEP));
    return function[i] + (angle / STEP - i) * (function[i + 1] - function[i]);
  }

  /** That the statistic of the two largest is at most this ratio. */
  private double probability(double ratio) {
    double least = Math.sqrt(1 / ratio - 1);
    double sum = 0;
    for (int i = 0; i < STEPS; i += STEPS_IN_A_BIN) {
      double weight = largest[i + STEPS_IN_A_BIN] - largest[i];
      if (weight > 1e-12) {
        double angle = (i + STEPS_IN_A_BIN / 2.0) * STEP;
        sum += weight * overDirections(Math.sqrt((n - 3.0) / (n - 2)) * Math.sin(angle), least);
      }
    }
    return n * (n - 1) / 2.0 * sum / Math.PI;
  }

  private double overDirections(double t, double least) {
    double reach = Math.sqrt((n - 1.0) / (n - 2));
    double first = Math.atan(Math.sqrt((n - 2.0) / n));
    double bend = Math.max(first, Math.acos(Math.min(1, t / (reach * least))));
    double width = Math.PI / 2 - bend;
    return (bend - first) * tail(least)
        + width * RULE.integrate(x -> tail(t / (reach * Math.cos(bend + x * width))));
  }

  private double tail(double s) {
    return Math.pow(1 + s * s, -(n - 3) / 2.0);
  }
}
