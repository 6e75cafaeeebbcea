package org.plusminus.air;

import java.util.List;
import org.plusminus.gum.Expression;
import org.plusminus.text.Internal;

/** The shape of a regression. Its coefficients come by rising power of the target value. */
@Internal
public enum Curve {
  LINE;

  /** The symbols of all coefficients that a curve may have. */
  static final List<String> SYMBOLS = List.of("a", "b");

  /** Their names in the ids of a report's figures. */
  public static final List<String> NAMES = List.of("intercept", "slope");

  /** The number of coefficients. */
  public int size() {
    return 2;
  }

  /** The signal or found value at a target value. */
  public Expression at(List<Expression> coefficients, Expression x) {
    return coefficients.get(0).plus(coefficients.get(1).times(x));
  }

  /** The target value that gives a signal or found value. */
  Expression readBack(List<Expression> coefficients, Expression y) {
    return y.minus(coefficients.get(0)).over(coefficients.get(1));
  }
}
