package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.plusminus.finding.Location;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;

/** Seeded samples of every example, with or without an LOQ, blanks and bounds. */
class RealSamplePropertiesTest {
  private static final int STEPS = 150;

  private record Tube(double value, Qualifier qualifier, double back, double dilution) {}

  private static final class Trial {
    final Random random;
    final double usual;
    final BatchCalculator calculator;
    final boolean dilutes;
    final boolean hasBack;

    Trial(Example example, long seed) {
      random = new Random(seed);
      AirProject project =
          Projects.set(
              new AirProject(example.read(), ModelReader.shipped(), Settings.NONE), "average=no");
      usual = project.settings().get(AirSettings.VALUE);
      if (random.nextBoolean()) {
        project = Projects.set(project, "loq=" + size());
      }
      if (random.nextBoolean()) {
        double blank = size() / 5;
        project =
            Projects.set(
                project,
                "blank="
                    + blank
                    + (random.nextBoolean() ? "" : ";" + 1.2 * blank + ";" + 0.9 * blank));
      }
      calculator = new BatchCalculator(project, false);
      dilutes = AirSettings.dilution(project.settings()).isPresent();
      hasBack = AirSettings.applies(AirSettings.BACK, project.settings());
    }

    /** From a thousandth of the example's value up to it. */
    double size() {
      return usual * Math.pow(1000, -random.nextDouble());
    }

    Tube tube() {
      Qualifier qualifier =
          random.nextInt(3) > 0
              ? Qualifier.NONE
              : List.of(Qualifier.values()).get(random.nextInt(3));
      return new Tube(
          size(), qualifier, hasBack && random.nextBoolean() ? size() / 5 : 0, dilutes ? 2 : 1);
    }

    AirResult result(Tube tube) {
      SampleDetails details =
          new SampleDetails(
              false,
              tube.qualifier,
              Qualifier.NONE,
              tube.back,
              Qualifier.NONE,
              dilutes ? tube.dilution : null,
              null,
              false);
      return calculator
          .calculate(
              new Sample("", tube.value, null, null, null, Location.NOWHERE, List.of(), details))
          .result();
    }

    /** The results as one number grows in small steps, for as long as there are any. */
    List<AirResult> along(Tube start, UnaryOperator<Tube> larger) {
      List<AirResult> results = new ArrayList<>();
      Tube tube = start;
      for (AirResult next = result(tube);
          next != null && results.size() < STEPS;
          next = result(tube)) {
        results.add(next);
        tube = larger.apply(tube);
      }
      return results;
    }
  }

  @Property(tries = 150, seed = "13")
  void noBoundIsNegative(@ForAll Example example, @ForAll long seed) {
    Trial trial = new Trial(example, seed);
    for (int i = 0; i < 20; i++) {
      Tube tube = trial.tube();
      double value = (i % 3 - 1) * tube.value;
      AirResult result = trial.result(new Tube(value, tube.qualifier, tube.back, tube.dilution));

      assertThat(result.bound()).isNotNegative();
      assertThat(result.loq().orElse(1)).isPositive();
      if (result.qualifier() == Qualifier.LESS) {
        assertThat(result.stated().beta()).isPositive();
      }
    }
  }

  @Property(tries = 200, seed = "14")
  void aLargerReadingNeverTurnsAVerdictIntoBelow(@ForAll Example example, @ForAll long seed) {
    Trial trial = new Trial(example, seed);
    assertNeverTurnsBelow(
        trial.along(trial.tube(), t -> new Tube(1.03 * t.value, t.qualifier, t.back, t.dilution)),
        true);
  }

  @Property(tries = 200, seed = "15")
  void norDoesALargerBackSection(@ForAll Example example, @ForAll long seed) {
    Trial trial = new Trial(example, seed);
    double first = trial.usual / 5000;
    assertNeverTurnsBelow(
        trial.along(
            trial.tube(),
            t ->
                new Tube(
                    t.value,
                    t.qualifier,
                    trial.hasBack ? Math.max(first, 1.05 * t.back) : 0,
                    t.dilution)),
        false);
  }

  @Property(tries = 60, seed = "16")
  void norDoesALargerDilution(@ForAll Example example, @ForAll long seed) {
    Trial trial = new Trial(example, seed);
    assertNeverTurnsBelow(
        trial.along(trial.tube(), t -> new Tube(t.value, t.qualifier, t.back, 1.03 * t.dilution)),
        true);
  }

  /**
   * @param mayEndBreakthrough whether the front's mass grows. The same back section is then no
   *     longer a tenth of it, and by that rule no analyte was lost.
   */
  private static void assertNeverTurnsBelow(List<AirResult> results, boolean mayEndBreakthrough) {
    assertThat(results).isNotEmpty();
    for (int i = 1; i < results.size(); i++) {
      AirResult smaller = results.get(i - 1);
      AirResult larger = results.get(i);
      if (mayEndBreakthrough && brokeThrough(smaller) && !brokeThrough(larger)) {
        continue;
      }
      assertThat(lowestLimitItIsBelow(larger))
          .as("step %d", i)
          .isGreaterThanOrEqualTo((1 - 1e-9) * lowestLimitItIsBelow(smaller));
    }
  }

  private static boolean brokeThrough(AirResult result) {
    return result.findings().stream().anyMatch(finding -> finding.code().equals("breakthrough"));
  }

  /** Found from the verdicts alone, between 1e-12 and 1e12 mg/m³. */
  private static double lowestLimitItIsBelow(AirResult result) {
    double low = 1e-12;
    double high = 1e12;
    for (int i = 0; i < 45; i++) {
      double middle = Math.sqrt(low * high);
      if (LimitVerdict.of(result, middle) == LimitVerdict.BELOW) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
