package org.plusminus.importing.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/**
 * One pass over delimited text (RFC 4180, with any line end). Unlike a general CSV parser it names
 * the cell of a stray quote that would swallow the rows after it, and bounds a field's length.
 */
final class CsvRows implements RowCursor {
  private static final int END = -1;
  private static final int NOT_PLAIN = -2;
  private static final int BUFFER = 1 << 15;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Location file;
  private final Reader reader;
  private final char delimiter;
  private final char[] buffer = new char[BUFFER];
  private final char[] field = new char[Limits.CELL_CHARACTERS];
  private int position;
  private int filled;
  private int length;
  private int row = -1;
  private int column;
  private int rowsWithContent;

  CsvRows(Location file, Reader reader, char delimiter) {
    this.file = file;
    this.reader = reader;
    this.delimiter = delimiter;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (peek() != END) {
      row++;
      List<Cell> cells = readRow();
      if (!cells.isEmpty()) {
        // One row more for the headings.
        if (rowsWithContent++ > Limits.TABLE_ROWS) {
          throw new RefusedException(TableFinding.TOO_MANY_ROWS.at(file, Limits.TABLE_ROWS));
        }
        return new Row(file, row, cells, column);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private List<Cell> readRow() throws IOException {
    List<Cell> cells = new ArrayList<>();
    int ending = delimiter;
    for (column = 0; ending == delimiter; column++) {
      if (column == Limits.COLUMNS) {
        throw refusal(TableFinding.TOO_MANY_COLUMNS, Limits.COLUMNS);
      }
      ending = readPlainField();
      ending = ending == NOT_PLAIN ? readField() : ending;
      if (length > 0) {
        Cell cell =
            Cell.ofWords(file, row, column, Cell.Kind.TEXT, new String(field, 0, length), 0);
        if (!cell.isBlank()) {
          cells.add(cell);
        }
      }
    }
    if (ending == '\r' && peek() == '\n') {
      position++;
    }
    return cells;
  }

  /** A short cut for {@link #readField}, as most fields lie whole in the buffer, without quotes. */
  private int readPlainField() {
    int last = Math.min(filled, position + field.length);
    for (int i = position; i < last; i++) {
      char next = buffer[i];
      if (next == delimiter || next == '\n' || next == '\r') {
        length = i - position;
        System.arraycopy(buffer, position, field, 0, length);
        position = i + 1;
        return next;
      }
      if (next == '"' || next == DOS_END_OF_FILE) {
        break;
      }
    }
    return NOT_PLAIN;
  }

  /** Returns the character that ends the field. */
  private int readField() throws IOException {
    length = 0;
    int next = read();
    while (next == ' ' && delimiter != ' ') {
      append(next);
      next = read();
    }
    boolean spansLines = false;
    if (next == '"') {
      length = 0;
      spansLines = readQuoted();
      next = read();
    }
    while (next != delimiter && next != '\n' && next != '\r' && next != END) {
      if (spansLines && next != ' ') {
        throw refusal(TableFinding.QUOTE_NOT_CLOSED);
      }
      if (next != DOS_END_OF_FILE) {
        append(next);
      }
      next = read();
    }
    return next;
  }

  /** Returns whether the quotes hold a line end. */
  private boolean readQuoted() throws IOException {
    boolean spansLines = false;
    for (int next = read(); next != '"' || peek() == '"'; next = read()) {
      if (next == END || length == field.length) {
        throw refusal(TableFinding.QUOTE_NOT_CLOSED);
      }
      if (next == '"') {
        position++;
      }
      spansLines |= next == '\n' || next == '\r';
      append(next);
    }
    return spansLines;
  }

  private void append(int character) {
    if (length == field.length) {
      throw refusal(TableFinding.CELL_TOO_LONG, Limits.CELL_CHARACTERS);
    }
    field[length++] = (char) character;
  }

  private int read() throws IOException {
    int next = peek();
    position += next == END ? 0 : 1;
    return next;
  }

  private int peek() throws IOException {
    return position < filled || refill() ? buffer[position] : END;
  }

  private boolean refill() throws IOException {
    position = 0;
    filled = Math.max(0, reader.read(buffer));
    return filled > 0;
  }

  private RefusedException refusal(TableFinding kind, Object... arguments) {
    return new RefusedException(kind.at(Location.ofCell(file.file(), "", row, column), arguments));
  }
}
