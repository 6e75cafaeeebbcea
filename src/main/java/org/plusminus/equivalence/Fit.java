package org.plusminus.equivalence;

import java.util.List;
import org.plusminus.stats.OrthogonalLine;
import org.plusminus.text.Text;

/**
 * The corrected results of one candidate against the reference, in one dataset (5.5.3).
 *
 * @param uReference u(x)
 * @param uAdded the further term of 4.6
 */
public record Fit(
    Dataset dataset,
    Channel candidate,
    OrthogonalLine line,
    Calibration calibration,
    double uReference,
    double uAdded) {
  private static final double K = 2;

  /** So that rounding error is no deviation where the points lie exactly on a line. */
  static final double NOISE = 1e-9;

  /** The root of RSS/(n − 2) − u²(x), or 0 if that is negative. */
  public double random() {
    return Math.sqrt(Math.max(0, scatter() - uReference * uReference));
  }

  public double biasAt(double x) {
    return line.valueAt(x) - x;
  }

  /** u_CR of equations 8, 12, 16, 19 and 21. */
  public double uncertaintyAt(double x) {
    return Math.hypot(
        Math.hypot(random(), biasAt(x)), Math.hypot(calibration.uncertaintyAt(x), uAdded));
  }

  /** W of equations 22 and 23, in percent. */
  public double expandedAt(double x) {
    return 100 * K * uncertaintyAt(x) / x;
  }

  /** Equation 6 does not hold. */
  public boolean slopeDiffers() {
    return Math.abs(line.slope() - 1) > 2 * line.uSlope() + NOISE;
  }

  /** Equation 7 does not hold. */
  public boolean interceptDiffers() {
    return Math.abs(line.intercept()) > 2 * line.uIntercept() + NOISE;
  }

  /** As in "CM1, All pairs". */
  public Text label() {
    return Text.literal(List.of(candidate, dataset.label()));
  }

  boolean scattersLessThanReference() {
    return scatter() < uReference * uReference;
  }

  private double scatter() {
    return line.rss() / (line.n() - 2);
  }
}
