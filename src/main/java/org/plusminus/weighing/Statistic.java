package org.plusminus.weighing;

/** A test statistic with its critical values at 5 % and 1 %. */
public record Statistic(double value, double five, double one) {
  public Significance significance() {
    // For two outliers at once, it is a small statistic that counts.
    double direction = Math.signum(one - five);
    if ((Math.abs(value) - one) * direction > 0) {
      return Significance.OUTLIER;
    }
    return (Math.abs(value) - five) * direction > 0 ? Significance.STRAGGLER : Significance.NONE;
  }
}
