package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Condition;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.WrittenUnit;

/** A block of a Process Datasheet's recoveries, with one column for each target value. */
final class ProcessBlock {
  private static final String HUMIDITY = ".*(feucht|humid).*|%?r[fh]%?";
  private static final String TEMPERATURE = ".*temp.*|t";
  private static final String CIRCUMSTANCE =
      HUMIDITY + "|" + TEMPERATURE + "|.*(volum|dauer|duration).*";

  private static final int LEAST_AVERAGED = 3;

  private final Grid grid;
  private final Range range;
  private final Import file;
  private final int middle;

  /** The rows with data that have not been given a meaning yet. */
  private final List<Integer> rows;

  private final int labelColumn;

  ProcessBlock(Grid grid, Range range, Import file) {
    this.grid = grid;
    this.range = range;
    this.file = file;

    rows =
        IntStream.rangeClosed(range.firstRow(), range.lastRow())
            .filter(row -> columns().anyMatch(column -> holdsAmount(grid.cell(row, column))))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    labelColumn = labelColumn();
    int first = range.firstColumn() + (labelColumn == range.firstColumn() ? 1 : 0);
    middle = (first + range.lastColumn() + 1) / 2;
  }

  static boolean holdsData(Cell cell) {
    return (Numbers.isNumber(cell) && !Entries.isLinkedZero(cell))
        || cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE;
  }

  /** Links that were pasted as values leave whole rows and columns of plain zeros. */
  private static boolean holdsAmount(Cell cell) {
    return holdsData(cell) && cell.number().orElse(1) != 0;
  }

  /** A level from its target's cell, which comes first, and those of its values. */
  static Level level(
      Import file, Condition condition, Entry setting, List<Cell> cells, WrittenUnit unit) {
    Cell target = cells.get(0);
    List<Cell> repeats = new ArrayList<>(cells.subList(1, cells.size()));
    // The links to a level's unused places all show 0.
    while (!repeats.isEmpty()
        && (repeats.get(repeats.size() - 1).isBlank()
            || Entries.isLinkedZero(repeats.get(repeats.size() - 1)))) {
      repeats.remove(repeats.size() - 1);
    }
    List<Entry> values =
        repeats.stream()
            .map(cell -> file.entries().measured(cell, repeats, unit, target, List.of(), ""))
            .toList();
    return new Level(
        target.location(),
        condition,
        setting,
        file.entries().target(target, List.of(), unit),
        values);
  }

  /** The left half of the columns has the one condition, and the right half the other. */
  List<Level> levels(Condition left, Condition right) {
    rows.removeIf(row -> isStatistic(label(row)));
    String influence = left == Condition.HUMIDITY_LOW ? HUMIDITY : TEMPERATURE;
    Optional<Integer> settings =
        left == right
            ? Optional.empty()
            : take(row -> label(row).name().matches(influence))
                .or(() -> take(this::looksLikeSettings));
    rows.removeIf(row -> label(row).name().matches(CIRCUMSTANCE));
    Optional<Integer> targets =
        take(row -> label(row).isOneOf(Vocabulary.TARGET)).or(() -> take(row -> true));
    if (targets.isEmpty()) {
      return List.of();
    }
    dropFromMean();
    WrittenUnit unit = file.unit(AirSettings.RECOVERY_UNIT, List.of());
    List<Level> levels = new ArrayList<>();
    for (int column : columns().toArray()) {
      List<Cell> cells =
          Stream.concat(targets.stream(), rows.stream())
              .map(row -> grid.cell(row, column))
              .toList();
      if (cells.stream().anyMatch(ProcessBlock::holdsAmount)) {
        Entry setting = settings.map(row -> setting(row, column, left)).orElse(Entry.BLANK);
        Level level = level(file, column < middle ? left : right, setting, cells, unit);
        levels.add(Entries.isLinkedZero(cells.get(0)) ? level.withTarget(null) : level);
      }
    }
    return levels;
  }

  /** Here "recovery" names the values themselves, unless it is in percent. */
  private static boolean isStatistic(Heading label) {
    return label.name().matches("(recovery|wiederfindung)\\d*")
        ? TableLayout.isInPercent(label)
        : Vocabulary.isStatistic(label);
  }

  private IntStream columns() {
    return IntStream.rangeClosed(range.firstColumn(), range.lastColumn());
  }

  private IntStream half(boolean lower) {
    return columns().filter(column -> (column < middle) == lower);
  }

  /**
   * Labels on the right may be the next block's, unless they start with the target as this does.
   */
  private int labelColumn() {
    int after = range.lastColumn() + 1;
    for (int column : new int[] {range.firstColumn(), range.firstColumn() - 1}) {
      if (rows.stream()
          .anyMatch(row -> Heading.of(grid.cell(row, column)).isOneOf(Vocabulary.TARGET))) {
        return column;
      }
    }
    boolean right =
        !rows.isEmpty() && Heading.of(grid.cell(rows.get(0), after)).isOneOf(Vocabulary.TARGET);
    return right ? after : range.firstColumn() - 1;
  }

  private Heading label(int row) {
    return Heading.of(grid.cell(row, labelColumn));
  }

  private Optional<Integer> take(Predicate<Integer> test) {
    Optional<Integer> found = rows.stream().filter(test).findFirst();
    found.ifPresent(row -> rows.removeAll(List.of(row)));
    return found;
  }

  /**
   * One of the first two rows, or the last, with one number for the low half and a higher one for
   * the high.
   */
  private boolean looksLikeSettings(int row) {
    int position = rows.indexOf(row);
    List<String> low = distinct(row, true);
    List<String> high = distinct(row, false);
    boolean severalLevels =
        rows.stream()
            .anyMatch(
                other -> distinct(other, true).size() > 1 || distinct(other, false).size() > 1);
    return (position < 2 || position == rows.size() - 1)
        && severalLevels
        && low.size() <= 1
        && high.size() <= 1
        && !low.equals(high)
        && label(row).whole().isEmpty();
  }

  private List<String> distinct(int row, boolean lower) {
    return half(lower)
        .mapToObj(column -> grid.cell(row, column))
        .filter(ProcessBlock::holdsAmount)
        .map(Cell::trimmed)
        .distinct()
        .toList();
  }

  /** A setting may be written once for its half. */
  private Entry setting(int row, int column, Condition condition) {
    Cell cell =
        IntStream.concat(IntStream.of(column), half(column < middle))
            .mapToObj(other -> grid.cell(row, other))
            .filter(ProcessBlock::holdsAmount)
            .findFirst()
            .orElse(grid.cell(row, column));
    return file.entries()
        .plain(cell, WrittenUnit.of(condition == Condition.HUMIDITY_LOW ? "%" : "°C"));
  }

  /** An unlabelled row that is the mean of those above starts the block's statistics. */
  private void dropFromMean() {
    for (int i = LEAST_AVERAGED; i < rows.size(); i++) {
      List<Integer> above = rows.subList(0, i);
      int row = rows.get(i);
      List<Cell> cells =
          columns()
              .mapToObj(column -> grid.cell(row, column))
              .filter(ProcessBlock::holdsAmount)
              .toList();
      if (cells.size() > 1 && cells.stream().allMatch(cell -> isMeanOf(cell, above))) {
        file.findings().add(TableFinding.SUMMARY_ROW_SKIPPED.at(cells.get(0).location(), row + 1));
        rows.subList(i, rows.size()).clear();
      }
    }
  }

  private boolean isMeanOf(Cell cell, List<Integer> above) {
    double[] values =
        above.stream()
            .map(row -> grid.cell(row, cell.column()))
            .filter(ProcessBlock::holdsAmount)
            .flatMapToDouble(other -> other.number().stream())
            .toArray();
    return cell.number().isPresent() && Means.isMeanOf(cell.number().getAsDouble(), values);
  }
}
