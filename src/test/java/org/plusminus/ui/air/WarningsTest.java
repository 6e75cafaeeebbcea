package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plusminus.finding.Finding;
import org.plusminus.ui.part.FindingsList;

class WarningsTest extends AirTestBase {
  private void calculateWithAssumedVolume() {
    open(reference("benzene"));
    window.enter("value", "32.08").enter("flow", "0.2").enter("duration", "50");
    confirmAndCalculate();
  }

  @Test
  void anAssumedVolumeStandsBesideTheSampleAndWarnsBesideTheResult() {
    calculateWithAssumedVolume();
    assertThat(window.textOf("extraction-volume")).isEqualTo("2");
    assertThat(window.wordsOf("result")).contains("2 is assumed", "5 warnings");

    window.click("confirm-assumed");
    assertThat(window.wordsOf("result")).contains("Out of date");
    assertThat(window.click("calculate").wordsOf("result")).contains("4 warnings");
    assertThat(window.words()).doesNotContainIgnoringCase("assumed");
  }

  @Test
  void findingsNameFieldsInPlaceOfOptionsAndLeadToThem() {
    calculateWithAssumedVolume();
    FindingsList list = window.click("show-warnings").find("findings", FindingsList.class);
    assertThat(get(() -> list.getItems().stream().map(f -> f.message().toString()).toList()))
        .noneMatch(message -> message.contains("--"))
        .anyMatch(message -> message.contains("untick “Humidity” on the tab Fundamentals"));

    int humidity =
        get(() -> list.getItems().stream().map(Finding::code).toList().indexOf("humidity-no-data"));
    window.act(() -> list.getSelectionModel().select(humidity)).act(list::requestFocus);
    assertThat(window.press(KeyCode.ENTER).focusedId()).isEqualTo("humidity");
  }

  @Test
  void dataThatIsTypedInIsAskedForItsProcedureAndUnitsByField() {
    window.click("tab-calibration").click("add-row").click("tab-calculate");
    assertThat(window.wordsOf("findings"))
        .contains("Choose “Procedure”", "Choose “Calibration unit”", "Choose “Recovery unit”")
        .doesNotContain("--");
  }

  @Test
  void aBatchWithoutAFlowRateNamesItsField() throws IOException {
    open(reference("benzene"));
    window.replying(Files.writeString(folder.resolve("samples.csv"), "sample,value\nA,20\n"));
    window.click("model-ok").click("tab-batch").click("run-batch");
    assertThat(window.dialogs().last()).contains("the field “Flow rate”").doesNotContain("--");
  }
}
