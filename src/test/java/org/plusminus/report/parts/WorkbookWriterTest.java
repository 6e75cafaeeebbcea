package org.plusminus.report.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.RefusedException;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

class WorkbookWriterTest {
  private static final Text NAME = Text.literal("Results");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("written.xlsx");
  }

  private XSSFWorkbook write(Text header, Sheet... sheets) {
    SafeFile.write(
        file(), false, out -> WorkbookWriter.write(List.of(sheets), header, Language.EN, out));
    return Workbooks.read(file());
  }

  @Test
  void numbersKeepFullPrecisionAndShowTheirDigits() {
    Table table =
        Table.titled(Text.EMPTY)
            .numbers(NAME, Digits.significant(3))
            .row(Math.PI)
            .row(1.23456e-9)
            .row(Digits.ofUncertainty(0.0996).of(0.996))
            .row(Digits.AS_GIVEN.of(0.1 + 0.2))
            .row(LocalDate.of(2025, 12, 31))
            .row(Double.NaN)
            .row(Double.POSITIVE_INFINITY)
            .build();
    List<XSSFCell> cells = Workbooks.cells(write(NAME, Sheet.named(NAME).table(table)));
    assertThat(cells.get(1).getNumericCellValue()).isEqualTo(Math.PI);
    assertThat(cells.stream().map(new DataFormatter(Locale.ROOT)::formatCellValue))
        .containsExactly("Results", "3.14", "1.23E-09", "1.00", "0.3", "2025-12-31", "–", "∞");
  }

  @Test
  void aFormulaFindsItsCellsOnAnySheetAndCachesOurValue() {
    Entry twice = Entry.figure("twice", 5, Digits.AS_GIVEN).live("2*" + Entry.cellOf("x"));
    XSSFWorkbook workbook =
        write(
            NAME,
            Sheet.named(NAME).facts(List.of(Fact.of(NAME, twice))),
            Sheet.titled(Text.literal("Other sheet"))
                .facts(List.of(Fact.of(NAME, Entry.figure("x", 2.5, Digits.AS_GIVEN)))));
    XSSFCell cell = workbook.getSheetAt(0).getRow(0).getCell(1);
    assertThat(cell.getNumericCellValue()).isEqualTo(5);
    assertThat(
            workbook.getCreationHelper().createFormulaEvaluator().evaluate(cell).getNumberValue())
        .isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+49", "-x", "@SUM(A1)", "R&D <&P> \"{0}\"", "a_x000D_b_x005F_"})
  void usersTextStaysText(String typed) {
    Text text = Text.literal(typed);
    XSSFWorkbook workbook = write(text, Sheet.titled(text).plot(Plots.ofEveryKind(typed).get(0)));
    XSSFSheet sheet = workbook.getSheetAt(0);
    assertThat(Workbooks.texts(sheet)).containsExactly(typed);
    assertThat(Workbooks.cells(workbook)).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
    assertThat(sheet.getDrawingPatriarch().getCharts().get(0).getTitleText().getString())
        .isEqualTo(typed);
    assertThat(sheet.getHeader().getLeft()).endsWith(CellText.escaped(typed).replace("&", "&&"));
  }

  @Test
  void controlCharactersAndEndlessTextLeaveAValidWorkbook() throws Exception {
    String typed = "a\0b\u001b\r\nc\ud800" + "&_x0041_".repeat(9000);
    Text text = Text.literal(typed);
    XSSFWorkbook workbook =
        write(text, Sheet.titled(text).plot(Plots.ofEveryKind(typed).get(2)), Sheet.titled(text));
    assertThat(Workbooks.texts(workbook.getSheetAt(0)).get(0))
        .startsWith("a b \nc�&_x0041_")
        .endsWith("…");
    assertThat(workbook.getSheetAt(0).getCTWorksheet().getHeaderFooter().getOddHeader())
        .hasSizeLessThan(255);
    assertThat(Workbooks.schemaErrors(file())).isEmpty();
  }

  @Test
  void everyKindOfPlotIsAValidNativeChart() throws Exception {
    Sheet sheet = Sheet.titled(NAME);
    List<Plot> plots = Plots.ofEveryKind("Made up");
    plots.forEach(sheet::plot);
    XSSFWorkbook workbook = write(NAME, sheet);
    assertThat(workbook.getSheetAt(0).getDrawingPatriarch().getCharts()).hasSameSizeAs(plots);
    assertThat(Workbooks.schemaErrors(file())).isEmpty();
  }

  @Test
  void aLongTableIsStreamedUnderFrozenAndRepeatedHeadings() {
    List<Table.Column> columns = List.of(new Table.Column(NAME, Digits.AS_GIVEN));
    Sheet sheet =
        Sheet.named(NAME)
            .longTable(columns, IntStream.rangeClosed(1, 1200).mapToObj(List::of).iterator());
    XSSFSheet written = write(NAME, sheet).getSheetAt(0);
    assertThat(written.getRow(1200).getCell(0).getNumericCellValue()).isEqualTo(1200);
    assertThat(written.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
    assertThat(written.getRepeatingRows().getFirstRow()).isZero();
    assertThat(written.getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.A4_PAPERSIZE);
    assertThat(written.getFooter().getRight()).endsWith("Page &P of &N");
  }

  @Test
  void wrappedTextGetsATallerRow() {
    XSSFSheet sheet =
        write(NAME, Sheet.named(NAME).paragraph("word").paragraph("word ".repeat(100)))
            .getSheetAt(0);
    assertThat(sheet.getRow(1).getHeight())
        .isGreaterThan((short) (3 * sheet.getRow(0).getHeight()));
  }

  @Test
  void theDefaultStyleHasItsName() {
    var styles = write(NAME, Sheet.titled(NAME)).getStylesSource().getCTStylesheet();
    assertThat(styles.getCellStyles().getCellStyleArray(0).getName()).isEqualTo("Normal");
  }

  @Test
  void temporaryFilesNeedNoSharedSubfolderAndTheirFailureNamesTheirFolder() throws IOException {
    String usual = System.getProperty("java.io.tmpdir");
    Path temporary = folder.resolve("temporary");
    System.setProperty("java.io.tmpdir", temporary.toString());
    try {
      assertThatThrownBy(() -> write(NAME, Sheet.titled(NAME)))
          .isInstanceOfSatisfying(
              RefusedException.class,
              refusal ->
                  assertThat(refusal.findings().get(0).meaning().toString())
                      .contains("temporary files", temporary.toString()));
      // As unusable as the subfolder of another user.
      Path taken = Files.createFile(Files.createDirectory(temporary).resolve("poifiles"));
      write(NAME, Sheet.titled(NAME));
      assertThat(temporary.toFile().listFiles()).containsExactly(taken.toFile());
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
  }
}
