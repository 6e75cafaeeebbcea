package org.plusminus.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plusminus.gum.Expression.constant;
import static org.plusminus.gum.Expression.variable;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void anInputWithoutUncertaintyHasNoShareAndNoNaN() {
    Example in = new Example();
    Budget budget = in.budget(in.normal("x", 2, 0).times(in.normal("y", 3, 0)));

    assertThat(budget.uncertainty()).isZero();
    assertThat(budget.share(0)).isZero();
    assertThat(budget.effectiveDof()).isInfinite();
  }

  @Test
  void anInputThatStandsTwiceIsOneInput() {
    Example in = new Example();
    Expression x = in.add(new Input("x", Distribution.NORMAL, 4), 1, 0.5);

    for (Expression twice : List.of(x.plus(x), constant(2).times(x))) {
      assertThat(in.budget(twice).uncertainty()).isEqualTo(1);
      assertThat(in.budget(twice).effectiveDof()).isEqualTo(4);
    }
  }

  @Test
  void impossibleCorrelationsAreRefused() {
    Example in = new Example();
    Expression sum = in.normal("x", 0, 1).plus(in.normal("y", 0, 1)).plus(in.normal("z", 0, 1));
    in.correlate("x", "y", 0.9);
    in.correlate("y", "z", 0.9);
    in.correlate("x", "z", -0.9);

    assertThatThrownBy(() -> in.budget(sum)).hasMessageContaining("positive semi-definite");
  }

  @Test
  void aCovarianceHasItsOwnSignedShare() {
    Example in = new Example();
    Expression sum = in.normal("x", 0, 1).plus(in.normal("y", 0, 1));
    in.correlate("x", "y", -0.5);
    Budget budget = in.budget(sum);

    assertThat(budget.uncertainty()).isEqualTo(1);
    assertThat(budget.share(budget.model().correlations().get(0))).isEqualTo(-100);
  }

  @Test
  void printsWithTheBracketsThatItNeeds() {
    Expression inner = variable("a").minus(variable("b").minus(variable("c"))).named("s");
    Expression outer = inner.over(variable("a").times(variable("b"))).timesTenTo(-3);

    assertThat(((Expression.Step) inner).definition().printed()).isEqualTo("a − (b − c)");
    assertThat(outer.printed()).isEqualTo("s / (a · b) / 1000");
    assertThat(outer.formula(name -> name.toUpperCase(Locale.ROOT) + "1"))
        .isEqualTo("S1/(A1*B1)/1000");
  }

  @Property(tries = 300, seed = "1")
  void bothDerivativesAgreeWithFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Example in = new Example();
    double[] values = random.doubles(3, 0.5, 2).toArray();
    List<Expression> variables =
        IntStream.range(0, 3).mapToObj(i -> in.normal("x" + i, values[i], 1)).toList();
    Expression expression = positiveTree(random, variables, 4);
    Budget budget = in.budget(expression);

    for (int i = 0; i < values.length; i++) {
      double[] up = values.clone();
      double[] down = values.clone();
      up[i] += 1e-6;
      down[i] -= 1e-6;
      Equation equation = budget.model().equation();
      double difference = (equation.at(up).value() - equation.at(down).value()) / 2e-6;
      // A central difference with this step keeps about eight digits of the function's size.
      double size = Math.abs(budget.value()) + Math.abs(difference);
      assertThat(budget.sensitivity(i)).isCloseTo(difference, within(1e-6 * size));
      assertThat(in.budget(expression.derivative("x" + i)).value())
          .isCloseTo(budget.sensitivity(i), within(1e-12 * size));
    }
  }

  /** Every subtree is positive, so that no division comes near zero. */
  private static Expression positiveTree(Random random, List<Expression> variables, int depth) {
    if (depth == 0) {
      return variables.get(random.nextInt(variables.size()));
    }
    Expression left = positiveTree(random, variables, depth - 1);
    Expression right = positiveTree(random, variables, random.nextInt(depth));
    return switch (random.nextInt(4)) {
      case 0 -> left.plus(right);
      case 1 -> left.times(right);
      case 2 -> left.over(right);
      default -> left.plus(constant(2)).minus(right.sine());
    };
  }
}
