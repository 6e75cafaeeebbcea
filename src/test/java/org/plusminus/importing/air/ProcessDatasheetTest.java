package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Unit;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;

/** No real Process Datasheet was at hand: these follow sections 2.3 and 4 of the MUST manual. */
class ProcessDatasheetTest {
  private static final String COMPARE = "process-datasheet-compare Zusammenfassung MU";
  private static final String RECOVERIES = "1,2,4\n0.9,1.9,3.9\n0.8,1.8,3.8\n1,2,4.3";
  private static final List<String> NORMAL =
      List.of("normal - 1: 0.9 0.8 1", "normal - 2: 1.9 1.8 2", "normal - 4: 3.9 3.8 4.3");

  @TempDir Path folder;
  private final XSSFWorkbook workbook = Sheets.workbook("[Deckblatt]\nx\n[Zusammenfassung MU]\nMU");

  private void put(String corner, String block) {
    XSSFSheet sheet = workbook.getSheetAt(1);
    CellReference at = new CellReference(corner);
    int index = at.getRow();
    for (String line : block.split("\n", -1)) {
      var row = sheet.getRow(index) == null ? sheet.createRow(index) : sheet.getRow(index);
      String[] fields = line.split(",", -1);
      for (int i = 0; i < fields.length; i++) {
        Sheets.set(row.createCell(at.getCol() + i), fields[i]);
      }
      index++;
    }
  }

  private Datasheet read(Settings given) {
    workbook.setSheetHidden(1, true);
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    return DatasheetReader.read(Sheets.save(workbook, folder.resolve("pds.xlsx")), given);
  }

  @Test
  void readsTheDocumentedCellsAndFindsTheRestByLabels() {
    put("H3", "0.5\n[mg/mL]");
    put("A6", "Sollwert,MW1,MW2,,Sollwert,MW1,MW2\n1,10,11,,1,12,13\n2,20,21,,2,22,23");
    put("A18", "Wiederfindung [mg/m3]");
    put("A19", RECOVERIES);
    put(
        "G19",
        "Feuchte,20,,,80\nSollwert,1,2,4,1,2,4\nMW1,0.7,1.7,3.7,0.6,1.6,3.6\nMittelwert,7,7,7,7,7,7");
    put("O19", "10,10,10,40,40,40\n1,2,4,1,2,4\n0.5,1.5,3.5,0.4,1.4,3.4");
    Datasheet read = read(Settings.NONE);
    assertThat(Content.codes(read.readingFindings())).containsExactly(COMPARE);
    assertThat(Content.of(read))
        .contains("calibration-unit=mg/mL", "recovery-unit=mg/m³", "internal-standard=0.5");
    assertThat(Content.rows(read.imported().calibration()))
        .containsExactly("normal - 1: 10 11", "normal - 2: 20 21");
    assertThat(Content.rows(read.imported().secondCalibration()))
        .containsExactly("normal - 1: 12 13", "normal - 2: 22 23");
    assertThat(Content.rows(read.imported().recovery()))
        .hasSize(15)
        .containsAll(NORMAL)
        .contains(
            "humidity-low 20 4: 3.7",
            "humidity-high 80 1: 0.6",
            "temperature-low 10 2: 1.5",
            "temperature-high 40 4: 3.4");
    assertThat(ProcessSettings.appliesTo(read)).isTrue();
    assertThat(read.settings().stored(ProcessSettings.CALIBRATION)).isEqualTo("A6:C8");
  }

  @Test
  void linksToEmptyCellsAndUnlabelledStatisticsAreNoValues() {
    put("H3", "=Z1\nng");
    put(
        "A19",
        "1,2,4,=Z1\n0.9,1.9,3.9,=Z1\n0.8,1.8,3.8,=Z1\n1,2,4.3,=Z1\n=Z1,=Z1,=Z1\n=SUM(A20:A22)/3,=SUM(B20:B22)/3,=SUM(C20:C22)/3\n0.1,0.1,0.3");
    Datasheet read = read(Settings.NONE);
    assertThat(Content.codes(read.readingFindings()))
        .containsExactly(COMPARE, "summary-row-skipped Zusammenfassung MU!A24");
    assertThat(Content.rows(read.imported().recovery())).isEqualTo(NORMAL);
    assertThat(read.settings().isGiven(AirSettings.INTERNAL_STANDARD)).isFalse();
    assertThat(read.settings().get(AirSettings.RECOVERY_UNIT)).isEqualTo(Unit.NG);
  }

  @Test
  void theSheetAndTheRangesCanBeChanged() {
    workbook.setSheetName(1, "Summary");
    put("B2", "1,10,11\n2,20,21");
    put("C40", RECOVERIES);
    Datasheet read =
        read(
            Settings.NONE
                .with(ProcessSettings.SHEET, "summary")
                .withTyped(ProcessSettings.CALIBRATION, "b2:$D$9")
                .withTyped(ProcessSettings.RECOVERY, "C40:E50"));
    assertThat(Content.rows(read.imported().calibration()))
        .containsExactly("normal - 1: 10 11", "normal - 2: 20 21");
    assertThat(Content.rows(read.imported().recovery())).isEqualTo(NORMAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Sollwert,1,2,4;MW1,10,20,40;MW2,11,21,41|", "1,2,4;10,20,40;11,21,41|A6:C8"})
  void aCalibrationMayHaveAColumnForEachLevel(String table, String range) {
    put("A6", table.replace(';', '\n'));
    Datasheet read =
        read(Settings.NONE.withTyped(ProcessSettings.CALIBRATION, range == null ? "" : range));
    assertThat(Content.rows(read.imported().calibration()))
        .containsExactly("normal - 1: 10 11", "normal - 2: 20 21", "normal - 4: 40 41");
  }

  @Test
  void zerosAndRoundedMeansThatWerePastedAsValuesAreNoRecoveries() {
    put(
        "A19",
        "1,2,4,0\n0.9,1.9,3.9,0\n0.8,1.8,3.8,0\n1.1,2.1,4.4,0\n0,0,0,0\n0.933,1.933,4.033,0");
    Datasheet read = read(Settings.NONE);
    assertThat(Content.codes(read.readingFindings()))
        .containsExactly(COMPARE, "summary-row-skipped Zusammenfassung MU!A24");
    assertThat(Content.rows(read.imported().recovery()))
        .containsExactly(
            "normal - 1: 0.9 0.8 1.1", "normal - 2: 1.9 1.8 2.1", "normal - 4: 3.9 3.8 4.4");
  }

  @Test
  void aWrongSheetOrRangeIsRefused() {
    assertThatThrownBy(() -> read(Settings.NONE.with(ProcessSettings.SHEET, "Other")))
        .hasMessageStartingWith("process-sheet-missing")
        .hasMessageContaining("Deckblatt");
    for (String range : List.of("19:32", "A1:ZZ99999")) {
      assertThatThrownBy(() -> ProcessSettings.RECOVERY.parse(range))
          .hasMessageStartingWith("range-invalid");
    }
  }
}
