package org.plusminus.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.stats.VarianceFunction.Shape;
import org.plusminus.testing.ReferenceData;

class VarianceFunctionTest {
  /** Seven values whose sample variance is exactly as given. */
  private static Replicates cell(double x, double variance) {
    double s = Math.sqrt(variance);
    return new Replicates(x, List.of(-s, -s, -s, 0.0, s, s, s));
  }

  private static VarianceFunction fit(DoubleUnaryOperator variance, double... levels) {
    return VarianceFunction.fit(
            Arrays.stream(levels).mapToObj(x -> cell(x, variance.applyAsDouble(x))).toList())
        .orElseThrow();
  }

  @Test
  void recoversEitherFormExactly() {
    VarianceFunction linear = fit(x -> 3 + 2 * x, 0, 1, 10, 100);
    VarianceFunction quadratic = fit(x -> 1e-6 + 5e-3 * x * x, 0.01, 1, 10, 100);

    assertThat(linear.shape()).isEqualTo(Shape.LINEAR);
    assertThat(linear.p()).isCloseTo(3, withinPercentage(1e-8));
    assertThat(linear.q()).isCloseTo(2, withinPercentage(1e-8));
    assertThat(linear.dof()).isEqualTo(24);
    assertThat(quadratic.shape()).isEqualTo(Shape.QUADRATIC);
    assertThat(quadratic.p()).isCloseTo(1e-6, withinPercentage(1e-8));
  }

  @Test
  void aTieGoesToTheQuadratic() {
    assertThat(fit(x -> 10 + x, 1, 200).shape()).isEqualTo(Shape.QUADRATIC);
  }

  @Test
  void withoutAClearRiseTheLargestVarianceHolds() {
    for (VarianceFunction flat :
        List.of(fit(x -> 1 + x / 10, 1, 5, 10), fit(x -> 2 / x, 1, 5, 10))) {
      assertThat(flat.shape()).isEqualTo(Shape.CONSTANT);
      assertThat(flat.at(3)).isCloseTo(2, withinPercentage(1e-10));
      assertThat(flat.dof()).isEqualTo(6);
    }
  }

  @Test
  void staysLevelBelowTheLowestTarget() {
    VarianceFunction rising = fit(x -> x * x, 2, 20, 200);

    assertThat(rising.at(0)).isEqualTo(rising.at(2)).isCloseTo(4, withinPercentage(1e-6));
  }

  @Test
  void cellsWithoutScatterTakeNoPart() {
    List<Replicates> idle =
        List.of(new Replicates(1, List.of(5.0)), new Replicates(2, List.of(0.1, 0.1, 0.1)));

    assertThat(VarianceFunction.fit(idle)).isEmpty();
    assertThat(
            VarianceFunction.fit(List.of(idle.get(0), idle.get(1), cell(3, 4)))
                .orElseThrow()
                .lowest())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"rl95_toluene.csv, amount, peak_area", "rl95_cadmium.csv, concentration, absorption"})
  void seesTheRiseInRockeAndLorenzatosData(String file, String level, String signal) {
    Map<Double, List<Double>> cells = new TreeMap<>();
    ReferenceData.rows(ReferenceData.file("reference/" + file))
        .forEach(
            row ->
                cells
                    .computeIfAbsent(Double.valueOf(row.get(level)), x -> new ArrayList<>())
                    .add(Double.valueOf(row.get(signal))));

    assertThat(
            VarianceFunction.fit(
                    cells.entrySet().stream()
                        .map(cell -> new Replicates(cell.getKey(), cell.getValue()))
                        .toList())
                .orElseThrow()
                .shape())
        .isEqualTo(Shape.QUADRATIC);
  }
}
