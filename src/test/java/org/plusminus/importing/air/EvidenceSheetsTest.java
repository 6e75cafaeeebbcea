package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.Datasheet;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Benzene;

class EvidenceSheetsTest {
  @TempDir Path folder;

  private Datasheet read(String sheet) {
    return DatasheetReader.read(Benzene.with(sheet.replace(';', '\n'), folder), Settings.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    [Kontrollkarte];Regelkarte 2025;;MW2,Sollwert [µg/mL],Datum,MW1,Mittelwert;"19,5",20,06.01.2025,"20,5",20;,,Mittelwert,20.5 | control 06.01.2025 - 20: 20.5 19.5
    [QC];Type,Target,Result,Recovery %;QC,20,20.5,102.5 | control normal - 20: 20.5
    [Control];Target value,MV1 [%],MV2 [%];20,102,99 | control normal - 20: 20.4 19.8
    [Control];Target value,MV1;20,20.5;,19 | control normal - 20: 20.5;control normal - 20: 19
    [Pumpen];Datum,Pumpe,Volumenstrom vorher [L/min],Volumenstrom nachher [L/min],Abweichung;1.2.25,7,2,1.9,-5 | pumps 7, 1.2.25 - 2: 1.9
    [Pumps];Flow rate,;End,Start;[mL/min],[mL/min];198,200 | pumps normal - 200: 198
    [Pumps];Flow before,Flow after,Left out;2 L/min,1950 mL/min,;2,0,battery flat | pumps normal - 2: 1.95;pumps normal - 2: 0(battery flat)
    [Lagerung];Einstellung,Tag,MW1 [%];5 °C,0,99;,7,95 | storage 5 °C - 0: 99;storage 5 °C - 7: 95
    [Storage];series,day,recovery_percent;5 °C,1,87 | storage 5 °C - 1: 87
    [Storage test];Temperature,Target value,Storage time [d],MV1;23,10,0,9.9;,50,0,49 | storage 23, 10 - 0: 9.9;storage 23, 50 - 0: 49
    [Storage];Day,MV1,MV2;0,99 %,98 % | storage normal - 0: 99 98
    """)
  void readsWhatLaboratoriesWrite(String sheet, String rows) {
    Datasheet datasheet = read(sheet);
    assertThat(datasheet.readingFindings()).isEmpty();
    assertThat(Content.of(datasheet))
        .filteredOn(line -> line.matches("(control|pumps|storage) .*"))
        .containsExactly(rows.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    [Pumps];Serial number,Bought;4711,2019 | evidence-not-read Pumps | WARNING
    [Storage];Day,5 °C,23 °C;0,99,98 | evidence-not-read Storage | WARNING
    [Pumps];Flow before [L/min],Flow after [mL/min];2,1950 | evidence-units-differ Pumps!B1 | ERROR
    [Pumps];Flow before,Flow after,Flow after;2,1.9,1.8 | column-twice Pumps!C1 | ERROR
    [Control];Target value,MV1;20,high | not-a-number Control!B2 | ERROR
    [Storage];Storage time [weeks],MV1;0,99 | storage-not-in-days Storage!A1 | ERROR
    [Storage];Day,MV1,MV2;0,99,98;14,n.d.,60 | storage-value-censored Storage!B3 | ERROR
    [Storage];Day,MV1;0,99;14,98;;0,99;14,80 | storage-setting-missing Storage!A5 | ERROR
    [Storage cold];Day,MV1;0,99;[Storage warm];Day,MV1;0,98 | sheets-ambiguous Storage warm | ERROR
    [Control];Target value,MV1;20,21;[Control 2024];Target value,MV1;20,25 | sheet-ignored Control 2024 | WARNING
    """)
  void namesTheCellOfAFault(String sheet, String finding, Severity severity) {
    List<Finding> findings = read(sheet).readingFindings();
    assertThat(Content.codes(findings)).containsExactly(finding);
    assertThat(findings.get(0).severity()).isEqualTo(severity);
  }
}
