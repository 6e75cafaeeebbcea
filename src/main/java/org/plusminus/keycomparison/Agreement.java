package org.plusminus.keycomparison;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Whether a result agrees with a reference value. */
public enum Agreement implements Choice {
  CONSISTENT,
  /** Beyond its U only if the approximate covariance with the median is counted. */
  BORDERLINE,
  DISCREPANT;

  static Agreement of(Difference difference) {
    return difference.exceedsItsUncertainty() ? DISCREPANT : CONSISTENT;
  }

  @Override
  public Text label() {
    return labelUnder("comparison.agreement");
  }
}
