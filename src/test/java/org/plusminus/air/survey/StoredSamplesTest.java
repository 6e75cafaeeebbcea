package org.plusminus.air.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.report.parts.Workbooks;
import org.plusminus.testing.Benzene;
import org.plusminus.testing.Run;
import org.plusminus.testing.SurveyRun;

/** What a loss in storage leaves of a shift average. */
class StoredSamplesTest {
  @TempDir Path folder;

  private SurveyRun run(String storage, double limit, String rows, Object... options)
      throws IOException {
    Path method = folder.resolve("method.xlsx");
    Run.of(
        "calculate",
        Benzene.with(storage, folder),
        "--value 20 --loq 10 --limit " + limit + " --force --report",
        method);
    String table = "sample,group,value,flow,duration\n" + rows.replace(" / ", "\n");
    return SurveyRun.with(
        List.of("--method", method),
        Files.writeString(folder.resolve("samples.csv"), table),
        options);
  }

  @Test
  void whatWasNotQuantifiedAddsNothingAndBoundsNothing() throws IOException {
    String loss = Benzene.storage(80);
    String rows = "T1,G,40,0.2,240 / T2,G,<50,0.2,240 / T3,H,9,0.2,480";
    Path report = folder.resolve("report.xlsx");
    SurveyRun survey = run(loss, 100, rows, "--report", report);
    assertThat(survey.verdicts("groups")).isEqualTo(">undecided, >undecided");
    double average = survey.figure("groups", 0, "average");
    assertThat(2 * average).isCloseTo(survey.figure("samples", 0, "beta"), withinPercentage(1e-9));
    assertThat(survey.figure("groups", 1, "average")).isZero();
    assertThat(run(loss, 0.5 * average, rows).verdicts("groups")).isEqualTo(">above, >undecided");
    assertThat(run(loss, 1.1 * average, rows).verdicts("groups"))
        .isEqualTo(">undecided, >undecided");
    try (XSSFWorkbook workbook = Workbooks.read(report)) {
      assertThat(String.join("\n", Workbooks.texts(workbook.getSheetAt(0))))
          .contains("\n> 0\n", "Benzene: Stored samples lose 20.0 % in 20 days");
    }
  }

  @Test
  void aLossThatTheLineMakesLightOfMustFitUnderTheLimit() throws IOException {
    String rows = "T1,G,40,0.2,240 / T2,G,30,0.2,240";
    SurveyRun survey = run(Benzene.EARLY_LOSS, 100, rows);
    double withLoss =
        (survey.figure("groups", 0, "average") + survey.figure("groups", 0, "U")) / 0.85;
    assertThat(run(Benzene.EARLY_LOSS, 1.001 * withLoss, rows).verdicts("groups"))
        .isEqualTo("below");
    assertThat(run(Benzene.EARLY_LOSS, 0.999 * withLoss, rows).verdicts("groups"))
        .isEqualTo("undecided");
  }

  /** The test loses 1 % a day, and the method is for samples that are stored for 5 days. */
  private SurveyRun stored(String more, Object... options) throws IOException {
    Path method = folder.resolve("method.xlsx");
    Run.of(
        "calculate",
        Benzene.with(Benzene.storage(80), folder),
        "--value 20 --limit 100 --storage-days 5 --force --report",
        method);
    String[] column = more.split("=", -1);
    String table =
        "sample,group,value,flow,duration,%s\nT1,G,30,0.2,480,%s\n".formatted(column[0], column[1]);
    return SurveyRun.with(
        List.of("--method", method),
        Files.writeString(folder.resolve("samples.csv"), table),
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-12-01               | 2026-12-09          | below
          2026-12-01               | 2026-12-19          | >undecided
          1.12.2026                | 19.12.26            | >undecided
          1.12.2026 bis 14.12.2026 | 15.12.2026          | >undecided
          2026-12-01,2026-12-02    | 3 Dec 2026 – 19 Dec 2026 | >undecided
          Dec 1, 2026              | Dec 19, 2026        | >undecided
          1.12.2006                | 19.12.2026          | >undecided
          1.12.2026-2.12.2026      | 19.12.2026          | >undecided
          14/10/2026               | 30/11/2026          | >undecided
          last week                | 2026-12-19          | below
          """)
  void theDatesLengthenTheStorageTime(String sampled, String analysed, String verdict)
      throws IOException {
    List<String> dates = List.of("--sampling-date", sampled, "--analysis-date", analysed);
    assertThat(stored("vial=1", dates).verdicts("groups")).isEqualTo(verdict);
    assertThat(stored("vial=1", dates, "--storage-days 4").verdicts("groups")).isEqualTo("below");
  }

  @ParameterizedTest
  @CsvSource({
    "Days stored=5, below",
    "Days stored=14, -",
    "Storage [d]=6, -",
    "Storage time=3 days, below",
    "Storage [weeks]=1, -",
    "Storage=4 weeks, -",
    "Days to analysis=28, -",
    "Max. holding time [d]=14, below",
    "Lagerdauer=2 Wochen, -",
    "Storage [h]=96, below",
    "Storage [h]=144, -",
    "Storage temperature=23, below"
  })
  void aColumnOfLongerStorageWithholdsTheVerdict(String column, String verdict) throws IOException {
    assertThat(stored(column).verdicts("groups")).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "Sampling date=2026-11-02, >undecided",
    "Probenahmedatum=28.11.2026, below",
    "Date=2.11.2026, >undecided",
    "Analysedatum=28.12.2026, >undecided",
    "Date=20261102, >undecided",
    "Pump serviced=2026-01-01, below"
  })
  void datesInTheTableCountToo(String column, String verdict) throws IOException {
    assertThat(stored(column, "--analysis-date 2026-11-30").verdicts("groups")).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1-2 October 2026", "26.10.-6.11.2026", "2. und 23.11.2026", "01/02/2026"})
  void aDateThatIsNotUnderstoodIsNamed(String words) throws IOException {
    assertThat(stored("vial=1", List.of("--sampling-date", words)).codes())
        .contains("date-not-read");
  }

  @Test
  void aDateInTheTableThatMayBeReadInTwoWaysIsNamed() throws IOException {
    assertThat(stored("Sampling date=02/10/2026").codes()).contains("date-not-read");
    assertThat(stored("Sampling date=22/10/2026").codes()).doesNotContain("date-not-read");
  }

  @Test
  void aBatchMindsSuchAColumnBeyondTheLastDayOfTheTest() throws IOException {
    Path samples =
        Files.writeString(
            folder.resolve("batch.csv"), "sample,value,Days stored\nT1,30,20\nT2,30,21\n");
    Run run =
        Run.of(
            "batch",
            Benzene.with(Benzene.storage(95), folder),
            "--limit 100 --json --samples",
            samples,
            "--out",
            folder.resolve("out.csv"));
    assertThat(run.json().at("/batch/inDoubt").asInt()).isEqualTo(1);
  }

  @Test
  void theTestReportStatesTheStorageTimeAndVerifies() throws IOException {
    Path report = folder.resolve("report.xlsx");
    SurveyRun survey =
        stored("vial=1", "--sampling-date 2026-12-01 --analysis-date 2026-12-09 --report", report);
    assertThat(survey.run().err()).contains("8 days apart");
    try (XSSFWorkbook workbook = Workbooks.read(report)) {
      assertThat(Workbooks.texts(workbook.getSheetAt(0)))
          .contains("Benzene: The results hold for samples that were stored up to day 8.");
    }
    assertThat(Run.of("verify", report).exit()).isZero();
  }
}
