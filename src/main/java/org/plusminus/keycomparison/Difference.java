package org.plusminus.keycomparison;

/** A difference with its standard uncertainty. */
public record Difference(double value, double u) {
  private static final double COVERAGE = 2;

  /** U, for k = 2. */
  public double expanded() {
    return COVERAGE * u;
  }

  public boolean exceedsItsUncertainty() {
    return Math.abs(value) > expanded();
  }
}
