package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plusminus.air.Procedure.EXTRACTION;
import static org.plusminus.ui.WindowDriver.get;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirResult;
import org.plusminus.air.Influence;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Quantity;
import org.plusminus.air.ShippedModel;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.present.Table;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.air.ModelWriter;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;
import org.plusminus.ui.WindowDriver;
import org.plusminus.ui.air.state.ModelChoice;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Preferences;

/** The laboratory's own model, made in the window. */
class ModelEditingTest extends AirTestBase {
  private static final String PUMP_AT_2 = "β = (3.23 ± 0.43) mg/m³, k = 1.96";

  private Path own() {
    return folder.resolve("ours.xlsx");
  }

  private List<String> rows() {
    TableView<?> table = window.find("model-rows", TableView.class);
    return get(
        () ->
            table.getItems().stream()
                .map(
                    row ->
                        ((List<?>) row)
                            .stream()
                                .map(cell -> ((Table.Cell) cell).in(Language.EN))
                                .collect(Collectors.joining("|")))
                .toList());
  }

  private WindowDriver select(String words) {
    window.click("tab-model");
    String row = rows().stream().filter(each -> each.contains(words)).findFirst().orElseThrow();
    int place = rows().indexOf(row);
    TableView<?> table = window.find("model-rows", TableView.class);
    return window.act(() -> table.getSelectionModel().clearAndSelect(place));
  }

  private void setPump() {
    select("pump").click("change-row");
    window.enter("row-limit", "2").enter("row-source", "Certificate 17").click("use-row");
  }

  private String calculated() {
    window.click("tab-calculate");
    if (!window.isTicked("model-ok")) {
      window.click("model-ok");
    }
    window.click("calculate");
    return statement();
  }

  private double reportedU(String name) {
    Path report = folder.resolve(name);
    window.replying(report).click("save");
    return AirEvaluation.of(AirReport.open(report).project()).result().orElseThrow().expanded();
  }

  private void useOwnFile() {
    ModelWriter.save(ModelReader.shipped(), own(), Language.EN);
    window.click("tab-model").replying(own()).click("own-model");
  }

  /** As a colleague would, on another computer. */
  private void changeDriftOnDisk() {
    ModelData model = ModelReader.read(own());
    ModelRow drift = model.rows(EXTRACTION).get(0);
    ModelWriter.save(
        model.with(EXTRACTION, drift.withLimit(5, true, Distribution.RECTANGULAR, "Chart")),
        own(),
        Language.EN);
  }

  @Test
  void aChangedAndAnAddedRowGiveTheSameUAfterSavingAndARestart() {
    calculateBenzene();
    setPump();
    assertThat(window.isTicked("model-ok")).isFalse();
    window.click("add-influence").enter("influence", "Transport").enter("row-limit", "3");
    assertThat(window.undescribedInputs()).isEmpty();
    window.enter("row-source", "Shipping test").click("use-row");
    assertThat(rows()).contains("Transport|yes|3 %|rectangular|1.73 %|Shipping test|s_transport");
    calculated();
    double before = reportedU("before.xlsx");
    window.click("tab-model").replying(own()).click("save-model");
    assertThat(window.isTicked("model-ok")).isTrue();

    restart();
    calculateBenzene();
    assertThat(window.wordsOf("show-model")).isEqualTo("Own model: ours.xlsx");
    assertThat(reportedU("after.xlsx")).isEqualTo(before);
    assertThat(textsOf(folder.resolve("after.xlsx"))).contains("Certificate 17", "Shipping test");
    // By hand: 2 % for the pump's 5 %, and 3 % that act on the mass as the drift's 10 % do.
    AirResult usual =
        AirEvaluation.of(
                new AirProject(Example.BENZENE.read(), ModelReader.shipped(), Settings.NONE))
            .result()
            .orElseThrow();
    Map<String, Double> shares =
        usual.influences().stream().collect(Collectors.toMap(Influence::name, Influence::share));
    double variance = 100 - shares.get("q_stab") * (1 - 4 / 25.0) + shares.get("c_drift") * 0.09;
    assertThat(before).isCloseTo(usual.expanded() * Math.sqrt(variance / 100), within(1e-12));
  }

  @Test
  void theKeysUndoWhatAButtonDid() {
    openBenzene();
    select("pump").replying("In the calibration").click("switch-row");
    assertThat(rows()).anyMatch(row -> row.contains("In the calibration"));
    window.press(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(rows()).noneMatch(row -> row.contains("In the calibration"));
  }

  @Test
  void aChangeNeedsItsSourceAndHoldsUpTheCalculationUntilUsed() {
    openBenzene();
    select("pump").click("change-row").enter("row-limit", "2").click("use-row");
    assertThat(window.focusedId()).isEqualTo("row-source");
    window.click("model-ok").press(KeyCode.F5);
    assertThat(window.wordsOf("status")).contains("new entries");
    window.click("cancel-row");
    assertThat(calculated()).isEqualTo(BENZENE);
  }

  @Test
  void aCertificatesUIsHalvedAndALimitMayHaveTheQuantitysUnit() {
    openBenzene();
    select("flow meter").click("change-row").pick("shape", "normal, k = 2");
    window.enter("row-limit", "1,2").enter("row-source", "DAkkS").click("use-row");
    window.click("add-influence").choose("acts-on", Quantity.DURATION).click("absolute");
    window.enter("influence", "Warm-up").enter("row-limit", "2").enter("row-source", "SOP");
    window.click("use-row");
    assertThat(rows())
        .contains(
            "Flow: calibration|yes|0.6 %|normal|0.6 %|DAkkS|q_cal",
            "Warm-up|yes|2 min|rectangular|1.15 min|SOP|t_warmup");
  }

  @Test
  void everyEditCanBeUndoneAndRedoneOrPutBack() {
    openBenzene();
    window.click("tab-model");
    List<String> shipped = rows();
    setPump();
    select("q_wdh").replying("Part of the calibration").click("switch-row");
    List<String> edited = rows();
    assertThat(edited).anyMatch(row -> row.matches(".*switched off.*Part of the calibration.*"));
    assertThat(calculated()).startsWith("β = (3.23 ± 0.42)");
    assertThat(window.click("tab-findings").words()).contains("model-row-off");
    window.click("tab-model").click("undo-model").click("undo-model");
    assertThat(window.isTicked("model-ok")).isFalse();
    assertThat(rows()).isEqualTo(shipped);
    assertThat(window.wordsOf("model-name")).isEqualTo("Built-in model");
    window.click("redo-model").click("redo-model");
    assertThat(rows()).isEqualTo(edited);
    select("q_wdh").click("switch-row");
    select("q_stab").click("revert-row");
    assertThat(rows()).isEqualTo(shipped);
  }

  @Test
  void editsStayForAnotherDatasheetAndAreNeverDroppedUnasked() {
    openBenzene();
    setPump();
    window.menu("menu-examples", "ICP-MS");
    openBenzene();
    window.replying(Answer.CANCEL).menu("menu-quit");
    window.click("tab-model").replying(Answer.CANCEL).click("dguv-model");
    assertThat(calculated()).isEqualTo(PUMP_AT_2);
    assertThat(window.wordsOf("show-model")).isEqualTo("Changed · Built-in model");
    window.replying(Answer.DISCARD).menu("menu-new");
    openBenzene();
    assertThat(calculated()).isEqualTo(BENZENE);
  }

  @Test
  void aDraftAndAReportKeepTheEdits() {
    openBenzene();
    setPump();
    WindowDriver.await(() -> !drafts().isEmpty());
    restart(Answer.RESTORE);
    assertThat(calculated()).isEqualTo(PUMP_AT_2);
    save();
    window.menu("menu-new").menu("menu-recent", "report.xlsx");
    assertThat(statement()).isEqualTo(PUMP_AT_2);
    assertThat(window.wordsOf("show-model")).startsWith("Model of the report");
    openBenzene();
    assertThat(calculated()).isEqualTo(BENZENE);
  }

  @Test
  void aFileThatHasChangedIsReadAgainBeforeItIsCalculatedWith() throws IOException {
    useOwnFile();
    calculateBenzene();
    changeDriftOnDisk();
    window.replying(Answer.OK).click("calculate");
    assertThat(window.dialogs().last()).contains("ours.xlsx has changed on disk");
    assertThat(window.isTicked("model-ok")).isFalse();
    assertThat(window.isEnabled("save")).isFalse();
    assertThat(calculated()).startsWith("β = (3.23 ± 0.34)");
    Files.delete(own());
    assertThat(window.click("calculate").words()).contains("could not be read");
  }

  @Test
  void aFileThatHasChangedIsNotOverwrittenAndBothChangesSurvive() {
    useOwnFile();
    openBenzene();
    setPump();
    changeDriftOnDisk();
    window.replying(Answer.OK).click("save-model");
    assertThat(ModelReader.read(own()).rows(EXTRACTION))
        .extracting(ModelRow::changed)
        .doesNotContain("Certificate 17");
    window.replying(Answer.REPLACE).click("save-model");
    assertThat(window.words()).contains("The file that was replaced is kept as “ours 2");
    assertThat(ModelReader.read(own()).rows(EXTRACTION))
        .extracting(ModelRow::changed)
        .contains("Chart", "Certificate 17");
  }

  @Test
  void theWarningOfTheNearestRowLeadsToAddingTheRows() {
    calculateBenzene();
    window.click("tab-findings");
    ListView<?> findings = window.find("findings", ListView.class);
    Finding nearest =
        get(() -> findings.getItems().stream().map(Finding.class::cast))
            .filter(finding -> finding.code().equals("nearest-model-row"))
            .findFirst()
            .orElseThrow();
    window.act(
        () -> {
          findings.requestFocus();
          findings.getSelectionModel().select(findings.getItems().indexOf(nearest));
        });
    assertThat(window.press(KeyCode.ENTER).wordsOf("row-form")).contains("errors for 1 mL");
    window.enter("row-limit", "0.2").enter("systematic", "0.6").enter("row-source", "Pipette 4");
    window.click("use-row");
    assertThat(rows())
        .filteredOn(row -> row.contains("|yes|") && row.contains("V_ex"))
        .containsExactly(
            "Dispensing 1 mL of extractant: random error|yes|0.2 %|rectangular|0.115 %|Pipette 4|V_ex_rand1_1",
            "Dispensing 1 mL of extractant: systematic error, treated as random|yes|0.6 %|rectangular|0.346 %|Pipette 4|V_ex_rand2_1");
    calculated();
    assertThat(window.words()).doesNotContain("nearest-model-row");
  }

  @Test
  void theModelAfterDguvIsRemembered() {
    assertThat(ModelChoice.usual(new Preferences(home()))).isEqualTo(ModelReader.shipped());
    window.click("tab-model").click("dguv-model");
    restart();
    openBenzene();
    assertThat(window.wordsOf("show-model")).isEqualTo("DGUV model, built in");
    assertThat(ModelChoice.usual(new Preferences(home())))
        .isEqualTo(ModelReader.shipped(ShippedModel.DGUV));
  }
}
