package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AirEvaluation;
import org.plusminus.report.air.AirReport;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Preferences;

/** An instrument's export on its way through the preview. */
class SamplesPreviewTest extends AirTestBase {
  private static final Path EXPORT = table("export-two-heading-rows.csv");
  private static final String VALUE = "Measured value before dilution factor";

  @BeforeEach
  void openBatch() {
    openBenzene();
    window.click("model-ok").click("tab-batch");
  }

  @Test
  void anUneditedExportGivesItsResultsAndAReportThatVerifies() {
    runBatch(EXPORT);
    assertThat(window.wordsOf("preview-summary")).contains("Still to be chosen: Measured value");
    assertThat(window.isEnabled("answer-import")).isFalse();
    assertThat(window.words()).doesNotContain("--", "Sheet", "Block");

    window.pick("role-G", VALUE);
    assertThat(window.wordsOf("preview-summary")).isEqualTo("3 rows will be read.");
    assertThat(window.undescribedInputs()).allMatch(input -> input.contains("id=answer-"));
    window.pick("filter-C", "Sample");
    assertThat(window.wordsOf("preview-summary")).isEqualTo("2 rows will be read.");
    confirm();

    assertThat(betas()).containsExactly("2.015", "3.019");
    assertThat(Run.of("verify", folder.resolve("report.xlsx")).exit()).isZero();
    assertThat(window.wordsOf("columns-notice"))
        .contains("G “Benzene Results Calc. Conc.”", "not read: B “Sample Data File”")
        .doesNotContain("Ignored", "earlier");
  }

  @Test
  void tomorrowsExportAsksNothingEvenAfterARestart() throws IOException {
    importExport();
    save();
    restart();
    openBatch();
    runBatch(write("next.csv", Files.readString(EXPORT).replace(",20,20,", ",30,30,")), results());

    assertThat(window.dialogs().shown()).isEmpty();
    assertThat(betas()).containsExactly("3.019", "3.019");
    assertThat(window.wordsOf("columns-notice")).contains("confirmed earlier", "Type = Sample");
  }

  @Test
  void anotherAnalyteIsAskedForItsOwnColumn() throws IOException {
    importExport();
    open(benzeneWith("toluene.xlsx", "Analyte,Benzene", "Analyte,Toluene"), Answer.DISCARD);
    window.click("model-ok");
    runBatch(EXPORT);
    assertThat(window.wordsOf("preview-summary")).contains("Still to be chosen: Measured value");
    window.click("answer-cancel");
  }

  @Test
  void aRememberedLayoutThatNoLongerFitsIsShown() throws IOException {
    importExport();
    runBatch(write("next.csv", Files.readString(EXPORT).replace(",Sample,", ",Unknown,")));
    assertThat(window.wordsOf("preview")).contains("No row meets the filter");
    window.pick("filter-C", "All rows").pick("filter-C", "Unknown");
    confirm();
    assertThat(betas()).containsExactly("2.015", "3.019");
  }

  @Test
  void aKeptColumnIsAskedAboutOnTheDayThatItCounts() throws IOException {
    runBatch(write("monday.csv", "sample,value,factor\nA,20,1\n"));
    assertThat(window.wordsOf("role-C")).isEqualTo("Keep");
    confirm();

    window.click("tab-fundamentals").enter("limit", "5").click("tab-calculate");
    runBatch(write("tuesday.csv", "sample,value,factor\nA,20,1\nB,20,10\n"));
    assertThat(window.wordsOf("preview-summary")).contains("In doubt", "C “factor”");
    confirm();
    assertThat(window.wordsOf("tally")).contains("In doubt, without a verdict: 1", "below: 1");
    assertThat(window.wordsOf("warnings")).contains("C “factor”", "5 warnings");
    assertThat(window.wordsOf("samples")).contains("B (in doubt)").doesNotContain("A (in doubt)");

    window.click("batch-columns").pick("role-C", "Ignore");
    confirm();
    assertThat(window.wordsOf("tally")).contains("below: 2").doesNotContain("doubt");
    assertThat(window.wordsOf("columns-notice")).isEqualTo("Ignored: C “factor”.");
  }

  @Test
  void ignoringTheLinesAboveATableDoesNotHideTomorrows() throws IOException {
    runBatch(write("monday.csv", "Pump dilution check 2\nsample,value\nA,20\n"));
    window.click("preview-titles");
    confirm();
    assertThat(window.wordsOf("tally")).isEqualTo("With a result: 1");

    runBatch(write("tuesday.csv", "Dilution: 10\nsample,value\nA,20\n"));
    assertThat(window.wordsOf("preview")).contains("“Dilution: 10” is not used");
    confirm();
    assertThat(window.wordsOf("tally")).contains("without a verdict: 1");
  }

  @Test
  void aFilterOnNamesIsAskedAboutAgain() throws IOException {
    runBatch(write("monday.csv", "sample,value,place\nS1,20,roof\nS2,20,roof\n"))
        .pick("filter-A", "S1");
    confirm();

    runBatch(write("tuesday.csv", "sample,value,place\nS1,20,roof\nS3,55,roof\n"));
    assertThat(window.wordsOf("preview")).contains("Rows not read: 1");
    confirm();
  }

  @Test
  void aLayoutFileServesTheCommandAndTheWindowAlike() throws IOException {
    Path layout = folder.resolve("gc.layout");
    runBatch(EXPORT).pick("role-G", VALUE).pick("filter-C", "Sample");
    window.replying(layout).click("preview-save").click("preview-reset");
    assertThat(window.isEnabled("answer-import")).isFalse();
    window.replying(write("notes.layout", "Notes")).click("preview-load");
    assertThat(window.dialogs().last()).contains("not a layout");
    window.replying(layout).click("preview-load");
    assertThat(window.wordsOf("preview-summary")).isEqualTo("2 rows will be read.");
    confirm();

    Path out = folder.resolve("command.csv");
    Run.of(
        "batch",
        "sample-datasheets/examples/benzene.xlsx",
        "--samples",
        EXPORT,
        "--layout",
        layout,
        "--out",
        out);
    assertThat(out).hasSameTextualContentAs(results());
  }

  @Test
  void theFirstOfTwoSheetsThatFitCanBeChosen() {
    String sheets = "[May]\nsample,value\nA,20\n[June]\nsample,value\nB,30\n";
    runBatch(Sheets.save(Sheets.workbook(sheets), folder.resolve("months.xlsx")));
    assertThat(window.isEnabled("answer-import")).isFalse();
    window.pick("preview-sheet", "May");
    confirm();
    assertThat(betas()).containsExactly("2.015");
  }

  @Test
  void aBlockIsChosen() {
    runBatch(table("export-compound-blocks.txt"));
    window.pick("preview-block", "Benzene").pick("role-G", VALUE);
    confirm();
    assertThat(betas()).containsExactly("2.015", "3.019", "none");
  }

  @Test
  void aUnitIsStatedAndStaysWithItsColumn() throws IOException {
    runBatch(write("units.csv", "sample,a,b\nA,20000,30\n")).pick("role-B", VALUE);
    type("unit-B", "furlongs");
    assertThat(window.wordsOf("preview")).contains("“furlongs” is not a known unit");
    type("unit-B", "µg/L");
    confirm();
    assertThat(betas()).containsExactly("2.015");

    window.click("batch-columns").pick("role-C", VALUE);
    assertThat(window.textOf("unit-C")).isEqualTo("µg/mL");
    confirm();
    assertThat(betas()).containsExactly("3.019");
  }

  @Test
  void aTableWithoutHeadingsIsReadButNotRemembered() throws IOException {
    Path bare = write("bare.csv", "A,20\nB,30\n");
    runBatch(bare);
    type("preview-heading-rows", "0");
    window.pick("role-A", "Sample").pick("role-B", VALUE);
    confirm();
    assertThat(betas()).containsExactly("2.015", "3.019");

    assertThat(runBatch(bare).isEnabled("answer-import")).isFalse();
    window.click("answer-cancel");
  }

  @Test
  void aRefusalAfterThePreviewLeadsBackToIt() throws IOException {
    open(benzeneWith("no-flow.xlsx", "flow,0.2\n", ""), Answer.DISCARD);
    window.click("model-ok");
    runBatch(write("pumps.csv", "sample,value,P1\nA,20,0.2\n"));
    window.replying(Answer.COLUMNS).click("answer-import");
    assertThat(String.join("\n", window.dialogs().shown())).contains("samples-column-missing");
    window.pick("role-C", "Flow rate");
    confirm();
    assertThat(betas()).containsExactly("2.015");
  }

  @Test
  void damagedMemoryOnlyBringsThePreviewBack() {
    importExport();
    save();
    for (String damaged : List.of("\u0000rubbish", "plusminus-layout 1\nencoding none\n")) {
      Preferences stored = new Preferences(home());
      stored.put(stored.list("layouts").get(0), damaged);
      restart();
      openBatch();
      runBatch(EXPORT).click("preview-reset");
      window.pick("role-G", VALUE).pick("filter-C", "Sample");
      confirm();
      assertThat(betas()).containsExactly("2.015", "3.019");
    }
  }

  @Test
  void theLayoutsOfFormat1AreStillUsed() throws IOException {
    window.replying(Answer.DISCARD).menu("menu-new");
    Files.copy(
        Path.of("src/test/resources/org/plusminus/ui/part/preferences-1-layouts.properties"),
        home().resolve("preferences.properties"),
        StandardCopyOption.REPLACE_EXISTING);
    restart();
    openBatch();
    runBatch(EXPORT, results());
    assertThat(betas()).containsExactly("2.015", "3.019");
  }

  private void importExport() {
    runBatch(EXPORT).pick("role-G", VALUE).pick("filter-C", "Sample");
    confirm();
  }

  private void type(String id, String text) {
    window.click(id).enter(id, text).press(KeyCode.ENTER);
  }

  private List<String> betas() {
    return AirEvaluation.of(AirReport.open(save()).project()).samples().stream()
        .map(
            row ->
                row.result() == null
                    ? "none"
                    : String.format(Locale.ROOT, "%.3f", row.result().beta()))
        .toList();
  }
}
