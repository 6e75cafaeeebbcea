package org.plusminus.equivalence;

import java.util.List;
import java.util.Optional;

/**
 * The correction (y − intercept)/slope, from all pairs with the mean of the candidates as y. A term
 * that the correction does not use is exactly 0 or 1.
 */
public record Calibration(
    Correction correction, double intercept, double uIntercept, double slope, double uSlope) {
  /** Empty if the pairs give no line, or if results would be divided by a slope not above 0. */
  static Optional<Calibration> of(Correction correction, Dataset all, List<Channel> candidates) {
    boolean shifts = correction.shifts();
    boolean scales = correction.scales();
    return correction
        .line(all.column(Day::reference), all.column(day -> day.mean(candidates)))
        .filter(line -> !scales || line.slope() > 0)
        .map(
            line ->
                new Calibration(
                    correction,
                    shifts ? line.intercept() : 0,
                    shifts ? line.uIntercept() : 0,
                    scales ? line.slope() : 1,
                    scales ? line.uSlope() : 0));
  }

  public double apply(double result) {
    return (result - intercept) / slope;
  }

  /**
   * The uncertainty that the correction adds at a concentration, without a covariance (5.5.3.4).
   */
  public double uncertaintyAt(double x) {
    return Math.hypot(uIntercept, x * uSlope);
  }
}
