package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.testing.Csv;
import org.plusminus.testing.Run;

/** Field data as loggers and networks write them. */
class ExportsTest {
  private static final String HOURLY = "--fraction pm2.5 --time-stamp start";
  private static final Csv DAYS =
      new Csv(
          """
          date,rm1,cm1
          2024-01-13,10,10.4
          2024-01-14,20,20.9
          2024-01-15,30,30.8
          2024-01-16,15,15.1
          """);
  private static final Csv STAMPED = Csv.named("time-heading.csv");

  @TempDir Path folder;

  private Run run(Csv table, String options) {
    return Run.of("equivalence", table.in(folder), (options + " --json").strip());
  }

  /** Half a unit of the last digit that the expected figures have. */
  private static void assertTwelvePairs(Run run) {
    assertThat(run.exit()).as(run.out()).isZero();
    JsonNode line = run.json().at("/regressions/0");
    assertThat(line.get("n").asInt()).isEqualTo(12);
    assertThat(line.get("slope").asDouble()).isCloseTo(1.0279, within(5e-5));
    assertThat(line.get("intercept").asDouble()).isCloseTo(-0.584, within(5e-4));
    assertThat(run.json().get("verdict").asText()).isEqualTo("data-insufficient");
  }

  private static List<String> meanings(Run run, String code) {
    return run.json().get("findings").findParents("code").stream()
        .filter(finding -> finding.get("code").asText().equals(code))
        .map(JsonNode::toString)
        .toList();
  }

  private static Csv inHours(int first) {
    StringBuilder csv = new StringBuilder("Date,Hour,rm1,cm1\n");
    for (String line : STAMPED.text().lines().skip(1).toList()) {
      int hour = Integer.parseInt(line.substring(11, 13)) + first;
      csv.append(line.substring(0, 10) + "," + hour + line.substring(16) + "\n");
    }
    return new Csv(csv.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"time-heading.csv", "validity-column.csv", "status-words.csv"})
  void hourlyRowsGiveTheirTwelveDays(String file) {
    assertTwelvePairs(run(Csv.named(file), HOURLY));
  }

  @Test
  void aLowDataCaptureWithholdsTheVerdict() {
    String rows =
        "date,rm1,cm1,Data capture [%]\n2024-01-13,10,10.4,100\n2024-01-14,20,20.9,96\n2024-01-15,30,30.8,100\n2024-01-16,15,15.1,";

    assertThat(run(new Csv(rows + "20\n"), "--fraction pm2.5").codes())
        .contains("verdict-withheld");
    assertThat(run(new Csv(rows + "80\n"), "--fraction pm2.5").codes())
        .doesNotContain("verdict-withheld");
  }

  @Test
  void theDateOfAnExportIsNotTheDateOfItsRows() {
    Run run =
        run(
            new Csv(
                "rm1,cm1,Exported\n10,10.4,2024-05-01\n20,20.9,2024-05-01\n30,30.8,2024-05-01\n15,15.1,2024-05-01\n"),
            "--fraction pm2.5");

    assertThat(run.json().at("/regressions/0/n").asInt()).isEqualTo(4);
    assertThat(run.codes()).contains("columns-not-read");
  }

  @Test
  void flagsAndStatusWordsAreEachSummedUpOnce() {
    Run flags = run(Csv.named("validity-column.csv"), HOURLY);
    assertThat(meanings(flags, "rows-invalid")).singleElement().asString().contains("invalid): 10");
    assertThat(flags.json().get("leftOut").findValuesAsText("reason"))
        .hasSize(10)
        .containsOnly("status = invalid");
    assertThat(meanings(run(Csv.named("status-words.csv"), HOURLY), "status-words"))
        .singleElement()
        .asString()
        .contains("(InVld, Calib, Down)", ": 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1O.7", "10..7", "ten"})
  void aMistypedNumberStaysAnError(String typed) {
    Run run = run(Csv.named("status-words.csv").edited(csv -> csv.replace("Calib", typed)), HOURLY);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).contains("not-a-number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Start Date and Time", "Logged"})
  void datesAreFoundUnderAnyHeading(String heading) {
    Csv table =
        Csv.named("hourly-date-heading.csv")
            .edited(csv -> csv.replace("Start Date and Time", heading));
    JsonNode result = run(table, "--fraction pm10 --time-stamp start").json();
    assertThat(result.at("/regressions/0/n").asInt()).isEqualTo(45);
    assertThat(result.at("/corrections/0/W").asDouble()).isCloseTo(2.4, within(0.05));
  }

  @Test
  void hoursWithStartAndEndAreNeverDays() {
    Csv both =
        STAMPED
            .with(
                "End",
                STAMPED
                    .text()
                    .lines()
                    .skip(1)
                    .map(line -> LocalDateTime.parse(line.substring(0, 16).replace(' ', 'T')))
                    .map(start -> start.plusHours(1).toString())
                    .toArray(String[]::new))
            .edited(csv -> csv.replace("Time", "Start"));
    Run run = run(both, HOURLY);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(meanings(run, "times-not-read")).first().asString().contains("--column date=A");
    assertTwelvePairs(run(both, HOURLY + " --column date=Start"));
    assertTwelvePairs(run(both, "--time-stamp end --column date=End"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, '', hours-as-ends",
    "1, --time-stamp start, hours-as-ends",
    "1, --time-stamp end, hours-as-ends",
    "0, '', hours-as-times",
    "0, --time-stamp start, hours-as-times"
  })
  void numberedHoursStayOnTheirDate(int first, String option, String note) {
    Path report = folder.resolve("report.xlsx");
    Path file = inHours(first).in(folder);
    Run run = Run.of("equivalence", file, ("--json " + option).strip(), "--report", report);
    assertTwelvePairs(run);
    assertThat(run.codes()).contains(note);
    assertTwelvePairs(Run.of("equivalence", report, "--json"));
  }

  @Test
  void aWrongHourIsRefusedOnlyWhereHoursCount() {
    Csv wrong = inHours(1).edited(csv -> csv.replace("2024-01-09,5,", "2024-01-09,25,"));
    assertThat(meanings(run(wrong, ""), "not-an-hour")).singleElement().asString().contains("B30");
    assertTwelvePairs(run(STAMPED.with("hour", "first", "#N/A"), HOURLY));
    assertThat(run(DAYS.with("hr", "23.5", "99"), "").exit()).isZero();
  }

  @Test
  void twoFractionsOnTheSameDatesAreAskedAbout() {
    Csv table = Csv.named("two-fractions.csv");
    Run both = run(table, "--fraction pm10");
    assertThat(both.exit()).isEqualTo(1);
    assertThat(meanings(both, "kinds-share-dates").toString())
        .contains("(PM10, PM2.5)", "--where H=VALUE");

    Path file = table.in(folder);
    JsonNode coarse =
        Run.of("equivalence", file, "--fraction pm10 --json --where", List.of("Size Fraction=PM10"))
            .json();
    assertThat(coarse.at("/corrections/0/W").asDouble()).isCloseTo(4.6, within(0.05));
    assertThat(coarse.get("verdict").asText()).isEqualTo("data-insufficient");
    JsonNode fine = run(table, "--fraction pm10 --where H=PM2.5").json();
    assertThat(fine.at("/corrections/0/W").asDouble()).isCloseTo(80, within(0.5));
    assertThat(fine.get("findings").findValuesAsText("code")).contains("fraction-differs");
    assertThat(coarse.get("findings").findValuesAsText("code")).doesNotContain("fraction-differs");
    assertThat(fine.get("verdict").asText()).isEqualTo("not-equivalent");
  }

  @Test
  void aColumnOfUnitsConvertsItsRows() {
    Csv units =
        DAYS.with("Unit", "µg/m³", "mg/m3", "ug/m3", "ugm-3")
            .edited(csv -> csv.replace("20,20.9", "0.02,0.0209"));
    Run run = run(units, "");
    assertThat(run.json().get("regressions")).isEqualTo(run(DAYS, "").json().get("regressions"));
    assertThat(run.codes()).doesNotContain("verdict-withheld");
  }

  @ParameterizedTest
  @CsvSource({
    "cm1 status, ok|ok|F|ok, true",
    "status, V|V|S|V, true",
    "Checked, yes|no, true",
    "Mark, ||x|, true",
    "Sign, |<||, true",
    "Remark, |pump failure||, true",
    "Units, ppb, true",
    "Monitor, BAM|TEOM, true",
    "Site name, Hill|Hill|Town|Town, true",
    "Ref B, 10.1|20.2, true",
    "Sampler B [µg/m³], 10.1|20.2, true",
    "cm1 status, ok, false",
    "Public, Y, false",
    "Remark, sunny|rain, false",
    "Monitor, BAM, false",
    "Instrument SN, A17|A18, false",
    "NO2 [µg/m³], 31|<2, false",
    "Ref flow, 2.3|2.29, false",
    "Weighed on, 2024-02-01|2024-02-02, false",
    "Filter change, 08:00|09:30, false"
  })
  void aColumnWithholdsTheVerdictOnlyIfItMayCount(String heading, String entries, boolean doubt) {
    Csv table = DAYS.with(heading, entries.split("\\|", -1));
    Run run = run(table, "");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("verdict").asText())
        .isEqualTo(doubt ? "withheld" : "data-insufficient");
    assertThat(run(table, "--ignore D").json().get("verdict").asText())
        .isEqualTo("data-insufficient");
  }

  @Test
  void aRemarkOnARowThatIsLeftOutRaisesNoDoubt() {
    Csv table = DAYS.with("exclude", "", "wet", "", "").with("Remark", "", "leak", "", "");
    assertThat(run(table, "").codes()).doesNotContain("verdict-withheld");
  }

  @Test
  void daysWithTwoUnknownDatesAreInDoubt() {
    Csv table =
        DAYS.with("To", "2024-01-14", "2024-01-15", "2024-01-16", "2024-01-17")
            .edited(csv -> csv.replace("date", "From"));
    assertThat(run(table, "").json().get("verdict").asText()).isEqualTo("withheld");
  }

  @Test
  void theLongTermTableIsReadByTheSameRules() {
    Csv longTerm = new Csv("Logged,daily mean,unit\n2023-01-01,0.02,mg/m3\n2023-01-02,900,ug/m3\n");
    Path field = DAYS.in(folder);
    Path flagged = longTerm.with("valid", "1", "0").in(folder);
    Run run = Run.of("equivalence", field, "--json --long-term", flagged);
    assertThat(run.codes()).contains("rows-invalid").doesNotContain("verdict-withheld");
    assertThat(run.json().at("/optionalColumns/long-term").findValuesAsText("role"))
        .containsExactly("date", "daily_mean", "unit", "status");
    Path coded = longTerm.with("QC flag", "", "7").in(folder);
    assertThat(Run.of("equivalence", field, "--long-term", coded).out())
        .contains("Verdict: withheld because of column D “QC flag” in “Long-term");
  }
}
