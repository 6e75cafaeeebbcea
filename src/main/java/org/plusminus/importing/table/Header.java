package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

/** The row of a sheet that names the most of some declared columns. */
final class Header {
  /** How many rows of titles and notes may stand above it. */
  private static final int SEARCHED_ROWS = 200;

  private final Sheet sheet;
  private final Row row;
  private final List<Column> declared;
  private final Map<Column, Heading> found = new LinkedHashMap<>();
  private final Map<Column, Finding> repeats = new LinkedHashMap<>();
  private int lastRow;

  private Header(Sheet sheet, Row row, List<Column> declared) {
    this.sheet = sheet;
    this.row = row;
    this.declared = declared;
    lastRow = row.index();
    for (Cell cell : row.cells()) {
      Heading heading = Heading.of(cell);
      // "Value (2)" is the column value2, if there is one, before it is the column value.
      Optional<Column> exact = named(heading.whole());
      if (exact.isPresent()) {
        add(exact.get(), heading.unit().isNone() ? withoutRemark(heading) : heading);
      } else {
        named(heading.name()).ifPresent(column -> add(column, heading));
      }
    }
  }

  /** Empty if no row names any of the columns. */
  static Optional<Header> search(Sheet sheet, List<Column> columns) {
    List<Row> top = new ArrayList<>();
    sheet.visit(row -> top.add(row) && top.size() < SEARCHED_ROWS);
    Header best = null;
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      // Headings are words, so a row of data below a complete header ends the search.
      if (best != null
          && best.isComplete()
          && best.found.size() > 1
          && row.cells().stream().anyMatch(Numbers::isNumber)) {
        break;
      }
      Header candidate = new Header(sheet, row, columns);
      if (candidate.score() > (best == null ? 0 : best.score())) {
        best = candidate;
        if (i + 1 < top.size()) {
          best.takeUnitsFrom(top.get(i + 1));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  Sheet sheet() {
    return sheet;
  }

  Row row() {
    return row;
  }

  /** The last row of the headings, which may be one of units. */
  int lastRow() {
    return lastRow;
  }

  Map<Column, Heading> columns() {
    return found;
  }

  boolean isComplete() {
    return declared.stream().allMatch(column -> !column.isRequired() || found.containsKey(column));
  }

  int score() {
    return found.size() + (isComplete() && !found.isEmpty() ? declared.size() : 0);
  }

  /** What is wrong with the headings. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(repeats.values());
    Range all = new Range(row.index(), row.cells().get(0).column(), row.index(), row.width() - 1);
    Location where = new Location(sheet.location().file(), sheet.name(), all.toString());
    for (Column column : declared) {
      Heading heading = found.get(column);
      if (heading != null) {
        heading.clashWith(column.unit()).ifPresent(findings::add);
      } else if (column.isRequired()) {
        findings.add(TableFinding.COLUMN_MISSING.at(where, column.id()));
      }
    }
    return findings;
  }

  /** Whether a later row is another header, as where files were joined; and if so, the same one. */
  Optional<Boolean> isRepeatedBy(Row later) {
    Map<Column, Heading> again = new Header(sheet, later, declared).found;
    if (again.size() < Math.min(2, found.size()) || again.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        again.keySet().equals(found.keySet())
            && again.values().stream()
                .allMatch(
                    heading ->
                        heading
                            .whole()
                            .equals(Heading.of(row.cell(heading.cell().column())).whole())));
  }

  private Optional<Column> named(String key) {
    return declared.stream().filter(column -> column.keys().contains(key)).findFirst();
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

  private void add(Column column, Heading heading) {
    Heading first = found.putIfAbsent(column, heading);
    if (first == null || fit(column, heading) < fit(column, first)) {
      return;
    }
    if (fit(column, heading) > fit(column, first)) {
      found.put(column, heading);
      repeats.remove(column);
    } else {
      repeats.put(
          column,
          TableFinding.COLUMN_TWICE.at(
              heading.cell().location(), column.id(), first.cell().location().cell()));
    }
  }

  private void takeUnitsFrom(Row below) {
    boolean underNumbers =
        found.entrySet().stream()
            .filter(entry -> entry.getKey().type() == Column.Type.NUMBER)
            .anyMatch(entry -> Heading.isUnit(below.cell(entry.getValue().cell().column())));
    boolean dashes = below.cells().stream().allMatch(cell -> cell.trimmed().equals("-"));
    if ((underNumbers || dashes) && below.cells().stream().noneMatch(Numbers::isNumber)) {
      lastRow = below.index();
      found.replaceAll(
          (column, heading) -> heading.withUnitFrom(below.cell(heading.cell().column())));
    }
  }
}
