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
}
