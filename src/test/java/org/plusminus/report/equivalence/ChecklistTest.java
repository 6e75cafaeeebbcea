package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.equivalence.EquivalenceSettings.CORRECTION;
import static org.plusminus.equivalence.EquivalenceSettings.OBJECTIVE;
import static org.plusminus.equivalence.EquivalenceSettings.REMOVE_OUTLIERS;
import static org.plusminus.equivalence.EquivalenceSettings.UK_CAMPAIGNS;
import static org.plusminus.equivalence.EquivalenceSettings.UK_CLIMATE;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.equivalence.Bounds;
import org.plusminus.equivalence.Check;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Exposure;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.SiteClimate;
import org.plusminus.equivalence.Status;
import org.plusminus.equivalence.Verdict;

class ChecklistTest {
  private static Trial exact() {
    return Trial.sound()
        .derive("rm2", "rm1", x -> x)
        .derive("cm1", "rm1", x -> x)
        .derive("cm2", "rm1", x -> x);
  }

  private static Trial failing(Requirement requirement) {
    Trial trial = Trial.sound();
    return switch (requirement) {
      case UNCERTAINTY, SLOPE, INTERCEPT -> trial.with(CORRECTION, "none");
      // Only the high range is at fault.
      case BETWEEN_CANDIDATE -> trial.derive("cm2", "cm1", y -> y > 36 ? y + 4.5 : y);
      case BETWEEN_REFERENCE -> trial.derive("rm2", "rm1", x -> x + 2.9);
      case TWO_REFERENCES -> trial.set(0, 56, "rm2", "");
      case TWO_CANDIDATES -> trial.without("cm2");
      case CAMPAIGNS -> trial.drop(0, 56);
      case SITES -> trial.set("site", "Town").set("site_type", "background");
      case PAIRS -> trial.drop(0, 14);
      case HIGH_SHARE -> trial.with(EquivalenceSettings.ASSESSMENT_THRESHOLD, "45");
      case OUTLIERS ->
          trial.set(0, 6, "rm1", "20").set(0, 6, "rm2", "26").with(REMOVE_OUTLIERS, "yes");
      case AVAILABILITY ->
          trial.set(0, 10, "cm2", "").set(56, 66, "cm2", "").set(112, 122, "cm2", "");
      case UK_CAMPAIGNS -> trial.with(UK_CAMPAIGNS, "1");
      case GEOMETRIC_MEAN -> trial.set("site_type", "rural");
      case SEMI_VOLATILE_LOW -> trial.set("semi_volatile", "3.2");
      case SEMI_VOLATILE_HIGH -> trial.set("semi_volatile", "6.3");
      case TEMPERATURE_LOW -> trial.set("temperature", "7.6");
      case TEMPERATURE_HIGH -> trial.set("temperature", "16.1");
      case DEW_POINT_LOW -> trial.set("dew_point", "3.9");
      case DEW_POINT_HIGH -> trial.set("dew_point", "10.8");
      case WIND_SPEED_LOW -> trial.set("wind_speed", "2.9");
      case WIND_SPEED_HIGH -> trial.set("wind_speed", "5.2");
    };
  }

  private static Trial silentOn(Requirement requirement) {
    Trial trial = Trial.sound();
    return switch (requirement) {
      case UNCERTAINTY, SLOPE, INTERCEPT -> exact().drop(0, 54);
      case BETWEEN_CANDIDATE -> trial.without("cm2");
      case BETWEEN_REFERENCE, OUTLIERS -> trial.without("rm2");
      case CAMPAIGNS, SITES, PAIRS -> trial.without("campaign", "site", "site_type");
      case AVAILABILITY -> trial.without("date");
      case UK_CAMPAIGNS -> trial.with(UK_CAMPAIGNS, "");
      case GEOMETRIC_MEAN -> trial.longTerm("");
      case SEMI_VOLATILE_LOW, SEMI_VOLATILE_HIGH -> trial.without("semi_volatile");
      case TEMPERATURE_LOW, TEMPERATURE_HIGH -> trial.without("temperature");
      case DEW_POINT_LOW, DEW_POINT_HIGH -> trial.without("dew_point");
      case WIND_SPEED_LOW -> trial.without("wind_speed");
      case WIND_SPEED_HIGH -> trial.without("site_type");
      case TWO_REFERENCES, TWO_CANDIDATES, HIGH_SHARE -> throw new IllegalArgumentException();
    };
  }

  @Test
  void everyLinePassesWithAPerfectCandidate() {
    Equivalence result = exact().evaluate();
    assertThat(result.checks())
        .extracting(Check::requirement)
        .containsExactly(Requirement.values());
    assertThat(result.checks()).allMatch(check -> check.status() == Status.PASSED);
    assertThat(result.verdict()).isEqualTo(Verdict.EQUIVALENT);
  }

  @ParameterizedTest
  @EnumSource(Requirement.class)
  void eachLineCanFail(Requirement requirement) {
    Equivalence result = failing(requirement).evaluate();
    assertThat(result.check(requirement).status()).isEqualTo(Status.FAILED);
    assertThat(result.verdict())
        .isEqualTo(
            switch (requirement) {
              case UNCERTAINTY, SLOPE, INTERCEPT, BETWEEN_CANDIDATE -> Verdict.NOT_EQUIVALENT;
              default -> Verdict.DATA_INSUFFICIENT;
            });
  }

  /** Any data that give a regression also tell the three lines that are left out here. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"TWO_REFERENCES", "TWO_CANDIDATES", "HIGH_SHARE"})
  void missingDataAreNotAssessed(Requirement requirement) {
    Equivalence result = silentOn(requirement).evaluate();
    assertThat(result.check(requirement).status()).isEqualTo(Status.NOT_ASSESSED);
    assertThat(result.verdict()).isEqualTo(Verdict.DATA_INSUFFICIENT);
  }

  @Test
  void aSignificantSlopeDoesNotDecide() {
    Trial trial =
        exact()
            .derive("cm1", "rm1", x -> 1.05 * x)
            .derive("cm2", "cm1", y -> y)
            .with(CORRECTION, "none");
    Equivalence result = trial.evaluate();
    assertThat(result.check(Requirement.SLOPE).status()).isEqualTo(Status.FAILED);
    assertThat(result.verdict()).isEqualTo(Verdict.EQUIVALENT);
    assertThat(trial.finding("correction-called-for")).contains("“Slope”");
  }

  @Test
  void aFigureOnItsLimitPassesAndOneJustBeyondShowsWhyItFails() {
    Trial trial =
        exact()
            .derive("cm1", "rm1", x -> x + 6.25)
            .derive("cm2", "cm1", y -> y)
            .with(CORRECTION, "none");
    assertThat(trial.evaluate().verdict()).isEqualTo(Verdict.EQUIVALENT);
    Equivalence beyond = trial.derive("cm1", "rm1", x -> x + 6.251).evaluate();
    assertThat(beyond.reasons())
        .singleElement()
        .satisfies(check -> assertThat(check.found()).hasToString("25.004 %"));
  }

  @Test
  void fortyPairsSuffice() {
    assertThat(Trial.sound().drop(0, 13).evaluate().check(Requirement.PAIRS).reason().toString())
        .contains("40, required ≥ 40");
    assertThat(Trial.sound().drop(0, 13).evaluate().check(Requirement.PAIRS).status())
        .isEqualTo(Status.PASSED);
  }

  @Test
  void aCandidateIsNotBlamedForFewPairsOrPoorReferences() {
    assertThat(Trial.sound().with(OBJECTIVE, "1").drop(20, 224).evaluate().verdict())
        .isEqualTo(Verdict.DATA_INSUFFICIENT);
    assertThat(failing(Requirement.BETWEEN_REFERENCE).with(OBJECTIVE, "1").evaluate().verdict())
        .isEqualTo(Verdict.DATA_INSUFFICIENT);
  }

  @Test
  void withoutAClaimTheClimateDoesNotDecide() {
    Equivalence result =
        Trial.sound()
            .without("temperature")
            .with(UK_CAMPAIGNS, "0")
            .with(UK_CLIMATE, "no")
            .evaluate();
    assertThat(result.check(Requirement.UK_CAMPAIGNS).status()).isEqualTo(Status.FAILED);
    assertThat(result.verdict()).isEqualTo(Verdict.EQUIVALENT);
  }

  @Test
  void missingWeatherThatCouldDecideIsNoFailure() {
    Trial mild = Trial.sound().set("temperature", "10");
    assertThat(
            mild.set(0, 2, "temperature", "")
                .evaluate()
                .check(Requirement.TEMPERATURE_LOW)
                .status())
        .isEqualTo(Status.FAILED);
    assertThat(
            mild.set(0, 9, "temperature", "")
                .evaluate()
                .check(Requirement.TEMPERATURE_LOW)
                .status())
        .isEqualTo(Status.NOT_ASSESSED);
  }

  @ParameterizedTest
  @CsvSource({
    "10,background,2.9,5.2",
    "5,traffic,0.7,1.2",
    "2.5,industrial,0.3,0.6",
    "10,rural,6,12.4",
    "5,ländlich,5.1,10.6",
    "2.5,Rural,4.2,8.8"
  })
  void windThresholdsFollowHeightAndSite(String height, String type, double low, double high) {
    Equivalence result =
        Trial.sound()
            .set("site_type", type)
            .with(EquivalenceSettings.WIND_HEIGHT, height)
            .evaluate();
    assertThat(Exposure.Condition.ALL.subList(6, 8))
        .extracting(
            each ->
                each.in(result.data().campaigns().get(0), result.settings())
                    .threshold()
                    .orElseThrow())
        .containsExactly(low, high);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-40..16.1", "-40 to 16.1", "-40 bis 16,1", "-40;16,1", "−40 – 16.1", "-40-16.1"})
  void thresholdsCanBeSet(String typed) {
    Equivalence result = Trial.sound().with(EquivalenceSettings.TEMPERATURE, typed).evaluate();
    assertThat(result.settings().get(EquivalenceSettings.TEMPERATURE))
        .isEqualTo(new Bounds(-40, 16.1));
    assertThat(result.reasons())
        .extracting(Check::requirement)
        .containsExactly(Requirement.TEMPERATURE_LOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "9..3", "a..b", "1..2..3", "1...5"})
  void unclearThresholdsAreRefused(String typed) {
    assertThatThrownBy(() -> EquivalenceSettings.TEMPERATURE.parse(typed))
        .hasMessageContaining("bounds-invalid");
  }

  @Test
  void theGeometricMeanNeedsSixMonthsOfPositiveValues() {
    String days =
        IntStream.range(0, 180)
            .mapToObj(
                i -> "\ntown," + LocalDate.ofYearDay(2024, i + 1) + (i % 2 == 0 ? ",8" : ",32"))
            .collect(Collectors.joining());
    SiteClimate town =
        Trial.sound().longTerm("site,date,daily_mean" + days).evaluate().sites().get(0);
    assertThat(town.geometricMean().orElseThrow()).isCloseTo(16, withinPercentage(1e-9));
    assertThat(town.status()).isEqualTo(Status.PASSED);
    Trial zero = Trial.sound().longTerm("site,date,daily_mean" + days.replaceFirst(",8", ",0"));
    assertThat(zero.evaluate().sites().get(0).status()).isEqualTo(Status.NOT_ASSESSED);
    assertThat(zero.finding("long-term-not-positive")).contains("row 2");
    assertThat(
            Trial.sound()
                .longTerm("site,date,daily_mean\nField,2024-01-01,5")
                .finding("long-term-site-unknown"))
        .contains("Field");
  }
}
