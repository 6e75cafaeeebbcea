package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.ui.part.Answer;

/** Nothing that was meant for one state of the inputs may pass for another. */
class StaleStateTest extends AirTestBase {
  @Test
  void anyChangeMarksTheResultAndDisablesSave() {
    calculateBenzene();
    window.enter("flow", "0.25");
    assertThat(window.wordsOf("result")).contains("Out of date");
    assertThat(window.isEnabled("save")).isFalse();

    window.click("calculate");
    assertThat(window.wordsOf("result")).doesNotContain("Out of date");
    window.click("tab-fundamentals").enter("sop", "A 12").click("tab-calculate");
    assertThat(window.isEnabled("save")).isFalse();
  }

  @Test
  void textThatIsNotUnderstoodNeverGivesWayToTheDatasheetsValue() {
    openBenzene();
    window.enter("flow", "0.2 L");
    confirmAndCalculate();
    assertThat(window.words()).contains("“0.2 L” is not a", "Correct the field");
    assertThat(window.textOf("flow")).isEqualTo("0.2 L");
    assertThat(window.isEnabled("save")).isFalse();
  }

  @Test
  void changingTheModelClearsModelOkAndNewEntriesMustBeUsedOrReset() {
    calculateBenzene();
    window.click("tab-model").enter("drift", "5");
    assertThat(window.isTicked("model-ok")).isFalse();
    window.click("model-ok").press(KeyCode.F5);
    assertThat(window.wordsOf("status")).contains("new entries");

    window.click("use-entries").click("tab-calculate");
    confirmAndCalculate();
    assertThat(statement()).startsWith("β = (3.23 ± 0.34)");

    window.click("tab-model").click("reset-model").click("tab-calculate");
    confirmAndCalculate();
    assertThat(statement()).isEqualTo(BENZENE);
  }

  @Test
  void oneDatasheetsSettingsDoNotCarryIntoTheNext() {
    calculateBenzene();
    window.enter("k", "3").click("tab-fundamentals").enter("laboratory", "Test laboratory");
    open(reference("simulated-extraction-average"), Answer.DISCARD);

    assertThat(List.of(window.textOf("value"), window.textOf("flow"))).containsOnly("");
    assertThat(window.textOf("k")).isEqualTo("1.96");
    assertThat(window.isTicked("model-ok")).isFalse();
    assertThat(statement()).doesNotContain("3.23");
    window.click("tab-fundamentals");
    assertThat(window.textOf("extraction-volume")).isEqualTo("2");
    assertThat(window.isTicked("humidity")).isTrue();
    assertThat(window.textOf("laboratory")).isEqualTo("Test laboratory");
  }

  @Test
  void aMeasuredValueDoesNotPassIntoAnotherUnit() {
    openBenzene();
    window.click("tab-calibration").choose("calibration-unit", Unit.MG_PER_ML);
    assertThat(window.click("tab-calculate").textOf("value")).isEmpty();
  }

  @Test
  void aDatasheetOfAnotherProcedureOffersToSwitch() {
    window.choose("procedure", Procedure.METALS);
    open(reference("benzene"), Answer.CANCEL);
    assertThat(window.wordsOf("procedure")).contains("Metals");

    open(reference("benzene"), Answer.SWITCH);
    assertThat(window.click("tab-fundamentals").wordsOf("procedure")).contains("Extraction");
  }

  @Test
  void switchingProcedureAsksBeforeWorkIsLost() {
    calculateBenzene();
    window.click("tab-fundamentals").replying(Answer.CANCEL).choose("procedure", Procedure.METALS);
    assertThat(window.wordsOf("procedure")).contains("Extraction");
    assertThat(window.click("tab-calculate").isEnabled("save")).isTrue();

    window.click("tab-fundamentals").replying(Answer.DISCARD).choose("procedure", Procedure.METALS);
    assertThat(window.click("tab-calculate").wordsOf("data-status")).contains("No datasheet yet");
  }

  @Test
  void aRefusedFileLeavesWhatWasLoadedAndTyped() throws IOException {
    calculateBenzene();
    window.enter("duration", "60");
    open(Files.writeString(folder.resolve("notes.xlsx"), "no datasheet"));

    assertThat(window.dialogs().last()).contains("not opened", "notes.xlsx");
    assertThat(window.textOf("duration")).isEqualTo("60");
    assertThat(window.click("calculate").isEnabled("save")).isTrue();
  }

  @Test
  void switchingLanguageKeepsTheWorkAndIsRemembered() {
    calculateBenzene();
    window.menu("menu-de");
    assertThat(statement()).isEqualTo("β = (3,23 ± 0,46) mg/m³, k = 1,96");
    assertThat(window.textOf("value")).isEqualTo("32,08");
    assertThat(window.isEnabled("save")).isTrue();

    window.replying(Answer.DISCARD).menu("menu-new");
    restart();
    assertThat(window.words()).contains("Grundlagen");
  }

  @Test
  void anOwnModelIsRememberedAndNeverSilentlyReplaced() throws IOException {
    Path own = Files.copy(Path.of("model-data/Modelldaten.xlsx"), folder.resolve("ours.xlsx"));
    window.click("tab-model").replying(own).click("own-model");
    restart();
    assertThat(window.click("tab-calculate").words()).contains("Own model: ours.xlsx");

    Files.delete(own);
    restart();
    calculateBenzene();
    assertThat(window.words()).contains("could not be read");
    window.click("shipped-model").click("tab-calculate");
    assertThat(window.words()).contains("Built-in model");
  }
}
