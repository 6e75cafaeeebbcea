package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.Availability;
import org.plusminus.equivalence.BetweenSamplers;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Correction;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.FieldData;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.Status;
import org.plusminus.text.Text;

/** Untidy rows are handled, or named. */
class RowsTest {
  private static final String DAYS =
      """
      date,campaign,site,rm1,rm2,cm1,cm2,maintenance,exclude
      2024-03-01,A,,10,11,11,12
      2024-03-02,,,20,21,22,21
      2024-03-03,,,30,29,31,33
      2024-03-04,,,40,41,43,42
      """;

  private static List<String> discarded(Trial trial) {
    FieldData data = trial.evaluate().data();
    return data.campaigns().stream()
        .flatMap(each -> each.days().stream())
        .flatMap(day -> data.whyDiscarded(day).stream())
        .map(Text::toString)
        .toList();
  }

  @Test
  void aPairNeedsOneReferenceAndEveryCandidate() {
    Trial trial =
        new Trial(
            DAYS
                + "2024-03-05,,,,50,51,52\n2024-03-06,,,5,5,,6\n2024-03-07,,,,,7,10\n2024-03-08,,,1,9,1,9,,Power cut");
    Equivalence result = trial.evaluate();
    assertThat(result.data().pairs())
        .extracting(Day::reference)
        .containsExactly(10.5, 20.5, 29.5, 40.5, 50.0);
    assertThat(discarded(trial))
        .containsExactly("CM1: no result", "Reference: no result", "Left out: Power cut");
    assertThat(result.between().references().orElseThrow().u())
        .isCloseTo(Math.sqrt(4 / 10.0), withinPercentage(1e-6));
    assertThat(result.between().all().orElseThrow().u())
        .isCloseTo(Math.sqrt(17 / 12.0), withinPercentage(1e-6));
    assertThat(result.between().low().orElseThrow()).isEqualTo(new BetweenSamplers.Spread(3, 1));
    assertThat(result.between().high().orElseThrow().n()).isEqualTo(2);
    assertThat(trial.finding("single-reference-days")).contains("row 6");
  }

  @Test
  void aRepeatedDateIsRefusedUnlessItIsACopyOrLeftOut() {
    assertThat(new Trial(DAYS + "2024-03-02,,,25,21,22,21").finding("date-repeated"))
        .contains("A6", "rows 3, 6");
    Trial copy = new Trial(DAYS + "2024-03-02,,,20,21,22,21");
    assertThat(copy.finding("row-repeated")).startsWith("A6");
    assertThat(copy.evaluate().data().pairs()).hasSize(4);
    Trial settled = new Trial(DAYS + "2024-03-02,,,25,21,22,21,,Wrong filter");
    assertThat(discarded(settled)).containsExactly("Left out: Wrong filter");
    assertThat(settled.evaluate().availability().get(0).percent()).isEqualTo(100);
    assertThat(discarded(settled.set(1, 2, "exclude", "Also wrong")))
        .containsExactlyInAnyOrder("Left out: Wrong filter", "Left out: Also wrong");
  }

  @Test
  void rowsOfOneDateMayComplementEachOther() {
    assertThat(
            new Trial(DAYS + "2024-03-05,,,50,51\n2024-03-05,,,,,52,53").evaluate().data().pairs())
        .hasSize(5);
  }

  @Test
  void datesThatAreAmbiguousOrMissingAreNamed() {
    assertThat(new Trial(DAYS.replaceAll("2024-03-(..)", "$1/03/2024")).findings("date-ambiguous"))
        .extracting(finding -> finding.where().cell())
        .containsExactly("A2", "A3", "A5");
    assertThat(new Trial(DAYS).set(2, 3, "date", "").finding("date-missing")).startsWith("A4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-999", "-99", "-9999", "-99.9", "999", "9999", "999.9", "99999", "1e300"})
  void aCodeIsMissingAndNamed(String code) {
    Trial trial = new Trial(DAYS).set(1, 2, "cm2", code);
    assertThat(trial.finding("missing-value-code")).startsWith("G3 CM2");
    assertThat(discarded(trial)).containsExactly("CM2: no result");
  }

  @ParameterizedTest
  @CsvSource({
    "-2.5,negative-readings",
    "-9.9,negative-readings",
    "-30,value-unusual",
    "985,value-unusual"
  })
  void otherOddValuesAreUsedAndNamed(double value, String code) {
    Trial trial = new Trial(DAYS).set(0, 1, "cm1", String.valueOf(value));
    assertThat(trial.finding(code)).startsWith("F2");
    assertThat(trial.evaluate().data().pairs().get(0).value(Channel.CM1)).isEqualTo(value);
  }

  @Test
  void aCandidateOfNothingButCodesIsNotDroppedInSilence() {
    assertThat(new Trial(DAYS).set("cm2", "-999").finding("too-few-pairs")).contains("have 0");
  }

  @Test
  void dataThatGiveNoLineAreRefused() {
    assertThat(new Trial(DAYS).drop(0, 2).finding("too-few-pairs")).contains("have 2");
    assertThat(new Trial(DAYS).without("cm1", "cm2").finding("too-few-pairs")).contains("have 0");
    assertThat(new Trial(DAYS).set("rm1", "5").set("rm2", "5").findings("no-regression"))
        .hasSize(1);
    Trial falling = new Trial(DAYS).derive("cm1", "rm1", x -> 50 - x).without("cm2");
    assertThat(falling.evaluate().assessments())
        .extracting(Assessment::correction)
        .doesNotContain(Correction.SLOPE, Correction.BOTH);
    assertThat(
            falling.with(EquivalenceSettings.CORRECTION, "slope").findings("correction-impossible"))
        .hasSize(1);
  }

  @Test
  void maintenanceCountsOnlyOnDaysWithoutAResult() {
    Trial trial = new Trial(DAYS + "2024-03-05,,,9,9,,9,12\n2024-03-10,,,9,9,9,9,6");
    assertThat(trial.evaluate().availability())
        .extracting(Availability::percent)
        .containsExactly(55.0, 60.0);
  }

  @Test
  void aBreakNeedsTwoCampaignNames() {
    Trial trial = new Trial(DAYS + "2024-04-09,,,9,9,9,9");
    assertThat(trial.finding("long-gap")).contains("A6", "35 days");
    assertThat(trial.evaluate().availability().get(0).percent()).isEqualTo(12.5);
    assertThat(trial.set(4, 5, "campaign", "B").evaluate().availability().get(0).percent())
        .isEqualTo(100);
  }

  @Test
  void anAvailabilityThatRestsOnExcludedDaysIsPointedOut() {
    assertThat(
            new Trial(DAYS)
                .without("cm2")
                .set(0, 1, "exclude", "Leak")
                .finding("availability-rests-on-excluded"))
        .contains("75.0 %");
  }

  @Test
  void labelsAreCarriedDownWithinACampaignOnly() {
    Trial trial =
        new Trial(
                DAYS
                    + "2024-03-05,B,,9,9,9,9\n2024-03-01,Winter,North,9,9,9,9\n2024-03-01,winter,South,9,9,9,9")
            .set(1, 2, "site", "Park");
    assertThat(trial.evaluate().data().campaigns())
        .extracting(Campaign::name, Campaign::site)
        .containsExactly(
            tuple("A", "Park"),
            tuple("B", "B"),
            tuple("North Winter", "North"),
            tuple("South Winter", "South"));
    assertThat(trial.finding("site-assumed")).contains("for B,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MÜNSTER  süd", "Mu\u0308nster Süd", "Münster Süd.", "Münster\u00a0Süd"})
  void aNameMayBeSpeltInSeveralWays(String other) {
    Trial trial = new Trial(DAYS).set("campaign", "Münster Süd").set(2, 3, "campaign", other);
    assertThat(trial.evaluate().data().campaigns())
        .extracting(Campaign::name)
        .containsExactly("Münster Süd");
  }

  @Test
  void leavingARowOutSettlesWhatIsWrongWithIt() {
    Trial trial = new Trial(DAYS).set(0, 1, "exclude", "Trial run");
    assertThat(trial.set(0, 1, "campaign", "").set(1, 2, "campaign", "A").evaluate().data().pairs())
        .hasSize(3);
    assertThat(trial.set(0, 1, "date", "").evaluate().data().pairs()).hasSize(3);
  }

  @Test
  void aCopiedColumnIsPointedOut() {
    assertThat(
            Trial.sound().drop(56, 224).derive("rm2", "rm1", x -> x).finding("columns-identical"))
        .startsWith("F2 RM1 and RM2");
  }

  @Test
  void contradictoryLabelsAreNamed() {
    assertThat(
            new Trial(DAYS)
                .set(0, 1, "campaign", "")
                .set(1, 2, "campaign", "A")
                .finding("campaign-missing"))
        .contains("row 2");
    assertThat(Trial.sound().set(3, 4, "site_type", "rural").finding("site-type-conflict"))
        .contains("row 5");
    assertThat(Trial.sound().set(3, 4, "site_type", "moon").finding("site-type-unknown"))
        .contains("moon");
    assertThat(
            new Trial(DAYS + "2024-03-04,B,X,9,9,9,9")
                .set("site", "X")
                .finding("campaigns-overlap"))
        .contains("row 6");
  }

  @Test
  void aCampaignThatIsLeftOutAsAWholeDoesNotCount() {
    Equivalence result = Trial.sound().set(0, 56, "exclude", "Wrong inlet").evaluate();
    assertThat(result.check(Requirement.PAIRS).status()).isEqualTo(Status.PASSED);
    assertThat(result.check(Requirement.CAMPAIGNS).found()).hasToString("3");
  }

  @Test
  void outliersAreListedAndRemovedOnlyOnRequest() {
    Trial trial = Trial.sound().set(0, 1, "rm1", "20").set(0, 1, "rm2", "35");
    Equivalence kept = trial.evaluate();
    assertThat(kept.data().outliers().flagged())
        .extracting(flagged -> flagged.day().source().row())
        .containsExactly(2);
    Equivalence removed = trial.with(EquivalenceSettings.REMOVE_OUTLIERS, "yes").evaluate();
    assertThat(removed.data().pairs()).hasSize(kept.data().pairs().size() - 1);
    assertThat(removed.between().references().orElseThrow().u()).isLessThan(0.7);
    assertThat(kept.between().references().orElseThrow().u()).isGreaterThan(0.9);
    assertThat(discarded(trial).get(0)).contains("Grubbs");
  }

  @Test
  void aZeroBesideAClearResultIsUsedAndNamed() {
    Trial trial =
        new Trial(
            DAYS + "2024-03-05,,,20,21,0,-9.99\n2024-03-06,,,0,30,29,31\n2024-03-07,,,2,1,0,-1");
    assertThat(trial.findings("zero-implausible"))
        .map(finding -> finding.where().cell())
        .containsExactlyInAnyOrder("F6", "G6", "D7");
    assertThat(trial.evaluate().data().pairs()).hasSize(7);
  }

  @Test
  void referencesDatedADayOffAreNamed() {
    assertThat(shiftedBy(1).finding("days-shifted")).contains("the day before", "r = 1.00");
    assertThat(shiftedBy(-1).finding("days-shifted")).contains("the day after");
    assertThat(shiftedBy(0).findings("days-shifted")).isEmpty();
    assertThat(Trial.sound().findings("days-shifted")).isEmpty();
  }

  private static Trial shiftedBy(int days) {
    double[] truth = new Random(1).doubles(42, 5, 60).toArray();
    StringBuilder csv = new StringBuilder("date,rm1,cm1");
    for (int i = 1; i <= 40; i++) {
      csv.append("\n" + LocalDate.of(2024, 1, 1).plusDays(i) + "," + truth[i - days]);
      csv.append("," + (truth[i] + 1));
    }
    return new Trial(csv.toString());
  }
}
