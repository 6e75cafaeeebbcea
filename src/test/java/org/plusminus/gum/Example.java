package org.plusminus.gum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.stats.LeastSquares;
import org.plusminus.testing.ReferenceData;
import org.plusminus.text.Choice;

/** A small model for tests: inputs with values and standard uncertainties, added one by one. */
final class Example {
  private final List<Input> inputs = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private final List<Double> uncertainties = new ArrayList<>();
  private final List<Correlation> correlations = new ArrayList<>();

  /** The inputs of a published example, with their correlations. */
  static Example published(String name) {
    Example example = new Example();
    rowsOf("model_inputs.csv", name).forEach(example::addPublished);
    rowsOf("model_correlations.csv", name)
        .forEach(
            row -> example.correlate(row.get("a"), row.get("b"), Double.parseDouble(row.get("r"))));
    return example;
  }

  private static Stream<Map<String, String>> rowsOf(String file, String name) {
    return ReferenceData.rows(ReferenceData.file("reference/" + file)).stream()
        .filter(row -> row.get("case").equals(name));
  }

  private void addPublished(Map<String, String> row) {
    String name = row.get("name");
    double value = Double.parseDouble(row.get("value"));
    double scale = Double.parseDouble(row.get("scale"));
    double dof =
        row.get("dof").isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(row.get("dof"));
    Distribution distribution =
        switch (row.get("distribution")) {
          case "t" -> Distribution.STUDENT;
          case "curvilinear_trapezoid" -> Distribution.RECTANGULAR;
          default -> Choice.withId(Distribution.class, row.get("distribution")).orElseThrow();
        };
    add(new Input(name, distribution, dof), value, scale / distribution.divisor());
    if (!row.get("d").isEmpty()) {
      double inexactness = Double.parseDouble(row.get("d")) / scale;
      add(new Input(name + "_width", distribution), 1, inexactness / distribution.divisor());
    }
  }

  /** A curvilinear trapezoid is a rectangle whose width is itself rectangular (JCGM 101, 6.4.3). */
  Expression get(String name) {
    boolean inexact = inputs.stream().anyMatch(input -> input.name().equals(name + "_width"));
    return inexact
        ? Expression.variable(name).times(Expression.variable(name + "_width"))
        : Expression.variable(name);
  }

  Expression sum(String... names) {
    return Stream.of(names).map(this::get).reduce(Expression::plus).orElseThrow();
  }

  Expression add(Input input, double value, double uncertainty) {
    inputs.add(input);
    values.add(value);
    uncertainties.add(uncertainty);
    return Expression.variable(input.name());
  }

  Expression normal(String name, double value, double uncertainty) {
    return add(new Input(name, Distribution.NORMAL), value, uncertainty);
  }

  /** The intercept and slope of a line, as the inputs a and b. */
  void addLine(LeastSquares line) {
    add(
        new Input("a", Distribution.NORMAL, line.dof()),
        line.coefficient(0),
        line.standardError(0));
    add(
        new Input("b", Distribution.NORMAL, line.dof()),
        line.coefficient(1),
        line.standardError(1));
    correlate("a", "b", line.correlation(0, 1));
  }

  void correlate(String first, String second, double coefficient) {
    correlations.add(new Correlation(first, second, coefficient));
  }

  Budget budget(Expression expression) {
    MeasurementModel model = new MeasurementModel(expression, inputs, correlations);
    return model.budget(model.equation().at(unboxed(values)), unboxed(uncertainties));
  }

  private static double[] unboxed(List<Double> numbers) {
    return numbers.stream().mapToDouble(number -> number).toArray();
  }
}
