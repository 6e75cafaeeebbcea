package org.plusminus.ui.air.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Measurements;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Internal;
import org.plusminus.ui.part.Entries;

/**
 * The tables of data as they stand in the window.
 *
 * @param unreadable text that was typed or pasted and not understood; it stays until it is mended
 */
public record Tables(Measurements data, Map<Spot, Entries.Problem> unreadable) {
  /** The codes of findings about the table of blanks as a whole. */
  private static final List<String> OF_BLANKS =
      List.of(
          "blanks-not-found",
          "blank-filters-few",
          "blank-batches-needed",
          "blanks-without-scatter",
          "limits-few-blanks");

  public Tables {
    unreadable = Map.copyOf(unreadable);
  }

  static Tables of(Measurements data) {
    return new Tables(data, Map.of());
  }

  /** The row of a cell; past the table's end, a blank one under the last row's condition. */
  public Level level(Spot spot) {
    List<Level> rows = data.rows(spot.table());
    if (spot.row() < rows.size()) {
      return rows.get(spot.row());
    }
    return rows.isEmpty()
        ? Level.BLANK
        : Level.BLANK.withCondition(rows.get(rows.size() - 1).condition());
  }

  public boolean hasRow(Spot spot) {
    return spot.row() < data.rows(spot.table()).size();
  }

  /** Sets a number, or clears the cell. An exclusion does not outlive its value. */
  public Tables withNumber(Spot spot, @Nullable Double number) {
    if (number == null && spot.in(level(spot)).value() == null) {
      return withProblem(spot, null);
    }
    Level row = level(spot);
    Entry entry = spot.in(row).withValue(number);
    Level changed =
        switch (spot.column()) {
          case Spot.SETTING -> row.withSetting(number);
          case Spot.TARGET -> row.withTarget(number);
          default ->
              row.withValue(
                  spot.column(),
                  Objects.equals(number, spot.in(row).value()) ? entry : entry.excludedFor(""));
        };
    return withLevel(spot, changed).withProblem(spot, null);
  }

  public Tables withCondition(Spot spot, Condition condition) {
    return withLevel(spot, level(spot).withCondition(condition)).withProblem(spot, null);
  }

  @Internal
  public Tables withName(Spot spot, String name) {
    Level row = level(spot);
    return row.name().equals(name.strip()) ? this : withLevel(spot, row.withName(name.strip()));
  }

  /** An empty reason takes the value in again. */
  public Tables withExclusion(Spot spot, String reason) {
    Level row = level(spot);
    return withLevel(spot, row.withValue(spot.column(), spot.in(row).excludedFor(reason)));
  }

  public Tables withUnreadable(Spot spot, Entries.Problem problem) {
    return withLevel(spot, level(spot)).withNumber(spot, null).withProblem(spot, problem);
  }

  /** Adds a blank row below a cell's, under the same condition and setting. */
  public Tables withRowAfter(Spot spot) {
    List<Level> rows = new ArrayList<>(data.rows(spot.table()));
    Level above = level(spot);
    int index = Math.min(spot.row() + 1, rows.size());
    rows.add(
        index, Level.BLANK.withCondition(above.condition()).withSetting(above.setting().value()));
    return withRows(spot.table(), rows, row -> row >= index ? row + 1 : row);
  }

  public Tables withoutRow(Spot spot) {
    if (!hasRow(spot)) {
      return this;
    }
    List<Level> rows = new ArrayList<>(data.rows(spot.table()));
    rows.remove(spot.row());
    return withRows(
        spot.table(), rows, row -> row == spot.row() ? -1 : row > spot.row() ? row - 1 : row);
  }

  @Internal
  public Tables without(DataTable table) {
    return withRows(table, List.of(), row -> -1);
  }

  /**
   * The cell of a finding, or the start of the table if the blanks, an unused one or evidence are
   * meant.
   */
  Optional<Spot> find(Finding finding) {
    if (OF_BLANKS.contains(finding.code())) {
      return Optional.of(new Spot(DataTable.BLANKS, 0, 0));
    }
    if (finding.code().equals("table-ignored")) {
      return Stream.of(DataTable.values())
          .filter(finding.meaning().arguments()::contains)
          .map(table -> new Spot(table, 0, 0))
          .findFirst();
    }
    return find(finding.where())
        .or(
            () ->
                Stream.of(DataTable.values())
                    .filter(
                        table ->
                            table.isEvidence() && finding.meaning().arguments().contains(table))
                    .map(table -> new Spot(table, 0, 0))
                    .findFirst());
  }

  /** The cell that came from a place in the imported file. */
  private Optional<Spot> find(Location where) {
    for (DataTable table : DataTable.values()) {
      List<Level> rows = where.cell().isEmpty() ? List.of() : data.rows(table);
      for (int row = 0; row < rows.size(); row++) {
        Level level = rows.get(row);
        for (int column = Spot.SETTING; column < level.values().size(); column++) {
          Spot spot = new Spot(table, row, column);
          if (spot.in(level).where().equals(where)) {
            return Optional.of(spot);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The start of the first row that differs in another state of the tables. */
  public Optional<Spot> firstDifference(Tables other) {
    for (DataTable table : DataTable.values()) {
      int rows = Math.max(data.rows(table).size(), other.data.rows(table).size());
      for (int row = 0; row < rows; row++) {
        Spot spot = new Spot(table, row, Spot.TARGET);
        if (hasRow(spot) != other.hasRow(spot) || !level(spot).equals(other.level(spot))) {
          return Optional.of(spot);
        }
      }
    }
    return Optional.empty();
  }

  /** The first cell, in reading order, whose text was not understood. */
  public Optional<Spot> firstUnreadable() {
    return unreadable.keySet().stream()
        .min(
            Comparator.comparing(Spot::table)
                .thenComparingInt(Spot::row)
                .thenComparingInt(Spot::column));
  }

  private Tables withLevel(Spot spot, Level level) {
    List<Level> rows = new ArrayList<>(data.rows(spot.table()));
    while (rows.size() <= spot.row()) {
      rows.add(level(spot));
    }
    rows.set(spot.row(), level);
    return new Tables(data.withRows(spot.table(), rows), unreadable);
  }

  private Tables withProblem(Spot spot, Entries.@Nullable Problem problem) {
    Map<Spot, Entries.Problem> changed = new HashMap<>(unreadable);
    changed.compute(spot, (same, before) -> problem);
    return new Tables(data, changed);
  }

  /** {@code newRow} tells where each row has gone; a negative answer means that it was removed. */
  private Tables withRows(DataTable table, List<Level> rows, IntUnaryOperator newRow) {
    Map<Spot, Entries.Problem> moved = new HashMap<>();
    unreadable.forEach(
        (spot, problem) -> {
          int row = spot.table() == table ? newRow.applyAsInt(spot.row()) : spot.row();
          if (row >= 0) {
            moved.put(new Spot(spot.table(), row, spot.column()), problem);
          }
        });
    return new Tables(data.withRows(table, rows), moved);
  }
}
