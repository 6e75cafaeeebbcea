package org.plusminus.gum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.gum.Expression.Constant;
import org.plusminus.gum.Expression.Operation;
import org.plusminus.gum.Expression.Sine;
import org.plusminus.gum.Expression.Step;
import org.plusminus.gum.Expression.Variable;

/**
 * An expression laid out as a list of instructions, for evaluating it many times. Each input,
 * constant and operation has a slot; the inputs come first, in the order given.
 */
public final class Equation {
  private enum Code {
    CONSTANT,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    SINE
  }

  private record Instruction(Code code, int left, int right, double constant) {}

  private final int inputs;
  private final Map<String, Integer> slots = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Instruction[] instructions;
  private final int result;

  Equation(Expression expression, List<String> inputNames) {
    inputs = inputNames.size();
    inputNames.forEach(name -> define(name, slots.size()));
    List<Instruction> laidOut = new ArrayList<>();
    result = layOut(expression, laidOut);
    instructions = laidOut.toArray(Instruction[]::new);
  }

  /** The named steps, each after those that it uses. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** The slot of an input or a step, for {@link Point#valueIn}. */
  public int slotOf(String name) {
    Integer slot = slots.get(name);
    if (slot == null) {
      throw new IllegalArgumentException("No input or step is named " + name);
    }
    return slot;
  }

  /** Evaluates the equation for one value of each input. */
  public Point at(double... inputValues) {
    if (inputValues.length != inputs) {
      throw new IllegalArgumentException(inputValues.length + " values for " + inputs + " inputs");
    }
    double[] v = Arrays.copyOf(inputValues, inputs + instructions.length);
    for (int i = 0; i < instructions.length; i++) {
      Instruction next = instructions[i];
      v[inputs + i] =
          switch (next.code) {
            case CONSTANT -> next.constant;
            case PLUS -> v[next.left] + v[next.right];
            case MINUS -> v[next.left] - v[next.right];
            case TIMES -> v[next.left] * v[next.right];
            case OVER -> v[next.left] / v[next.right];
            case SINE -> StrictMath.sin(v[next.left]);
          };
    }
    return new Point(v);
  }

  /** The equation with every slot evaluated. */
  public final class Point {
    private final double[] v;

    private Point(double[] values) {
      v = values;
    }

    public double value() {
      return v[result];
    }

    public double valueIn(int slot) {
      return v[slot];
    }

    public double valueOf(String name) {
      return v[slotOf(name)];
    }

    /** The exact derivative by each slot, from one backward pass of the chain rule. */
    double[] gradient() {
      double[] d = new double[v.length];
      d[result] = 1;
      for (int i = instructions.length - 1; i >= 0; i--) {
        Instruction next = instructions[i];
        double outer = d[inputs + i];
        switch (next.code) {
          case CONSTANT -> {}
          case PLUS, MINUS -> {
            d[next.left] += outer;
            d[next.right] += next.code == Code.PLUS ? outer : -outer;
          }
          case TIMES -> {
            d[next.left] += outer * v[next.right];
            d[next.right] += outer * v[next.left];
          }
          case OVER -> {
            d[next.left] += outer / v[next.right];
            d[next.right] -= outer * v[inputs + i] / v[next.right];
          }
          case SINE -> d[next.left] += outer * StrictMath.cos(v[next.left]);
        }
      }
      return d;
    }

    /** A column for each slot, filled with this point's values, for {@link #evaluate}. */
    double[][] block(int length) {
      double[][] block = new double[v.length][length];
      for (int slot = 0; slot < v.length; slot++) {
        Arrays.fill(block[slot], v[slot]);
      }
      return block;
    }
  }

  /** Evaluates a block whose input columns hold draws, and returns the result's column. */
  double[] evaluate(double[][] block) {
    for (int i = 0; i < instructions.length; i++) {
      Instruction next = instructions[i];
      apply(next.code, block[next.left], block[next.right], block[inputs + i]);
    }
    return block[result];
  }

  // A loop for each operator, so that the compiler can use vector instructions.
  private static void apply(Code code, double[] left, double[] right, double[] out) {
    switch (code) {
      case CONSTANT -> {}
      case PLUS -> {
        for (int k = 0; k < out.length; k++) {
          out[k] = left[k] + right[k];
        }
      }
      case MINUS -> {
        for (int k = 0; k < out.length; k++) {
          out[k] = left[k] - right[k];
        }
      }
      case TIMES -> {
        for (int k = 0; k < out.length; k++) {
          out[k] = left[k] * right[k];
        }
      }
      case OVER -> {
        for (int k = 0; k < out.length; k++) {
          out[k] = left[k] / right[k];
        }
      }
      case SINE -> Arrays.setAll(out, k -> StrictMath.sin(left[k]));
    }
  }

  private int layOut(Expression expression, List<Instruction> laidOut) {
    if (expression instanceof Variable variable) {
      return slotOf(variable.name());
    }
    if (expression instanceof Step step) {
      if (!slots.containsKey(step.name()) || !steps.contains(step)) {
        define(step.name(), layOut(step.definition(), laidOut));
        steps.add(step);
      }
      return slotOf(step.name());
    }
    if (expression instanceof Operation operation) {
      int left = layOut(operation.left(), laidOut);
      int right = layOut(operation.right(), laidOut);
      laidOut.add(new Instruction(Code.valueOf(operation.operator().name()), left, right, 0));
    } else if (expression instanceof Sine sine) {
      laidOut.add(new Instruction(Code.SINE, layOut(sine.angle(), laidOut), 0, 0));
    } else {
      laidOut.add(new Instruction(Code.CONSTANT, 0, 0, ((Constant) expression).value()));
    }
    return inputs + laidOut.size() - 1;
  }

  private void define(String name, int slot) {
    if (slots.put(name, slot) != null) {
      throw new IllegalArgumentException("Two quantities are named " + name);
    }
  }
}
