package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole simulated validations and samples: β ± U should cover the true value in 95 % of them. */
class CoverageTest {
  private static final int TRIALS = 2000;

  @ParameterizedTest
  @CsvSource({"THERMODESORPTION, 1", "EXTRACTION, 2", "METALS, 3"})
  void theIntervalCoversTheTrueValue(Procedure procedure, long seed) {
    SimulatedLaboratory laboratory = new SimulatedLaboratory(procedure, seed);
    int covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Calculator calculator = Calculator.of(laboratory.validate());
      Regression line = calculator.calibrations().get(0);
      double truth = laboratory.concentration();
      double measured = (laboratory.signal(truth) - line.intercept()) / line.slope();
      AirResult result =
          calculator.calculate(
              calculator.numbers(SimulatedLaboratory.FLOW, SimulatedLaboratory.DURATION, measured));
      covered += Math.abs(result.beta() - truth) <= result.expanded() ? 1 : 0;
    }
    double percent = 100.0 * covered / TRIALS;
    System.out.printf(Locale.ROOT, "Coverage, %s: %.2f %%%n", procedure.id(), percent);

    // Three binomial standard errors either side of 95 %.
    assertThat(percent).isBetween(93.5, 96.5);
  }
}
