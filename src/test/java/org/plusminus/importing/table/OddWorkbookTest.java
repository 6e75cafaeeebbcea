package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** Workbooks as other programs write them, and as Excel does with its rarer features. */
class OddWorkbookTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"row-repeated.xlsx", "one-odd-cell.xlsx"})
  void theSampleOfASloppyExportIsRead(String name) {
    assertThat(InputTableTest.rows(TABLES.resolve(name)))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.findings()).isEmpty();
              assertThat(row.cells().cell(0).text()).isEqualTo("A");
              assertThat(row.cells().cell(1).number()).hasValue(18.4);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <row><c r='B1'><v>2</v></c><c r='A1'><v>1</v></c></row> | A1 NUMBER 1, B1 NUMBER 2
          <row r='2'><c r='A2'><v>1</v></c></row><row r='2'><c r='A2'><v>1</v></c></row> | A2 NUMBER 1
          <row><c r='B5'><v>1</v></c><c><v>2</v></c><c r='A6'><v>3</v></c></row> | B5 NUMBER 1, C5 NUMBER 2, A6 NUMBER 3
          <row r='3'><c><v>1</v></c></row><row r='1'><c r='A1'/></row> | A3 NUMBER 1
          <row><c><v>-INF</v></c><c><v>18,4</v></c><c><v>NaN</v></c></row> | A1 TEXT -INF, B1 TEXT 18,4, C1 ERROR #NUM!
          <row><c t='d'><v>2025-03-01T08:29:59.99999999999744</v></c></row> | A1 DATE 2025-03-01 08:30
          <row><c t='d'><v>2025-03-01T08:30:00+01:00</v></c></row> | A1 DATE 2025-03-01 08:30
          <row><c t='d'><v>00:50:00</v></c><c t='d'><v>PT26H</v></c></row> | A1 DATE 00:50, B1 DATE 26:00
          <row><c t='d'><v>2025-02-30</v></c><c t='d'><v>soon</v></c></row> | A1 TEXT 2025-02-30, B1 TEXT soon
          """)
  void eachCellIsReadWhereItsNameSays(String rows, String expected) throws IOException {
    assertThat(
            cells(sheetOf(rows)).stream()
                .map(cell -> cell.location().cell() + " " + cell.kind() + " " + cell.text())
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row r='2'><c r='B2'><v>1</v></c></row><row r='2'><c r='B2'><v>2</v></c></row>",
        "<row r='3'><c r='B3'><v>1</v></c></row><row r='2'><c r='B2'><v>2</v></c></row>"
      })
  void aCellWithTwoValuesOrAboveItsForerunnerIsNamed(String rows) throws IOException {
    Path file = sheetOf(rows);
    Finding refusal =
        catchThrowableOfType(RefusedException.class, () -> cells(file)).findings().get(0);
    assertThat(refusal.code() + " " + refusal.where().inFile()).isEqualTo("file-damaged S!B2");
  }

  @Test
  void anArrayFormulaComputesAllOfItsRangeAndNothingElse() throws IOException {
    String zero = "<c><v>0</v></c>";
    String first = "<c><f t='array' ref='A1:B2'>Raw!A1:B2</f><v>1</v></c>";
    String below = "<row>" + zero.repeat(3) + "</row>";
    assertThat(cells(sheetOf("<row>" + first + zero + zero + "</row>" + below + below)))
        .filteredOn(Cell::isFormula)
        .allMatch(cell -> cell.formula().equals("Raw!A1:B2"))
        .extracting(cell -> cell.location().cell())
        .containsExactly("A1", "B1", "A2", "B2");
  }

  @ParameterizedTest
  @CsvSource({
    "5.2,false,0,3,5.2,true",
    "56.4,false,0,1,6.4,true",
    "6.4 5.2,false,4,7,6.4,true",
    "6.4 mg,false,3,4,6.4 mg,false",
    "56.4,true,1,4,6.4,true"
  })
  void whatIsStruckWithinATextNeverJoinsTheRest(
      String text, boolean cellStruck, int from, int to, String read, boolean struck) {
    for (Workbook workbook : List.of(new HSSFWorkbook(), new XSSFWorkbook())) {
      Sheets.style(Sheets.fill(workbook, "[S]\nx"), "S!A1", "General", cellStruck);
      Font other = workbook.createFont();
      other.setStrikeout(!cellStruck);
      RichTextString rich = workbook.getCreationHelper().createRichTextString(text);
      rich.applyFont(from, to, other);
      workbook.getSheetAt(0).getRow(0).getCell(0).setCellValue(rich);
      Cell cell = cells(Sheets.save(workbook, folder.resolve("a"))).get(0);
      assertThat(cell.text()).isEqualTo(read);
      assertThat(cell.isStruckThrough()).isEqualTo(struck);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"agile", "standard"})
  void onlyExcelsDefaultPasswordIsTried(EncryptionMode mode) throws Exception {
    assertThat(cells(encrypted(mode, Decryptor.DEFAULT_PASSWORD)).get(0).number()).hasValue(18.4);
    Path locked = encrypted(mode, "example");
    assertThatThrownBy(() -> Book.open(locked)).hasMessageStartingWith("file-encrypted");
  }

  @Test
  void aWebPageNamedXlsIsToBeSavedAsAWorkbook() throws IOException {
    Path piece = Files.writeString(folder.resolve("a.xls"), "<p>Results</p>\n<TABLE border=1><TR>");
    Path archive = Files.writeString(folder.resolve("b.xls"), "MIME-Version: 1.0\n");
    for (Path file : List.of(TABLES.resolve("html-named.xls"), piece, archive)) {
      Finding refusal =
          catchThrowableOfType(RefusedException.class, () -> Book.open(file)).findings().get(0);
      assertThat(refusal.message().in(Language.EN)).contains("HTML", ".xlsx");
    }
    assertThat(cells(Files.writeString(folder.resolve("a.csv"), "<LOQ;value\n<trace>;1")))
        .hasSize(4);
  }

  private Path sheetOf(String rows) throws IOException {
    return Packages.replacing(
        folder,
        "[S]\n1",
        "xl/worksheets/sheet1.xml",
        xml -> "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  private Path encrypted(EncryptionMode mode, String password)
      throws IOException, GeneralSecurityException {
    Path file = folder.resolve("encrypted.xlsx");
    Encryptor encryptor = new EncryptionInfo(mode).getEncryptor();
    encryptor.confirmPassword(password);
    try (POIFSFileSystem container = new POIFSFileSystem();
        Workbook workbook = Sheets.workbook("[S]\n18.4");
        OutputStream out = Files.newOutputStream(file)) {
      try (OutputStream plain = encryptor.getDataStream(container)) {
        workbook.write(plain);
      }
      container.writeFilesystem(out);
    }
    return file;
  }

  private static List<Cell> cells(Path file) {
    try (Book book = Book.open(file)) {
      return book.sheets().get(0).grid().rows().stream()
          .flatMap(row -> row.cells().stream())
          .toList();
    }
  }
}
