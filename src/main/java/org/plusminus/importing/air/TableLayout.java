package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.DataTable;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.text.Text;

/**
 * Where the columns of a datasheet's table are.
 *
 * @param headingRow the last row of headings
 * @param headings of every column of the table's area that has one, by column
 * @param target the column of the target values, or that of the batches' names
 * @param repeats the columns of measured values, in the order of their numbers
 * @param table what the rows are; the names of batches of blanks may have {@link #NO_COLUMN}
 */
record TableLayout(
    int headingRow,
    NavigableMap<Integer, Heading> headings,
    int target,
    List<Integer> repeats,
    DataTable table) {
  static final int NO_COLUMN = Integer.MAX_VALUE;

  /**
   * The first row of an area that names a target value, with the row below if that names repeats.
   */
  static Optional<TableLayout> find(Grid grid, Range area) {
    return find(grid, area, DataTable.CALIBRATION);
  }

  /** The same for a table whose target values may go by another name. */
  static Optional<TableLayout> find(Grid grid, Range area, DataTable table) {
    TableLayout withoutRepeats = null;
    for (Row row : grid.rows()) {
      if (area.contains(row.index(), area.firstColumn())
          && names(Vocabulary.targetOf(table), row, area)) {
        TableLayout single = at(grid, area, row.index(), row.index(), table);
        Row below = grid.row(row.index() + 1);
        TableLayout twoRows = at(grid, area, row.index(), below.index(), table);
        boolean numbered =
            !Numbers.isNumber(below.cell(single.target)) && twoRows.isNumberedIn(below);
        TableLayout layout = numbered ? twoRows : single;
        if (!layout.repeats.isEmpty()) {
          return Optional.of(layout.withUnitsFrom(grid.row(layout.headingRow + 1)));
        }
        withoutRepeats = withoutRepeats == null ? layout : withoutRepeats;
      }
    }
    return Optional.ofNullable(withoutRepeats);
  }

  /**
   * The headings of a table of blanks. A lone word such as "Blanks" may be a title, so it heads the
   * values only if they begin before other headings do.
   */
  static Optional<TableLayout> findBatches(Grid grid, Range area) {
    TableLayout found = null;
    for (Row row : grid.rows()) {
      boolean twoRows = row.index() > 0 && names(Vocabulary.BATCH, grid.row(row.index() - 1), area);
      boolean hasNumbers = row.cells().stream().anyMatch(Numbers::isNumber);
      if (!hasNumbers || twoRows || names(Vocabulary.BATCH, row, area)) {
        TableLayout layout =
            at(grid, area, row.index() - (twoRows ? 1 : 0), row.index(), DataTable.BLANKS);
        if (layout.isNumberedIn(row) && (!hasNumbers || layout.isCounted())) {
          found = layout.withUnitsFrom(grid.row(row.index() + 1));
          if (found.isNumbered()) {
            break;
          }
        }
      }
      if (found != null && found.repeats.stream().map(row::cell).anyMatch(Numbers::isNumber)) {
        break;
      }
    }
    return Optional.ofNullable(found);
  }

  boolean ofBatches() {
    return table == DataTable.BLANKS;
  }

  /** The columns that together name a row of evidence. */
  List<Integer> nameColumns() {
    return Vocabulary.nameOf(table).stream()
        .flatMap(part -> part.stream().flatMap(names -> column(names).stream().boxed()).limit(1))
        .toList();
  }

  /** Whether the row has headings, of this table or of another like it. */
  boolean isHeadings(Row row, Range area) {
    if (!ofBatches()) {
      return names(Vocabulary.targetOf(table), row, area);
    }
    Heading first = Heading.of(row.cell(repeats.get(0)));
    return names(Vocabulary.BATCH, row, area)
        || Vocabulary.repeat(first).isPresent()
        || (!first.name().isEmpty() && first.name().equals(heading(repeats.get(0)).name()));
  }

  /** Whether the repeats are headed by bare numbers. */
  boolean isCounted() {
    return Numbers.isNumber(heading(repeats.get(0)).cell());
  }

  boolean isNumbered() {
    Heading first = heading(repeats.get(0));
    return isCounted() || Vocabulary.repeat(first).isPresent() || first.name().matches(".*\\d");
  }

  /** The column whose cell stands for a row. */
  int anchor() {
    return target == NO_COLUMN ? repeats.get(0) : target;
  }

  private static boolean names(Set<String> names, Row row, Range area) {
    return row.cells().stream()
        .anyMatch(
            cell -> area.contains(row.index(), cell.column()) && Heading.of(cell).isOneOf(names));
  }

  OptionalInt column(Set<String> names) {
    return columns(headings, heading -> heading.isOneOf(names)).stream()
        .mapToInt(Integer::intValue)
        .findFirst();
  }

  Heading heading(int column) {
    return Objects.requireNonNull(headings.get(column));
  }

  /** The number in a repeat's heading, or else its position from 1. */
  int numberOf(int repeat) {
    return Vocabulary.repeat(heading(repeats.get(repeat)))
        .map(Vocabulary.Repeat::number)
        .orElse(table == DataTable.PUMPS ? 1 : repeat + 1);
  }

  /** What stands in the way of reading the table. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Set<String> names :
        List.of(
            ofBatches() ? Vocabulary.BATCH : Vocabulary.targetOf(table),
            Vocabulary.CONDITION,
            Vocabulary.SETTING,
            Vocabulary.LEFT_OUT)) {
      List<Cell> cells =
          columns(headings, heading -> heading.isOneOf(names)).stream()
              .map(column -> heading(column).cell())
              .distinct()
              .toList();
      if (cells.size() > 1) {
        findings.add(twice(cells.get(1), cells.get(0)));
      }
    }
    Map<Integer, Cell> numbered = new HashMap<>();
    for (int i = 0; i < repeats.size(); i++) {
      Cell cell = heading(repeats.get(i)).cell();
      Cell first = numbered.putIfAbsent(numberOf(i), cell);
      if (first != null) {
        findings.add(twice(cell, first));
      }
    }
    if (repeats.isEmpty()) {
      findings.add(
          TableFinding.COLUMN_MISSING.at(
              heading(target).cell().location(), Text.of("reading.heading.repeat", 1)));
    }
    return findings;
  }

  /** A signal's unit is of no account, unless the repeats have different ones. */
  Optional<Finding> signalsInTwoUnits() {
    List<Heading> withUnit =
        repeats.stream()
            .map(this::heading)
            .filter(
                heading -> heading.cell().text().contains("[") && heading.remark().matches("\\D+"))
            .toList();
    return withUnit.stream()
        .filter(heading -> !Words.key(heading.remark()).equals(Words.key(withUnit.get(0).remark())))
        .findFirst()
        .map(
            other ->
                ReadingFinding.UNIT_CONFLICT.at(
                    other.cell().location(), other.remark(), withUnit.get(0).remark()));
  }

  private static Finding twice(Cell second, Cell first) {
    return TableFinding.COLUMN_TWICE.at(
        second.location(), Words.quote(second), first.location().cell());
  }

  private static TableLayout at(Grid grid, Range area, int top, int bottom, DataTable table) {
    NavigableMap<Integer, Heading> headings = new TreeMap<>();
    int width =
        IntStream.rangeClosed(top, bottom + 2).map(row -> grid.row(row).width()).max().orElse(0);
    for (int column = area.firstColumn(); column < width && column <= area.lastColumn(); column++) {
      Heading upper = Heading.of(grid.shown(top, column));
      Cell lower = grid.shown(bottom, column);
      if (!lower.isBlank()
          && !upper.isOneOf(Vocabulary.targetOf(table))
          && !Heading.isUnit(lower)) {
        Heading own = Heading.of(lower);
        headings.put(
            column,
            own.remark().isEmpty()
                ? new Heading(lower, own.whole(), own.name(), upper.remark())
                : own);
      } else if (!upper.cell().isBlank()) {
        headings.put(column, Heading.isUnit(lower) ? upper.withUnitFrom(lower) : upper);
      }
    }
    return of(bottom, headings, table);
  }

  /** Unless they are those of blanks, one of the headings must name the target values. */
  static TableLayout of(int bottom, NavigableMap<Integer, Heading> headings, DataTable table) {
    boolean ofBatches = table == DataTable.BLANKS;
    List<Integer> usual = table == DataTable.PUMPS ? List.of() : repeats(headings, ofBatches);
    List<Integer> repeats =
        usual.isEmpty()
            ? columns(headings, heading -> Vocabulary.namesValues(table, heading))
            : usual;
    int target =
        ofBatches
            ? batchColumn(headings, repeats)
            : columns(headings, heading -> heading.isOneOf(Vocabulary.targetOf(table))).get(0);
    return new TableLayout(bottom, headings, target, repeats, table);
  }

  /** Before several repeats, any column names the batch. Before one, it may name the filter. */
  private static int batchColumn(NavigableMap<Integer, Heading> headings, List<Integer> repeats) {
    return Stream.of(Vocabulary.BATCH, Vocabulary.OCCASION)
        .flatMap(names -> columns(headings, heading -> heading.isOneOf(names)).stream())
        .findFirst()
        .or(
            () ->
                Optional.of(repeats.size() > 1 ? Collections.min(repeats) - 1 : -1)
                    .filter(column -> column >= 0 && mayName(headings.get(column))))
        .orElse(NO_COLUMN);
  }

  private static boolean mayName(@Nullable Heading heading) {
    return heading == null
        || Stream.of(Vocabulary.UNIT, Vocabulary.LEFT_OUT, Vocabulary.TARGET)
            .noneMatch(heading::isOneOf);
  }

  private static List<Integer> repeats(NavigableMap<Integer, Heading> headings, boolean ofBatches) {
    // Beside the values themselves, the same in percent are derived.
    Comparator<Heading> usual =
        Comparator.comparing(TableLayout::isInPercent)
            .thenComparing(heading -> Vocabulary.repeat(heading).orElseThrow().family());
    Optional<Heading> best =
        headings.values().stream()
            .filter(heading -> Vocabulary.repeat(heading).isPresent())
            .min(usual);
    if (best.isPresent()) {
      return columns(
              headings,
              heading ->
                  Vocabulary.repeat(heading).isPresent() && usual.compare(heading, best.get()) == 0)
          .stream()
          .sorted(
              Comparator.comparing(
                  column ->
                      Vocabulary.repeat(Objects.requireNonNull(headings.get(column)))
                          .orElseThrow()
                          .number()))
          .toList();
    }
    List<Integer> counted = columns(headings, heading -> Numbers.isNumber(heading.cell()));
    if (counted.size() > 1
        && IntStream.range(0, counted.size())
            .allMatch(
                i ->
                    Objects.requireNonNull(headings.get(counted.get(i)))
                        .cell()
                        .trimmed()
                        .equals(Integer.toString(i + 1)))) {
      return counted;
    }
    List<Integer> numbered =
        columns(
            headings,
            heading -> Vocabulary.namesBlanks(heading) && heading.name().matches(".*\\d"));
    if (ofBatches && !numbered.isEmpty()) {
      return numbered;
    }
    Predicate<Heading> lastResort =
        heading -> ofBatches ? Vocabulary.namesBlanks(heading) : heading.isOneOf(Vocabulary.MEAN);
    for (Predicate<Heading> test :
        List.of(heading -> heading.isOneOf(Vocabulary.VALUES), lastResort)) {
      Optional<Heading> first = headings.values().stream().filter(test).findFirst();
      if (first.isPresent()) {
        return columns(headings, heading -> heading.whole().equals(first.get().whole()));
      }
    }
    return List.of();
  }

  static boolean isInPercent(Heading heading) {
    return heading.unit().equals(WrittenUnit.PERCENT) || heading.whole().endsWith("%");
  }

  private static List<Integer> columns(
      NavigableMap<Integer, Heading> headings, Predicate<Heading> test) {
    return headings.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isNumberedIn(Row row) {
    return !repeats.isEmpty() && heading(repeats.get(0)).cell().row() == row.index();
  }

  private TableLayout withUnitsFrom(Row below) {
    if (below.cells().stream().anyMatch(Numbers::isNumber)
        || below.cells().stream().noneMatch(Heading::isUnit)) {
      return this;
    }
    NavigableMap<Integer, Heading> withUnits = new TreeMap<>(headings);
    withUnits.replaceAll((column, heading) -> heading.withUnitFrom(below.cell(column)));
    return new TableLayout(below.index(), withUnits, target, repeats, table);
  }
}
