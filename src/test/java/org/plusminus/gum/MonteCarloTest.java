package org.plusminus.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.finding.Progress;

class MonteCarloTest {
  private static Budget single(Distribution distribution) {
    Example in = new Example();
    return in.budget(in.add(new Input("x", distribution), 5, 1 / distribution.divisor()));
  }

  @Test
  void oneSeedGivesOneResultOnAnyNumberOfThreads() throws Exception {
    List<Simulation> results = new ArrayList<>();
    for (int threads : new int[] {1, 7}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(
                  () ->
                      MonteCarlo.run(single(Distribution.NORMAL), 300_001, 42, 0.95, Progress.NONE))
              .get());
      pool.shutdown();
    }

    assertThat(results.get(1)).isEqualTo(results.get(0));
    assertThat(MonteCarlo.run(single(Distribution.NORMAL), 300_001, 43, 0.95, Progress.NONE).mean())
        .isNotEqualTo(results.get(0).mean());
  }

  /** The half-widths are exact; 10⁶ draws leave a quantile a standard error of 0.003 or less. */
  @ParameterizedTest
  @CsvSource({"NORMAL, 1.959964", "RECTANGULAR, 0.95", "TRIANGULAR, 0.776393", "ARCSINE, 0.996917"})
  void eachDistributionHasItsSpreadAndInterval(Distribution distribution, double halfWidth) {
    Simulation simulation = MonteCarlo.run(single(distribution), 1_000_000, 1, 0.95, Progress.NONE);
    List<Simulation.Bin> bins = simulation.histogram();

    assertThat(simulation.uncertainty())
        .isCloseTo(1 / distribution.divisor(), withinPercentage(0.3));
    assertThat(5 - simulation.symmetric().low()).isCloseTo(halfWidth, withinPercentage(0.5));
    assertThat(simulation.symmetric().high() - 5).isCloseTo(halfWidth, withinPercentage(0.5));
    assertThat(
            bins.stream().mapToDouble(Simulation.Bin::density).sum()
                * (bins.get(1).centre() - bins.get(0).centre()))
        .isBetween(0.998, 1.000001);
  }

  @Test
  void fullyCorrelatedInputsCancel() {
    Example in = new Example();
    Expression difference = in.normal("x", 3, 1).minus(in.normal("y", 1, 1));
    in.correlate("x", "y", 1);

    Simulation simulation = MonteCarlo.run(in.budget(difference), 1000, 1, 0.95, Progress.NONE);

    assertThat(simulation.mean()).isCloseTo(2, withinPercentage(1e-4));
    assertThat(simulation.uncertainty()).isLessThan(1e-6);
  }

  @Test
  void cancellingStopsTheRun() {
    Progress cancelled =
        fraction -> {
          throw new CancellationException();
        };

    assertThatThrownBy(
            () -> MonteCarlo.run(single(Distribution.NORMAL), 50_000_000, 1, 0.95, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({"0.235, 1, 0.05", "0.235, 2, 0.005", "0.096, 1, 0.05", "10.1, 1, 5"})
  void theToleranceIsHalfTheLastMeaningfulDigit(double u, int digits, double tolerance) {
    Example in = new Example();
    Budget budget = in.budget(in.normal("x", 0, u));

    assertThat(
            MonteCarlo.run(budget, 1000, 1, 0.95, Progress.NONE)
                .compareWith(budget, 2, digits)
                .tolerance())
        .isEqualTo(tolerance);
  }
}
