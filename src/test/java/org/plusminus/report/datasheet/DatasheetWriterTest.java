package org.plusminus.report.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Measurements;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.air.Content;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Choice;
import org.plusminus.text.Language;

class DatasheetWriterTest {
  @TempDir Path folder;

  private Datasheet savedAndRead(Datasheet datasheet, Settings given, Language language) {
    Path file = folder.resolve("saved.xlsx");
    DatasheetWriter.save(
        new AirProject(datasheet, ModelReader.shipped(), given), file, language, true);
    Datasheet read = DatasheetReader.read(file, Settings.NONE);
    assertThat(read.readingFindings()).isEmpty();
    return read;
  }

  @ParameterizedTest
  @EnumSource
  void theExamplesReadBackTheSame(Language language) {
    for (Example example : Example.values()) {
      assertThat(Content.of(savedAndRead(example.read(), Settings.NONE, language)))
          .isEqualTo(Content.of(example.read()));
    }
    assertThat(Content.of(savedAndRead(Datasheet.EMPTY, Settings.NONE, language))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void whatIsLeftOutStaysLeftOutWithItsReason(Language language) {
    Datasheet benzene = Example.BENZENE.read();
    Level row = benzene.current().recovery().get(1);
    row =
        row.withValue(0, row.value(0).excludedFor("=tube leaked;\nsee log"))
            .withValue(2, Entry.BLANK)
            .withValue(5, row.value(5).excludedFor("like MV1, worse;"))
            .withValue(7, Entry.of(1e-7, Location.NOWHERE));
    Datasheet edited = benzene.with(benzene.current().withRow(DataTable.RECOVERY, 1, row));
    assertThat(Content.of(savedAndRead(edited, Settings.NONE, language)))
        .isEqualTo(Content.of(edited));
  }

  @ParameterizedTest
  @EnumSource
  void everySettingReadsBackAndTextStaysText(Language language) {
    Settings given =
        Settings.NONE
            .withTyped(AirSettings.SEED, "9007199254740993")
            .withTyped(AirSettings.DRIFT, "1=10; 50=5.125")
            .withTyped(AirSettings.MONTE_CARLO, "1000");
    for (Setting<?> setting : DatasheetReader.METHOD_SETTINGS) {
      if (!given.isGiven(setting)) {
        given = given.withTyped(setting, sample(setting));
      }
    }
    Datasheet expected =
        Datasheet.imported(SourceFile.NONE, given, Map.of(), Measurements.NONE, List.of());
    assertThat(Content.of(savedAndRead(Datasheet.EMPTY, given, language)))
        .isEqualTo(Content.of(expected));
  }

  @ParameterizedTest
  @EnumSource
  void batchesKeepTheirNamesAndExclusions(Language language) {
    for (Example example : List.of(Example.SIMULATED_DUST, Example.CADMIUM_CURVED)) {
      Datasheet sheet = example.read();
      Level row = sheet.current().blanks().get(0);
      List<Level> rows =
          List.of(
              row.withName("007").withValue(1, row.value(1).excludedFor("torn")),
              row.withName("").withValue(7, Entry.of(0.0, Location.NOWHERE)),
              row.withName("Run 1"),
              row.withName("Run 1"));
      Datasheet edited = sheet.with(sheet.current().withRows(DataTable.BLANKS, rows));
      assertThat(Content.of(savedAndRead(edited, Settings.NONE, language)))
          .isEqualTo(Content.of(edited));
    }
  }

  @ParameterizedTest
  @EnumSource
  void boundsAndLimitsInPpmStayAsTyped(Language language) {
    Settings given =
        Settings.NONE
            .withTyped(AirSettings.LIMIT, "1 ppm")
            .withTyped(AirSettings.AC, "0.06 ppm")
            .withTyped(AirSettings.TC, "1.125 ppm")
            .withTyped(AirSettings.VALUE, "<1.125")
            .withTyped(AirSettings.VALUE2, "n.d.");
    assertThat(savedAndRead(Datasheet.EMPTY, given, language).settings()).isEqualTo(given);
  }

  private static String sample(Setting<?> setting) {
    if (setting.type() == String.class) {
      return "=1+1 _x0041_";
    }
    if (!setting.choices().isEmpty()) {
      return ((Choice) setting.choices().get(setting.choices().size() - 1)).id();
    }
    return setting.type() == Boolean.class ? "yes" : setting.type() == Long.class ? "2" : "2.125";
  }

  @Test
  void aFileWithAnUnreadCellIsNotSavedWithoutIt() {
    Path source =
        Sheets.save(
            Sheets.workbook("[Calibration]\nTarget value,MV1\n1,1O"),
            folder.resolve("source.xlsx"));
    assertThatThrownBy(
            () ->
                savedAndRead(
                    DatasheetReader.read(source, Settings.NONE), Settings.NONE, Language.EN))
        .hasMessageStartingWith("not-a-number");
    assertThat(folder.resolve("saved.xlsx")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void aBlankDatasheetHasItsProcedureAndDropDownLists(Procedure procedure) throws IOException {
    for (Language language : Language.values()) {
      Path file = folder.resolve(DatasheetWriter.fileName(procedure));
      DatasheetWriter.saveBlank(procedure, file, language, true);
      Datasheet blank = DatasheetReader.read(file, Settings.NONE);
      assertThat(blank.readingFindings()).isEmpty();
      assertThat(Content.of(blank)).containsExactly("procedure=" + procedure.id());
      try (XSSFWorkbook workbook =
          new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
        assertThat(workbook.getSheet(DataTable.BLANKS.label().in(language))).isNotNull();
        if (!procedure.definition().tables().contains(DataTable.RECOVERY)) {
          assertThat(workbook.getNumberOfSheets()).isEqualTo(4);
          assertThat(workbook.getSheet(DataTable.CONTROL.label().in(language))).isNull();
          assertThat(file).hasFileName("Gravimetry_Blanks.xlsx");
          continue;
        }
        assertThat(file.toString()).endsWith("_Calibration&Recovery.xlsx");
        assertThat(
                workbook
                    .getSheet(DataTable.RECOVERY.label().in(language))
                    .getDataValidations()
                    .get(0)
                    .getValidationConstraint()
                    .getExplicitListValues())
            .containsExactlyElementsOf(
                procedure.conditions().stream()
                    .map(condition -> condition.label().in(language))
                    .toList());
      }
    }
  }
}
