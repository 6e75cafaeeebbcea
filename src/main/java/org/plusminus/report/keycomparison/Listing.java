package org.plusminus.report.keycomparison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * A table with a row for each of some items, declared column by column. A column that is empty in
 * every row is not shown, so that a plain comparison has nothing about loops or the pilot.
 */
final class Listing<T> {
  private final List<T> items;
  private final Table.Builder table;
  private final List<String> ids = new ArrayList<>();
  private final List<List<@Nullable Object>> columns = new ArrayList<>();

  Listing(Text title, List<T> items) {
    this.items = items;
    table = Table.titled(title);
  }

  /** Names and remarks, which verifying does not recompute. */
  Listing<T> words(Text heading, Function<T, @Nullable Object> cell) {
    return verdicts("", heading, cell);
  }

  /**
   * @param id under which reports record the column, for good
   */
  Listing<T> verdicts(String id, Text heading, Function<T, @Nullable Object> cell) {
    if (add(id, cell)) {
      table.words(heading);
    }
    return this;
  }

  Listing<T> numbers(String id, Text heading, Digits digits, Function<T, @Nullable Object> cell) {
    if (add(id, cell)) {
      table.numbers(heading, digits);
    }
    return this;
  }

  Part build(String id, Text note) {
    for (int row = 0; row < items.size(); row++) {
      @Nullable Object[] cells = new Object[columns.size()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = columns.get(column).get(row);
      }
      table.row(cells);
    }
    return new Part.Figures(table.note(note).build(), new FigureIds(id, List.of(), ids));
  }

  private boolean add(String id, Function<T, @Nullable Object> cell) {
    List<@Nullable Object> values = new ArrayList<>();
    boolean filled = false;
    for (T item : items) {
      Object value = cell.apply(item);
      boolean blank = value == null || value.equals("") || value.equals(Text.EMPTY);
      values.add(blank ? null : value);
      filled |= !blank;
    }
    if (filled) {
      ids.add(id);
      columns.add(values);
    }
    return filled;
  }
}
