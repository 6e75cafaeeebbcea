package org.plusminus.gum;

import static org.plusminus.gum.Expression.Constant.ONE;
import static org.plusminus.gum.Expression.Constant.ZERO;

import java.util.function.UnaryOperator;

/**
 * A measurement equation as a tree. Its value, derivatives, Monte Carlo draws, printed form and
 * spreadsheet formula all come from this one tree, so they cannot disagree.
 */
public sealed interface Expression {

  /** A number without uncertainty or name, such as a unit factor. */
  record Constant(double value) implements Expression {
    static final Expression ZERO = new Constant(0);
    static final Expression ONE = new Constant(1);
  }

  /** An input. Two of the same name are the same input. */
  record Variable(String name) implements Expression {}

  /** An intermediate quantity that is worth a line of its own. */
  record Step(String name, Expression definition) implements Expression {}

  /** An arithmetic operation. */
  record Operation(Operator operator, Expression left, Expression right) implements Expression {}

  /** The sine of an angle in radians. */
  record Sine(Expression angle) implements Expression {}

  /** The arithmetic operators. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER
  }

  static Expression constant(double value) {
    return new Constant(value);
  }

  static Expression variable(String name) {
    return new Variable(name);
  }

  default Expression plus(Expression other) {
    if (equals(ZERO)) {
      return other;
    }
    return other.equals(ZERO) ? this : new Operation(Operator.PLUS, this, other);
  }

  default Expression minus(Expression other) {
    return other.equals(ZERO) ? this : new Operation(Operator.MINUS, this, other);
  }

  default Expression times(Expression other) {
    if (equals(ZERO) || other.equals(ONE)) {
      return this;
    }
    return other.equals(ZERO) || equals(ONE) ? other : new Operation(Operator.TIMES, this, other);
  }

  default Expression over(Expression other) {
    return equals(ZERO) || other.equals(ONE) ? this : new Operation(Operator.OVER, this, other);
  }

  /** Multiplies or divides by a whole power of ten, which a double holds exactly. */
  default Expression timesTenTo(int exponent) {
    Expression factor = constant(Math.pow(10, Math.abs(exponent)));
    return exponent < 0 ? over(factor) : times(factor);
  }

  default Expression sine() {
    return new Sine(this);
  }

  default Expression cosine() {
    return plus(constant(Math.PI / 2)).sine();
  }

  default Step named(String name) {
    return new Step(name, this);
  }

  /** The exact partial derivative by an input. Where it needs a step's value, it names the step. */
  default Expression derivative(String input) {
    if (this instanceof Variable variable) {
      return variable.name().equals(input) ? ONE : ZERO;
    }
    if (this instanceof Step step) {
      return step.definition().derivative(input);
    }
    if (this instanceof Sine sine) {
      return sine.angle().cosine().times(sine.angle().derivative(input));
    }
    if (this instanceof Operation operation) {
      Expression left = operation.left();
      Expression right = operation.right();
      Expression dLeft = left.derivative(input);
      Expression dRight = right.derivative(input);
      return switch (operation.operator()) {
        case PLUS -> dLeft.plus(dRight);
        case MINUS -> dLeft.minus(dRight);
        case TIMES -> dLeft.times(right).plus(left.times(dRight));
        case OVER -> dLeft.minus(times(dRight)).over(right);
      };
    }
    return ZERO;
  }

  /** For a reader, with inputs and steps by their names. */
  default String printed() {
    return new Notation(" + ", " − ", " · ", " / ", "sin", name -> name).write(this);
  }

  /**
   * A spreadsheet formula, without the leading equals sign.
   *
   * @param cellOf the reference for each input's and step's name
   */
  default String formula(UnaryOperator<String> cellOf) {
    return new Notation("+", "-", "*", "/", "SIN", cellOf).write(this);
  }
}
