package org.plusminus.gum;

import java.util.List;

/**
 * An equation with its inputs and their correlations. Built once, it serves any number of budgets.
 */
public final class MeasurementModel {
  private final List<Input> inputs;
  private final List<Correlation> correlations;
  private final Equation equation;
  private final List<InputGroup> groups;

  /**
   * @throws IllegalArgumentException if a name is unknown or repeated, or no joint distribution can
   *     have the correlations
   */
  public MeasurementModel(
      Expression expression, List<Input> inputs, List<Correlation> correlations) {
    this.inputs = List.copyOf(inputs);
    this.correlations = List.copyOf(correlations);
    equation = new Equation(expression, inputs.stream().map(Input::name).toList());
    groups = InputGroup.of(inputs, correlations, equation);
  }

  public List<Input> inputs() {
    return inputs;
  }

  public List<Correlation> correlations() {
    return correlations;
  }

  public Equation equation() {
    return equation;
  }

  /**
   * Propagates standard uncertainties, given in the order of the inputs, at a point of the
   * equation. The budget keeps the array.
   */
  public Budget budget(Equation.Point point, double... uncertainties) {
    if (uncertainties.length != inputs.size()) {
      throw new IllegalArgumentException(
          uncertainties.length + " uncertainties for " + inputs.size() + " inputs");
    }
    return new Budget(this, point, uncertainties);
  }

  List<InputGroup> groups() {
    return groups;
  }
}
