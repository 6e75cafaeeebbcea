package org.plusminus.air;

import static org.plusminus.gum.Expression.constant;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plusminus.gum.Expression;

/** Straight lines between knots, and constant beyond them. The knots come by rising x. */
final class Polyline {
  private Polyline() {}

  static <K> double at(List<K> knots, ToDoubleFunction<K> x, ToDoubleFunction<K> y, double at) {
    K below = knots.get(0);
    if (at <= x.applyAsDouble(below)) {
      return y.applyAsDouble(below);
    }
    for (K above : knots) {
      if (at < x.applyAsDouble(above)) {
        double along =
            (at - x.applyAsDouble(below)) / (x.applyAsDouble(above) - x.applyAsDouble(below));
        return y.applyAsDouble(below) + along * (y.applyAsDouble(above) - y.applyAsDouble(below));
      }
      below = above;
    }
    return y.applyAsDouble(below);
  }

  /** The same for a spreadsheet: a sum of ramps, each of which ends at the next knot. */
  static Expression at(List<Expression> x, List<Expression> y, Expression at) {
    Expression sum = y.get(0);
    for (int i = 1; i < x.size(); i++) {
      Expression along = at.minus(x.get(i - 1)).over(x.get(i).minus(x.get(i - 1)));
      sum = sum.plus(y.get(i).minus(y.get(i - 1)).times(along.min(constant(1)).max(constant(0))));
    }
    return sum;
  }
}
