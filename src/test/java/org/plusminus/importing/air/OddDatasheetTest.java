package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Unit;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;

/** Datasheets that are valid, but rare in their form. A semicolon in the cases ends a row. */
class OddDatasheetTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          strict.xlsx | --value 32.08 | 3.23 ± 0.46 |
          default-password.xlsx | --value 32.08 | 3.23 ± 0.46 |
          spilled-links.xlsx | --value 32.08 | 3.23 ± 0.46 | formula-gives-zero Recovery!I7
          struck-text-run.xlsx | --value 32.08 | 3.23 ± 0.46 | struck-left-out Recovery!I7
          ng-per-uL.xlsx | --value 32 --flow 0.05 --duration 40 | 32.7 ± 4.8 |
          own-target-each-tube.xlsx | --value 32 --flow 0.05 --duration 40 | 32.7 ± 4.8 | targets-pooled Recovery
          """)
  void givesTheResultOfAPlainOne(String name, String options, String result, String warning) {
    Path file = TABLES.resolve(name);
    assertThat(Run.of("calculate", file, options).out()).contains("β = (" + result + ") mg/m³");
    assertThat(Content.codes(DatasheetReader.read(file, Settings.NONE).readingFindings()))
        .hasSameElementsAs(warning == null ? List.of() : List.of(warning));
  }

  @ParameterizedTest
  @CsvSource({"ng/µL,µg/mL", "pg/ul,ng/mL", "μg μL-1,mg/mL", "mg/µl,g/mL", "[pg/mL],ng/L"})
  void aUnitCountsAsTheOneThatItEquals(String written, String equal) {
    assertThat(Unit.parse(written)).map(Unit::symbol).hasValue(equal);
  }

  @Test
  void tubesWithTheirOwnTargetsKeepTheirRecoveries() {
    Datasheet read = read("[Recovery];Target,MV1;102.4,51.2;97.6,97.6;100,90");
    assertThat(Content.rows(read.imported().recovery()))
        .containsExactly("normal - 100: 50", "normal - 100: 100", "normal - 100: 90");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Recovery];Target,MV1;100,99;100,98;100,95;105,104;105,101;105,102",
        "[Recovery];Target,MV1;100,99;106,104;112,111;118,115",
        "[Recovery];Target,MV1;100,99;101,98;102,95;200,199",
        "[Recovery];Target,MV1,MV2;100,99,98;101,98,97;102,95,99",
        "[Calibration];Target,MV1;100,99;101,98;102,95"
      })
  void otherCloseTargetsStayAsTheyAre(String sheet) {
    Datasheet read = read(sheet);
    assertThat(read.readingFindings()).isEmpty();
    assertThat(Content.of(read)).anyMatch(line -> line.contains(" 100: 99"));
  }

  /** The flow shows a decimal comma. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Calibration];Target,MV1,MV2;1,4000,4010;2,8000,7990;4,"15,870","15,910" | B4 C4
          [Calibration];Target,MV1,MV2;1,4000,4010;4,"15,870",15910 | B3
          [Calibration];Target,MV1;1,998;2,"1,990";4,"4,020" | B3 B4
          [Calibration];Target,MV1;250,25;500,51;"1,000 ng",99 | A4
          [Recovery];Target,MV1,MV2;16000,"15,870","15,910" | B2 C2
          [Recovery];Target,MV1,MV2;16,"15,870","15,91" |
          [Calibration];Target,MV1,MV2;1,4,4.01;2,8,7.99;4,"15,870","15,910" |
          [Calibration];Target,MV1,MV2;"1,604","4,001","0,004";"3,208","8,002","8,012";"0,8",2,2 |
          """)
  void aDecimalMarkThatTheTableContradictsIsAnError(String sheet, String cells) {
    assertThat(read("Flow,\"0,2\";" + sheet).readingFindings())
        .allMatch(finding -> finding.isError() && finding.code().equals("number-ambiguous"))
        .extracting(finding -> finding.where().cell())
        .containsExactly(cells == null ? new String[0] : cells.split(" ", -1));
  }

  @Test
  void aDecimalMarkThatOnlyAnotherSheetShowsDrawsAWarning() {
    String sheets = "Flow,\"0,2\";[Recovery];Target,MV1;\"16,000\",\"15,870\"";
    assertThat(Content.codes(read(sheets).readingFindings()))
        .containsExactly("mark-unconfirmed Recovery!A2");
    assertThat(read(sheets + ";\"8,000\",\"7,9\"").readingFindings()).isEmpty();
  }

  private Datasheet read(String sheets) {
    String text = ("[Method];Calibration unit,ng;Recovery unit,ng;" + sheets).replace(';', '\n');
    return DatasheetReader.read(
        Sheets.save(Sheets.workbook(text), folder.resolve("a.xlsx")), Settings.NONE);
  }
}
