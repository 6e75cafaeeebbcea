package org.plusminus.gum;

import org.plusminus.text.Internal;

/** The correlation coefficient of two jointly normal inputs that were estimated together. */
public record Correlation(String first, String second, double coefficient) {
  public Correlation {
    if (first.equals(second) || !(Math.abs(coefficient) <= 1)) {
      throw new IllegalArgumentException("r(" + first + ", " + second + ") = " + coefficient);
    }
  }

  /** As in "cov(a, b)". */
  @Internal
  public String symbol() {
    return "cov(" + first + ", " + second + ")";
  }
}
