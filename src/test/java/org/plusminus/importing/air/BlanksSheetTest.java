package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Level;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;

/** A semicolon in the cases ends a row. */
class BlanksSheetTest {
  private static final String DUST = "[Method];Procedure,gravimetry;Calibration unit,mg;";
  private static final String METALS = "[Method];Procedure,metals;Calibration unit,ng/mL;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Blanks];Batch,MV1,MV2;A,1,-2;7,0,4 | A: 1 -2;7: 0 4 |
          [Blindwerte];Blindwerte;;Charge,MW1,MW2,Ausgeschlossen;A,1,2,MW2: nass | A: 1 2(nass) |
          [Blank filters 2025];MV1,MV2;1,2;3,5 | : 1 2;: 3 5 |
          [Blanks];Week,Filter 1,Filter 2;Run 1,1,2 | Run 1: 1 2 |
          [Blanks];Batch,Measured values;,1,2;A,5,6 | A: 5 6 |
          [Blanks];Batch,1,2,3;A,1,2,3 | A: 1 2 3 |
          [Blanks];Batch,Value;A,1;B,2;A,3;B,5 | A: 1 3;B: 2 5 |
          [Blanks];Date,Mass change [mg];Mon,1;,2;Tue,3;,5 | Mon: 1 2;Tue: 3 5 |
          [Blanks];Batch,MV1,MV2;A,1;A,2;B,4 | A: 1 2;B: 4 |
          [Blanks];Blanks;;Filter,Δm;F1,1;F2,2;F3,4 | : 1 2 4 |
          [Blanks];Batch,MV1,MV2,Mean;A,1,2,1.5;Mean,1,2;Pooled SD,0.7;Std. dev.,1,1;n,1,1 | A: 1 2 |
          [Blanks];Batch,MV1,MV2;A,1,2;S,3,4 | A: 1 2 | summary-row-skipped
          [Blanks];MV1,MV2,MV3;1,2,4;2,5,9;1.5,3.5,6.5 | : 1 2 4;: 2 5 9;: 1.5 3.5 6.5 | mean-among-values
          [Blanks];Batch,MV1,MV2;A,20 µg,2 | A: 0.02 2 |
          [Blanks];Batch,MV1 [µg],MV2 [µg];A,1,2 | A: 1 2 | unit-conflict!
          [Blanks];Batch,MV1,MV2;A,<0.01,2;B,n.d.,n.d. | A: - 2;B: - - | value-censored;value-censored;value-censored
          [Blanks];Value;1;0.O2;3 | : 1 - 3 | not-a-number!
          [Blanks];Value;about 0.02;1;3 | : - 1 3 | not-a-number!
          [Blanks];Value;1;3;ca. -0.02 mg | : 1 3 - | not-a-number!
          [Blanks];Value;1;3;Checked 12.03.2026 | : 1 3 |
          [Blanks];Batch,1,2;MV1,1,2;MV2,3,4 | | table-not-found!
          [Blanks];Batch,Before,After;A,101,102 | | table-not-found!
          """)
  void masses(String sheet, @Nullable String batches, @Nullable String findings) {
    Datasheet read = read(DUST + sheet);
    assertThat(batches(read)).isEqualTo(split(batches));
    assertThat(codes(read)).isEqualTo(split(findings));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Blanks];Batch,MV1,MV2;A,11,13 | A: 11 13 |
          [Leerwerte];Fläche;11;13 | : 11 13 |
          [Blanks];Batch,MV1,MV2,MV3;A,11,1O,13 | A: 11 - 13 | not-a-number
          [Blanks];See the lab book | |
          [Field blanks];Batch,MV1,MV2;A,11,13 | |
          [Blanks];Date,Value;Mon,1;Mon,2 | | blanks-not-read
          [Blanks];Batch,Analyst,MV1,MV2;A,Kim,1,2 | | blanks-not-read
          [Blanks];Batch,Found;A,1;A,2 | | blanks-not-read
          [Blanks];Batch,MV1 [ng/mL],MV2 [ng/mL];A,1,2 | | blanks-not-signals;blanks-not-read
          [Blanks];All values in µg;Batch,MV1,MV2;A,1,2 | | blanks-not-signals;blanks-not-read
          [Blanks];Batch,MV1,MV1;A,1,2 | | column-twice;blanks-not-read
          [Blanks];MV1,MV2;1,2;[Blindwerte];MW1,MW2;1,3 | | sheets-ambiguous;blanks-not-read
          """)
  void besideACalibrationNoFaultIsAnError(
      String sheet, @Nullable String batches, @Nullable String findings) {
    Datasheet read = read(METALS + sheet);
    assertThat(batches(read)).isEqualTo(split(batches));
    assertThat(codes(read)).hasSameElementsAs(split(findings));
  }

  @Test
  void anotherSheetOfThatNameDoesNotUnsettleTheDecimalMark() {
    Datasheet read = read(METALS + "Flow,\"0,2\";Duration,\"1,250\";[Blanks];Lot,Found;A,\" 0.5\"");
    assertThat(Content.of(read)).contains("duration=1.25");
    assertThat(codes(read)).containsExactly("blanks-not-read");
  }

  @Test
  void aDateNamesABatchAndAHeadingGivesTheUnit() {
    XSSFWorkbook workbook =
        Sheets.workbook("[Method]\nProcedure,dust\n[Blanks]\nBatch,MV1 [µg],MV2 [µg]\n45658,1,2");
    Sheets.style(workbook, "Blanks!A2", "yyyy-mm-dd", false);
    Datasheet read =
        DatasheetReader.read(Sheets.save(workbook, folder.resolve("a.xlsx")), Settings.NONE);
    assertThat(read.imported().blanks()).extracting(Level::name).containsExactly("2025-01-01");
    assertThat(Content.of(read)).anyMatch(line -> line.matches("calibration-unit=(µ|u)g"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulated-dust | --value 0.701 | 0.292 ± 0.088
          simulated-dust | --value 0.701 --blank=0.01;0.03;-0.01 | 0.288 ± 0.080
          cadmium-curved | --value 25 | 0.0046 ± 0.0010
          """)
  void theExamplesGiveTheirResults(String example, String options, String result) {
    Path file = Path.of("sample-datasheets/examples", example + ".xlsx");
    assertThat(Run.of("calculate", file, options).out()).contains("β = (" + result + ") mg/m³");
  }

  private static List<String> batches(Datasheet read) {
    return Content.rows(read.imported().blanks()).stream()
        .map(row -> row.replaceFirst("^normal", "").replace(" - -:", ":"))
        .toList();
  }

  private Datasheet read(String sheets) {
    Path file = Sheets.save(Sheets.workbook(sheets.replace(';', '\n')), folder.resolve("a.xlsx"));
    return DatasheetReader.read(file, Settings.NONE);
  }

  private static List<String> split(@Nullable String list) {
    return list == null ? List.of() : List.of(list.split(";", -1));
  }

  /** An error is marked with an exclamation mark. */
  private static List<String> codes(Datasheet read) {
    return read.readingFindings().stream()
        .map(finding -> finding.code() + (finding.isError() ? "!" : ""))
        .toList();
  }
}
