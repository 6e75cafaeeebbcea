package org.plusminus.air;

import static org.plusminus.gum.Expression.constant;

import java.util.List;
import org.plusminus.gum.Expression;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The shape of a regression. Its coefficients come by rising power of the target value. */
@Internal
public enum Curve implements Choice {
  LINE,
  QUADRATIC;

  /** The symbols of all coefficients that a curve may have; c is the value at the instrument. */
  static final List<String> SYMBOLS = List.of("a", "b", "κ");

  /** Their names in the ids of a report's figures. */
  public static final List<String> NAMES = List.of("intercept", "slope", "curvature");

  @Override
  public Text label() {
    return labelUnder("air.curve");
  }

  /** The number of coefficients. */
  public int size() {
    return this == LINE ? 2 : 3;
  }

  /** The signal or found value at a target value. */
  public Expression at(List<Expression> coefficients, Expression x) {
    Expression line = coefficients.get(0).plus(coefficients.get(1).times(x));
    return this == LINE ? line : line.plus(coefficients.get(2).times(x.power(constant(2))));
  }

  /**
   * The target value that gives a signal or found value. The root of the parabola is written so
   * that it stays exact as the curvature vanishes.
   *
   * @param rising whether the slope at zero is positive
   */
  Expression readBack(List<Expression> coefficients, Expression y, boolean rising) {
    Expression net = y.minus(coefficients.get(0));
    Expression b = coefficients.get(1);
    if (this == LINE) {
      return net.over(b);
    }
    Expression root =
        b.power(constant(2)).plus(constant(4).times(coefficients.get(2)).times(net)).sqrt();
    return constant(2).times(net).over(rising ? b.plus(root) : b.minus(root));
  }
}
