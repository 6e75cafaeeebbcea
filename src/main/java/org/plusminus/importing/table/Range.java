package org.plusminus.importing.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.Location;

/** A block of cells. Rows and columns count from 0, and the last ones are included. */
public record Range(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  private static final Pattern A1 =
      Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6})(?::([A-Z]{1,3})([1-9]\\d{0,6}))?");
  private static final int LETTERS = 26;

  /** Reads a cell or a range in A1 notation, such as {@code a19:$F$32}. */
  public static Optional<Range> parse(String text) {
    Matcher match = A1.matcher(text.replace("$", "").replace(" ", "").toUpperCase(Locale.ROOT));
    if (!match.matches()) {
      return Optional.empty();
    }
    int row = Integer.parseInt(match.group(2)) - 1;
    int column = columnOf(match.group(1));
    int otherRow = match.group(4) == null ? row : Integer.parseInt(match.group(4)) - 1;
    int otherColumn = match.group(3) == null ? column : columnOf(match.group(3));
    return Optional.of(
        new Range(
            Math.min(row, otherRow),
            Math.min(column, otherColumn),
            Math.max(row, otherRow),
            Math.max(column, otherColumn)));
  }

  /** The column that the leading letters of a cell's name stand for. */
  static int columnOf(String cell) {
    int column = 0;
    for (int i = 0; i < cell.length() && cell.charAt(i) >= 'A'; i++) {
      column = column * LETTERS + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  public boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }

  /** In A1 notation. */
  @Override
  public String toString() {
    String first = Location.columnName(firstColumn) + (firstRow + 1);
    String last = Location.columnName(lastColumn) + (lastRow + 1);
    return first.equals(last) ? first : first + ":" + last;
  }
}
