package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.text.Internal;

/**
 * A table with one record a row, found in a book by its headings. Its rows are streamed, so their
 * number does not count against the memory. The book must stay open while they are read.
 */
public final class InputTable {
  private final Header header;
  private final List<Field> fields = new ArrayList<>();
  private final IdentityHashMap<Column, Field> byColumn = new IdentityHashMap<>();
  private final List<String> blockTitles;
  private final List<Finding> findings;
  private final Survey survey;
  private final List<Finding> ofAllRows = new ArrayList<>();
  private final @Nullable UnitColumn units;
  private final @Nullable Heading flags;
  private final ColumnAccount account;
  private final Doubts doubts;

  private InputTable(Book book, TableSearch search) {
    header = search.theOnly();
    findings = new ArrayList<>(book.findings());
    findings.addAll(new HeaderChecks(header).findings());
    Optional<String> block = header.said().layout().find(Kind.BLOCK);
    if (Finding.anyError(findings) && block.isEmpty()) {
      new Blocks(header).undecided().filter(Finding::isError).ifPresent(findings::add);
    }
    RefusedException.throwOnError(findings);
    header.columns().forEach(this::addField);
    fields.forEach(field -> byColumn.put(field.column(), field));
    units = UnitColumn.among(fields);
    flags = header.columns().get(Validity.COLUMN);
    Selection selection =
        Selection.of(header, block, rows -> new Survey(header, fields, book.csvFormat(), rows));
    survey = selection.survey();
    blockTitles = selection.blockTitles();
    selection.undecided().ifPresent(ofAllRows::add);
    ofAllRows.addAll(
        Titles.doubts(
            header, selection.lines(), line -> header.request().lineMayCount().test(this, line)));
    findings.addAll(ofAllRows);
    ofAllRows.addAll(findings.stream().filter(HeaderChecks::mayScale).toList());
    findings.addAll(survey.findings());
    RefusedException.throwOnError(findings);
    if (survey.rowCount() == 0) {
      Row names = headings();
      Cell first = names.cells().isEmpty() ? names.cell(0) : names.cells().get(0);
      throw new RefusedException(TableFinding.TABLE_EMPTY.at(first.location()));
    }
    findings.addAll(search.passedOver());
    account = Accounts.of(header, survey, width());
    doubts = new Doubts(this, header, survey, header.request().suspicions());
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
    return find(book, TableRequest.of(sheetNames, columns), ImportLayout.NONE);
  }

  /** As {@link #find}, but empty if no sheet has all of the required columns. */
  public static Optional<InputTable> findIfPresent(
      Book book, String sheetNames, List<Column> columns) {
    return findIfPresent(book, TableRequest.of(sheetNames, columns));
  }

  /** As {@link #find}, by what the user says of the table, and with doubts on what is not read. */
  @Internal
  public static InputTable find(Book book, TableRequest request, ImportLayout layout) {
    return new InputTable(book, new TableSearch(book, request, layout));
  }

  @Internal
  public static Optional<InputTable> findIfPresent(Book book, TableRequest request) {
    TableSearch search = new TableSearch(book, request, ImportLayout.NONE);
    return search.isPresent() ? Optional.of(new InputTable(book, search)) : Optional.empty();
  }

  public boolean has(Column column) {
    return header.columns().containsKey(column);
  }

  /** The unit in which a column's numbers are handed out: the declared one, else its heading's. */
  public WrittenUnit unit(Column column) {
    Field field = field(column);
    return field == null ? column.unit() : field.wanted();
  }

  /** Whether a column's heading or the layout says which unit its numbers are in. */
  @Internal
  public boolean statesUnit(Column column) {
    Field field = field(column);
    return field != null && !field.unit().isNone();
  }

  /** Those of all its blocks, read or not; none if it has no blocks. */
  @Internal
  public List<String> blockTitles() {
    return blockTitles;
  }

  /** All of the heading of a role's column on one line; empty if there is no such column. */
  @Internal
  public String heading(Column role) {
    return has(role) ? header.rows().label(header.indexOf(role)) : "";
  }

  /** Whether the user gave a column that role. */
  @Internal
  public boolean isAssigned(Column role) {
    return header.said().roles().containsKey(role);
  }

  /** The place of a column's heading; that of the sheet if there is no such column. */
  public Location location(Column column) {
    return has(column) ? headings().cell(header.indexOf(column)).location() : location();
  }

  /** Its file and sheet. */
  @Internal
  public Location location() {
    return header.sheet().location();
  }

  /** The row of headings, with those of the columns that were not asked for. */
  public Row headings() {
    return header.rows().names();
  }

  /** A column's heading as it is written, with its other rows if it takes them to tell it apart. */
  @Internal
  public String title(int column) {
    return header.rows().title(column);
  }

  /** The number of columns, from column A to the last that any row fills. */
  public int width() {
    return Math.max(headings().width(), survey.filled().length());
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
    return Stream.concat(doubts.findings().stream(), findings.stream()).toList();
  }

  /** Those of its {@link #findings} that keep some rows from a verdict. */
  @Internal
  public List<Finding> doubts() {
    return Stream.concat(ofAllRows.stream(), doubts.findings().stream()).toList();
  }

  /** The note that names the columns which are not read, if there are any. */
  @Internal
  public Optional<Finding> unreadColumns() {
    return Accounts.noteOnUnread(header, account);
  }

  /** Of all columns that have a heading or content. */
  @Internal
  public ColumnAccount account() {
    return account;
  }

  /** An error that goes on to show the table's columns, and how to assign them. */
  @Internal
  public Finding offering(Finding error) {
    return new HeaderChecks(header).offering(error);
  }

  /** The layout that it was read by, in the form in which to save it. */
  @Internal
  public ImportLayout layout() {
    return header.said().layout();
  }

  /** Streams the rows from the top, wrong ones too, without empty rows, notes and summaries. */
  public void forEach(Consumer<TableRow> reader) {
    try (Stream<TableRow> rows = rows()) {
      rows.forEach(reader);
    }
  }

  /** The same rows, read one at a time as they are pulled. The caller closes the stream. */
  public Stream<TableRow> rows() {
    return rows(row -> true);
  }

  /** The rows of some {@linkplain Column#ofCategories categories}. No other row is parsed. */
  @Internal
  public List<TableRow> rowsOf(Column categories, Predicate<String> wanted) {
    if (!has(categories)) {
      return List.of();
    }
    // A cell may stand for those below it, which only reading the rows in turn makes up for.
    boolean whole = new Repeats(fields, survey.merged()).fillsNothing();
    Optional<List<Row>> kept = survey.rare().of(wanted).filter(rows -> whole);
    if (kept.isPresent()) {
      return kept.get().stream().map(this::parse).toList();
    }
    int index = header.indexOf(categories);
    try (Stream<TableRow> rows = rows(row -> wanted.test(row.cell(index).trimmed()))) {
      return rows.toList();
    }
  }

  /** The first different categories of the rows that the filter drops. */
  @Internal
  public List<Cell> droppedCategories() {
    return survey.droppedCategories().distinct();
  }

  private Stream<TableRow> rows(Predicate<Row> wanted) {
    Repeats repeats = new Repeats(fields, survey.merged());
    return header
        .sheet()
        .rows(row -> survey.isRecord(row.index()) ? parseIf(wanted, repeats.fill(row)) : null);
  }

  @Nullable Field field(Column column) {
    return byColumn.get(column);
  }

  List<Field> fields() {
    return fields;
  }

  Numbers numbers() {
    return survey.numbers();
  }

  boolean isRead(int row) {
    return survey.isRead(row);
  }

  /** The column that gives the unit of each row's measured numbers, if there is one. */
  @Nullable UnitColumn units() {
    return units;
  }

  Validity validityOf(Row row) {
    return flags == null ? Validity.VALID : Validity.of(flags, row.cell(flags.cell().column()));
  }

  /** The columns that are in doubt in any row. */
  List<ColumnUse> doubted() {
    return doubts.columns();
  }

  List<Finding> doubtsAbout(TableRow row) {
    List<Finding> ofColumns = doubts.about(row);
    return ofAllRows.isEmpty()
        ? ofColumns
        : Stream.concat(ofAllRows.stream(), ofColumns.stream()).toList();
  }

  private void addField(Column column, Heading heading) {
    String instrument = header.said().instruments().get(column);
    Optional<Integer> key = header.longColumn(Column.Type.TEXT).map(header::indexOf);
    // A flag is judged, not parsed, so that no odd one makes its row an error.
    Predicate<Row> rows =
        instrument == null || key.isEmpty()
            ? row -> column != Validity.COLUMN
            : row -> RowFilter.matches(row.cell(key.get()), instrument);
    // The values of a long table are read as those of its instruments.
    if (!column.isOfLongTable() || column.type() == Column.Type.TEXT) {
      WrittenUnit unit = Header.unitOf(column, heading);
      fields.add(
          new Field(column, fields.size(), heading.cell().column(), unit, rows, new Dates()));
    }
  }

  /** Null for a row that the filter drops. */
  private @Nullable TableRow parseIf(Predicate<Row> wanted, Row row) {
    return survey.isRead(row.index()) && wanted.test(row) ? parse(row) : null;
  }

  private TableRow parse(Row row) {
    TableRow parsed = new TableRow(this, row);
    Optional<Finding> shifted = survey.unnamed().shifted(row);
    if (shifted.isPresent()) {
      parsed.refuse(shifted.get());
    } else {
      parsed.read();
    }
    return parsed;
  }
}
