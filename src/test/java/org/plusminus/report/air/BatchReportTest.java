package org.plusminus.report.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.report.parts.Workbooks.texts;
import static org.plusminus.testing.SamplesRun.BENZENE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.SampleResult;
import org.plusminus.finding.Finding;
import org.plusminus.report.parts.Workbooks;
import org.plusminus.testing.AirCase;
import org.plusminus.testing.Run;
import org.plusminus.testing.SamplesRun;
import org.plusminus.text.Language;

/** What reading a table of samples found is on the page that is signed. */
class BatchReportTest {
  private static final String SAMPLES =
      "sample,site,value,Mult.,include,x\nA,roof,20,1,yes,q\nB,hall,30,10,yes,q\nC,hall,30,1,no,q\nD,hall,abc,1,yes,q\n";

  @TempDir Path folder;

  private Path report() {
    Path report = folder.resolve("report.xlsx");
    SamplesRun.of(folder, SAMPLES, "--limit 5 --ignore x --report", report);
    return report;
  }

  private static String sheet(Path report, String name) {
    return String.join("\n", texts(Workbooks.read(report).getSheet(name)));
  }

  @Test
  void theSignedPageNamesWhatWasDroppedAndAssumed() {
    assertThat(sheet(report(), "Summary"))
        .contains(
            "Columns not read: B “site”, D “Mult.”",
            "Ignored: F “x”",
            "it holds a dilution",
            "no column “flow”, so all of them get 0.2 L/min",
            "Sample C: The row is left out because of its flag: include = no",
            "Sample D: “abc” is not a number",
            "Below the limit value: 1;",
            "without a verdict: 1");
  }

  @Test
  void theSignedPageHasTheFilterAndCountsTheOtherRows() {
    Path report = folder.resolve("roof.xlsx");
    SamplesRun.of(folder, SAMPLES, "--where site=roof --report", report);

    assertThat(sheet(report, "Summary")).contains("Only rows with site = roof", "Rows not read: 3");
    assertThat(AirReport.open(report).project().batch().account().otherRows()).isEqualTo(3);
  }

  @Test
  void aSheetListsEveryColumn() {
    assertThat(sheet(report(), "Columns"))
        .contains("site", "Mult.", "include", "status", "ignored", "not read", "recognised");
  }

  @Test
  void itVerifiesAndReopensWithItsVerdictsWithheld() {
    Path report = report();
    AirEvaluation reopened = AirEvaluation.of(AirReport.open(report).project());

    assertThat(Run.of("verify", report).exit()).isZero();
    assertThat(reopened.samples())
        .extracting(SampleResult::isInDoubt)
        .containsExactly(false, true, false, false);
    assertThat(reopened.samples().get(1).verdict()).isNull();
    assertThat(reopened.samples().get(2).isLeftOut()).isTrue();
    assertThat(reopened.project().batch().account().columns()).hasSize(6);
    assertThat(reopened.findings())
        .extracting(Finding::code)
        .contains(
            "samples-column-unused", "samples-column-filled", "columns-not-read", "row-invalid");
  }

  @Test
  void aValueLeftInTheFormNeverHeadsIt() {
    AirProject batch = AirReport.open(report()).project();
    Path both = folder.resolve("both.xlsx");
    AirReport.save(
        AirEvaluation.of(batch.with(batch.given().with(AirSettings.VALUE, 32.08))),
        both,
        Language.EN,
        true);

    assertThat(sheet(both, "Summary"))
        .containsSubsequence("Batch of samples from samples.csv", "no sample of the batch", "3.23");
    assertThat(Run.of("verify", both).exit()).isZero();
  }

  @Test
  void anAverageIsRecordedAsOne() throws IOException {
    Path report = folder.resolve("average.xlsx");
    SamplesRun.of(
        folder,
        AirCase.FOLDER.resolve("simulated-extraction-two-columns.xlsx"),
        Files.writeString(
            folder.resolve("two.csv"), "sample,value,value2,flow,duration\nA,20,21,0.2,50\n"),
        "--report",
        report);
    List<String> record = texts(Workbooks.read(report).getSheet("Record"));

    assertThat(record.get(record.indexOf(AirSettings.AVERAGE.label().toString()) + 1))
        .isEqualTo("yes");
  }

  @Test
  void aTypedFlowInAnotherUnitDrawsAWarning() {
    assertThat(Run.of("calculate", BENZENE, "--value 20 --flow 200 --json").codes())
        .contains("sampling-implausible");
    assertThat(Run.of("calculate", BENZENE, "--value 20 --flow 0.05 --json").codes())
        .doesNotContain("sampling-implausible");
  }
}
