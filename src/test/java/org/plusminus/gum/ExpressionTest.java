package org.plusminus.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plusminus.gum.Expression.constant;
import static org.plusminus.gum.Expression.variable;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.gum.Expression.Operation;
import org.plusminus.gum.Expression.Operator;

class ExpressionTest {
  private static final Expression X = variable("x");
  private static final Expression Y = variable("y");
  private static final Expression TWO = constant(2);
  private static final List<String> NAMES = List.of("x", "y");
  private static final List<Operator> OPERATORS = List.of(Operator.values());

  @ParameterizedTest
  @EnumSource(Operator.class)
  void bothDerivativesAgreeWithACentralDifference(Operator operator) {
    // The operands and the factor make the inner and outer derivatives differ from one.
    Expression expression = apply(operator, X.times(Y), X.minus(Y).over(TWO)).times(constant(3));
    Random random = new Random(1);
    int compared = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] point = random.doubles(2, -0.95, 0.95).toArray();
      double value = at(expression, point).value();
      if (Double.isNaN(value)
          || Math.abs(point[0] * point[1]) < 0.01
          || Math.abs(point[0] - point[1]) < 0.02) {
        continue;
      }
      for (int i = 0; i < 2; i++) {
        double[] up = point.clone();
        double[] down = point.clone();
        up[i] += 1e-6;
        down[i] -= 1e-6;
        double difference = (at(expression, up).value() - at(expression, down).value()) / 2e-6;
        double size = Math.abs(value) + Math.abs(difference);
        double backward = at(expression, point).gradient()[i];
        assertThat(backward).isCloseTo(difference, within(1e-6 * size));
        assertThat(at(expression.derivative(NAMES.get(i)), point).value())
            .isCloseTo(backward, within(1e-12 * size));
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource(Operator.class)
  void aBlockAndAPointGiveTheValueOfTheTable(Operator operator) {
    Equation equation = new Equation(apply(operator, X, Y), NAMES);
    Random random = new Random(2);
    double[][] block = equation.at(0, 0).block(DrawBlock.LENGTH);
    block[0] = random.doubles(DrawBlock.LENGTH, -2, 2).toArray();
    block[1] = random.doubles(DrawBlock.LENGTH, -2, 2).toArray();
    double[] results = equation.evaluate(block);

    for (int k = 0; k < results.length; k++) {
      double x = block[0][k];
      double y = block[1][k];
      assertThat(new double[] {results[k], equation.at(x, y).value()})
          .containsOnly(operator.value.applyAsDouble(x, y));
    }
  }

  @ParameterizedTest
  @EnumSource(Operator.class)
  void whatDoesNotDependOnAnInputHasNoTermInTheDerivative(Operator operator) {
    assertThat(apply(operator, Y, Y).derivative("x")).isEqualTo(constant(0));
  }

  @Test
  void everyKindOfNodeIsALeafAStepOrAnOperation() {
    assertThat(Expression.class.getPermittedSubclasses())
        .extracting(Class::getSimpleName)
        .containsExactlyInAnyOrder("Constant", "Variable", "Step", "Operation", "Sine");
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        Arguments.of(X.sqrt(), "√(x)", "SQRT(x)", 0.7071067811865476),
        Arguments.of(X.exp(), "exp(x)", "EXP(x)", 1.6487212707001282),
        Arguments.of(X.ln(), "ln(x)", "LN(x)", -0.6931471805599453),
        Arguments.of(X.log10(), "log10(x)", "LOG10(x)", -0.3010299956639812),
        Arguments.of(X.minus(Y).abs(), "abs(x − y)", "ABS(x-y)", 2.5),
        Arguments.of(X.sine(), "sin(x)", "SIN(x)", 0.479425538604203),
        Arguments.of(X.cosine(), "cos(x)", "COS(x)", 0.8775825618903728),
        Arguments.of(X.tangent(), "tan(x)", "TAN(x)", 0.5463024898437905),
        Arguments.of(X.arcSine(), "asin(x)", "ASIN(x)", Math.PI / 6),
        Arguments.of(X.arcCosine(), "acos(x)", "ACOS(x)", Math.PI / 3),
        Arguments.of(X.arcTangent(), "atan(x)", "ATAN(x)", 0.4636476090008061),
        Arguments.of(X.max(Y), "max(x, y)", "MAX(x,y)", 3),
        Arguments.of(X.min(Y), "min(x, y)", "MIN(x,y)", 0.5),
        Arguments.of(negative(X.power(TWO)), "−(x^2)", "-(x^2)", -0.25),
        Arguments.of(negative(X).power(TWO), "(−x)^2", "(-x)^2", 0.25),
        Arguments.of(negative(X.power(TWO).times(Y)), "−(x^2 · y)", "-(x^2*y)", -0.75),
        Arguments.of(negative(Y.times(X.power(TWO))), "−y · x^2", "-y*x^2", -0.75),
        Arguments.of(constant(-2).power(Y), "(-2)^y", "(-2)^y", -8),
        Arguments.of(X.power(negative(Y)), "x^(−y)", "x^(-y)", 8),
        Arguments.of(X.power(Y.power(TWO)), "x^(y^2)", "x^(y^2)", 1.0 / 512),
        Arguments.of(X.power(Y).power(TWO), "(x^y)^2", "(x^y)^2", 1.0 / 64),
        Arguments.of(X.power(TWO).derivative("x"), "2 · x", "2*x", 1));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void hasItsFormsAndItsValue(Expression expression, String printed, String formula, double value) {
    assertThat(expression.printed()).isEqualTo(printed);
    assertThat(expression.formula(name -> name)).isEqualTo(formula);
    assertThat(at(expression, 0.5, 3).value()).isCloseTo(value, within(1e-15));
  }

  @Test
  void aNegativeBaseHasADerivative() {
    for (Expression exponent : List.of(TWO, Y, Y.named("n"), negative(constant(-2)))) {
      assertThat(at(X.power(exponent), -3, 2).gradient()[0]).isEqualTo(-6);
      assertThat(at(X.power(exponent).derivative("x"), -3, 2).value()).isEqualTo(-6);
    }
  }

  @Test
  void anExactExponentOfANegativeBaseAddsNothing() {
    for (Distribution distribution : List.of(Distribution.EXACT, Distribution.NORMAL)) {
      Example in = new Example();
      Budget budget =
          in.budget(in.normal("x", -3, 0.5).power(in.add(new Input("n", distribution), 2, 0)));

      assertThat(budget.uncertainty()).isEqualTo(3);
      assertThat(budget.share(1)).isZero();
    }
  }

  @Test
  void zeroTimesInfinitySpoilsNoSensitivity() {
    assertThat(at(X.times(Y).sqrt(), 0, 2).gradient()).containsExactly(Double.POSITIVE_INFINITY, 0);
    assertThat(at(X.sqrt().times(Y).plus(X), 0, 0).gradient()).containsExactly(1, 0);
    assertThat(at(X.power(Y), 0, 2).gradient()).containsExactly(0, 0);
    assertThat(at(X.min(X.over(Y)), 1, 0).gradient()).containsExactly(1, 0);
  }

  @Test
  void aKinkHasTheMeanOfItsTwoSlopes() {
    assertThat(at(X.abs().plus(Y), 0, 1).gradient()).containsExactly(0, 1);
    assertThat(at(X.abs().derivative("x"), 0, 1).value()).isZero();
    assertThat(at(X.max(Y), 1, 1).gradient()).containsExactly(0.5, 0.5);
    assertThat(at(X.min(X), 1, 1).gradient()).containsExactly(1, 0);
  }

  @Test
  void aSpreadsheetComputesWhatTheTreeMeans() throws IOException {
    Random random = new Random(3);
    try (Workbook book = new HSSFWorkbook()) {
      Row row = book.createSheet().createRow(0);
      for (int trial = 0; trial < 3000; trial++) {
        double[] point = random.doubles(2, -2, 2).toArray();
        row.createCell(0).setCellValue(point[0]);
        row.createCell(1).setCellValue(point[1]);
        Expression tree = tree(random, 4, point);
        String formula = tree.formula(name -> name.equals("x") ? "A1" : "B1");
        Cell cell = row.createCell(2);
        cell.setCellFormula(formula);
        double value = at(tree, point).value();

        assertThat(
                book.getCreationHelper().createFormulaEvaluator().evaluate(cell).formatAsString())
            .as("%s at %s", formula, Arrays.toString(point))
            .satisfies(
                text ->
                    assertThat(Double.parseDouble(text))
                        .isCloseTo(value, within(1e-9 * (1 + Math.abs(value)))));
      }
    }
  }

  /** Every subtree is of moderate size, so that the spreadsheet meets no error and no 0^0. */
  private static Expression tree(Random random, int depth, double[] point) {
    if (depth == 0) {
      return List.of(X, Y, TWO, constant(-3)).get(random.nextInt(4));
    }
    Expression left = tree(random, depth - 1, point);
    Expression right = tree(random, random.nextInt(depth), point);
    Expression tree =
        switch (random.nextInt(6)) {
          case 0 -> negative(left);
          case 1 -> left.power(right);
          case 2 -> left.times(right);
          default -> apply(OPERATORS.get(random.nextInt(OPERATORS.size())), left, right);
        };
    double size = Math.abs(at(tree, point).value());
    return size > 1e-3 && size < 1e3 ? tree : left;
  }

  private static Expression apply(Operator operator, Expression left, Expression right) {
    return operator.unary ? operator.of(left) : new Operation(operator, left, right);
  }

  private static Expression negative(Expression expression) {
    return constant(0).minus(expression);
  }

  private static Equation.Point at(Expression expression, double... point) {
    return new Equation(expression, NAMES).at(point);
  }
}
