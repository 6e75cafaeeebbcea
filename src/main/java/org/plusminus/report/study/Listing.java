package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * A table with a row for each item, declared column by column. A cell may be null, optional or
 * marked. The names are those of {@link FigureIds}, and are kept for good.
 */
public final class Listing<T> {
  private record Column<T>(
      String name, Text heading, @Nullable Digits digits, Function<T, @Nullable Object> cell) {}

  private final String id;
  private final Text title;
  private final List<Column<T>> columns = new ArrayList<>();
  private Text note = Text.EMPTY;
  private boolean sparse;
  private @Nullable Function<T, String> rowName;

  public Listing(String id, Text title) {
    this.id = id;
    this.title = title;
  }

  /** Names and remarks, which verifying does not recompute. */
  public Listing<T> words(Text heading, Function<T, @Nullable Object> cell) {
    return verdicts("", heading, cell);
  }

  /** Choices, which verifying compares. */
  public Listing<T> verdicts(String name, Text heading, Function<T, @Nullable Object> cell) {
    columns.add(new Column<>(name, heading, null, cell));
    return this;
  }

  public Listing<T> numbers(
      String name, Text heading, Digits digits, Function<T, @Nullable Object> cell) {
    columns.add(new Column<>(name, heading, digits, cell));
    return this;
  }

  public Listing<T> note(Text words) {
    note = words;
    return this;
  }

  /** Leaves out the columns that are empty in every row. */
  public Listing<T> sparse() {
    sparse = true;
    return this;
  }

  /** See {@link FigureIds#withRows}. */
  public Listing<T> rowsNamed(Function<T, String> name) {
    rowName = name;
    return this;
  }

  public Part.Figures of(List<T> items) {
    List<Column<T>> shown =
        columns.stream()
            .filter(each -> !sparse || items.stream().anyMatch(item -> value(each, item) != null))
            .toList();
    Table.Builder table = Table.titled(title).note(note);
    for (Column<T> column : shown) {
      if (column.digits() == null) {
        table.words(column.heading());
      } else {
        table.numbers(column.heading(), column.digits());
      }
    }
    items.forEach(item -> table.row(shown.stream().map(column -> value(column, item)).toArray()));
    List<String> rows = rowName == null ? List.of() : items.stream().map(rowName).toList();
    return new Part.Figures(
        table.build(), new FigureIds(id, rows, shown.stream().map(Column::name).toList()));
  }

  private static <T> @Nullable Object value(Column<T> column, T item) {
    Object value = column.cell().apply(item);
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    return "".equals(value) || Text.EMPTY.equals(value) ? null : value;
  }
}
