package org.plusminus.report.parts;

import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.TypedNumber;
import org.plusminus.text.Choice;

/**
 * A row of a stored table. A column that the report does not have reads as empty, so that a later
 * release can add one. A value of the wrong kind is refused, naming its cell.
 */
public final class StoredRow {
  private final Location sheet;
  private final int index;
  private final List<String> columns;
  private final List<String> cells;

  StoredRow(Location sheet, int index, List<String> columns, List<String> cells) {
    this.sheet = sheet;
    this.index = index;
    this.columns = columns;
    this.cells = cells;
  }

  public String text(String column) {
    int place = columns.lastIndexOf(column);
    return place < 0 || place >= cells.size() ? "" : cells.get(place);
  }

  public boolean has(String column) {
    return !text(column).isEmpty();
  }

  public double number(String column) {
    return parse(
        column, typed -> TypedNumber.parse(typed).orElseThrow(IllegalArgumentException::new));
  }

  public @Nullable Double numberOrNull(String column) {
    return has(column) ? number(column) : null;
  }

  /** From the columns {@code file}, {@code sheet} and {@code cell}. */
  public Location location() {
    return new Location(text("file"), text("sheet"), text("cell"));
  }

  public int whole(String column) {
    return parse(column, Integer::parseInt);
  }

  public boolean flag(String column) {
    return text(column).equalsIgnoreCase("true");
  }

  public <E extends Enum<E> & Choice> E choice(String column, Class<E> type) {
    return parse(column, id -> Choice.withId(type, id).orElseThrow(IllegalArgumentException::new));
  }

  /** Reads a value with a syntax of its own, such as a date by {@code LocalDate::parse}. */
  public <T> T parse(String column, Function<String, T> parser) {
    try {
      return parser.apply(text(column));
    } catch (IllegalArgumentException | DateTimeParseException | RefusedException e) {
      throw new RefusedException(damaged(column), e);
    }
  }

  Finding damaged(String column) {
    Location where =
        Location.ofCell(
            sheet.file(), sheet.sheet(), index, Math.max(0, columns.lastIndexOf(column)));
    return ReportFinding.REPORT_DAMAGED.at(
        where, sheet.file(), CellText.shortened(text(column), 60));
  }
}
