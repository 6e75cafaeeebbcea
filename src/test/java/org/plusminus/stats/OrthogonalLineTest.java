package org.plusminus.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OrthogonalLineTest {
  /** Rounding error only. */
  private static final double EXACT = 1e-7;

  private static double[] levels(Random random, int n) {
    return random.doubles(n, 2, 80).toArray();
  }

  private static double[] noisy(double[] x, double intercept, double slope, Random random) {
    return Arrays.stream(x)
        .map(value -> intercept + slope * value + random.nextGaussian())
        .toArray();
  }

  @Test
  void agreesWithSumsWorkedByHand() {
    // Sxx = Syy = 5 and Sxy = 4, so b = 1 and u²(b) = (5 − 16/5)/(2·5); Σx²/n = 7.5.
    OrthogonalLine line =
        OrthogonalLine.fit(new double[] {1, 2, 3, 4}, new double[] {2, 4, 3, 5}).orElseThrow();
    assertThat(line.slope()).isCloseTo(1, withinPercentage(EXACT));
    assertThat(line.intercept()).isCloseTo(1, withinPercentage(EXACT));
    assertThat(line.uSlope()).isCloseTo(Math.sqrt(0.18), withinPercentage(EXACT));
    assertThat(line.uIntercept()).isCloseTo(Math.sqrt(0.18 * 7.5), withinPercentage(EXACT));
    assertThat(line.rss()).isCloseTo(2, withinPercentage(EXACT));
  }

  @Test
  void throughTheOriginUsesUncentredSums() {
    // Sxx = Syy = 30 and Sxy = 29.
    OrthogonalLine line =
        OrthogonalLine.throughOrigin(new double[] {1, 2, 3, 4}, new double[] {1, 3, 2, 4})
            .orElseThrow();
    assertThat(line.slope()).isCloseTo(1, withinPercentage(EXACT));
    assertThat(line.uSlope())
        .isCloseTo(Math.sqrt((30 - 29 * 29 / 30.0) / (3 * 30)), withinPercentage(EXACT));
    assertThat(line.intercept()).isZero();
    assertThat(line.uIntercept()).isZero();
  }

  @Property(tries = 100, seed = "1")
  void swappingTheAxesInvertsTheSlope(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.2, max = 5) double slope) {
    Random random = new Random(seed);
    double[] x = levels(random, 30);
    double[] y = noisy(x, 3, slope, random);
    OrthogonalLine line = OrthogonalLine.fit(x, y).orElseThrow();
    OrthogonalLine swapped = OrthogonalLine.fit(y, x).orElseThrow();
    assertThat(swapped.slope()).isCloseTo(1 / line.slope(), withinPercentage(EXACT));
    assertThat(swapped.valueAt(line.valueAt(50))).isCloseTo(50, withinPercentage(EXACT));
    assertThat(OrthogonalLine.throughOrigin(y, x).orElseThrow().slope())
        .isCloseTo(
            1 / OrthogonalLine.throughOrigin(x, y).orElseThrow().slope(), withinPercentage(EXACT));
  }

  /** Five standard uncertainties are exceeded about once in a million. */
  @Property(tries = 100, seed = "2")
  void aKnownSlopeAndOffsetAreRecovered(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.5, max = 2) double slope,
      @ForAll @DoubleRange(min = -8, max = 8) double offset) {
    Random random = new Random(seed);
    double[] truth = levels(random, 400);
    OrthogonalLine line =
        OrthogonalLine.fit(noisy(truth, 0, 1, random), noisy(truth, offset, slope, random))
            .orElseThrow();
    assertThat(line.uSlope()).isLessThan(0.01);
    assertThat(line.slope()).isCloseTo(slope, within(5 * line.uSlope()));
    assertThat(line.intercept()).isCloseTo(offset, within(5 * line.uIntercept()));
  }

  @Test
  void givesNoLineWhereThereIsNone() {
    assertThat(OrthogonalLine.fit(new double[0], new double[0])).isEmpty();
    assertThat(OrthogonalLine.fit(new double[] {1, 2}, new double[] {1, 2})).isEmpty();
    assertThat(OrthogonalLine.fit(new double[] {0.1, 0.1, 0.1}, new double[] {1, 2, 4})).isEmpty();
    assertThat(OrthogonalLine.fit(new double[] {0.1, 0.1, 0.1}, new double[] {2, 2, 2})).isEmpty();
  }

  @Test
  void aConstantResponseHasTheSlopeZero() {
    assertThat(OrthogonalLine.fit(new double[] {1, 2, 4}, new double[] {0.1, 0.1, 0.1}))
        .hasValue(new OrthogonalLine(3, 0, 0, 0.1, 0, 0));
  }
}
