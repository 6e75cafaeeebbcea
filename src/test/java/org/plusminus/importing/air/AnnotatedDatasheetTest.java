package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Entry;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;

/** What a person sees around the numbers counts too. A semicolon in the cases ends a row. */
class AnnotatedDatasheetTest {
  private static final String UNITS = "[Method];Calibration unit,ng;Recovery unit,ng;";

  @TempDir Path folder;

  private static <W extends Workbook> W filled(W workbook, String text) {
    return Sheets.fill(workbook, text.replace(';', '\n'));
  }

  private Datasheet read(Workbook workbook) {
    return DatasheetReader.read(Sheets.save(workbook, folder.resolve("a.xlsx")), Settings.NONE);
  }

  private Datasheet read(String text) {
    return read(filled(new XSSFWorkbook(), text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Calibration];Target,Einheit,MV1;1,ng,10;2,µg,20 | unit-conflict Calibration!B3 | ERROR
          [Recovery];Target,MV1,MV2,Unit;1,1,1,mg/m3 | unit-conflict Recovery!D2 | ERROR
          [Recovery];Condition,Target,MV1,MV2;open,1,1,1;,mg,mg,mg;MW,1,1,1 | unit-conflict Recovery!B3 | ERROR
          [Recovery];Wiederfindung in µg;Target,MV1;1,1 | unit-conflict Recovery!A1 | WARNING
          [Recovery];Einheit:,µg;Target,MV1;1,1 | unit-conflict Recovery!B1 | WARNING
          [Calibration];Target,MV1;1,1;Amounts (in mg) | unit-conflict Calibration!A3 | WARNING
          [Calibration];Target,MV1 [mAU],MV2 [AU];1,1,1 | unit-conflict Calibration!C1 | ERROR
          [Calibration];Target,MV1,Ausreißer;1,1,nein;2,2,x | remark-not-applied Calibration!C3 | WARNING
          [Calibration];Target,MV1,Use;1,1,yes;2,2,no | remark-not-applied Calibration!C3 | WARNING
          [Calibration];Target,MV1,Note;1,1,no outlier;2,2,do not use | remark-not-applied Calibration!C3 | WARNING
          [Calibration];Type,Target,MV1;Standard,1,1;QC,2,2 | remark-not-applied Calibration!A3 | WARNING
          [Calibration];Target,MV1,MV2 (alt);1,1,2 | remark-not-applied Calibration!C1 | WARNING
          [Calibration];Target,MV1,MV2 (mean);1,1,2 | remark-not-applied Calibration!C1 | WARNING
          [Calibration];Analyte,Target,Area;Ni,1,1;Co,1,2;Cd,1,3 | rows-mixed Calibration!A3 | WARNING
          [Calibration];Target,Area;1,1;,3;,2;2,4;,6;,5;3,7;,9;,8 | mean-among-values Calibration!B4 | WARNING
          [Calibration];Target,MV1,MV2,MV3,Left out;1,1,2,4,3 | exclusion-unclear Calibration!E2 | ERROR
          [Calibration];Target,MV1,MV2,MV3,Left out;1,1,2,4,MV1-3: air | exclusion-unclear Calibration!E2 | ERROR
          [Calibration];Target,MV1,MV2,MV3,Left out;1,1,2,4,MV1 + 3 | exclusion-unclear Calibration!E2 | ERROR
          [Recovery];Condition,Target,MV1;Feuchte 50 %,1,1 | condition-unknown Recovery!A2 | ERROR
          Flow,0.5,0.2 | second-value-ignored Method!C3 | WARNING
          Flow,200,Nml/min | unit-wrong Method!B3 | ERROR
          Temperatur,23 °C | value-not-a-choice Method!B3 | WARNING
          [Methode neu];Flow,2 | sheet-ignored Methode neu | WARNING
          """)
  void isNamedWithItsCell(String sheets, String finding, String severity) {
    Datasheet read = read(UNITS + sheets);
    assertThat(Content.codes(read.readingFindings())).containsExactly(finding);
    assertThat(read.readingFindings().get(0).severity().name()).isEqualTo(severity);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Flow,200,mL/min (nominal) | flow=0.2
          Flow,200,,ccm/min | flow=0.2
          Parameter,Wert,Bemerkung,Einheit;Flow,200,Pumpe 3,mL/min | flow=0.2
          Flow,0.2,Pumpe 3,200,mL/min | flow=0.2
          Dauer,4,in Stunden | duration=240
          Verfahren,Lösemittelextraktion;[Method description];Sampling is by pump | procedure=extraction
          [Calibration];Stock 10 g/L;Target,MV1,Unit;1,5,ng;LOQ,0.1;Datum,45000 | calibration normal - 1: 5
          [Calibration];Target,MV1,MV2,Note;1,5,,outlier removed | calibration normal - 1: 5
          [Calibration];Target,1. Messung,2. Messung;1,5,6 | calibration normal - 1: 5 6
          [Calibration];Target,MV1,MV2,Left out;1,5,6,Messwert 2: Luft | calibration normal - 1: 5 6(Luft)
          [Calibration];Target,MV1,MV2,Left out;1,5,6,value 2.5 | calibration normal - 1: 5(value 2.5) 6(value 2.5)
          [Calibration];Target,Area;1,5;,6;2,9;,8 | calibration normal - 2: 8
          [Calibration];Target,Area;1,5;,6;2,9;3,8 | calibration normal - -: 6
          [2 Kalibrierung];Target,MV1;1,5;[3 Wiederfindung] | calibration normal - 1: 5
          [Kalibrierung Säule 1];Target,MV1;1,5;[Kalibrierung Säule 2];Target,MV1;1,6 | calibration normal - 1: 5
          [Recovery];Condition,Target,MV1;Feuchte 80 %,1,1 | recovery humidity-high 80 1: 1
          [Recovery];Condition,Setting,Target,MV1;Temperatur,10,1,1;dto.,dto.,2,2 | recovery temperature-low 10 2: 2
          [Recovery];Target,MV1;humidity low (20 %);1,1 | recovery humidity-low 20 1: 1
          [Recovery];Aufschluss: offen;Target,MV1;1,1 | recovery open - 1: 1
          [Wiederfindung Mikrowelle];Target,MV1;1,1 | recovery microwave - 1: 1
          """)
  void isReadAsItLooks(String sheets, String content) {
    Datasheet read = read(UNITS + sheets);
    assertThat(Content.codes(read.readingFindings())).isEmpty();
    assertThat(Content.of(read)).contains(content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Flow,200 | Method!B3 | 0 "mL/min" | flow=0.2
          Flow,200 | Method!B3 | General" ml/min" | flow=0.2
          Duration,4 | Method!B3 | #,##0.0\\ \\h;[Red]0 | duration=240
          Flow,2 | Method!B3 | 0.0 "nominal" | flow=2
          Flow,2 | Method!B3 | 0.0, "m³/min" | flow=2
          Duration,=1/6 | Method!B3 | h:mm | duration=240
          [Calibration];Target,MV1;2,5 | Calibration!A2 | 0 "µg" | calibration normal - 2000: 5
          [Calibration];Target,MV1;2,5 | Calibration!B2 | 0 "µg" | calibration normal - 2: 5
          [Recovery];Target,WF 1;2,95 | Recovery!B2 | 0" %" | recovery normal - 2: 1.9
          """)
  void aUnitInANumberFormatCounts(String sheets, String cell, String format, String content) {
    for (Workbook workbook : List.of(new XSSFWorkbook(), new HSSFWorkbook())) {
      filled(workbook, UNITS + sheets).getCreationHelper().createFormulaEvaluator().evaluateAll();
      Sheets.style(workbook, cell, format, false);
      assertThat(Content.of(read(workbook))).contains(content);
    }
  }

  @Test
  void aTypedTimeIsADurationAndSaysHowLong() {
    Workbook workbook = filled(new XSSFWorkbook(), "[Method];Duration,0.125");
    Sheets.style(workbook, "Method!B1", "h:mm", false);
    Datasheet read = read(workbook);
    assertThat(Content.of(read)).containsExactly("duration=180");
    assertThat(Content.codes(read.readingFindings())).containsExactly("time-as-duration Method!B1");
  }

  @Test
  void aStruckLabelLeavesOutWhatItStandsFor() {
    Workbook workbook =
        filled(
            new XSSFWorkbook(),
            "[Method];Flow,5;Flow,2;[Recovery];Condition,Target,MV1,MV2;normal,1,1,9;open,2,9,9;,3,9,9");
    List.of("Method!A1", "Recovery!D1", "Recovery!A3")
        .forEach(cell -> Sheets.style(workbook, cell, "General", true));
    Datasheet read = read(workbook);
    assertThat(Content.of(read)).contains("flow=2");
    assertThat(Content.codes(read.readingFindings()))
        .containsExactly(
            "struck-left-out Method!A1",
            "struck-left-out Recovery!D1",
            "struck-left-out Recovery!A3");
    assertThat(read.imported().recovery().stream().flatMap(level -> level.values().stream()))
        .filteredOn(Entry::isUsed)
        .extracting(Entry::value)
        .containsExactly(1.0);
  }
}
