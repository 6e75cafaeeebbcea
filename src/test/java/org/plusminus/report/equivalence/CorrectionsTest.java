package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.Status;
import org.plusminus.setting.Settings;

class CorrectionsTest {
  /** Rounding error only. */
  private static final double EXACT = 1e-6;

  private static Trial line(double offset, double slope) {
    return Trial.sound()
        .derive("rm2", "rm1", x -> x)
        .derive("cm1", "rm1", x -> offset + slope * x)
        .derive("cm2", "cm1", y -> y);
  }

  @Property(tries = 10, seed = "3")
  void theCorrectionRecoversAndRemovesAKnownSlopeAndOffset(
      @ForAll @DoubleRange(min = 0.6, max = 1.6) double slope,
      @ForAll @DoubleRange(min = 0.5, max = 6) double offset) {
    Assessment both = line(offset, slope).evaluate().chosen();
    assertThat(both.calibration().slope()).isCloseTo(slope, withinPercentage(EXACT));
    assertThat(both.calibration().intercept()).isCloseTo(offset, withinPercentage(EXACT));
    assertThat(both.worstAt(50).expandedAt(50)).isLessThan(EXACT);
  }

  @Test
  void eachCorrectionLeavesTheBiasThatItDoesNotRemove() {
    assertThat(line(2, 1.25).evaluate().assessments().subList(0, 4))
        .extracting(each -> Math.round(1e6 * each.worstAt(50).expandedAt(50)) / 1e6)
        .containsExactly(58.0, 50.0, 6.4, 0.0);
  }

  @Test
  void throughTheOriginTheSlopeIsTheRatio() {
    Equivalence result = line(0, 1.25).with(EquivalenceSettings.CORRECTION, "origin").evaluate();
    assertThat(result.chosen().calibration().slope()).isCloseTo(1.25, withinPercentage(EXACT));
    assertThat(result.chosen().fits())
        .allMatch(fit -> fit.line().intercept() == 0 && fit.expandedAt(50) < EXACT);
    assertThat(result.check(Requirement.INTERCEPT).status()).isEqualTo(Status.NOT_ASSESSED);
  }

  @Test
  void equation19AgreesWithSumsWorkedByHand() {
    // b = d = 1, RSS = 200, and u²(b) = (3000 − 2900²/3000)/(3·3000); one reference gives 0.67.
    Trial trial =
        new Trial("rm1,cm1\n10,10\n20,30\n30,20\n40,40")
            .with(EquivalenceSettings.CORRECTION, "origin");
    double variance = 200 / 2.0 - 0.67 + 50 * 50 * (3000 - 2900 * 2900 / 3000.0) / 9000;
    assertThat(trial.evaluate().chosen().fits().get(0).expandedAt(50))
        .isCloseTo(200 * Math.sqrt(variance) / 50, withinPercentage(EXACT));
  }

  @Test
  void anAddedTermCountsInQuadratureAndANegativeVarianceAsZero() {
    Trial trial =
        line(3, 1)
            .with(EquivalenceSettings.CORRECTION, "none")
            .with(EquivalenceSettings.U_ADDED, "4")
            .with(EquivalenceSettings.U_REFERENCE, "2");
    assertThat(trial.evaluate().check(Requirement.UNCERTAINTY).found()).hasToString("20.0 %");
    assertThat(trial.findings("random-term-zero")).hasSize(1);
    assertThat(
            trial
                .with(EquivalenceSettings.LIMIT_VALUE, "40")
                .evaluate()
                .check(Requirement.UNCERTAINTY)
                .found())
        .hasToString("25.0 %");
  }

  @Test
  void theDatasetsAreAllHighEachCampaignAndEachSiteWithSeveral() {
    assertThat(
            Trial.sound().evaluate().chosen().fits().stream()
                .map(fit -> fit.dataset().name())
                .distinct())
        .containsExactly(
            "all",
            "high",
            "Town winter",
            "Road spring",
            "Town summer",
            "Road autumn",
            "Town",
            "Road");
    assertThat(
            Trial.sound().with(EquivalenceSettings.HIGH_FROM, "60").findings("high-dataset-small"))
        .hasSize(1);
  }

  @Test
  void theFractionSetsTheDefaultsAndIsNotAssumedInSilence() {
    Settings fine = Trial.sound().with(EquivalenceSettings.FRACTION, "pm2.5").evaluate().settings();
    assertThat(
            Stream.of(
                    EquivalenceSettings.LIMIT_VALUE,
                    EquivalenceSettings.HIGH_FROM,
                    EquivalenceSettings.ASSESSMENT_THRESHOLD)
                .map(fine::get))
        .containsExactly(30.0, 18.0, 17.0);
    assertThat(Trial.sound().with(EquivalenceSettings.FRACTION, "").findings("fraction-assumed"))
        .hasSize(1);
  }
}
