package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.ColumnUse.How;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Column.Trait;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.text.Text;

/**
 * Which column of a table has which role: as the user says, else as its heading or content does.
 */
final class Header {
  private static final int MOST_NAMED = 40;

  private final Sheet sheet;
  private final HeadingRows rows;
  private final TableRequest request;
  private final List<Row> top;
  private final Assignments said;
  private final Map<Column, Heading> found = new LinkedHashMap<>();
  private final Map<Column, Finding> repeats = new LinkedHashMap<>();
  private final Set<Integer> claimed = new HashSet<>();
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
    said.roles().forEach((column, index) -> put(column, rows.heading(index)));
    recognise(column -> !column.has(Trait.LONG));
    free().forEach(this::recogniseTentatively);
    request.columns().stream().filter(each -> each.has(Trait.BY_CONTENT)).forEach(this::findDates);
    request.columns().stream().filter(each -> each.has(Trait.GIVES_UNITS)).forEach(this::findUnits);
    if (!isComplete() || !said.instruments().isEmpty()) {
      recognise(column -> column.has(Trait.LONG));
    }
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
    return request.columns().stream()
        .allMatch(column -> !column.isRequired() || found.containsKey(column));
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
        .filter(column -> !column.has(Trait.GIVES_UNITS))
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

  /** Without the columns that have neither a heading nor content. */
  ColumnAccount account(int width, Predicate<Integer> filled) {
    return new ColumnAccount(
        IntStream.range(0, Math.max(width, rows.names().width()))
            .filter(index -> filled.test(index) || !rows.heading(index).cell().isBlank())
            .mapToObj(this::use)
            .toList(),
        said.layout().entries().stream()
            .filter(entry -> !entry.kind().isUse())
            .map(Entry::option)
            .toList());
  }

  /** What is wrong with the headings. The last error shows what was found. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(said.findings());
    boolean understood = findings.isEmpty();
    findings.addAll(repeats.values());
    said.units().keySet().stream()
        .filter(column -> !found.containsKey(column))
        .forEach(each -> findings.add(LayoutFinding.ROLE_WITHOUT_COLUMN.at(location(), each.id())));
    Optional<Finding> unassigned = unassignedInstruments();
    unassigned.ifPresent(findings::add);
    for (Column column : request.columns()) {
      Heading heading = found.get(column);
      if (heading != null) {
        findings.addAll(unitFindings(column, heading));
      } else if (isNeeded(column) && understood && unassigned.isEmpty()) {
        findings.add(TableFinding.COLUMN_MISSING.at(location(), column.id()));
      }
    }
    IntStream.range(0, findings.size())
        .filter(i -> findings.get(i).isError())
        .max()
        .ifPresent(last -> findings.set(last, offering(findings.get(last))));
    return findings.stream().distinct().toList();
  }

  /** An error that goes on to show the table's columns, and how to assign them. */
  Finding offering(Finding error) {
    List<Text> columns =
        IntStream.range(0, rows.width()).mapToObj(this::use).map(ColumnUse::name).toList();
    return error.withCure(Text.of("layout.offer", Words.few(columns, MOST_NAMED), request.roles()));
  }

  /** The ids of the roles that no column has. */
  List<String> unusedRoles() {
    return request.columns().stream()
        .filter(column -> !found.containsKey(column) && !column.isOfLongTable())
        .map(Column::id)
        .toList();
  }

  /** Whether a later row has these headings again, as where files were joined. */
  boolean isRepeatedBy(Row later) {
    if (rows.isRepeatedBy(later)) {
      return true;
    }
    List<Cell> names = found.values().stream().map(Heading::cell).toList();
    return names.stream().anyMatch(name -> !name.isBlank())
        && names.stream()
            .allMatch(
                name ->
                    Heading.of(name).whole().equals(Heading.of(later.cell(name.column())).whole()))
        && found.keySet().containsAll(recognisedIn(later).keySet());
  }

  /** Whether a later row has the headings of another such table: known ones, or half of these. */
  boolean isRivalledBy(Row later) {
    List<Cell> names = rows.names().cells();
    long same =
        names.stream().filter(cell -> cell.text().equals(later.cell(cell.column()).text())).count();
    int known = recognisedIn(later).size();
    return (later.cells().size() > 1 || found.size() == 1)
        && (known >= (found.size() == 1 ? 1 : 2)
            || (same > 0 && 2 * same >= names.size() && later.cells().size() == names.size()));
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

  private Map<Column, Heading> recognisedIn(Row row) {
    return ofNames(sheet, row, request, ImportLayout.NONE).found;
  }

  private boolean isNeeded(Column column) {
    boolean instruments = !said.instruments().isEmpty();
    return column.has(Trait.LONG)
        ? instruments
        : column.isRequired() && !said.instruments().containsKey(column);
  }

  private Optional<Finding> unassignedInstruments() {
    return longColumn(Column.Type.TEXT)
        .filter(key -> !isComplete() && longColumn(Column.Type.NUMBER).isPresent())
        .map(this::indexOf)
        .map(
            index ->
                LayoutFinding.INSTRUMENTS_UNASSIGNED.at(
                    rows.names().cell(index).location(),
                    Words.few(entries(index).map(Words::quote).distinct().toList(), MOST_NAMED),
                    request.columns().stream()
                        .filter(column -> column.isRequired() && !found.containsKey(column))
                        .map(Column::id)
                        .toList()));
  }

  private static List<Finding> unitFindings(Column column, Heading heading) {
    WrittenUnit unit = unitOf(column, heading);
    return unit.symbol().equals(heading.unit().symbol())
        ? heading.clashWith(column.unit()).stream().toList()
        : List.of(
            LayoutFinding.UNIT_IN_SOLUTION.at(
                heading.cell().location(), heading.unit().symbol(), unit.symbol()));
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

  /** The columns on which neither the user nor a heading has decided. */
  private List<Integer> free() {
    return IntStream.range(0, rows.width())
        .filter(index -> said.how(index).isEmpty() && !claimed.contains(index))
        .boxed()
        .toList();
  }

  private void recognise(Predicate<Column> wanted) {
    List<Column> roles = request.columns().stream().filter(wanted).toList();
    for (int index : free()) {
      Heading heading = rows.heading(index);
      boolean whole = !rows.isSplit(index);
      // "Value (2)" is the column value2, if there is one, before it is the column value.
      Optional<Column> exact = whole ? named(roles, heading.whole()) : Optional.empty();
      if (exact.isPresent()) {
        add(exact.get(), heading.unit().isNone() ? withoutRemark(heading) : heading);
      } else {
        (whole ? named(roles, heading.name()) : Optional.<Column>empty())
            .or(() -> named(roles, rows.key(index)))
            .ifPresent(column -> add(column, heading));
      }
    }
  }

  /** Such a name counts only for a role that no surer name has taken. */
  private void recogniseTentatively(int index) {
    Heading heading = rows.heading(index);
    request.columns().stream()
        .filter(column -> !column.has(Trait.GIVES_UNITS) && heading.isOneOf(column.tentativeKeys()))
        .filter(
            column ->
                !found.containsKey(column) || found.get(column).isOneOf(column.tentativeKeys()))
        .findFirst()
        .ifPresent(column -> add(column, heading));
  }

  /** The one column that holds dates, even if its heading is unknown or says "Time". */
  private void findDates(Column role) {
    List<Integer> dated =
        Stream.concat(
                free().stream(),
                found.keySet().stream()
                    .filter(column -> column.type() == Column.Type.TIME)
                    .map(this::indexOf)
                    .filter(index -> said.how(index).isEmpty()))
            .filter(index -> holds(index, cell -> Content.of(cell).isDated()))
            .toList();
    if (!found.containsKey(role) && dated.size() == 1) {
      found.keySet().removeIf(column -> indexOf(column) == dated.get(0));
      put(role, withoutRemark(rows.heading(dated.get(0))));
    }
  }

  /**
   * An export may have a column "Units" after each of its numbers. It counts if it stands next
   * after the measured values and has a unit that they may be in.
   */
  private void findUnits(Column role) {
    Optional<Column> measured =
        found.keySet().stream()
            .filter(column -> column.has(Trait.MEASURED))
            .min(Comparator.comparingInt(this::indexOf));
    if (found.containsKey(role) || measured.isEmpty() || said.units().containsKey(measured.get())) {
      return;
    }
    int values = indexOf(measured.get());
    WrittenUnit wanted = measured.get().unit();
    free().stream()
        .filter(index -> rows.heading(index).isOneOf(role.tentativeKeys()))
        .min(Comparator.comparingInt(index -> index > values ? index : 2 * rows.width() - index))
        .filter(index -> rows.heading(values).unit().isNone())
        .filter(
            index ->
                holds(index, cell -> WrittenUnit.of(cell.text()).asInSolution().convertsTo(wanted)))
        .ifPresent(index -> put(role, rows.heading(index)));
  }

  /** Whether most of a column's first entries are so. */
  private boolean holds(int index, Predicate<Cell> test) {
    return 2 * entries(index).filter(test).count() > entries(index).count();
  }

  private Stream<Cell> entries(int index) {
    return firstRows().stream().map(row -> row.cell(index)).filter(cell -> !cell.isBlank());
  }

  private static Optional<Column> named(List<Column> roles, String key) {
    return roles.stream().filter(column -> column.keys().contains(key)).findFirst();
  }

  private static Heading withoutRemark(Heading heading) {
    return new Heading(heading.cell(), heading.whole(), heading.whole(), "");
  }

  /** Where a table has both, "Flow (start)" is another column than "Flow", and U another than u. */
  private static int fit(Column column, Heading heading) {
    boolean qualified = !heading.remark().isEmpty() && heading.unit().isNone();
    boolean otherSymbol =
        heading.name().length() == 1
            && heading.name().equalsIgnoreCase(column.id())
            && !heading.cell().trimmed().startsWith(column.id());
    return (qualified ? 0 : 1) + (otherSymbol ? 0 : 2);
  }

  private void put(Column column, Heading heading) {
    found.put(column, heading);
    claimed.add(heading.cell().column());
  }

  /** Beside "Date", the heading "Time" is the time of day, though alone it would be the date. */
  private boolean passOn(Heading heading) {
    Optional<Column> other =
        request.columns().stream()
            .filter(column -> !found.containsKey(column) && heading.isOneOf(column.tentativeKeys()))
            .findFirst();
    other.ifPresent(column -> put(column, heading));
    return other.isPresent();
  }

  private void add(Column column, Heading heading) {
    Heading first = found.get(column);
    if (said.roles().containsKey(column)) {
      return;
    }
    if (first == null || fit(column, heading) > fit(column, first)) {
      put(column, heading);
      repeats.remove(column);
    } else if (fit(column, heading) < fit(column, first) || passOn(heading)) {
      return;
    } else if (passOn(first)) {
      put(column, heading);
    } else if (!column.has(Trait.FIRST_OF_SEVERAL)) {
      repeats.put(
          column,
          TableFinding.COLUMN_TWICE.at(
              heading.cell().location(), column.id(), first.cell().location().cell()));
    }
  }
}
