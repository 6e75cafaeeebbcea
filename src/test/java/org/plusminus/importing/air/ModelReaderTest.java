package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Procedure;
import org.plusminus.gum.Distribution;
import org.plusminus.testing.Sheets;

class ModelReaderTest {
  private static final String SHEET = "[Metalls]\n\n\n\n\n,c_drift,2,0.0577,10\n";

  @TempDir Path folder;

  private ModelData read(String text) {
    return ModelReader.read(Sheets.save(Sheets.workbook(text), folder.resolve("Modelldaten.xlsx")));
  }

  /** The factors of the MUST manual's equations 2 to 42, which divide them by √3. */
  @ParameterizedTest
  @CsvSource({
    "THERMODESORPTION,c_drift .1 q_wdh .023 q_cal .052 q_stab .05",
    "METALS,c_drift .1 q_wdh .023 q_cal .052 q_stab .05 V_0_rand_offen .05 V_0_rand_MW .1 s_E .12 s_A .23",
    "METALS,V_1_rand1_10 .0085 V_1_rand2_10 .0037 V_1_rand1_100 .0054 V_1_rand2_100 .012",
    "METALS,V_1_rand1_1000 .0083 V_1_rand2_1000 .0448 V_st_rand1_100 .0012 V_st_rand2_1000 .0142",
    "METALS,V_H2O_rand1_10 .00003 V_H2O_rand2_100 .0023",
    "EXTRACTION,V_ex_rand1_2 .0009 V_ex_rand2_2 .0033 V_ex_rand1_2.5 .0012 V_ex_rand2_2.5 .0031",
    "EXTRACTION,V_ex_rand1_3 .0012 V_ex_rand2_3 .0031 V_ex_rand1_4 .0025 V_ex_rand2_4 .0053",
    "EXTRACTION,V_ex_rand1_5 .0025 V_ex_rand2_5 .0053 V_ex_rand1_10 .0013 V_ex_rand2_10 .0043 s_E .12"
  })
  void theShippedRowsAreThoseOfTheManual(Procedure procedure, String factors) {
    Map<String, Double> values =
        ModelReader.shipped().rows(procedure).stream()
            .collect(Collectors.toMap(ModelRow::name, ModelRow::value));
    String[] words = factors.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      // Only the order of two divisions differs.
      assertThat(values.get(words[i]))
          .isCloseTo(Double.parseDouble(words[i + 1]) / Math.sqrt(3), withinPercentage(1e-12));
    }
    assertThat(values).containsEntry("t_tot", 1 / Math.sqrt(6));
  }

  @Test
  void aPercentageInPlaceOfAFractionAndAnotherVersionOfTheSheetAreNamed() {
    ModelData model = read(SHEET + ",s_transport,2,3\n" + SHEET.replace("Metalls", "Metalle neu"));
    assertThat(Content.codes(model.findings(Procedure.METALS)))
        .containsExactly("model-value-large Metalls!D6", "sheet-ignored Metalle neu");
  }

  @Test
  void aMustFileWithoutHeadingsAndALaboratorysRowsPastRow34() {
    String rows =
        ",unit_beta,1,1000\n,t_tot,1,0.408,± 1 min,Dauer\n"
            + "\n".repeat(40)
            + ",s_transport,2,0.02,,Loss in the post,added,normal\n";
    ModelData model = read(SHEET + rows + SHEET.replace("Metalls", "Metalle") + rows);
    assertThat(model.shipped()).isFalse();
    assertThat(model.findings(Procedure.METALS)).isEmpty();
    assertThat(model.rows(Procedure.METALS))
        .extracting(
            ModelRow::name,
            ModelRow::relative,
            ModelRow::value,
            ModelRow::percent,
            ModelRow::changed,
            ModelRow::distribution)
        .containsExactly(
            tuple("c_drift", true, 0.0577, 10.0, "", Distribution.RECTANGULAR),
            tuple("t_tot", false, 0.408, null, "", Distribution.TRIANGULAR),
            tuple("s_transport", true, 0.02, null, "added", Distribution.NORMAL));
    assertThat(Content.codes(model.findings(Procedure.EXTRACTION)))
        .containsExactly("model-sheet-missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[Staub]\nNotes", "[Dust]\n\n\n\n\n,Hall 2,1,\"0,5\",7"})
  void aProcedureThatTheManualLacksTakesTheShippedRows(String other) {
    ModelData model = read(SHEET + other);
    assertThat(model.findings(Procedure.METALS)).isEmpty();
    assertThat(model.rows(Procedure.GRAVIMETRY))
        .isEqualTo(ModelReader.shipped().rows(Procedure.GRAVIMETRY));
    assertThat(Content.codes(model.findings(Procedure.GRAVIMETRY)))
        .containsExactly("model-sheet-shipped");
  }

  @Test
  void aLaboratorysOwnRowsForDustAreNeverReplaced() {
    assertThat(read(SHEET + "[Staub]\n,q_cal,2,0.01").rows(Procedure.GRAVIMETRY))
        .extracting(ModelRow::value)
        .containsExactly(0.01);
    assertThat(Content.codes(read(SHEET + "[Staub]\n,q_cal,2,much").findings(Procedure.GRAVIMETRY)))
        .contains("model-sheet-missing");
  }

  @Test
  void theShippedFormulasAreWorkedOutWhereAToolDroppedTheirResults() throws IOException {
    XSSFWorkbook workbook =
        new XSSFWorkbook(
            new ByteArrayInputStream(Files.readAllBytes(Path.of("model-data/Modelldaten.xlsx"))));
    workbook.forEach(
        sheet ->
            sheet.forEach(
                row ->
                    row.forEach(
                        cell -> {
                          if (cell.getCellType() == CellType.FORMULA) {
                            ((XSSFCell) cell).getCTCell().unsetV();
                          }
                        })));
    assertThat(Content.of(ModelReader.read(Sheets.save(workbook, folder.resolve("own.xlsx")))))
        .isEqualTo(Content.of(ModelReader.shipped()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",C_drift,2,0.1|model-row-twice Metalls!B6",
            ",q_x,3,0.1|model-indicator-invalid Metalls!C6",
            ",q_x|model-indicator-invalid Metalls!C6",
        ",q_x,2,-0.1|model-value-invalid Metalls!D6", ",q_x,2|model-value-invalid Metalls!D6",
            ",q_x,2,,5|model-value-derived Metalls!D6",
        ",q_x,2,=E6/200,5|formula-without-value Metalls!D6", ",q_x,2,high|not-a-number Metalls!D6",
            ",,2,0.1|cell-empty Metalls!B6",
        ",q_x,2,0.1,,,,wide|model-distribution-unknown Metalls!H6"
      })
  void aWrongRowIsNamed(String row, String finding) {
    assertThat(Content.codes(read(SHEET + row).findings(Procedure.METALS)))
        .containsExactly(finding);
  }

  @Test
  void aClearedPercentageDoesNotGiveZero() {
    XSSFWorkbook workbook = Sheets.workbook(SHEET + ",q_x,2,=E6/100/SQRT(3)");
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    ModelData model = ModelReader.read(Sheets.save(workbook, folder.resolve("own.xlsx")));
    assertThat(Content.codes(model.findings(Procedure.METALS)))
        .containsExactly("model-value-invalid Metalls!D6");
  }

  @Test
  void twoSheetsForOneProcedureMustAgree() {
    assertThat(
            Content.codes(
                read(SHEET + SHEET.replace("Metalls", "Metalle").replace("0.0577", "0.03"))
                    .findings(Procedure.METALS)))
        .containsExactlyInAnyOrder(
            "model-sheets-differ Metalle!D5", "model-sheets-differ Metalls!D5");
  }

  @Test
  void aDatasheetIsNoModelDatasheet() {
    assertThatThrownBy(() -> read("[Calibration]\n1"))
        .hasMessageStartingWith("not-a-model-datasheet");
  }
}
