package org.plusminus.air;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole simulated validations and samples: β ± U should cover the true value in 95 % of them. */
class CoverageTest {
  private static final int TRIALS = 2000;

  @ParameterizedTest
  @CsvSource({"THERMODESORPTION, 1", "EXTRACTION, 2", "METALS, 3"})
  void theIntervalCoversTheTrueValue(Procedure procedure, long seed) {
    SimulatedLaboratory laboratory = new SimulatedLaboratory(procedure, seed);
    assertCovers(
        procedure.id(),
        () -> bySignal(laboratory, laboratory.validate(), laboratory.concentration()));
  }

  @Test
  void soItDoesWithACurvedCalibration() {
    SimulatedLaboratory laboratory = new SimulatedLaboratory(Procedure.METALS, 4).saturating();
    assertCovers(
        "curved",
        () ->
            bySignal(
                laboratory,
                Projects.set(laboratory.validate(), "curve=quadratic"),
                laboratory.concentration()));
  }

  @Test
  void soItDoesWithThreeBlanksAndABackSection() {
    SimulatedLaboratory laboratory = new SimulatedLaboratory(Procedure.EXTRACTION, 5);
    assertCovers(
        "three blanks and a back section",
        () -> {
          AirProject project = laboratory.validate();
          Regression line = Validation.of(project).calibrations().get(0);
          double truth = laboratory.concentration();
          Object[] values =
              Arrays.stream(laboratory.signalsOfTubeAndBlanks(truth))
                  .mapToObj(signal -> (signal - line.intercept()) / line.slope())
                  .toArray();
          return covers(
              Projects.set(project, "value=%s back=%s blank=%s;%s;%s".formatted(values)), truth);
        });
  }

  @ParameterizedTest
  @CsvSource({"0, 6", "3, 7"})
  void soItDoesForDust(int fieldBlanks, long seed) {
    SimulatedWeighingRoom room = new SimulatedWeighingRoom(seed);
    assertCovers(
        "dust with " + fieldBlanks + " field blanks",
        () -> {
          double truth = room.concentration();
          double shift = room.shift();
          String blanks =
              Stream.generate(() -> "" + room.blank(shift))
                  .limit(fieldBlanks)
                  .collect(joining(";"));
          return covers(
              Projects.set(
                  room.validate(), "value=" + room.gain(truth, shift) + " blank=" + blanks),
              truth);
        });
  }

  private static boolean bySignal(
      SimulatedLaboratory laboratory, AirProject project, double truth) {
    return covers(Projects.set(project, "value= signal=" + laboratory.signal(truth)), truth);
  }

  private static boolean covers(AirProject project, double truth) {
    AirResult result = Projects.result(project);
    return Math.abs(result.beta() - truth) <= result.expanded();
  }

  private static void assertCovers(String name, BooleanSupplier trial) {
    double percent =
        100.0
            * Stream.generate(trial::getAsBoolean).limit(TRIALS).filter(covered -> covered).count()
            / TRIALS;
    System.out.printf(Locale.ROOT, "Coverage, %s: %.2f %%%n", name, percent);

    // Three binomial standard errors either side of 95 %.
    assertThat(percent).isBetween(93.5, 96.5);
  }
}
