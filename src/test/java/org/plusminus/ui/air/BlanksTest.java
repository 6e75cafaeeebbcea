package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plusminus.air.LimitsMethod;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.ui.WindowDriver;
import org.plusminus.ui.part.Answer;

/** The table of blanks, the limits that follow from it, and the tabs of a procedure for dust. */
class BlanksTest extends TablesTestBase {
  /** The root mean square is 0.02 mg. */
  private static final String FILTERS =
      """
      Batch\tMV1\tMV2\tMV3\tMV4\tMV5
      May\t0.02\t-0.02\t0.02\t-0.02\t0.02
      June\t-0.02\t0.02\t-0.02\t0.02\t0.02
      """;

  private void startDust() {
    window.choose("procedure", Procedure.GRAVIMETRY).click("tab-calibration");
    window.choose("calibration-unit", Unit.MG);
  }

  private void chooseFinding(String code) {
    window.click("tab-calculate").click("tab-findings");
    Node list = window.find("findings", Node.class);
    window.click(
        get(
            () ->
                WindowDriver.visible(list)
                    .filter(node -> node.getStyleClass().contains("finding"))
                    .filter(node -> WindowDriver.wordsIn(node).contains(code))
                    .findFirst()
                    .orElseThrow()));
  }

  @Test
  void aDustDatasheetCanBeEnteredWithoutAFileAndSaved() {
    startDust();
    assertThat(window.words())
        .contains(
            "Gravimetry has no calibration",
            "No limit of quantification",
            "Fill in the table Blanks")
        .doesNotContain("Weighting", "Curve", "Limits from");
    paste(FILTERS);
    assertThat(window.wordsOf("limits-found"))
        .contains("detection: 0.0600 mg", "quantification: 0.200 mg", "10 blank filters");
    assertThat(window.undescribedInputs()).isEmpty();
    List<String> rows = rowsOf("blanks");
    window.click("tab-calculate").enter("value", "2").enter("flow", "10").enter("duration", "100");
    confirmAndCalculate();
    String typed = statement();
    assertThat(typed).startsWith("β = (2.0");

    Path datasheet = folder.resolve("dust.xlsx");
    window.replying(datasheet).menu("menu-save-data").replying(Answer.DISCARD).menu("menu-new");
    open(datasheet);
    confirmAndCalculate();
    assertThat(statement()).isEqualTo(typed);
    window.click("tab-calibration");
    assertThat(rowsOf("blanks")).isEqualTo(rows);

    clickCell("blanks", 1, 0);
    window.write("July").press(KeyCode.TAB).write("0.03").press(KeyCode.ENTER).click("tab-edits");
    assertThat(window.wordsOf("edits")).contains("Name (July)", "June", "MV1 (July)", "0.03");
  }

  @Test
  void namesAndValuesAreTypedLeftOutAndUndone() {
    startDust();
    clickCell("blanks", 0, 0);
    window
        .write("#7")
        .press(KeyCode.TAB)
        .write("0,03")
        .press(KeyCode.TAB)
        .write("-0.04")
        .press(KeyCode.ENTER);
    assertThat(rowsOf("blanks")).containsExactly("#7|0.03|-0.04");
    assertThat(window.wordsOf("limits-found")).contains("0.354 mg");

    clickCell("blanks", 0, 0);
    assertThat(window.isEnabled("exclude")).isFalse();
    clickCell("blanks", 0, 2);
    assertThat(window.replying("Torn").click("exclude").wordsOf("limits-found"))
        .doesNotContain("0.354 mg");
    assertThat(window.click("undo").wordsOf("limits-found")).contains("0.354 mg");
    window.click("undo").click("undo");
    assertThat(rowsOf("blanks")).containsExactly("#7");
  }

  @Test
  void aPastedValueNeverBecomesAName() {
    startDust();
    Map.of(
            "A\t0.1\t0.2\nB\t0.3\t0.4", List.of("A|0.1|0.2", "B|0.3|0.4"),
            "0.1\t0.2\n0.3\t0.4", List.of("|0.1|0.2", "|0.3|0.4"),
            "12\t15\n17\t11", List.of("|12|15", "|17|11"),
            "0.1x\t0.2\n0.3\t0.4", List.of("|0.1x|0.2", "|0.3|0.4"),
            "MV1\tMV2\n1\t5\n2\t6", List.of("|1|5", "|2|6"),
            "Lot\tMV1\tMV2\n4711\t5\t6", List.of("4711|5|6"),
            "Serie\t1\t2\n4711\t5\t6", List.of("4711|5|6"),
            "2024-03-01\t5\t6", List.of("2024-03-01|5|6"))
        .forEach(
            (block, rows) -> {
              clickCell("blanks", 0, 0);
              paste(block);
              assertThat(rowsOf("blanks")).as(block).isEqualTo(rows);
              window.click("undo");
            });
  }

  @Test
  void theUserIsToldOfColumnsThatAreNoValues() {
    startDust();
    window.replying(Answer.OK);
    paste("1\t0.1\t0.2\n2\t0.3\t0.4");
    assertThat(rowsOf("blanks")).containsExactly("1|0.1|0.2", "2|0.3|0.4");
    assertThat(window.dialogs().last()).contains("taken as names");

    window.click("undo").replying(Answer.OK);
    paste("MV1\tMV2\tMean\n0.1\t0.3\t0.2");
    assertThat(rowsOf("blanks")).containsExactly("|0.1|0.3");
    assertThat(window.dialogs().last()).contains("Mean");
  }

  @Test
  void findingsAndUnreadableTextLeadToTheBlanks() {
    startDust();
    paste("A\t0.1\t0.2");
    chooseFinding("blank-filters-few");
    assertThat(window.focusedId()).isEqualTo("data-blanks");
    assertThat(window.words()).contains("only 2 blank filters");

    window.write("0.1x").press(KeyCode.ENTER).click("tab-model").press(KeyCode.F5);
    assertThat(window.focusedId()).isEqualTo("data-blanks");
    assertThat(window.words()).contains("“0.1x” is not a");
  }

  @Test
  void limitsComeFromBlanksFromTheLineOrFromTheUser() {
    openBenzene();
    assertThat(window.click("tab-calibration").wordsOf("limits-found"))
        .contains("No limit", "DIN 32645");
    window.click("tab-blanks");
    // s = 100 and b = 259.503.
    paste("100\t200\t300");
    assertThat(window.wordsOf("limits-found")).contains("1.16 µg/mL", "3.85 µg/mL", "2 degrees");
    assertThat(window.choose("limits", LimitsMethod.DIN_32645).wordsOf("limits-found"))
        .contains("After DIN 32645", "18 values");
    assertThat(window.enter("loq", "5").enter("lod", "2").wordsOf("limits-found"))
        .contains("detection: 2.00 µg/mL", "quantification: 5.00 µg/mL", "As given");
  }

  @Test
  void theFieldsOfTheLimitsUnfoldWhenTheyAreNeeded() {
    openBenzene();
    window.click("tab-calibration").click("set-limits").enter("loq", "five");
    assertThat(window.click("tab-second-calibration").words()).doesNotContain("Limits from");
    assertThat(window.click("tab-model").press(KeyCode.F5).focusedId()).isEqualTo("loq");
  }

  @Test
  void theRecoveryTabOfDustSaysWhyItIsEmptyAndLeadsToTheBlanks() {
    window.choose("procedure", Procedure.GRAVIMETRY).click("tab-recovery");
    assertThat(window.words())
        .contains("No recovery", "Blank filters take the place")
        .doesNotContain("Recovery data", "Empty this table");
    assertThat(window.click("to-blanks").focusedId()).isEqualTo("data-blanks");
    assertThat(window.click("tab-second-calibration").words()).doesNotContain("Target value");

    window.click("tab-fundamentals").choose("procedure", Procedure.METALS).click("tab-calibration");
    assertThat(window.words())
        .contains("Calibration data", "Target value")
        .doesNotContain("has no calibration");
  }

  @Test
  void tablesOfAnotherProcedureCanStillBeSeenAndEmptied() {
    window.choose("procedure", Procedure.EXTRACTION).click("tab-calibration");
    paste(CALIBRATION);
    window.click("tab-recovery");
    paste(RECOVERY);
    window
        .click("tab-fundamentals")
        .choose("procedure", Procedure.GRAVIMETRY)
        .click("tab-recovery");
    assertThat(rowsOf("recovery")).hasSize(3);
    assertThat(window.wordsOf("unused-data")).contains("Not in use");
    assertThat(window.click("remove-table").words()).doesNotContain("Recovery data");
    window.click("to-blanks").choose("calibration-unit", Unit.MG);
    paste(FILTERS);

    chooseFinding("table-ignored");
    assertThat(rowsOf("calibration")).hasSize(3);
    window.click("remove-table");
    assertThat(rowsOf("blanks")).hasSize(2);
    window.click("undo");
    assertThat(rowsOf("calibration")).hasSize(3);
  }

  @Test
  void theModelOfDustHasAnEquationButNoDrift() {
    startDust();
    paste(FILTERS);
    assertThat(window.click("tab-model").words().lines()).doesNotContain("Drift");
    assertThat(window.click("tab-equation").words()).contains("Δm").doesNotContain("signal");
  }
}
