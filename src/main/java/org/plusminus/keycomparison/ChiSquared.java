package org.plusminus.keycomparison;

import org.plusminus.stats.Distributions;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A test of consistency at the 95 % level (NPL report ENG 13, A4). */
public record ChiSquared(double value, int dof, double limit) {
  /** Two values agree if |r| &lt; 2·u(r), and their χ² is r²/u²(r). */
  private static final double LIMIT_OF_TWO = 4;

  static ChiSquared of(Fit fit) {
    return fit.dof() == 0
        ? new ChiSquared(0, 0, 0)
        : new ChiSquared(
            fit.chiSquared(), fit.dof(), Distributions.chiSquaredQuantile(0.95, fit.dof()));
  }

  /** For values that should all be equal. */
  static ChiSquared ofEqualValues(Fit fit) {
    return fit.dof() == 1 ? new ChiSquared(fit.chiSquared(), 1, LIMIT_OF_TWO) : of(fit);
  }

  /** True also if there is nothing to test. */
  public boolean passes() {
    return value <= limit;
  }

  public double birgeRatio() {
    return Math.sqrt(value / dof);
  }

  /** Its figures, for a test that fails. */
  Text excess() {
    return Text.of(
        "comparison.excess", Digits.decimals(2).of(value), Digits.decimals(2).of(limit), dof);
  }
}
