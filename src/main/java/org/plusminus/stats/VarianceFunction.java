package org.plusminus.stats;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plusminus.gum.Expression;
import org.plusminus.text.Internal;

/**
 * How the variance of a single value depends on its level: v(x) = p + q·x or p + q·x², or constant.
 *
 * <p>Both forms are fitted by maximum likelihood to the variances of normal replicates. The better
 * one is kept only if a likelihood-ratio test prefers it to one pooled variance; otherwise v is the
 * largest of the variances.
 *
 * @param lowest below this level, v keeps the value that it has there
 * @param dof the degrees of freedom behind v
 */
public record VarianceFunction(Shape shape, double p, double q, double lowest, int dof) {
  /** The one-sided 5 % point of twice the log likelihood ratio, for a parameter on its boundary. */
  private static final double SIGNIFICANT_GAIN = 2.71;

  private static final double TIE = 1e-6;

  /** The forms of v(x). */
  public enum Shape {
    CONSTANT,
    LINEAR,
    QUADRATIC;

    double term(double x) {
      return switch (this) {
        case CONSTANT -> 0;
        case LINEAR -> x;
        case QUADRATIC -> x * x;
      };
    }
  }

  /**
   * Fits replicates at levels of zero or more. Those without scatter take no part.
   *
   * @return empty if none has any scatter
   */
  public static Optional<VarianceFunction> fit(Collection<Replicates> replicates) {
    List<Replicates> cells = replicates.stream().filter(cell -> cell.variance() > 0).toList();
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics levels = cells.stream().mapToDouble(Replicates::x).summaryStatistics();
    if (levels.getMin() < levels.getMax()) {
      VarianceLikelihood.Fit linear = new VarianceLikelihood(cells, Shape.LINEAR).maximise();
      VarianceLikelihood.Fit quadratic = new VarianceLikelihood(cells, Shape.QUADRATIC).maximise();
      VarianceLikelihood.Fit best = linear.gain() > quadratic.gain() + TIE ? linear : quadratic;
      if (best.gain() > SIGNIFICANT_GAIN) {
        return Optional.of(
            new VarianceFunction(
                best.shape(),
                best.p(),
                best.q(),
                levels.getMin(),
                cells.stream().mapToInt(Replicates::dof).sum()));
      }
    }
    Replicates largest =
        Collections.max(
            cells,
            Comparator.comparingDouble(Replicates::variance).thenComparingInt(cell -> -cell.dof()));
    return Optional.of(
        new VarianceFunction(
            Shape.CONSTANT, largest.variance(), 0, levels.getMin(), largest.dof()));
  }

  public double at(double x) {
    return p + q * shape.term(Math.max(x, lowest));
  }

  /** The same for a spreadsheet, which holds the parameters p, q and lowest. */
  @Internal
  public Expression at(Expression x, Function<String, Expression> parameter) {
    Expression level = x.max(parameter.apply("lowest"));
    Expression term =
        switch (shape) {
          case CONSTANT -> Expression.constant(0);
          case LINEAR -> level;
          case QUADRATIC -> level.power(Expression.constant(2));
        };
    return parameter.apply("p").plus(parameter.apply("q").times(term));
  }
}
