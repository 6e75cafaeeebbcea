package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.testing.Sheets;

class InputTableTest {
  static final Column SAMPLE = Column.text("sample|Probe").required();
  static final Column VALUE = Column.number("value|Messwert", "").filled();
  static final Column FLOW = Column.number("flow|Volumenstrom", "L/min");
  static final Column DATE = Column.date("date|Datum");
  static final Column TIME = Column.time("time|Uhrzeit");
  static final Column SITE = Column.text("site").carriedDown();
  static final List<Column> COLUMNS = List.of(SAMPLE, VALUE, FLOW, DATE, TIME, SITE);

  @TempDir Path folder;

  static List<TableRow> rows(Path file) {
    try (Book book = Book.open(file)) {
      List<TableRow> rows = new ArrayList<>();
      InputTable.find(book, "Samples|Proben", COLUMNS).forEach(rows::add);
      return rows;
    }
  }

  private Path csv(String text) throws IOException {
    return Files.writeString(folder.resolve("samples.csv"), text);
  }

  private static void assertTheTwoSamples(Path file) {
    assertThat(rows(file))
        .allMatch(row -> row.findings().isEmpty())
        .extracting(
            row -> row.text(SAMPLE),
            row -> row.number(VALUE).orElseThrow(),
            row -> row.number(FLOW).orElseThrow())
        .containsExactly(tuple("Süd 1", 1.5, 0.2), tuple("Na", 2.125, 2.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample,value,flow\nSüd 1,1.5,0.2\nNa,2.125,2\n",
        "sample,value,flow\r\nSüd 1,1.5,0.2\r\nNa,2.125,2\r\n\u001a",
        "sample,value,flow\rSüd 1,1.5,0.2\rNa,2.125,2",
        "Probe;Messwert;Volumenstrom\nSüd 1;1,5;0,2\nNa;2,125;2\n",
        "sample\tvalue\tflow\nSüd 1\t1,5\t0,2\nNa\t2,125\t2\n",
        "fraction,sample,value,flow (start),flow,flow (end)\ntotal,Süd 1,1.5,9,0.2,9\ntotal,Na,2.125,9,2,9",
        "sample,value,flow\n,-,-\nSüd 1,1.5,0.2\nNa,2.125,2",
        "sep=;\nsample;value;flow\nSüd 1;1.5;0.2\nNa;2.125;2\n",
        "sample, value, flow\n\"Süd 1\", \"1,5\", \"0,2\"\nNa, \"2,125\", 2\n",
        "Samples, March, 2025\nLab, room 2\n\n;FLOW ;x;Sample;  Value\n;0,2;a,b;Süd 1;1,5\n;;;;\n;2;;Na;2,125\n",
        "sample,value [µg/mL],flow [mL/min]\nSüd 1,1.5,200\nNa,2.125,2000\n",
        "sample,value,Flow in l/h\nSüd 1,1.5,12\nNa,2.125,120\n",
        "sample,value,flow\n,ng,mL/min\nSüd 1,1.5,200\nNa,2.125,2 L/min\n",
        "sample,value,flow,note\nSüd 1,1.5,0.2,\"two\nlines; \"\"so\"\"\"\nNa,2.125,2,5\" tube\n",
        "sample,value,flow\nSüd 1,1.5,0.2\nsample,value,flow\nNa,2.125,2,,\nMean,1.8,1.1\n\nChecked\n"
      })
  void anOrdinaryFileGivesTheSameInEveryEncoding(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE")) {
      for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
        assertTheTwoSamples(
            Files.writeString(folder.resolve("a.xlsx"), mark + text, Charset.forName(encoding)));
      }
    }
  }

  @Test
  void aWorkbookIsSearchedForTheTableAndItsMergedCellsAreRepeated() {
    XSSFWorkbook workbook =
        Sheets.workbook(
            "[Notes]\nvalue\n[Tabelle1]\nTitle\n\n,,sample,value,flow\n,,Süd 1,1.5,0.2\n,,Na,'2.1250,2");
    assertTheTwoSamples(Sheets.save(workbook, folder.resolve("a.csv")));
    workbook =
        Sheets.workbook(
            "[Old]\nsample,value\nX,9\n[Proben]\nsample,value,flow,site\nA,1,0.2,North\nB,2\nC,3");
    workbook.getSheet("Proben").addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
    assertThat(rows(Sheets.save(workbook, folder.resolve("b.xlsx"))))
        .extracting(row -> row.number(FLOW), row -> row.text(SITE))
        .containsExactly(
            tuple(OptionalDouble.of(0.2), "North"),
            tuple(OptionalDouble.of(0.2), "North"),
            tuple(OptionalDouble.empty(), "North"));
  }

  @Test
  void aBadRowHasItsOwnFindingAndTheRestGoOn() throws IOException {
    List<TableRow> rows = rows(csv("sample,value\nA,1\nB,x\nC,1,5\nD\nE,<1\nF,2\n"));
    assertThat(rows)
        .extracting(TableRow::hasError)
        .containsExactly(false, true, true, true, true, false);
    assertThat(
            rows.stream()
                .flatMap(row -> row.findings().stream())
                .map(finding -> finding.code() + " " + finding.where().cell()))
        .containsExactly(
            "not-a-number B3", "row-too-long C4", "cell-empty B5", "value-censored B6");
  }

  @Test
  void aWriterLearnsHowTheFileIsWritten() throws IOException {
    try (Book book = Book.open(csv("\ufeffsample;value [ng];own\nA;1,5; =kept \n"))) {
      InputTable table = InputTable.find(book, "Samples", COLUMNS);
      assertThat(book.csvFormat()).hasValue(new CsvFormat(';', StandardCharsets.UTF_8, true));
      assertThat(table.decimalMark()).hasValue(',');
      assertThat(table.unit(VALUE).symbol()).isEqualTo("ng");
      assertThat(List.of(table.width(), table.rowCount())).containsExactly(3, 1);
      try (Stream<TableRow> rows = table.rows()) {
        assertThat(rows.iterator())
            .toIterable()
            .extracting(row -> row.cells().cell(2).text())
            .containsExactly(" =kept ");
      }
      assertThat(InputTable.findIfPresent(book, "Room", List.of(TIME.required()))).isEmpty();
    }
  }

  @Test
  void aSymbolsCaseCountsWhereTheTableHasBoth() throws IOException {
    Column standard = Column.number("u", "");
    try (Book book = Book.open(csv("value,U [mg],u [mg]\n1,4,2\n"))) {
      assertThat(
              InputTable.find(book, "Results", List.of(VALUE, standard)).location(standard).cell())
          .isEqualTo("C1");
    }
  }

  @Test
  void aLoneColumnMayHaveDecimalCommas() throws IOException {
    try (Book book = Book.open(csv("value\n1,5\n2,25\n"))) {
      List<Double> values = new ArrayList<>();
      InputTable.find(book, "Samples", List.of(VALUE))
          .forEach(row -> values.add(row.number(VALUE).orElseThrow()));
      assertThat(values).containsExactly(1.5, 2.25);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2025-02-03||2025-02-03T00:00",
        "2025-02-03T14:30:10Z||2025-02-03T14:30:10",
        "2025/2/3 14:30||2025-02-03T14:30",
        "03.02.2025 14:30||2025-02-03T14:30",
        "2025-02-03T14:30:10||2025-02-03T14:30:10",
        "2025-02-03 24:00||2025-02-04T00:00",
        "20250203||2025-02-03T00:00",
        "03.02.2025||2025-02-03T00:00",
        "3.2.25 24:00||2025-02-04T00:00",
        "03/02/2025|31/12/2025|2025-02-03T00:00",
        "02/03/2025 12:15 AM|12/31/2025|2025-02-03T00:15",
        "3-2-25|13-2-25|2025-02-03T00:00",
        "03/03/2025||2025-03-03T00:00",
        "3 Feb 2025||2025-02-03T00:00",
        "3. März 2025||2025-03-03T00:00",
        "Feb 3, 2025 2:30 pm||2025-02-03T14:30",
        "03-Feb-25||2025-02-03T00:00"
      })
  void dates(String text, String other, LocalDateTime expected) throws IOException {
    Path file = csv("sample;value;date\nA;1;" + text + "\nB;2;" + Objects.toString(other, ""));
    assertThat(rows(file).get(0).dateTime(DATE)).hasValue(expected);
  }

  @Test
  void timesOfDay() throws IOException {
    assertThat(rows(csv("sample,value,time\nA,1,9:05\nB,2,24:00\n")))
        .extracting(row -> row.time(TIME).orElseThrow().toMinutes())
        .containsExactly(545L, 1440L);
  }

  @Test
  void theCellsAroundAFindingCanBeShown() throws IOException {
    Path file = csv("sample,value\nA,1\nB,x\n");
    Excerpt excerpt =
        Excerpt.around(file, rows(file).get(1).findings().get(0).where(), 3, 3).orElseThrow();
    assertThat(excerpt.shown() + " " + excerpt.marked()).isEqualTo("A2:C4 B3");
    assertThat(excerpt.rows().get(1)).extracting(Cell::text).containsExactly("B", "x", "");
    assertThat(Excerpt.around(file, Location.ofFile("samples.csv"), 3, 3)).isEmpty();
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.oneOf(
            Arbitraries.of(
                "sample",
                "value",
                "date",
                "time",
                "flow [mL/min]",
                ",",
                ",",
                ";",
                "\t",
                "\n",
                "\n",
                "\r",
                "\"",
                "1",
                "1,234",
                "0.5",
                "13/02/2025",
                "2.13.25",
                "25:61",
                "-",
                " ",
                "sep=",
                "Mean",
                "\ufeff"),
            Arbitraries.strings().ofMaxLength(2))
        .list();
  }

  @Property(seed = "3", tries = 1500)
  void anyTextGivesRowsOrARefusal(
      @ForAll boolean headed, @ForAll("pieces") @Size(max = 40) List<String> pieces)
      throws IOException {
    Path file = Files.createTempFile("table", ".csv");
    try {
      Files.write(
          file,
          ((headed ? "sample,value,date,time\n" : "") + String.join("", pieces))
              .getBytes(StandardCharsets.UTF_8));
      assertThat(rows(file)).allMatch(row -> row.number(VALUE).isPresent() || row.hasError());
    } catch (RefusedException refusal) {
      assertThat(refusal.findings())
          .anyMatch(Finding::isError)
          .noneMatch(finding -> finding.code().equals("file-damaged"));
    } finally {
      Files.delete(file);
    }
  }
}
