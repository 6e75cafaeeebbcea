package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/**
 * A table with one record a row, found in a book by its headings. Its rows are streamed, so their
 * number does not count against the memory. The book must stay open while they are read.
 */
public final class InputTable {
  private final Header header;
  private final List<Field> fields = new ArrayList<>();
  private final Survey survey;
  private final boolean delimited;

  private InputTable(Book book, Header header) {
    this.header = header;
    RefusedException.throwOnError(header.findings());
    header
        .columns()
        .forEach(
            (column, heading) ->
                fields.add(
                    new Field(column, heading.cell().column(), heading.unit(), new Dates())));
    survey = new Survey(header, fields, book.csvFormat());
    delimited = book.csvFormat().isPresent();
    if (survey.rowCount() == 0) {
      throw new RefusedException(
          TableFinding.TABLE_EMPTY.at(header.row().cells().get(0).location()));
    }
  }

  /**
   * Finds the table and looks through it once.
   *
   * @param sheetNames the usual names of its sheet, separated by {@code |}; other sheets are
   *     searched if none of these has the table
   * @throws RefusedException if there is no such table or more than one, if it has no rows or too
   *     many, or if its headings are wrong
   */
  public static InputTable find(Book book, String sheetNames, List<Column> columns) {
    List<Header> headers = headers(book, sheetNames, columns);
    List<String> ids = columns.stream().filter(Column::isRequired).map(Column::id).toList();
    Header best =
        theComplete(headers, sheetNames)
            .or(() -> headers.stream().max(Comparator.comparingInt(Header::score)))
            .orElseThrow(
                () -> new RefusedException(TableFinding.TABLE_NOT_FOUND.at(book.location(), ids)));
    return new InputTable(book, best);
  }

  /** As {@link #find}, but empty if no sheet has all of the required columns. */
  public static Optional<InputTable> findIfPresent(
      Book book, String sheetNames, List<Column> columns) {
    return theComplete(headers(book, sheetNames, columns), sheetNames)
        .map(header -> new InputTable(book, header));
  }

  public boolean has(Column column) {
    return header.columns().containsKey(column);
  }

  /** The unit in which a column's numbers are handed out: the declared one, else its heading's. */
  public WrittenUnit unit(Column column) {
    Field field = field(column);
    return field == null ? column.unit() : field.wanted();
  }

  /** The place of a column's heading; that of the sheet if there is no such column. */
  public Location location(Column column) {
    Field field = field(column);
    return field == null ? header.sheet().location() : header.row().cell(field.index()).location();
  }

  /** The row of headings, with those of the columns that were not asked for. */
  public Row headings() {
    return header.row();
  }

  /** The number of columns, from column A to the last that any row fills. */
  public int width() {
    return survey.width();
  }

  public int rowCount() {
    return survey.rowCount();
  }

  /** The mark of the numbers that are written as text; empty if they show none, or both. */
  public Optional<Character> decimalMark() {
    return survey.numbers().decimalMark();
  }

  /** The warnings and notes on the table as a whole; each row has its own besides. */
  public List<Finding> findings() {
    return Stream.concat(header.findings().stream(), survey.findings().stream()).toList();
  }

  /** Streams the rows from the top, wrong ones too, without empty rows, notes and summaries. */
  public void forEach(Consumer<TableRow> reader) {
    try (Stream<TableRow> rows = rows()) {
      rows.forEach(reader);
    }
  }

  /** The same rows, read one at a time as they are pulled. The caller closes the stream. */
  public Stream<TableRow> rows() {
    Repeats repeats = new Repeats(fields, survey.merged());
    return header
        .sheet()
        .rows()
        .filter(row -> survey.isData(row.index()))
        .map(row -> parse(repeats.fill(row)));
  }

  @Nullable Field field(Column column) {
    for (Field field : fields) {
      if (field.column() == column) {
        return field;
      }
    }
    return null;
  }

  private TableRow parse(Row row) {
    TableRow parsed = new TableRow(this, row);
    if (delimited && row.width() > header.row().width()) {
      parsed.refuse(TableFinding.ROW_TOO_LONG.at(row.cell(row.width() - 1).location()));
    } else {
      fields.forEach(field -> parsed.read(field, survey.numbers()));
    }
    return parsed;
  }

  private static List<Header> headers(Book book, String sheetNames, List<Column> columns) {
    Set<String> names = Words.keys(sheetNames);
    List<Predicate<Sheet>> preferences =
        List.of(
            sheet -> names.contains(Words.key(sheet.name())),
            sheet -> !sheet.isHidden(),
            sheet -> true);
    List<Sheet> unread = new ArrayList<>(book.sheets());
    List<Header> headers = new ArrayList<>();
    for (Predicate<Sheet> preference : preferences) {
      if (headers.stream().noneMatch(Header::isComplete)) {
        unread.stream()
            .filter(preference)
            .forEach(sheet -> Header.search(sheet, columns).ifPresent(headers::add));
        unread.removeIf(preference);
      }
    }
    return headers;
  }

  private static Optional<Header> theComplete(List<Header> headers, String sheetNames) {
    List<Sheet> sheets = headers.stream().filter(Header::isComplete).map(Header::sheet).toList();
    if (sheets.size() > 1) {
      List<String> names = sheets.stream().map(Sheet::name).toList();
      throw new RefusedException(
          TableFinding.SHEETS_AMBIGUOUS.at(
              sheets.get(1).location(), names, sheetNames.split("\\|", -1)[0]));
    }
    return headers.stream().filter(Header::isComplete).findFirst();
  }
}
