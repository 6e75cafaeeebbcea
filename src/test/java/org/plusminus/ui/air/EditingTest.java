package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;
import org.plusminus.ui.grid.GridModel.Shown;
import org.plusminus.ui.part.Answer;

/** Typing, pasting, leaving out and undoing in the tables of data. */
class EditingTest extends TablesTestBase {
  @Test
  void dataCanBeEnteredWithoutAFileAndSavedAsADatasheet() {
    window.choose("procedure", Procedure.EXTRACTION).enter("extraction-volume", "1");
    window.click("tab-calibration").choose("calibration-unit", Unit.UG_PER_ML);
    paste(CALIBRATION);
    assertThat(window.wordsOf("fit")).contains("259.503", "N = 18");
    window.click("tab-recovery").choose("recovery-unit", Unit.MG_PER_M3);
    paste(RECOVERY);
    window
        .click("tab-calculate")
        .enter("value", "32.08")
        .enter("flow", "0.2")
        .enter("duration", "50");
    confirmAndCalculate();
    assertThat(statement()).isEqualTo(BENZENE);

    Path datasheet = folder.resolve("typed.xlsx");
    window.replying(datasheet).menu("menu-save-data").replying(Answer.DISCARD).menu("menu-new");
    open(datasheet);
    confirmAndCalculate();
    assertThat(statement()).isEqualTo(BENZENE);
  }

  @Test
  void anEditSurvivesLosingTheFocusAndCanBeUndone() {
    calculateBenzene();
    window.click("tab-calibration");
    clickCell("calibration", 0, 1);
    window.write("4000,5").click("internal-standard");
    assertThat(window.wordsOf("data-calibration")).contains("4000.5").doesNotContain("3996.5");
    assertThat(window.wordsOf("fit")).doesNotContain("259.503");

    window.click("undo");
    assertThat(window.wordsOf("fit")).contains("259.503");
    window.click("redo").click("tab-calculate");
    assertThat(window.isEnabled("save")).isFalse();
  }

  @Test
  void noDigitIsLostHoweverFastItIsTyped() {
    window.click("tab-calibration");
    clickCell("calibration", 0, 0);
    Scene scene = window.stage().getScene();
    window.act(
        () -> {
          for (String key : List.of("3", "2", ",", "0", "8")) {
            scene
                .getFocusOwner()
                .fireEvent(
                    new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        key,
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false));
          }
        });
    assertThat(window.press(KeyCode.ENTER).wordsOf("data-calibration")).contains("32.08");
  }

  @Test
  void keysMoveOnAndEscapeDropsAnEdit() {
    window.click("tab-calibration");
    clickCell("calibration", 0, 0);
    window
        .write("1")
        .press(KeyCode.TAB)
        .write("10")
        .press(KeyCode.ENTER)
        .write("77")
        .press(KeyCode.ESCAPE);
    assertThat(window.wordsOf("data-calibration").lines()).contains("1", "10").doesNotContain("77");
  }

  @Test
  void unreadableTextStaysInItsCellAndStopsTheCalculation() {
    calculateBenzene();
    window.click("tab-calibration");
    clickCell("calibration", 1, 2);
    window.write("82x").press(KeyCode.F5);
    assertThat(window.words()).contains("“82x” is not a", "was not understood");
  }

  @Test
  void aPointIsLeftOutOnlyWithAReasonWhichTheReportGives() {
    openBenzene();
    window.click("tab-calibration");
    clickCell("calibration", 0, 6);
    assertThat(window.replying(" ").click("exclude").wordsOf("fit")).contains("N = 18");
    assertThat(window.replying("Septum leaked").click("exclude").wordsOf("fit")).contains("N = 17");

    window.click("tab-calculate");
    confirmAndCalculate();
    assertThat(textsOf(save())).anyMatch(text -> text.contains("Septum leaked"));
    assertThat(window.click("tab-calibration").click("exclude").wordsOf("fit")).contains("N = 18");
  }

  @Test
  void rowsCanBeAddedAndRemoved() {
    openBenzene();
    window.click("tab-calibration");
    clickCell("calibration", 0, 0);
    window.click("add-row");
    paste("24\t6130\t6140");
    assertThat(window.wordsOf("fit")).contains("N = 20");
    assertThat(window.click("remove-rows").wordsOf("fit")).contains("N = 18");
  }

  @Test
  void aConditionIsChosenFromAListAndANewRowGoesOnAtItsTargetValue() {
    window.choose("procedure", Procedure.EXTRACTION).click("tab-recovery");
    clickCell("recovery", 0, 0);
    window
        .press(KeyCode.F2)
        .act(
            () -> {
              ContextMenu menu =
                  (ContextMenu) Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
              menu.getItems().get(1).fire();
              menu.hide();
            });
    window.click("add-row").write("12.5").press(KeyCode.ENTER);
    String chosen = Procedure.EXTRACTION.conditions().get(1).label().in(Language.EN);
    TableView<?> view = window.find("data-recovery", TableView.class);
    assertThat(window.wordsOf("data-recovery").lines().filter(chosen::equals)).hasSize(2);
    assertThat(get(() -> ((Shown) view.getColumns().get(2).getCellData(1)).text().in(Language.EN)))
        .isEqualTo("12.5");
  }

  @Test
  void theRangesOfAProcessDatasheetAreShownAndCanBeChanged() throws IOException {
    String sheet =
        "[Zusammenfassung MU]\nMU\n\n\n,,,,,,,ng\n\nSollwert,MW1,MW2\n1,10,11\n2,20,21\n3,30,32\n";
    open(Sheets.save(Sheets.workbook(sheet), folder.resolve("process.xlsx")));
    window.click("tab-calibration");
    assertThat(window.textOf("pds-calibration")).isEqualTo("A6:C9");
    assertThat(window.wordsOf("fit")).contains("N = 6");

    window.enter("pds-calibration", "A6:C8").click("read-again");
    assertThat(window.wordsOf("fit")).contains("N = 4");
  }

  @Test
  void choosingAFindingShowsItsCellWhereItCanBeMended() throws IOException {
    open(benzeneWith("slip.xlsx", "8235.6", "82e5.6"));
    window.click(get(() -> window.stage().getScene().lookup(".finding")));
    assertThat(window.focusedId()).isEqualTo("data-calibration");
    window.click("show-in-file");
    assertThat(window.dialogs().last()).contains("Calibration!C3", "82e5.6", "8130.2");

    window.replying("Illegible").click("exclude").click("tab-calculate");
    assertThat(window.wordsOf("data-status")).doesNotContain("error");

    window.click("tab-calibration").click("undo");
    clickCell("calibration", 1, 2);
    window.write("8235.6").press(KeyCode.ENTER).click("tab-calculate");
    confirmAndCalculate();
    assertThat(statement()).isEqualTo(BENZENE);
  }

  @Test
  void pastedColumnsOfMeansAndDeviationsAreNoRepeats() {
    window.click("tab-calibration").replying(Answer.OK);
    paste("Sollwert\tMW1\tMW2\tMW\tSD\n1\t10\t12\t11\t1.4\n2\t20\t22\t21\t1.4\n3\t30\t34\t32\t2.8");
    assertThat(window.wordsOf("fit")).contains("N = 6");
    assertThat(window.dialogs().last()).contains("MW, SD");
  }

  @Test
  void aNewValueDoesNotInheritTheReasonForLeavingOutTheOldOne() {
    openBenzene();
    window.click("tab-calibration");
    clickCell("calibration", 0, 1);
    window.replying("Air bubble").click("exclude");
    assertThat(window.wordsOf("fit")).contains("N = 17");
    paste("4001");
    assertThat(window.wordsOf("fit")).contains("N = 18");
  }

  @Test
  void aTableThatIsReachedWithTabTakesTypingAtOnce() {
    window.click("tab-calibration").act(window.find("add-row", Node.class)::requestFocus);
    window.press(KeyCode.TAB).write("12.5").press(KeyCode.ENTER);
    assertThat(window.wordsOf("data-calibration")).contains("12.5");
  }

  @Test
  void typedDataOutlivesACorrectionOfTheProcedureButModelOkDoesNot() {
    window.choose("procedure", Procedure.THERMODESORPTION).click("tab-calibration");
    paste(CALIBRATION);
    window
        .click("tab-model")
        .click("model-ok")
        .click("tab-fundamentals")
        .choose("procedure", Procedure.EXTRACTION);
    assertThat(window.click("tab-calculate").wordsOf("data-status"))
        .contains("Calibration: N = 18");
    assertThat(window.isTicked("model-ok")).isFalse();
  }

  @Test
  void undoShowsTheTableThatItChanges() {
    openBenzene();
    window.click("tab-calibration");
    clickCell("calibration", 0, 1);
    paste("4001");
    window.click("tab-recovery").click("undo");
    assertThat(window.focusedId()).isEqualTo("data-calibration");
    assertThat(window.wordsOf("data-calibration")).contains("3996.5");
  }
}
