package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** Each finding of the table reader is raised by a file, with its cell. */
class TableFindingTest {
  private static final String ONE_SAMPLE = "[Samples]\nsample,value\nA,1";
  private static final Set<TableFinding> OF_LIMITS =
      EnumSet.of(
          TableFinding.FILE_TOO_LARGE,
          TableFinding.FILE_UNPACKS_TOO_LARGE,
          TableFinding.FILE_EXCEEDS_MEMORY,
          TableFinding.SHEET_TOO_LARGE,
          TableFinding.TOO_MANY_ROWS);

  private record Case(Path file, String place) {}

  @TempDir Path folder;

  /** {@link LimitsTest} and {@link EncodingTest} have the others. */
  static Set<TableFinding> kinds() {
    Set<TableFinding> kinds = EnumSet.complementOf(EnumSet.copyOf(OF_LIMITS));
    kinds.removeAll(Set.of(TableFinding.ENCODING_DOUBTFUL, TableFinding.STRAY_BYTE));
    return kinds;
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void isRaised(TableFinding kind) throws IOException {
    Case example = raising(kind);
    assertThat(findings(example.file()))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo(kind.code());
              assertThat(finding.where().inFile()).isEqualTo(example.place());
              assertThat(finding.message().in(Language.EN))
                  .isNotEqualTo(finding.message().in(Language.DE));
            });
  }

  @Test
  void otherFormatsAreRefusedByName() throws IOException {
    Map<String, Path> files =
        Map.of(
            "XLSB",
                Packages.replacing(
                    folder,
                    ONE_SAMPLE,
                    "_rels/.rels",
                    xml -> xml.replace("workbook.xml", "workbook.bin")),
            "HTML",
                Files.writeString(folder.resolve("export.xls"), "<html><table></table></html>"));
    files.forEach(
        (format, file) ->
            assertThatThrownBy(() -> Book.open(file))
                .hasMessageStartingWith("file-format-unsupported")
                .hasMessageContaining(format));
  }

  @Test
  void anEncryptedOldWorkbookIsRefusedAsSuch() {
    Path file = folder.resolve("locked.xls");
    Biff8EncryptionKey.setCurrentUserPassword("example");
    try {
      Sheets.save(Sheets.fill(new HSSFWorkbook(), ONE_SAMPLE), file);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThat(findings(file)).extracting(Finding::code).containsExactly("file-encrypted");
  }

  @Test
  void aCommaBeforeThreeDigitsIsNotSettledByTheDelimiter() throws IOException {
    assertThat(findings(csv("sample,value\nA,1.234\nB,\"1,234\"", "").file()))
        .extracting(Finding::code, finding -> finding.where().cell())
        .containsExactly(tuple("number-ambiguous", "B3"));
  }

  private Case raising(TableFinding kind) throws IOException {
    return switch (kind) {
      case FILE_NOT_FOUND -> new Case(folder.resolve("absent.csv"), "");
      case NOT_A_FILE -> new Case(folder, "");
      case FILE_UNREADABLE -> unreadable();
      case FILE_IS_LOCK -> new Case(Files.writeString(folder.resolve("~$a.xlsx"), "x"), "");
      case FILE_EMPTY -> csv("\ufeff\n", "");
      case FILE_DAMAGED -> csv("PK\3\4 and no more", "");
      case FILE_ENCRYPTED -> encrypted();
      case FILE_FORMAT_UNSUPPORTED ->
          new Case(Packages.zip(folder.resolve("a.ods"), "mimetype", "content.xml"), "");
      case FILE_NOT_A_TABLE -> csv("%PDF-1.7", "");
      case TOO_MANY_COLUMNS -> csv("sample,value\n" + ",".repeat(20_000), "XFE2");
      case CELL_TOO_LONG -> csv("sample,value\nA," + "1".repeat(40_000), "B2");
      case QUOTE_NOT_CLOSED -> csv("sample,value\nA,1\n\"B,2\nC,3\n\"D\",4", "A3");
      case TABLE_NOT_FOUND -> csv("a,b\n1,2", "");
      case TABLE_EMPTY -> csv("sample,value\n", "A1");
      case SHEETS_AMBIGUOUS ->
          workbook("[May]\nsample,value\nA,1\n[June]\nsample,value\nB,2", any -> {}, "June");
      case SECOND_TABLE -> csv("sample,value\nA,1\n\nvalue,sample\n2,3", "A4");
      case COLUMN_MISSING -> csv("sample,amount\nA,1", "A1:B1");
      case COLUMN_TWICE -> csv("sample,value,Messwert\nA,1,2", "C1");
      case ROW_TOO_LONG -> csv("sample,value\nA,1,5", "C2");
      case CELL_EMPTY -> csv("sample,value\nA,-", "B2");
      case NOT_A_NUMBER -> csv("sample,value\nA,1.2.3", "B2");
      case NUMBER_AMBIGUOUS -> csv("sample;value\nA;1,234", "B2");
      case DATE_FOR_NUMBER -> formatted("d-mmm");
      case PERCENT_UNEXPECTED -> formatted("0%");
      case FORMULA_WITHOUT_VALUE -> workbook("[S]\nsample,value\nA,=1+1", any -> {}, "S!B2");
      case UNIT_WRONG -> csv("sample,value,flow [mg]\nA,1,2", "C1");
      case NOT_A_DATE -> csv("sample,value,date\nA,1,30.02.2025", "C2");
      case DATE_AMBIGUOUS -> csv("sample,value,date\nA,1,01/02/2025", "C2");
      case DATES_MIXED ->
          workbook(
              "[S]\nsample,value,date\nA,1,45993\nB,2,13/02/2025",
              book ->
                  book.getSheetAt(0)
                      .getRow(1)
                      .getCell(2)
                      .setCellStyle(BookTest.style(book, "m/d/yy")),
              "S!C2");
      case NOT_A_TIME -> csv("sample,value,time\nA,1,25:00", "C2");
      case VALUE_CENSORED -> csv("sample,value,flow\nA,1,<0.5", "C2");
      case ERROR_VALUE -> csv("sample,value,flow\nA,1,#N/A", "C2");
      case THOUSANDS_ASSUMED -> csv("sample;value\nA;1.234\nB;0,5", "B2");
      case UNIT_NOT_UNDERSTOOD -> csv("sample,value,flow (cfm)\nA,1,2", "C1");
      case TIME_AS_DURATION ->
          workbook(
              "[S]\nsample,value,duration\nA,1,0.125",
              book -> Sheets.style(book, "S!C2", "h:mm", false),
              "S!C2");
      case HIDDEN_CELLS_READ ->
          workbook(
              ONE_SAMPLE, book -> book.getSheetAt(0).getRow(1).setZeroHeight(true), "Samples!A2");
      case STRUCK_CELL_READ -> workbook(ONE_SAMPLE, TableFindingTest::strike, "Samples!B2");
      case SUMMARY_ROW_SKIPPED -> csv("sample,value\nA,1\nMittelwert,1", "A3");
      case ENCODING_ASSUMED ->
          new Case(
              Files.writeString(
                  folder.resolve("a.csv"), "sample,value\nSüd,1", StandardCharsets.ISO_8859_1),
              "");
      case NOTE_SKIPPED -> csv("sample,value\nA,1\n\nSee the log", "A4");
      default -> throw new AssertionError("No case for " + kind);
    };
  }

  private static List<Finding> findings(Path file) {
    try (Book book = Book.open(file)) {
      List<Column> columns = new ArrayList<>(InputTableTest.COLUMNS);
      columns.add(Column.number("duration", "min"));
      InputTable table = InputTable.find(book, "Samples", columns);
      List<Finding> findings = new ArrayList<>(table.findings());
      table.forEach(row -> findings.addAll(row.findings()));
      return findings;
    } catch (RefusedException refusal) {
      return refusal.findings();
    }
  }

  private Case csv(String text, String place) throws IOException {
    return new Case(Files.writeString(folder.resolve("a.csv"), text), place);
  }

  private Case workbook(String text, Consumer<XSSFWorkbook> change, String place) {
    XSSFWorkbook workbook = Sheets.workbook(text);
    change.accept(workbook);
    return new Case(Sheets.save(workbook, folder.resolve("a.xlsx")), place);
  }

  private Case formatted(String format) {
    return workbook(
        ONE_SAMPLE,
        book -> book.getSheetAt(0).getRow(1).getCell(1).setCellStyle(BookTest.style(book, format)),
        "Samples!B2");
  }

  private static void strike(XSSFWorkbook book) {
    XSSFFont font = book.createFont();
    font.setStrikeout(true);
    var style = BookTest.style(book, "0");
    style.setFont(font);
    book.getSheetAt(0).getRow(1).getCell(1).setCellStyle(style);
  }

  private Case unreadable() throws IOException {
    Case file = csv("x", "");
    Assumptions.assumeTrue(
        file.file().toFile().setReadable(false) && !Files.isReadable(file.file()),
        "This user may read every file");
    return file;
  }

  private Case encrypted() throws IOException {
    Path file = folder.resolve("locked.xlsx");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
      container.writeFilesystem(out);
    }
    return new Case(file, "");
  }
}
