package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plusminus.air.PrecisionMethod;
import org.plusminus.report.air.AirReport;

class EvidenceWindowTest extends TablesTestBase {
  @Test
  void evidenceIsPastedUndoneAndSaved() {
    calculateBenzene();
    assertThat(window.wordsOf("result")).contains("Defaults make up 99.85 % of the variance");
    assertThat(window.wordsOf("budget")).contains("Origin", "default", "data");

    window.click("to-control");
    paste("20\t20,6\t19,2\n".repeat(6));
    assertThat(rowsOf("control")).hasSize(6).containsOnly("|20|20.6|19.2");
    assertThat(window.wordsOf("effect")).contains("c_drift has u = 3.54 %");
    window.click("undo");
    assertThat(rowsOf("control")).isEmpty();
    window.click("redo").click("tab-recovery").click("tab-pumps");
    paste("Volumenstrom nachher\tPumpe\tVolumenstrom vorher\n" + "1,96\t7\t2,04\n".repeat(10));
    assertThat(rowsOf("pumps")).hasSize(10).containsOnly("7|2.04|1.96");
    window.click("tab-storage");
    paste("Day\tSetting\tMV1\tMV2\n0\t23 °C\t99 %\t101 %\n20\t\t79 %\t81 %\n");
    assertThat(window.wordsOf("effect")).contains("lose more than 10 %");
    assertThat(window.wordsOf("storage-plot")).contains("23 °C", "10 % loss");
    assertThat(window.undescribedInputs()).isEmpty();

    window.click("tab-calculate");
    assertThat(window.isTicked("model-ok")).isFalse();
    confirmAndCalculate();
    assertThat(statement()).isEqualTo("β > 3.23 mg/m³");
    window.click("to-storage").enter("storage-days", "5").click("tab-calculate");
    confirmAndCalculate();
    String typed = statement();
    assertThat(typed).startsWith("β = (3.23 ±").isNotEqualTo(BENZENE);

    Path report = save();
    assertThat(AirReport.verify(report).findings()).isEmpty();
    Path datasheet = folder.resolve("own.xlsx");
    window.replying(datasheet).menu("menu-save-data").menu("menu-new");
    open(datasheet);
    confirmAndCalculate();
    assertThat(statement()).isEqualTo(typed);
  }

  @Test
  void dustReachesPumpsButHasNoControl() {
    window.menu("menu-examples", "Dust").click("tab-recovery");
    assertThat(window.wordsOf("absent-table"))
        .contains("Pumps", "Storage")
        .doesNotContain("Control");
    window.click("to-pumps");
    paste("10.2\t9.8\n10.2\t9.8\n");
    assertThat(window.wordsOf("effect")).contains("q_stab has u = 2.00 %");
  }

  @Test
  void theRecoveryTabShowsBothPrecisions() {
    openBenzene();
    window.click("tab-recovery").click("tab-variance");
    assertThat(window.wordsOf("variance")).contains("Variance function, as used", "Each level");
    window.choose("precision", PrecisionMethod.LEVEL);
    assertThat(window.wordsOf("variance")).contains("Each level, as used", "Variance function");
    assertThat(window.click("tab-levels").wordsOf("levels")).contains("1.604", "6.416");
  }
}
