package org.plusminus.report.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plusminus.air.Procedure.EXTRACTION;
import static org.plusminus.air.Procedure.METALS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.NewRows;
import org.plusminus.air.Origin;
import org.plusminus.air.Procedure;
import org.plusminus.air.Quantity;
import org.plusminus.air.ShippedModel;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.air.Defaults;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.report.parts.Workbooks;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** A laboratory's model: its file, where its rows come from, and its report. */
class ModelWriterTest {
  private static final ModelData SHIPPED = ModelReader.shipped();

  @TempDir Path folder;

  private static ModelRow row(ModelData model, String name) {
    return model.rows(EXTRACTION).stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static ModelData put(ModelData model, ModelRow row) {
    return model.with(EXTRACTION, Defaults.judged(row, EXTRACTION));
  }

  private static ModelData edited() {
    ModelRow pump = row(SHIPPED, "q_stab");
    ModelData model = put(SHIPPED, pump.withLimit(2, true, Distribution.TRIANGULAR, "=Cert. 7"));
    return put(model, row(model, "q_wdh").switchedOff("Part of the calibration"));
  }

  private static List<String> content(ModelData model, Procedure procedure) {
    return model.rows(procedure).stream()
        .map(
            row ->
                Arrays.asList(
                        row.name(),
                        row.relative(),
                        row.value(),
                        row.percent(),
                        row.label(),
                        row.changed(),
                        row.distribution(),
                        row.off(),
                        row.origin())
                    .toString())
        .toList();
  }

  private Path saved(ModelData model, Language language) {
    Path file = folder.resolve("ours.xlsx");
    ModelWriter.save(model, file, language);
    return file;
  }

  private ModelData read(String text) {
    return ModelReader.read(Sheets.save(Sheets.workbook(text), folder.resolve("ours.xlsx")));
  }

  @ParameterizedTest
  @EnumSource
  void seededEditsComeBackExactlyInEveryProcedure(Language language) {
    Random random = new Random(15);
    List<Distribution> shapes =
        List.of(
            Distribution.NORMAL,
            Distribution.RECTANGULAR,
            Distribution.TRIANGULAR,
            Distribution.ARCSINE);
    ModelData model = ModelReader.shipped(ShippedModel.DGUV);
    for (int edit = 0; edit < 80; edit++) {
      Procedure procedure = List.of(Procedure.values()).get(edit % Procedure.values().length);
      List<ModelRow> rows = model.rows(procedure);
      ModelRow row =
          random.nextInt(3) == 0
              ? NewRows.actingOn(Quantity.FLOW, "Leck Nr. " + edit, rows)
              : rows.get(random.nextInt(rows.size()));
      boolean volume = AppliedModel.isNominal(row);
      row =
          random.nextInt(4) == 0
              ? row.switchedOff("Reason " + edit)
              : row.withLimit(
                  random.nextInt(40) / 7.0,
                  !volume && random.nextBoolean(),
                  volume ? row.distribution() : shapes.get(random.nextInt(shapes.size())),
                  "Source " + edit);
      model = model.with(procedure, Defaults.judged(row, procedure));
    }
    ModelData read = ModelReader.read(saved(model, language));
    for (Procedure procedure : Procedure.values()) {
      assertThat(content(read, procedure)).isEqualTo(content(model, procedure));
      assertThat(read.findings(procedure)).isEmpty();
    }
  }

  @Test
  void aReaderThatDoesNotKnowTheLastColumnLeavesOutARowThatIsOff() {
    Path older =
        Workbooks.edit(
            saved(edited(), Language.EN),
            folder.resolve("older.xlsx"),
            book -> book.getSheet("Extraction").getRow(3).getCell(8).setCellValue("Remark"));
    ModelData read = ModelReader.read(older);
    assertThat(read.rows(EXTRACTION)).extracting(ModelRow::name).doesNotContain("q_wdh");
    assertThat(read.findings(EXTRACTION))
        .extracting(Finding::code)
        .containsExactly("struck-left-out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "q_stab,2,0.0289,5|DEFAULT",
        "Q_STAB,2,0.0289,,,nein|DEFAULT",
        "q_cal,2,0.0059,0.59,,,normal|DEFAULT",
        "q_stab,2,0.0115,2|LABORATORY",
        "q_stab,2,0.0115,5|LABORATORY",
        "q_stab,2,0.0283,4.9|LABORATORY",
        "q_stab,2,0.0289,5,,Certificate|LABORATORY",
        "q_stab,2,0.0289,,,,normal|LABORATORY",
        "q_stab,1,0.0289|LABORATORY",
        "q_leak,2,0.0289,5|LABORATORY"
      })
  void aRowIsADefaultOnlyAsAShippedModelHasIt(String row, Origin origin) {
    assertThat(read("[Extraction]\n\n\n\n\n," + row).rows(EXTRACTION))
        .extracting(ModelRow::origin)
        .containsExactly(origin);
  }

  @Test
  void theFileThatIsReplacedIsKeptWhole() throws IOException {
    ModelData own = read("[Extraction]\n\n\n\n\n,q_stab,2,0.01\n[Notes]\nAsk the workshop");
    Path file = folder.resolve("ours.xlsx");
    byte[] before = Files.readAllBytes(file);
    assertThat(ModelWriter.save(own, file, Language.EN).orElseThrow()).hasBinaryContent(before);
    assertThatThrownBy(() -> ModelWriter.requireUnchanged(own, file))
        .hasMessageStartingWith("model-file-changed");
    ModelWriter.requireUnchanged(ModelReader.read(file), file);
  }

  @Test
  void aRowThatCouldNotBeReadOnAnySheetIsNotSavedAway() {
    ModelData own =
        read("[Extraction]\n\n\n\n\n,q_stab,2,0.01\n[Metals]\n\n\n\n\n,q_cal,2,0.01\n,s_E,2,much");
    assertThatThrownBy(() -> saved(own, Language.EN)).hasMessageStartingWith("not-a-number");
  }

  @Test
  void editsPassToANewerFileAndLeaveItsOtherRows() {
    ModelRow drift = row(SHIPPED, "c_drift").withLimit(4, true, Distribution.NORMAL, "Chart");
    ModelRow clock = row(SHIPPED, "t_tot");
    ModelData merged = put(SHIPPED, drift).withEdits(SHIPPED, edited().without(EXTRACTION, clock));
    assertThat(merged).isEqualTo(put(edited(), drift).without(EXTRACTION, clock));
    assertThat(merged.rows(METALS)).isEqualTo(SHIPPED.rows(METALS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Transport", "Pump 2", "E", "a", "open", "MW", "10", "Δ", "stab", "rand1"})
  void anAddedInfluenceCountsWhateverItIsCalled(String description) {
    ModelData model = SHIPPED;
    for (Quantity quantity : List.of(Quantity.SAMPLED_MASS, Quantity.FLOW, Quantity.EXTRACT)) {
      for (int times = 0; times < 2; times++) {
        ModelRow added = NewRows.actingOn(quantity, description, model.rows(EXTRACTION));
        model = put(model, added.withLimit(1, true, Distribution.NORMAL, "Test"));
      }
    }
    assertThat(benzene(model).result().orElseThrow().influences())
        .hasSize(benzene(SHIPPED).result().orElseThrow().influences().size() + 6)
        .filteredOn(row -> row.description().toString().equals(description))
        .hasSize(6);
  }

  private static AirEvaluation benzene(ModelData model) {
    return AirEvaluation.of(new AirProject(Example.BENZENE.read(), model, Settings.NONE));
  }

  @Test
  void aReportKeepsTheEditsAndShowsTheirSources() {
    Path report = folder.resolve("report.xlsx");
    AirReport.save(benzene(edited()), report, Language.EN, false);
    assertThat(AirReport.open(report).project().model()).isEqualTo(edited());
    assertThat(AirReport.verify(report).agrees()).isTrue();
    assertThat(Workbooks.texts(Workbooks.read(report).getSheet("Model")))
        .contains("Model Datasheet: as shipped, with changes made in the window")
        .containsSequence(
            "Stability of the pump’s flow",
            "q_stab",
            "5 %, rectangular",
            "2 %, triangular",
            "=Cert. 7")
        .containsSequence("2.3 %, rectangular", "switched off", "Part of the calibration");
  }

  @Test
  void aReportWithoutOriginsGetsThem() {
    ModelData model =
        AirReport.open(Path.of("src/test/resources/reports/air-format-1.xlsx")).project().model();
    assertThat(model.sheets()).isNotEmpty();
    model
        .sheets()
        .forEach(
            (procedure, rows) ->
                assertThat(rows).allMatch(row -> row.equals(Defaults.judged(row, procedure))));
  }
}
