package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.air.AirSettings.VALUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plusminus.air.Batch;
import org.plusminus.report.air.AirReport;
import org.plusminus.testing.Run;
import org.plusminus.ui.part.Answer;

/** What the window says of a batch, and what it lets into one. */
class BatchResultTest extends AirTestBase {
  private static final String PAIRS = "sample,value,value2\nA,20,22\nB,30,\n";

  @Test
  void theBatchTakesThePlaceOfTheValueInTheForm() throws IOException {
    calculateBenzene();
    window.click("tab-batch");
    runBatch(write("day.csv", "sample,value,status\nA,20,ok\nB,x,ok\nC,30,invalid\n"), results());

    assertThat(window.textOf("value")).isEmpty();
    assertThat(window.wordsOf("result"))
        .contains("Batch of 3 samples", "With a result: 1", "Without a result: 1", "invalid: 1")
        .doesNotContain("3.23", "β");
    assertThat(AirReport.open(save()).project().settings().find(VALUE)).isEmpty();

    window.click("batch-off").enter("value", "32.08").click("calculate");
    assertThat(window.wordsOf("result")).contains(BENZENE).doesNotContain("With a result");
  }

  @Test
  void aBatchTooLargeForAReportStillShowsWhatWasNotRead() throws IOException {
    calculateBenzene();
    window.click("tab-batch");
    String rows = "A,20,1,v7\n".repeat(Batch.MOST_IN_A_PROJECT) + "B,20,10,v8\nC,many,1,v9\n";
    runBatch(write("year.csv", "sample,value,factor,vial\n" + rows));
    confirm();

    assertThat(window.wordsOf("result"))
        .contains("5002 samples", "without a verdict: 1\n", "it holds a dilution", "6 warnings")
        .contains("not read: C “factor”, D “vial”");
    assertThat(window.isEnabled("save")).isFalse();
    assertThat(window.wordsOf("data-status")).contains("6 warnings");
    assertThat(window.click("show-warnings").wordsOf("findings")).contains("C5002");

    window.enter("value", "32.08").click("calculate");
    assertThat(window.wordsOf("result")).contains(BENZENE).doesNotContain("factor");
  }

  @Test
  void secondValuesAreNotAveragedWhileTheBoxIsOff() throws IOException {
    calculateBenzene();
    window.click("tab-batch");
    Path pairs = write("pairs.csv", PAIRS);
    runBatch(pairs);
    assertThat(window.dialogs().last()).contains("Tick “Average of two”", "ignore their column");

    runBatch(pairs, Answer.COLUMNS).pick("role-C", "Ignore");
    confirm();
    assertThat(Files.readAllLines(results()).get(1)).startsWith("A,20,22,2.0147");
  }

  @Test
  void aSecondSignalOrABareBoundIsASecondValueToo() throws IOException {
    calculateBenzene();
    window.click("tab-batch");
    runBatch(write("signals.csv", "sample,signal,signal2\nA,8000,8100\n"));
    assertThat(window.dialogs().last()).contains("second measured values");
    runBatch(write("bounds.csv", "sample,value,value2\nA,20,n.d.\n"));
    assertThat(window.dialogs().last()).contains("second measured values");
    assertThat(results()).doesNotExist();
  }

  @Test
  void aTablesBlanksDoNotFailAndDoNotGoWithTypedOnes() throws IOException {
    calculateBenzene();
    window.click("more").enter("back", "9").enter("flow-after", "0.1").enter("blank", "1; 2");
    window.click("tab-batch");
    Path day = write("day.csv", "sample,type,value\nA,sample,20\nB,blank,0.5\nC,sample,<17\n");
    runBatch(day);
    assertThat(window.dialogs().last()).contains("Empty the field “Field blanks”");

    window.enter("blank", "");
    runBatch(day, results());
    assertThat(window.textOf("back") + window.textOf("flow-after")).isEmpty();
    assertThat(window.wordsOf("tally"))
        .isEqualTo("With a result: 2\nOf these, only a bound: 1\nField blanks: 1");
    assertThat(window.wordsOf("samples")).contains("A\n1.96\n", "B (blank)", "C\n< 1.71\n", "< 17");
  }

  @Test
  void valuesThatIncludeTheDilutionAreReadAgainAndNeverScaledAfterwards() throws IOException {
    openBenzene();
    window.click("more").enter("extract-dilution", "2").click("model-ok").click("tab-batch");
    runBatch(write("final.csv", "sample,value\nA,40\n"), results());
    assertThat(window.wordsOf("samples")).contains("\n8.0");

    window.replying(folder.resolve("again.csv")).click("values-corrected");
    assertThat(window.wordsOf("samples")).contains("\n4.0").doesNotContain("\n8.0");
    Path report = save();
    assertThat(window.enter("extract-dilution", "4").words()).contains("Many samples at once");

    window.replying(report, Answer.DISCARD).menu("menu-open-report").click("tab-batch");
    assertThat(window.isTicked("values-corrected")).isTrue();
    assertThat(window.isEnabled("values-corrected")).isFalse();
  }

  @Test
  void anEmptyColumnOfSecondValuesDoesNoHarm() throws IOException {
    calculateBenzene();
    window.click("tab-batch");
    runBatch(write("singles.csv", "sample,value,value2\nA,20,\n"), results());
    assertThat(Files.readAllLines(results()).get(1)).startsWith("A,20,,2.0147");
  }

  @Test
  void withTheBoxTickedTheyAreAveraged() throws IOException {
    openBenzene();
    window.click("tab-fundamentals").click("average").click("tab-calculate");
    window.click("model-ok").click("tab-batch");
    runBatch(write("pairs.csv", "sample,value,value2\nA,19,21\n"), results());
    assertThat(Files.readAllLines(results()).get(1)).startsWith("A,19,21,2.0147");
    assertThat(window.wordsOf("tally")).isEqualTo("With a result: 1");
  }

  @Test
  void aReopenedReportShowsThatItsRowsWereAveragedAndKeepsItsResults() throws IOException {
    Path report = folder.resolve("pairs.xlsx");
    Run.of(
        "batch",
        "sample-datasheets/examples/benzene.xlsx",
        "--samples",
        write("pairs.csv", PAIRS),
        "--out",
        results(),
        "--report",
        report);
    window.replying(report).menu("menu-open-report");
    confirmAndCalculate();
    assertThat(window.wordsOf("tally")).isEqualTo("With a result: 2");
    assertThat(window.click("tab-fundamentals").isTicked("average")).isTrue();

    window.click("average").click("tab-calculate");
    confirmAndCalculate();
    assertThat(window.wordsOf("tally")).contains("Without a result: 1");
  }
}
