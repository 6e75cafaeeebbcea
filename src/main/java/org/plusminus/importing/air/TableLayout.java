package org.plusminus.importing.air;

import java.util.ArrayList;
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
 * Where the columns of a calibration or recovery table are.
 *
 * @param headingRow the last row of headings
 * @param headings of every column of the table's area that has one, by column
 * @param repeats the columns of measured values, in the order of their numbers
 */
record TableLayout(
    int headingRow, NavigableMap<Integer, Heading> headings, int target, List<Integer> repeats) {

  /**
   * The first row of an area that names a target value, with the row below if that names repeats.
   */
  static Optional<TableLayout> find(Grid grid, Range area) {
    TableLayout withoutRepeats = null;
    for (Row row : grid.rows()) {
      if (area.contains(row.index(), area.firstColumn()) && namesTarget(row, area)) {
        TableLayout single = at(grid, area, row.index(), row.index());
        Row below = grid.row(row.index() + 1);
        TableLayout twoRows = at(grid, area, row.index(), below.index());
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

  static boolean namesTarget(Row row, Range area) {
    return row.cells().stream()
        .anyMatch(
            cell ->
                area.contains(row.index(), cell.column())
                    && Heading.of(cell).isOneOf(Vocabulary.TARGET));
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
        .orElse(repeat + 1);
  }

  /** What stands in the way of reading the table. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Set<String> names :
        List.of(Vocabulary.TARGET, Vocabulary.CONDITION, Vocabulary.SETTING, Vocabulary.LEFT_OUT)) {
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

  private static TableLayout at(Grid grid, Range area, int top, int bottom) {
    NavigableMap<Integer, Heading> headings = new TreeMap<>();
    int width =
        IntStream.rangeClosed(top, bottom + 2).map(row -> grid.row(row).width()).max().orElse(0);
    for (int column = area.firstColumn(); column < width && column <= area.lastColumn(); column++) {
      Heading upper = Heading.of(grid.shown(top, column));
      Cell lower = grid.shown(bottom, column);
      if (!lower.isBlank() && !upper.isOneOf(Vocabulary.TARGET) && !Heading.isUnit(lower)) {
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
    int target = columns(headings, heading -> heading.isOneOf(Vocabulary.TARGET)).get(0);
    return new TableLayout(bottom, headings, target, repeats(headings));
  }

  private static List<Integer> repeats(NavigableMap<Integer, Heading> headings) {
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
    for (Set<String> names : List.of(Vocabulary.VALUES, Vocabulary.MEAN)) {
      Optional<Heading> first =
          headings.values().stream().filter(heading -> heading.isOneOf(names)).findFirst();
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
    return new TableLayout(below.index(), withUnits, target, repeats);
  }
}
