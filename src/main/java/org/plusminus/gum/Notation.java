package org.plusminus.gum;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.plusminus.gum.Expression.Constant;
import org.plusminus.gum.Expression.Operation;
import org.plusminus.gum.Expression.Operator;
import org.plusminus.gum.Expression.Step;
import org.plusminus.gum.Expression.Variable;

/** Writes an expression as text, with the brackets that keep its order of evaluation. */
record Notation(Function<Operator, String> symbols, String comma, UnaryOperator<String> names) {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int CLOSED = 3;

  String write(Expression expression) {
    if (expression instanceof Variable variable) {
      return names.apply(variable.name());
    }
    if (expression instanceof Step step) {
      return names.apply(step.name());
    }
    if (expression instanceof Constant constant) {
      String number = BigDecimal.valueOf(constant.value()).stripTrailingZeros().toPlainString();
      return constant.value() < 0 ? "(" + number + ")" : number;
    }
    Operation operation = Operation.of(expression);
    Expression left = operation.left();
    Expression right = operation.right();
    String symbol = symbols.apply(operation.operator());
    int rank = rank(operation);
    if (rank == CLOSED) {
      return symbol
          + "("
          + write(left)
          + (operation.operator().unary ? "" : comma + write(right))
          + ")";
    }
    // A spreadsheet reads -x^2 as (-x)^2 and a^b^c as (a^b)^c, and a reader does neither.
    if (operation.operator() == Operator.MINUS && left.equals(Constant.ZERO)) {
      return symbol.strip() + bracketed(right, rank(right) == SUM || startsWithPower(right));
    }
    return bracketed(left, rank(left) < rank || (rank == POWER && rank(left) == POWER))
        + symbol
        + bracketed(right, rank(right) <= rank);
  }

  private String bracketed(Expression operand, boolean needed) {
    return needed ? "(" + write(operand) + ")" : write(operand);
  }

  private static boolean startsWithPower(Expression term) {
    return rank(term) == PRODUCT ? startsWithPower(Operation.of(term).left()) : rank(term) == POWER;
  }

  private static int rank(Expression expression) {
    if (expression instanceof Operation operation) {
      return switch (operation.operator()) {
        case PLUS, MINUS -> SUM;
        case TIMES, OVER -> PRODUCT;
        case POWER -> POWER;
        default -> CLOSED;
      };
    }
    return CLOSED;
  }
}
