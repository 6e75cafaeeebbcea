package org.plusminus.gum;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.plusminus.gum.Expression.Constant;
import org.plusminus.gum.Expression.Operation;
import org.plusminus.gum.Expression.Operator;
import org.plusminus.gum.Expression.Sine;
import org.plusminus.gum.Expression.Step;
import org.plusminus.gum.Expression.Variable;

/** Writes an expression as text, with the brackets that keep its order of evaluation. */
record Notation(
    String plus,
    String minus,
    String times,
    String over,
    String sine,
    UnaryOperator<String> names) {
  String write(Expression expression) {
    if (expression instanceof Variable variable) {
      return names.apply(variable.name());
    }
    if (expression instanceof Step step) {
      return names.apply(step.name());
    }
    if (expression instanceof Sine call) {
      return sine + "(" + write(call.angle()) + ")";
    }
    if (expression instanceof Operation operation) {
      return write(operation);
    }
    double value = ((Constant) expression).value();
    String number = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return value < 0 ? "(" + number + ")" : number;
  }

  private String write(Operation operation) {
    int rank = rank(operation);
    String right = bracketed(operation.right(), rank(operation.right()) <= rank);
    if (operation.operator() == Operator.MINUS && operation.left().equals(Constant.ZERO)) {
      return minus.strip() + right;
    }
    String symbol =
        switch (operation.operator()) {
          case PLUS -> plus;
          case MINUS -> minus;
          case TIMES -> times;
          case OVER -> over;
        };
    return bracketed(operation.left(), rank(operation.left()) < rank) + symbol + right;
  }

  private String bracketed(Expression operand, boolean needed) {
    return needed ? "(" + write(operand) + ")" : write(operand);
  }

  private static int rank(Expression expression) {
    if (expression instanceof Operation operation) {
      return operation.operator() == Operator.PLUS || operation.operator() == Operator.MINUS
          ? 0
          : 1;
    }
    return 2;
  }
}
