package org.plusminus.importing.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Column.Trait;

/** Gives columns their roles: as the user says, else as their headings or their content do. */
final class Recognition {
  private final HeadingRows rows;
  private final TableRequest request;
  private final Assignments said;
  private final List<Row> firstRows;
  private final Map<Column, Heading> found = new LinkedHashMap<>();
  private final Map<Column, Finding> repeats = new LinkedHashMap<>();
  private final Set<Integer> claimed = new HashSet<>();

  /**
   * @param firstRows the first of those below the headings
   */
  Recognition(HeadingRows rows, TableRequest request, Assignments said, List<Row> firstRows) {
    this.rows = rows;
    this.request = request;
    this.said = said;
    this.firstRows = firstRows;
    said.roles().forEach((column, index) -> put(column, rows.heading(index)));
    recogniseCautiously(column -> !column.has(Trait.STAND_IN));
    recognise(
        column ->
            !column.has(Trait.LONG)
                && !column.has(Trait.CAUTIOUS)
 && !(column.has(Trait.LIKE_AN_ENTRY) && firstRows.isEmpty())
                && column.standIns().stream().noneMatch(found::containsKey));
    free().forEach(this::recogniseTentatively);
    if (request.columns().stream()
        .anyMatch(each -> each.isRequired() && !found.containsKey(each))) {
      recogniseCautiously(column -> column.has(Trait.STAND_IN));
    }
    request.columns().stream().filter(each -> each.has(Trait.BY_CONTENT)).forEach(this::findDates);
    request.columns().stream().filter(each -> each.has(Trait.GIVES_UNITS)).forEach(this::findUnits);
    if (!request.isMetBy(found.keySet()) || !said.instruments().isEmpty()) {
      recognise(column -> column.has(Trait.LONG));
    }
  }

  Map<Column, Heading> columns() {
    return found;
  }

  List<Finding> repeats() {
    return List.copyOf(repeats.values());
  }

  private int indexOf(Column column) {
    return Objects.requireNonNull(found.get(column)).cell().column();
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

  /** Without rows below them, headings are only being searched, and these do not count. */
  private void recogniseCautiously(Predicate<Column> wanted) {
    List<Column> roles =
        request.columns().stream().filter(each -> each.has(Trait.CAUTIOUS)).filter(wanted).toList();
    if (firstRows.isEmpty() || roles.isEmpty()) {
      return;
    }
    Candidates candidates = new Candidates(rows, free(), firstRows);
    Map<Column, Heading> fitting = new LinkedHashMap<>();
    roles.stream()
        .filter(role -> !found.containsKey(role))
        .forEach(role -> candidates.theOnly(role).ifPresent(only -> fitting.put(role, only)));
    if (roles.stream()
        .anyMatch(
            role ->
                role.has(Trait.PAIRED) && !found.containsKey(role) && !fitting.containsKey(role))) {
      fitting.keySet().removeIf(role -> role.has(Trait.PAIRED));
    }
    fitting.forEach(this::put);
  }

  /** Such a name counts only for a role that no surer name has taken. */
  private void recogniseTentatively(int index) {
    Heading heading = rows.heading(index);
    request.columns().stream()
        .filter(column -> !column.has(Trait.GIVES_UNITS) && heading.isOneOf(column.tentativeKeys()))
        // Of several numbers under one name, the first need not be the right one.
        .filter(column -> column.type() != Column.Type.NUMBER || !rows.isSplit(index))
        .filter(column -> column.standIns().stream().noneMatch(found::containsKey))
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
            // The same date in every row is that of the export.
            .filter(index -> entries(index).map(Cell::text).distinct().limit(2).count() > 1)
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
            .min(
                Comparator.comparing((Column each) -> each.has(Trait.CAUTIOUS))
                    .thenComparingInt(this::indexOf));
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
    return firstRows.stream().map(row -> row.cell(index)).filter(cell -> !cell.isBlank());
  }

  private static Optional<Column> named(List<Column> roles, String key) {
    return roles.stream().filter(column -> column.keys().contains(key)).findFirst();
  }

  static Heading withoutRemark(Heading heading) {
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
