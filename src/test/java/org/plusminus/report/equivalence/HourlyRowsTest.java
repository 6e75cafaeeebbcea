package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.FieldData;

class HourlyRowsTest {
  /** Four days on which the candidate reads 10·day + hour; the reference is in each first row. */
  private static String hours(String firstDay) {
    StringBuilder csv = new StringBuilder("date,rm1,cm1,maintenance,exclude\n");
    for (int i = 0; i < 96; i++) {
      int level = 10 * (i / 24 + 1);
      csv.append(
          LocalDate.parse(firstDay).atStartOfDay().plusHours(i)
              + ","
              + (i % 24 == 0 ? level : "")
              + ","
              + (level + i % 24)
              + "\n");
    }
    return csv.toString();
  }

  private static Trial june() {
    return new Trial(hours("2024-06-01"));
  }

  private static List<Double> means(Trial trial) {
    return trial.evaluate().data().pairs().stream().map(day -> day.value(Channel.CM1)).toList();
  }

  @Test
  void hoursAreAveragedInAnyOrder() {
    assertThat(means(june())).containsExactly(21.5, 31.5, 41.5, 51.5);
    List<String> lines = new ArrayList<>(hours("2024-06-01").lines().toList());
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    assertThat(means(new Trial(String.join("\n", lines)))).containsExactly(21.5, 31.5, 41.5, 51.5);
  }

  @Test
  void eighteenHoursMakeADayAndSeventeenDoNot() {
    assertThat(means(june().drop(18, 24))).startsWith(18.5);
    Trial trial = june().set(17, 24, "cm1", "-999");
    FieldData data = trial.evaluate().data();
    assertThat(data.whyDiscarded(data.campaigns().get(0).days().get(0)).orElseThrow())
        .hasToString("CM1: under 75 % of the day");
    assertThat(trial.finding("missing-value-code")).contains("C19", "rows 19–25");
  }

  @Test
  void aReferenceMayBeRepeatedInEveryRowOrMeasuredEveryHour() {
    assertThat(june().set(0, 9, "rm1", "10").evaluate().data().pairs())
        .extracting(Day::reference)
        .containsExactly(10.0, 20.0, 30.0, 40.0);
    assertThat(june().derive("rm1", "cm1", y -> y).set(1, 24, "rm1", "").evaluate().data().pairs())
        .extracting(Day::reference)
        .containsExactly(31.5, 41.5, 51.5);
  }

  @Test
  void aStraySecondReferenceValueIsNamed() {
    assertThat(june().set(5, 6, "rm1", "12").finding("date-repeated")).contains("rows 2, 7");
  }

  @Test
  void theRepeatedHourInOctoberCounts() {
    Trial trial = new Trial(hours("2024-10-27") + "2024-10-27T02:00,,46.5");
    assertThat(means(trial)).startsWith(22.5);
    assertThat(trial.finding("clock-change")).contains("row 98");
    // Eighteen hours are under 75 % of 25.
    assertThat(means(trial.drop(17, 24))).hasSize(3);
  }

  @Test
  void theMissingHourInMarchIsNoLoss() {
    Trial trial = new Trial(hours("2024-03-31")).drop(1, 2);
    assertThat(trial.finding("clock-change")).contains("row 2");
    assertThat(means(trial)).hasSize(4);
  }

  @Test
  void anyOtherRepeatedHourIsRefused() {
    assertThat(new Trial(hours("2024-10-20") + "2024-10-20T02:00,,46.5").finding("date-repeated"))
        .contains("rows 4, 98");
    assertThat(new Trial(hours("2024-10-27") + "2024-10-27T12:00,,46.5").finding("date-repeated"))
        .contains("rows 14, 98");
  }

  @Test
  void timesThatEndTheirHourAreRecognised() {
    StringBuilder csv = new StringBuilder("Date,Time,RM1,CM1\n");
    for (int i = 0; i < 96; i++) {
      int day = i / 24 + 1;
      csv.append(
          day + ".6.2024," + (i % 24 + 1) + ":00," + 10 * day + "," + (10 * day + i % 24) + "\n");
    }
    Trial trial = new Trial(csv.toString());
    assertThat(means(trial)).containsExactly(21.5, 31.5, 41.5, 51.5);
    assertThat(trial.finding("time-stamp-assumed")).contains("End of the interval");
    assertThat(
            means(new Trial(csv.toString().replace("Date,Time", "Date").replace("2024,", "2024 "))))
        .containsExactly(21.5, 31.5, 41.5, 51.5);
  }

  @Test
  void aDayMayStartWhenTheFiltersAreChanged() {
    Trial trial =
        june()
            .with(EquivalenceSettings.DAY_START, "12")
            .with(EquivalenceSettings.TIME_STAMP, "start");
    assertThat(means(trial)).containsExactly(26.5, 36.5, 46.5);
    assertThat(trial.findings("time-stamp-assumed")).isEmpty();
  }

  @Test
  void hoursAndWholeDaysCanBeLeftOut() {
    assertThat(means(june().set(22, 24, "exclude", "Zero check"))).startsWith(20.5);
    assertThat(
            june()
                .set(0, 24, "exclude", "Leak")
                .evaluate()
                .data()
                .campaigns()
                .get(0)
                .days()
                .get(0)
                .exclusion())
        .isEqualTo("Leak");
  }

  @Test
  void filterResultsThatStraddleTheDaysAreNotBlendedInSilence() {
    Trial trial =
        june()
            .without("rm1")
            .set(10, 34, "rm1", "10")
            .set(34, 58, "rm1", "20")
            .set(58, 82, "rm1", "30")
            .set(82, 96, "rm1", "40");
    assertThat(trial.findings("reference-averaged")).hasSize(1);
    trial.with(EquivalenceSettings.DAY_START, "10");
    assertThat(trial.findings("reference-averaged")).isEmpty();
    assertThat(trial.evaluate().data().pairs())
        .extracting(Day::reference)
        .containsExactly(10.0, 20.0, 30.0);
  }

  @Test
  void oneHourOfACandidateIsNoDailyResult() {
    Trial trial =
        new Trial(hours("2024-06-01").replace("maintenance", "cm2")).set(5, 6, "cm2", "12");
    assertThat(trial.finding("too-few-pairs")).contains("have 0");
  }

  @Test
  void hoursWithoutDatesAreNotTakenForDaysInSilence() {
    assertThat(new Trial("time,rm1,cm1\n01:00,1,2\n02:00,3,4\n03:00,5,7").finding("date-missing"))
        .contains("rows 2–4");
    assertThat(june().derive("rm1", "cm1", y -> y).without("date").findings("no-dates")).hasSize(1);
  }

  @Test
  void maintenanceIsSummed() {
    assertThat(
            june()
                .set(1, 13, "cm1", "")
                .set(1, 13, "maintenance", "1")
                .evaluate()
                .availability()
                .get(0)
                .percent())
        .isEqualTo(87.5);
  }
}
