package org.plusminus.importing.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.AirProject;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.PastedBlock;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** What years of editing do to a datasheet is read rightly, or named with its cell. */
class EditedDatasheetTest {
  private static final String UNITS = "[Method]\nCalibration unit,ng\nRecovery unit,ng\n";
  private static final String CALIBRATION = "[Calibration]\nTarget value,MV1,MV2\n1,10,11\n";
  private static final String RECOVERY = "[Recovery]\nCondition,Setting,Target value,MV1,MV2\n";

  @TempDir Path folder;

  private Datasheet read(String text, Consumer<XSSFWorkbook> change) {
    XSSFWorkbook workbook = Sheets.workbook(text);
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    change.accept(workbook);
    return DatasheetReader.read(
        Sheets.save(workbook, folder.resolve("edited.xlsx")), Settings.NONE);
  }

  private Datasheet read(String text) {
    return read(text, unchanged -> {});
  }

  private static Consumer<XSSFWorkbook> styled(String cell, String format, boolean struck) {
    return workbook -> Sheets.style(workbook, cell, format, struck);
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        Arguments.of(CALIBRATION + "[Calibration new]\nx", "sheet-ignored Calibration new"),
        Arguments.of(
            CALIBRATION + CALIBRATION.replace("Calibration", "Kalibrierung"),
            "sheets-ambiguous Kalibrierung"),
        Arguments.of(
            CALIBRATION.replace("n]", "n 2019]") + CALIBRATION.replace("n]", "n 2021]"),
            "sheets-ambiguous Calibration 2021"),
        Arguments.of(
            CALIBRATION + CALIBRATION.replace("n]", "n (2)]"), "sheet-may-be-copy Calibration (2)"),
        Arguments.of(UNITS + "Extraktionsvolmen,1", "label-unknown Method!A3"),
        Arguments.of(UNITS + "Dilution: 100", "label-unknown Method!A3"),
        Arguments.of(UNITS + "Model OK,yes", "label-unknown Method!A3"),
        Arguments.of(UNITS + "Flow,2\nVolumenstrom,0.2", "label-twice Method!B4"),
        Arguments.of(UNITS + "Flow [mg],2", "unit-wrong Method!B3"),
        Arguments.of(UNITS + "Flow [cfm],2", "unit-wrong Method!B3"),
        Arguments.of(UNITS + "Flow [L/min],2,mL/min", "unit-conflict Method!C3"),
        Arguments.of(UNITS + "Flow,fast", "not-a-number Method!B3"),
        Arguments.of(UNITS + "Flow,0", "value-not-positive Method!B3"),
        Arguments.of(UNITS + "Fraction,total", "value-not-a-choice Method!B3"),
        Arguments.of(UNITS + "Limit value,1 mg/L", "unit-wrong Method!B3"),
        Arguments.of("[Method]\nCalibration unit,ppm", "calibration-unit Method!B1"),
        Arguments.of(
            UNITS + CALIBRATION.replace("value", "value [µg]"), "unit-conflict Calibration!A1"),
        Arguments.of(
            UNITS + RECOVERY.replace("MV2", "MV2 [µg]") + "normal,,1,1,1",
            "unit-conflict Recovery!E1"),
        Arguments.of("[Calibration]\nAmount,MV1\n1,2", "table-not-found Calibration"),
        Arguments.of("[Calibration]\nTarget value,Height\n1,2", "column-missing Calibration!A1"),
        Arguments.of(
            "[Calibration]\nTarget value,MV1,MV2,,MV1\n1,2,3,,4", "column-twice Calibration!E1"),
        Arguments.of(CALIBRATION + "2,20,21,22", "column-ignored Calibration!D3"),
        Arguments.of(
            CALIBRATION + "\nToluene\nTarget value,MV1,MV2\n5,1,2", "second-table Calibration!A5"),
        Arguments.of(CALIBRATION + "Target value,MV1,MV2\n1,1,2", "second-table Calibration!A3"),
        Arguments.of(CALIBRATION + "\nOld values\n5,1,2", "table-resumes Calibration!A4"),
        Arguments.of(UNITS + "Drift,=Z1", "formula-gives-zero Method!B3"),
        Arguments.of(CALIBRATION + "=Z1,20,21", "formula-gives-zero Calibration!A3"),
        Arguments.of(
            "[Calibration]\nSollwert,MW1,MW2,MW 1-2\n1,10,12,11", "column-ignored Calibration!D2"),
        Arguments.of(
            "[Calibration]\nTarget,MV1,MV2,MV3\n1,10,12,11\n2,20,21,20.5\n3,30,34,32",
            "mean-among-values Calibration!D2"),
        Arguments.of(CALIBRATION + "2,20,22\n1.5,15,16.5", "mean-among-values Calibration!A4"),
        Arguments.of(CALIBRATION + "1,10,11", "target-repeated Calibration!A3"),
        Arguments.of(CALIBRATION + "2,20,<LOQ", "value-censored Calibration!C3"),
        Arguments.of(CALIBRATION + "2,20,2O", "not-a-number Calibration!C3"),
        Arguments.of(CALIBRATION + "2,20,=1/0", "error-value Calibration!C3"),
        Arguments.of(CALIBRATION + "2,20,=Z9", "formula-gives-zero Calibration!C3"),
        Arguments.of(CALIBRATION + "\"2,500\",20,21", "number-ambiguous Calibration!A3"),
        Arguments.of(CALIBRATION + "two,20,21", "not-a-number Calibration!A3"),
        Arguments.of(RECOVERY + "normal,,1,1,1\nMean,,1,1,1", "summary-row-skipped Recovery!A3"),
        Arguments.of(RECOVERY + ",,1,1,1\n,20,2,2,2", "condition-missing Recovery!B3"),
        Arguments.of(
            RECOVERY + "humidity low,20,1,1,1\n,22,2,2,2\n,80,3,3,3",
            "condition-missing Recovery!B4"),
        Arguments.of(RECOVERY + "humid,80,1,1,1", "condition-unknown Recovery!A2"),
        Arguments.of(RECOVERY + "normal,,1,1,95%", "percent-unexpected Recovery!E2"),
        Arguments.of(
            RECOVERY + "normal,,1,98,99\nnormal,,10,97,101", "recovery-looks-relative Recovery!D2"),
        Arguments.of(
            RECOVERY + "normal,,1,0.98,0.99\nnormal,,10,0.97,1.01",
            "recovery-looks-relative Recovery!D2"),
        Arguments.of(
            "[Recovery]\nTest,Target value,MV1\nhumidity low,1,1", "column-missing Recovery!A2"),
        Arguments.of(
            "[Calibration]\nTarget value,MV1,Left out\n1,2,MV4: broken",
            "exclusion-unclear Calibration!C2"),
        Arguments.of(
            "[Calibration]\nTarget value,MV1,Left out\n1,2,air in MV1",
            "exclusion-unclear Calibration!C2"));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void isNamedWithItsCell(String text, String finding) {
    assertThat(Content.codes(read(text).readingFindings())).containsExactly(finding);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Target value,Measured values\n,MV1,MV2\n1,10,11\n2,20,21",
        "MV2,MV1,Target value\n11,10,1\n21,20,2",
        "Target value,1,2\n1,10,11\n2,20,21",
        "Sollwert,Messwert 1,Messwert 2,Fläche %\nng,,\n1,10,11,5\n2,20,21,5",
        "Level,Target value,Area 1,Area 2,Date\n1,1,10,11,20250101\n2,2,20,21,20250101\nSlope,,10\nR²,,0.999",
        "Target value,MV1,MV2\n1,10,11\nTarget value,MV1,MV2\n2,20,21",
        "Target value,MV1,MV2\n1000 pg,10,11\n2 ng,20,21\n=Z1,=Z2,=Z3",
        "Target value,MV1,MV2\n1,\"10,000\",11\n2,20,21"
      })
  void otherLayoutsOfOneCalibration(String table) {
    Datasheet read = read(UNITS + "[Calibration]\n" + table);
    assertThat(Content.codes(read.readingFindings())).isEmpty();
    assertThat(Content.rows(read.imported().calibration()))
        .containsExactly("normal - 1: 10 11", "normal - 2: 20 21");
  }

  @Test
  void aMergedHeadingCoversItsColumns() {
    Datasheet read =
        read(
            "[Calibration]\nTarget value,Measured values\n1,10,11",
            workbook -> workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("B1:C1")));
    assertThat(Content.rows(read.imported().calibration())).containsExactly("normal - 1: 10 11");
  }

  @Test
  void conditionsMayBeTitlesOfBlocks() {
    Datasheet read =
        read(
            "[Recovery]\nnormal\nTarget value,MV1,MV2\n1,1,2\n\nFeuchte hoch\nTarget value,MV1,MV2\n1,3,4");
    assertThat(read.readingFindings()).isEmpty();
    assertThat(Content.rows(read.imported().recovery()))
        .containsExactly("normal - 1: 1 2", "humidity-high - 1: 3 4");
  }

  @Test
  void recoveriesInPercentBecomeAmounts() {
    for (String table :
        List.of(
            "Target value,MV1 [%],MV2 [%]\n1.604,99.4,99.5",
            "Target value,MV1,MV2\n1.604,99.4%,99.5 %")) {
      Datasheet read = read("[Recovery]\n" + table);
      assertThat(Content.codes(read.readingFindings()))
          .containsExactly("recovery-from-percent Recovery!B1");
      assertThat(Content.rows(read.imported().recovery()))
          .containsExactly("normal - 1.604: 1.594376 1.59598");
    }
    Datasheet both = read("[Recovery]\nTarget value,MV1,MV1 %\n2,1.9,95");
    assertThat(both.readingFindings()).isEmpty();
    assertThat(Content.rows(both.imported().recovery())).containsExactly("normal - 2: 1.9");
  }

  @Test
  void whatIsStruckThroughIsLeftOutAndWhatIsHiddenIsRead() {
    Datasheet read =
        read(
            CALIBRATION + "2,20,21\n3,30,31",
            styled("Calibration!B2", "0", true)
                .andThen(styled("Calibration!A3", "0", true))
                .andThen(workbook -> workbook.getSheetAt(0).getRow(3).setZeroHeight(true)));
    assertThat(Content.codes(read.readingFindings()))
        .containsExactly(
            "struck-left-out Calibration!B2",
            "struck-left-out Calibration!A3",
            "hidden-cells-read Calibration!A4");
    assertThat(
            read.imported().calibration().stream()
                .flatMap(level -> level.values().stream())
                .filter(Entry::isUsed)
                .map(Entry::value))
        .containsExactly(11.0, 30.0, 31.0);
  }

  @Test
  void aNumberTurnedIntoADateIsAnErrorThatTypingTheValueMends() {
    Datasheet read = read(CALIBRATION, styled("Calibration!C2", "d-mmm", false));
    assertThat(Content.codes(read.readingFindings()))
        .containsExactly("date-for-number Calibration!C2");
    Level row = read.imported().calibration().get(0);
    Datasheet mended =
        read.with(
            read.current()
                .withRow(DataTable.CALIBRATION, 0, row.withValue(1, row.value(1).withValue(11.0))));
    assertThat(new AirProject(mended, ModelReader.shipped(), Settings.NONE).openReadingFindings())
        .isEmpty();
  }

  @Test
  void theMethodSheetConvertsUnitsAndUnderstandsUsualSpellings() {
    Datasheet read =
        read(
            "[Methode]\nVerfahren:,Metalle ICP-MS\nAnalyt,Na\nFlow [mL/min],200\nDauer,2,h\nVerdünnung,1:100\nDrift,0.05\nInternal standard,none\n"
                + "Measured value,5 µg/mL\nDigestion volume,-\nSOP,,as usual\n[Calibration]\nTarget value [mg/mL],MV1\n1,2",
            styled("Methode!B6", "0%", false));
    assertThat(read.readingFindings()).isEmpty();
    assertThat(Content.of(read))
        .containsExactlyInAnyOrder(
            "procedure=metals",
            "analyte=Na",
            "flow=0.2",
            "duration=120",
            "dilution=100",
            "drift=5",
            "value=0.005",
            "calibration-unit=mg/mL",
            "calibration normal - 1: 2");
  }

  @Test
  void theMethodSheetsColumnsMayStandInAnyOrder() {
    for (String sheet :
        List.of(
            "Remark,Value,Setting\nusual,2,Flow",
            "Parameter,Unit,Value\nFlow,mL/min,2000",
            "Flow,mL/min,2000",
            "Setting,Remark,Value\nFlow,-,2")) {
      assertThat(Content.of(read("[Method]\n" + sheet))).containsExactly("flow=2");
    }
  }

  @Test
  void everySettingHasLabelsOfItsOwn() {
    for (Setting<?> setting : DatasheetReader.METHOD_SETTINGS) {
      for (String label :
          List.of(setting.id(), setting.label().in(Language.EN), setting.label().in(Language.DE))) {
        assertThat(
                MethodLabels.settingNamed(
                    Heading.of(PastedBlock.parse(label).get(0).get(0).cell())))
            .hasValue(setting);
      }
    }
  }

  @Test
  void aTableFarPastTheLimitIsRefusedBeforeItIsRead() {
    String repeats =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(number -> ",MV" + number)
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("[Calibration]\nTarget" + repeats + "\n1,2".repeat(101)))
        .hasMessageStartingWith("too-many-values");
  }

  @Test
  void whatIsNoDatasheetIsRefused() {
    assertThatThrownBy(() -> read("[Sheet1]\n1")).hasMessageStartingWith("not-a-datasheet");
    assertThatThrownBy(
            () ->
                read(
                    CALIBRATION + "[Plusminus inputs]\n1",
                    workbook -> workbook.setSheetHidden(1, true)))
        .hasMessageStartingWith("report-for-datasheet");
  }
}
