package org.plusminus.air;

import org.jspecify.annotations.Nullable;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * One row of a budget: an uncertain input, or the covariance of two coefficients of a regression.
 *
 * @param uncertainty the standard uncertainty; for a covariance row the covariance itself
 * @param sensitivity in mg/m³ per unit; for a covariance row 2·c_a·c_b
 * @param share of u_c², in percent; that of a covariance row may be negative
 * @param term the input; null for a covariance row
 * @param group the name of the bar that it belongs to, where each regression is one bar
 */
public record Influence(
    String name,
    Text description,
    Stage stage,
    Text unit,
    double uncertainty,
    double sensitivity,
    double share,
    @Nullable Term term,
    Text group) {
  public boolean isCovariance() {
    return term == null;
  }

  @Internal
  public Origin origin() {
    return term == null ? Origin.DATA : term.origin();
  }
}
