package org.plusminus.importing.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.ColumnUse.How;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Column.Trait;

/** A table's headings, with the role and the unit of each column. */
final class Header {
  private final Sheet sheet;
  private final HeadingRows rows;
  private final TableRequest request;
  private final List<Row> top;
  private final Assignments said;
  private final Map<Column, Heading> found;
  private final List<Finding> repeats;
  private final int named;

  /**
   * @param top the first rows of the sheet
   */
  Header(Sheet sheet, HeadingRows rows, TableRequest request, ImportLayout layout, List<Row> top) {
    this.sheet = sheet;
    this.rows = rows;
    this.request = request;
    this.top = top;
    said = new Assignments(layout, request, rows, location());
    Recognition recognition = new Recognition(rows, request, said, firstRows());
    found = new LinkedHashMap<>(recognition.columns());
    repeats = recognition.repeats();
    named = found.size() + said.filter().size();
    longColumn(Column.Type.NUMBER)
        .map(found::get)
        .ifPresent(values -> said.instruments().keySet().forEach(role -> found.put(role, values)));
    found.replaceAll(this::withUnit);
  }

  /** One row taken for the headings, to see how many names it has. A letter would fit any row. */
  static Header ofNames(Sheet sheet, Row row, TableRequest request, ImportLayout layout) {
    ImportLayout byName =
        layout.without(
            entry ->
                entry.column().matches("[A-Za-z]")
                    || (entry.column().matches("[A-Za-z]{2}")
                        && row.cells().stream()
                            .noneMatch(cell -> cell.trimmed().equals(entry.column()))));
    return new Header(sheet, HeadingRows.of(row), request, byName, List.of());
  }

  Sheet sheet() {
    return sheet;
  }

  HeadingRows rows() {
    return rows;
  }

  TableRequest request() {
    return request;
  }

  /** An error for each role that two headings fit equally. */
  List<Finding> repeats() {
    return repeats;
  }

  Assignments said() {
    return said;
  }

  /** The first of those below the headings. */
  List<Row> firstRows() {
    return top.stream().filter(row -> row.index() > rows.lastRow()).toList();
  }

  /** The rows above the headings. */
  List<Row> titles() {
    return top.stream().filter(row -> row.index() < rows.firstRow()).toList();
  }

  /** In a long table, the instruments share the heading of the values. */
  Map<Column, Heading> columns() {
    return found;
  }

  /** How many of the headings mean something. */
  int named() {
    return named;
  }

  boolean isComplete() {
    return request.isMetBy(found.keySet());
  }

  /** Of a long table, the column that names the instrument or the one with the values. */
  Optional<Column> longColumn(Column.Type type) {
    return found.keySet().stream()
        .filter(column -> column.has(Trait.LONG) && column.type() == type)
        .findFirst();
  }

  int indexOf(Column column) {
    return Optional.ofNullable(found.get(column)).orElseThrow().cell().column();
  }

  /** The range of the row of names. */
  Location location() {
    Row names = rows.names();
    int first = names.cells().isEmpty() ? 0 : names.cells().get(0).column();
    Range all = new Range(names.index(), first, names.index(), Math.max(first, names.width() - 1));
    return new Location(sheet.location().file(), sheet.name(), all.toString());
  }

  Optional<Column> roleAt(int index) {
    return found.keySet().stream().filter(column -> indexOf(column) == index).findFirst();
  }

  /** The columns that say which record a row is, such as its name or its date. */
  List<Integer> keyColumns() {
    return found.keySet().stream()
        .filter(column -> column.type() != Column.Type.NUMBER && column != Validity.COLUMN)
        .filter(column -> !column.has(Trait.GIVES_UNITS) && !column.has(Trait.CAUTIOUS))
        .map(this::indexOf)
        .toList();
  }

  ColumnUse use(int index) {
    Optional<Column> role = roleAt(index);
    How how =
        said.how(index)
            .orElse(
                role.isPresent()
                    ? How.RECOGNISED
                    : said.filter().containsKey(index) ? How.ASSIGNED : How.UNREAD);
    boolean filters = role.isEmpty() && said.filter().containsKey(index);
    return new ColumnUse(
        Location.columnName(index),
        rows.label(index),
        filters ? ColumnUse.FILTER : role.map(Column::id).orElse(""),
        filters ? How.ASSIGNED : how);
  }

  /** The ids of the roles that no column has. */
  List<String> unusedRoles() {
    return request.columns().stream()
        .filter(column -> !found.containsKey(column) && !column.isOfLongTable())
        .map(Column::id)
        .toList();
  }

  /** Whether a column of units says, row by row, what the numbers in that role are in. */
  boolean hasUnitsByRow(Column role) {
    return role.has(Trait.MEASURED)
        && found.keySet().stream().anyMatch(column -> column.has(Trait.GIVES_UNITS));
  }

  /** The unit of a column's numbers as its heading gives it. */
  static WrittenUnit unitOf(Column column, Heading heading) {
    return heading.unit().asInSolution().convertsTo(column.unit())
        ? heading.unit().asInSolution()
        : heading.unit();
  }

  /** The unit that a column's numbers are taken to be in; empty if it has none or no role. */
  String unitAt(int index) {
    return found.entrySet().stream()
        .filter(
            each -> indexOf(each.getKey()) == index && each.getKey().type() == Column.Type.NUMBER)
        .map(
            each ->
                each.getValue().unit().isNone() && !hasUnitsByRow(each.getKey())
                    ? each.getKey().unit()
                    : each.getValue().unit())
        .map(WrittenUnit::symbol)
        .findFirst()
        .orElse("");
  }

  private Heading withUnit(Column column, Heading heading) {
    WrittenUnit ofGroup = rows.groupUnit(heading.cell().column(), column.unit());
    boolean fits = heading.unit().isNone() && !ofGroup.isNone();
    String remark =
        Optional.ofNullable(said.units().get(column))
            .or(
                () ->
                    longColumn(Column.Type.NUMBER)
                        .filter(values -> said.instruments().containsKey(column))
                        .map(said.units()::get))
            .orElse(fits ? ofGroup.symbol() : heading.remark());
    return new Heading(heading.cell(), heading.whole(), heading.name(), remark);
  }
}
