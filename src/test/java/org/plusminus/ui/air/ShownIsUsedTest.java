package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AssessmentStandard;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.testing.Sheets;
import org.plusminus.ui.part.Answer;

/** What stands on the screen goes into the result, and what goes into it stands on the screen. */
class ShownIsUsedTest extends AirTestBase {
  private static final String PROCESS =
      "[Zusammenfassung MU]\nMU\n\n\n,,,,,,,ng\n\nSollwert,MW1,MW2\n1,10,11\n2,20,21\n";

  @Test
  void aSlipInTheSecondValueDoesNotEndTheAveraging() {
    window.menu("menu-examples", "two columns").enter("value2", "0.14l");
    confirmAndCalculate();
    assertThat(window.isEnabled("save")).isFalse();

    window.enter("value2", "").click("calculate");
    assertThat(window.wordsOf("obstacle")).contains("Second measured value");
  }

  @Test
  void anEmptiedFieldSaysWhatHoldsInItsPlace() {
    openBenzene();
    window.enter("flow", "");
    assertThat(window.words()).contains("If left empty: 0.2 L/min");
    assertThat(window.enter("flow", "0.3").words()).doesNotContain("If left empty");
  }

  @Test
  void aFileOfTheSameNameInAnotherFolderIsAnotherDatasheet() throws IOException {
    Files.createDirectory(folder.resolve("other"));
    open(benzeneWith("sheet.xlsx", "Benzene", "Benzene"));
    window.enter("flow", "0.5");
    open(benzeneWith("other/sheet.xlsx", "value,32.08", "value,20"), Answer.DISCARD);
    assertThat(window.textOf("value")).isEqualTo("20");
    assertThat(window.textOf("flow")).isEqualTo("0.2");
  }

  @Test
  void aFileReadAgainKeepsEntriesExceptWhereItHasChanged() throws IOException {
    open(benzeneWith("sheet.xlsx", "Benzene", "Benzene"));
    window.enter("flow", "0.5");
    open(benzeneWith("sheet.xlsx", "value,32.08", "value,20"), Answer.DISCARD);
    assertThat(window.textOf("value")).isEqualTo("20");
    assertThat(window.textOf("flow")).isEqualTo("0.5");

    open(benzeneWith("sheet.xlsx", "Benzene", "Toluene"));
    assertThat(window.textOf("flow")).isEqualTo("0.2");
  }

  @Test
  void entriesOnOtherTabsThatOverruleTheDatasheetAreNamed() throws IOException {
    window.enter("analyte", "Toluene");
    open(benzeneWith("sheet.xlsx", "Benzene", "Benzene"));
    assertThat(window.wordsOf("data-status")).contains("replace the datasheet’s: Analyte");
  }

  @Test
  void aRangeOfCellsThatWasNotReadYetStopsTheCalculation() {
    window.choose("procedure", Procedure.THERMODESORPTION);
    open(Sheets.save(Sheets.workbook(PROCESS), folder.resolve("process.xlsx")));
    window.click("tab-calibration").enter("pds-calibration", "A6:B8").click("tab-calculate");
    window.press(KeyCode.F5);
    assertThat(window.wordsOf("status")).contains("Read again");
    assertThat(window.focusedId()).isEqualTo("pds-calibration");
  }

  @Test
  void aProcessDatasheetIsReadForTheChosenProcedure() {
    String humidity = "\n".repeat(10) + ",,,,,,,777\n,,,,,,,770\n,,,,,,,771\n";
    Path file = Sheets.save(Sheets.workbook(PROCESS + humidity), folder.resolve("process.xlsx"));
    window.choose("procedure", Procedure.THERMODESORPTION);
    open(file);
    assertThat(window.click("tab-recovery").wordsOf("data-recovery")).contains("771");

    window.click("tab-fundamentals").choose("procedure", Procedure.METALS);
    open(file, Answer.DISCARD);
    assertThat(window.click("tab-recovery").wordsOf("data-recovery")).doesNotContain("771");
  }

  @Test
  void modelOkDoesNotPassToAModelThatWasNeverSeen() throws IOException {
    Path own = Files.copy(Path.of("model-data/Modelldaten.xlsx"), folder.resolve("ours.xlsx"));
    window.click("tab-model").replying(own).click("own-model");
    Files.delete(own);
    restart();
    calculateBenzene();
    assertThat(window.click("shipped-model").isTicked("model-ok")).isFalse();
  }

  @Test
  void dataThatHasNoPartInTheResultSaysSo() {
    window.menu("menu-examples", "Thermodesorption").click("tab-recovery");
    assertThat(window.words()).doesNotContain("Not in the fit");
    window.click("tab-fundamentals").click("humidity").click("tab-recovery");
    assertThat(window.wordsOf("unused-data")).contains("humidity low, humidity high");
    assertThat(window.choose("recovery-unit", Unit.NG).isEnabled("validation-air-volume"))
        .isFalse();

    window.click("tab-calibration").click("tab-second-calibration");
    assertThat(window.wordsOf("unused-data")).contains("Average of two");
  }

  @Test
  void aDatasheetIsNotSavedWithAnotherValueThanItsFieldShows() {
    openBenzene();
    window.enter("flow", "0.3 L").replying(Answer.OK).menu("menu-save-data");
    assertThat(window.dialogs().last()).contains("Correct the field “Flow rate”");
  }

  @Test
  void theRangeAsksForItsLimitInPlaceAndShowsTheChecksAtItsPoints() {
    openBenzene();
    window.enter("value", "").click("model-ok").click("tab-range");
    window.choose("standard", AssessmentStandard.OEL).click("run-range");
    assertThat(window.wordsOf("obstacle")).contains("Limit value", "×");
    assertThat(window.focusedId()).isEqualTo("limit");

    window.enter("limit", "3.2").click("tab-monte-carlo").enter("monte-carlo", "1000");
    assertThat(window.click("run-monte-carlo").wordsOf("range-checks")).contains("0.1", "2");
  }
}
