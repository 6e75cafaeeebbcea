package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.finding.Location;

/**
 * The rows that head a table. One of them has the columns' names. Those above it name groups of
 * columns, and those below it add units or tell columns of one name apart.
 */
final class HeadingRows {
  private static final Pattern LETTER = Pattern.compile("[A-Za-z]{1,3}");
  private static final Pattern PINNED = Pattern.compile("([A-Z]{1,3}):(.*)");

  private final List<Row> above;
  private final Row names;
  private final List<Row> below;
  private final int lastRow;
  private final int width;

  /**
   * @param width of the table, as far as its first rows show
   */
  HeadingRows(List<Row> above, Row names, List<Row> below, int width) {
    this.above = above;
    this.names = names;
    this.below = below;
    this.width = Math.max(width, rows().mapToInt(Row::width).max().orElse(0));
    // A table without headings has an empty row of names in the place of its first row.
    lastRow =
        below.isEmpty()
            ? names.index() - (names.cells().isEmpty() ? 1 : 0)
            : below.get(below.size() - 1).index();
  }

  static HeadingRows of(Row names) {
    return new HeadingRows(List.of(), names, List.of(), 0);
  }

  /** Whether a column is named as {@link #pinned} does it. */
  static boolean isPinned(String reference) {
    return PINNED.matcher(reference).matches();
  }

  /** Whether the cells of a row above the names are spread out, each over several columns. */
  static boolean isSpread(Row row, Row names) {
    int first = Math.min(row.cells().get(0).column(), names.cells().get(0).column());
    return row.cells().size() < row.width() - first;
  }

  Row names() {
    return names;
  }

  Stream<Row> rows() {
    return Stream.of(above, List.of(names), below).flatMap(List::stream);
  }

  int firstRow() {
    return (above.isEmpty() ? names : above.get(0)).index();
  }

  int lastRow() {
    return lastRow;
  }

  int rowsBelowNames() {
    return below.size();
  }

  int width() {
    return width;
  }

  /** The columns that the headings reach over, with any empty fields at the end of their lines. */
  int fields() {
    return names.cells().isEmpty() ? width : rows().mapToInt(Row::fields).max().orElse(0);
  }

  /** A column's name, with the unit from whichever row gives one. */
  Heading heading(int column) {
    Heading heading = Heading.of(names.cell(column));
    for (Row row : Stream.concat(below.stream(), above.stream()).toList()) {
      if (Heading.isUnit(row.cell(column)) || isRowOfUnits(row)) {
        heading = heading.withUnitFrom(row.cell(column));
      }
    }
    return heading;
  }

  /**
   * The unit in the heading of a column's group, as in "Concentration [mg/L]" over "Cd". A group
   * may end before the next begins, so a unit from further left counts only if it fits.
   */
  WrittenUnit groupUnit(int column, WrittenUnit wanted) {
    return groups(column)
        .filter(cell -> cell.column() == column || Heading.of(cell).unit().convertsTo(wanted))
        .map(cell -> Heading.of(cell).unit())
        .filter(unit -> !unit.isNone())
        .findFirst()
        .orElse(WrittenUnit.NONE);
  }

  /** What the rows above the names say of a column; empty if nothing. */
  String group(int column) {
    return join(groups(column));
  }

  /** All of a column's heading on one line. */
  String label(int column) {
    return join(parts(column));
  }

  /** The key of all of a column's heading but its units; empty if it only has a group. */
  String key(int column) {
    if (names.cell(column).isBlank() && !isSplit(column)) {
      return "";
    }
    return parts(column)
        .filter(cell -> !Heading.isUnit(cell))
        .map(cell -> Heading.of(cell).name())
        .collect(Collectors.joining());
  }

  /** A column's name as it is written, or all of its heading if the name alone does not tell. */
  String title(int column) {
    String name = names.cell(column).text();
    boolean shared =
        names.cells().stream()
            .anyMatch(cell -> cell.column() != column && cell.text().equals(name));
    return (shared || name.isEmpty() || isSplit(column)) && rows().count() > 1
        ? label(column)
        : name;
  }

  /** Whether one name stands over several columns, as "Flow" over "before" and "after". */
  boolean isSplit(int column) {
    return hasSubheading(column)
        && (names.cell(column).isBlank()
            || (names.cell(column + 1).isBlank() && hasSubheading(column + 1)));
  }

  /** Names a column so that it is found if it moves, and never taken for another. */
  String pinned(int column) {
    return Location.columnName(column) + ":" + saved(column);
  }

  /** The columns that a user may mean by a heading, a part of one, a letter or a pinned name. */
  List<Integer> find(String reference) {
    Matcher pinned = PINNED.matcher(reference);
    List<IntPredicate> ways = new ArrayList<>();
    ways.add(column -> label(column).equals(reference));
    if (pinned.matches()) {
      String label = pinned.group(2).strip();
      ways.add(column -> column == Range.columnOf(pinned.group(1)) && saved(column).equals(label));
      ways.add(column -> !label.isEmpty() && saved(column).equals(label));
    }
    ways.add(column -> anyPart(column, cell -> cell.trimmed().equals(reference)));
    String upper = reference.toUpperCase(Locale.ROOT);
    IntPredicate letter =
        column -> LETTER.matcher(reference).matches() && column == Range.columnOf(upper);
    if (upper.equals(reference)) {
      ways.add(letter);
    }
    String key = Words.key(reference);
    if (!key.isEmpty()) {
      ways.add(column -> Words.key(label(column)).equals(key) || key(column).equals(key));
      ways.add(column -> anyPart(column, cell -> Heading.of(cell).isOneOf(Set.of(key))));
    }
    ways.add(letter);
    return ways.stream()
        .map(way -> IntStream.range(0, width).filter(way).boxed().toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether a later row says the same as one of these, as where files were joined. */
  boolean isRepeatedBy(Row later) {
    return rows().anyMatch(row -> row.saysTheSameAs(later));
  }

  /** In a layout, an equals sign ends the name of a column. */
  private String saved(int column) {
    return label(column).replace('=', ' ').strip();
  }

  /** Then even a word that is no known unit is meant as one. */
  private boolean isRowOfUnits(Row row) {
    return below.size() == 1
        && row.equals(below.get(0))
        && row.cells().stream().anyMatch(Heading::isUnit);
  }

  private boolean hasSubheading(int column) {
    return below.stream()
        .map(row -> row.cell(column))
        .anyMatch(cell -> !Words.key(cell.text()).isEmpty() && !Heading.isUnit(cell));
  }

  private boolean anyPart(int column, Predicate<Cell> test) {
    return parts(column).anyMatch(test);
  }

  private Stream<Cell> parts(int column) {
    Cell name = isSplit(column) ? spreadOver(names, column) : names.cell(column);
    return Stream.of(groups(column), Stream.of(name), below.stream().map(row -> row.cell(column)))
        .flatMap(cells -> cells)
        .filter(cell -> !cell.isBlank() && !cell.trimmed().equals("-"));
  }

  private Stream<Cell> groups(int column) {
    return above.stream()
        .map(
            row ->
                isSpread(row, names) && !row.cells().stream().allMatch(Heading::isUnit)
                    ? spreadOver(row, column)
                    : row.cell(column))
        .filter(cell -> !cell.isBlank());
  }

  private static Cell spreadOver(Row row, int column) {
    return row.cells().stream()
        .filter(cell -> cell.column() <= column)
        .reduce((left, right) -> right)
        .orElse(row.cell(column));
  }

  private static String join(Stream<Cell> parts) {
    return parts.map(cell -> Words.oneLine(cell.text())).collect(Collectors.joining(" "));
  }
}
