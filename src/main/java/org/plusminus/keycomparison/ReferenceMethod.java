package org.plusminus.keycomparison;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** How the reference value is found. */
public enum ReferenceMethod implements Choice {
  MEDIAN,
  WEIGHTED_MEAN,
  MONTE_CARLO_MEDIAN,
  DERSIMONIAN_LAIRD;

  /** A mean leaves excluded results out; a median takes them all. */
  public boolean isMean() {
    return this == WEIGHTED_MEAN || this == DERSIMONIAN_LAIRD;
  }

  @Override
  public Text label() {
    return labelUnder("comparison.reference");
  }
}
