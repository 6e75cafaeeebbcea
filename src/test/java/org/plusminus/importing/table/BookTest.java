package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.testing.Sheets;

class BookTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyKindOfCellKeepsItsKindInBothFormats(boolean old) {
    Workbook workbook =
        Sheets.fill(
            old ? new HSSFWorkbook() : new XSSFWorkbook(),
            "[First]\nx\n[Second]\n1.5, a ,=1/0,=A1*2,=B1&B1,=1<2,0.05,45778,7,,8\nmerged\n3");
    var sheet = workbook.getSheet("Second");
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    sheet.getRow(0).getCell(0).setCellStyle(style(workbook, "[Red]0.0 \"days\";0.0\\%"));
    sheet.getRow(0).getCell(6).setCellStyle(style(workbook, "0.0 %"));
    sheet.getRow(0).getCell(7).setCellStyle(style(workbook, "[$-407]dd/\\ mmm"));
    Font struck = workbook.createFont();
    struck.setStrikeout(true);
    sheet.getRow(0).getCell(8).setCellStyle(style(workbook, "General"));
    sheet.getRow(0).getCell(8).getCellStyle().setFont(struck);
    sheet.setColumnHidden(10, true);
    sheet.getRow(2).setZeroHeight(true);
    sheet.addMergedRegion(CellRangeAddress.valueOf("A2:C2"));
    workbook.setSheetHidden(1, true);
    try (Book book = Book.open(Sheets.save(workbook, folder.resolve("named.wrongly")))) {
      assertThat(book.sheets()).extracting(Sheet::isHidden).containsExactly(false, true);
      Grid grid = book.sheet(" SECOND").orElseThrow().grid();
      List<Cell> cells = grid.row(0).cells();
      assertThat(cells)
          .extracting(cell -> cell.kind() + " " + cell.text())
          .containsExactly(
              "NUMBER 1.5",
              "TEXT  a ",
              "ERROR #DIV/0!",
              "NUMBER 3",
              "TEXT  a  a ",
              "BOOLEAN TRUE",
              "NUMBER 0.05",
              "DATE 2025-05-01",
              "NUMBER 7",
              "NUMBER 8");
      assertThat(cells).filteredOn(Cell::isPercent).extracting(Cell::column).containsExactly(6);
      assertThat(cells)
          .filteredOn(Cell::isStruckThrough)
          .extracting(Cell::column)
          .containsExactly(8);
      assertThat(cells).filteredOn(Cell::isHidden).extracting(Cell::column).containsExactly(10);
      assertThat(cells).filteredOn(Cell::isFormula).hasSize(4);
      assertThat(grid.cell(2, 0).isHidden()).isTrue();
      assertThat(grid.cell(0, 9).number()).isEmpty();
      assertThat(grid.shown(1, 2).text()).isEqualTo("merged");
    }
  }

  @Test
  void datesCountFrom1904WhereTheWorkbookSaysSo() {
    XSSFWorkbook workbook = Sheets.workbook("[Dates]\n44316.5");
    workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    workbook.getSheetAt(0).getRow(0).getCell(0).setCellStyle(style(workbook, "m/d/yy h:mm"));
    try (Book book = Book.open(Sheets.save(workbook, folder.resolve("mac.xlsx")))) {
      assertThat(book.sheets().get(0).grid().cell(0, 0).dateTime())
          .hasValue(LocalDateTime.of(2025, 5, 1, 12, 0));
    }
  }

  @Test
  void aSheetThatIsNotAskedForIsNotParsed() throws IOException {
    Path file =
        Packages.replacing(
            folder, "[Good]\n1\n[Broken]\n2", "xl/worksheets/sheet2.xml", xml -> "<broken");
    try (Book book = Book.open(file)) {
      assertThat(book.sheets().get(0).grid().cell(0, 0).number()).hasValue(1);
      assertThatThrownBy(book.sheets().get(1)::grid).hasMessageStartingWith("file-damaged");
    }
  }

  @Test
  void aPartThatIsLargerThanItDeclaresIsRefused() throws IOException {
    Path file = Packages.replacing(folder, "[S]\n1", "xl/worksheets/sheet1.xml", xml -> xml);
    byte[] bytes = Files.readAllBytes(file);
    // The second byte of the size of the directory's last entry, which is the sheet.
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 25] = 0;
    try (Book book = Book.open(Files.write(file, bytes))) {
      assertThatThrownBy(book.sheets().get(0)::grid).hasMessageStartingWith("file-damaged");
    }
  }

  @Test
  void theDigestIsThatOfTheBytesAndTheFileStaysAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("abc.csv"), "abc");
    try (Book book = Book.open(file)) {
      // The first example of FIPS 180-2.
      assertThat(book.sha256())
          .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
    assertThat(file).hasContent("abc");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTruncatedWorkbookIsRefusedOrStillWhole(boolean old) throws IOException {
    Path file =
        Sheets.save(
            Sheets.fill(
                old ? new HSSFWorkbook() : new XSSFWorkbook(), "[S]\nsample,value\nA,1\nB,2"),
            folder.resolve("whole"));
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 1; length < bytes.length; length += 97) {
      Files.write(file, Arrays.copyOf(bytes, length));
      try {
        assertThat(InputTableTest.rows(file)).hasSize(2);
      } catch (RefusedException refusal) {
        assertThat(refusal.findings()).anyMatch(Finding::isError);
      }
    }
  }

  static CellStyle style(Workbook workbook, String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    return style;
  }
}
