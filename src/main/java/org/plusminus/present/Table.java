package org.plusminus.present;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * A table of results.
 *
 * @param note what a reader needs to know beside the figures; may be {@link Text#EMPTY}
 */
public record Table(Text title, List<Column> columns, List<List<Cell>> rows, Text note) {
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /**
   * @param digits those of a column of numbers; null for a column of words
   */
  public record Column(Text heading, @Nullable Digits digits) {}

  /** How a cell stands out. Colour is never the only signal, so its row says why in words. */
  public enum Mark {
    NONE,
    STRONG,
    MUTED,
    GOOD,
    WARNING,
    BAD
  }

  /**
   * @param value null for a blank, or a {@link Text}, {@link Digits.Figure} or {@link LocalDate}
   */
  public record Cell(@Nullable Object value, Mark mark) {
    public String in(Language language) {
      return value == null ? "" : Text.literal(value).in(language);
    }
  }

  /** A value for {@link Builder#row} that stands out. */
  public static Cell marked(@Nullable Object value, Mark mark) {
    return new Cell(value, mark);
  }

  public static Builder titled(Text title) {
    return new Builder(title);
  }

  /** Takes the columns first, then the rows. */
  public static final class Builder {
    private final Text title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private Text note = Text.EMPTY;

    private Builder(Text title) {
      this.title = title;
    }

    public Builder words(Text heading) {
      columns.add(new Column(heading, null));
      return this;
    }

    public Builder numbers(Text heading, Digits digits) {
      columns.add(new Column(heading, digits));
      return this;
    }

    public Builder note(Text text) {
      note = text;
      return this;
    }

    /** One value for each column: null, a number, a figure, a date, words, or a marked value. */
    public Builder row(@Nullable Object... values) {
      if (values.length != columns.size()) {
        throw new IllegalArgumentException(values.length + " values for " + columns.size());
      }
      List<Cell> cells = new ArrayList<>(values.length);
      for (int i = 0; i < values.length; i++) {
        Cell cell = values[i] instanceof Cell given ? given : new Cell(values[i], Mark.NONE);
        cells.add(new Cell(normalise(cell.value(), columns.get(i).digits()), cell.mark()));
      }
      rows.add(List.copyOf(cells));
      return this;
    }

    public Table build() {
      return new Table(title, columns, rows, note);
    }

    private static @Nullable Object normalise(@Nullable Object value, @Nullable Digits digits) {
      if (value instanceof Number number) {
        return (digits == null ? Digits.AS_GIVEN : digits).of(number.doubleValue());
      }
      boolean ready =
          value instanceof Text || value instanceof Digits.Figure || value instanceof LocalDate;
      return value == null || ready ? value : Text.literal(value);
    }
  }
}
