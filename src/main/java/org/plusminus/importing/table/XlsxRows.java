package org.plusminus.importing.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/**
 * One pass over a worksheet part. A cell's own name says where it is: some programs write a row in
 * several pieces, or its cells in any order.
 */
final class XlsxRows implements RowCursor {
  /** Fills a whole range, though only the first cell has it written. */
  private record ArrayFormula(Range range, String text) {}

  private final Location sheet;
  private final Xml xml;
  private final XlsxContent book;
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet hiddenRows = new BitSet();
  private final List<Range> merged = new ArrayList<>();
  private final List<ArrayFormula> arrays = new ArrayList<>();
  private int row = -1;
  private int column = -1;
  private @Nullable Cell ahead;

  XlsxRows(Location sheet, Xml xml, XlsxContent book) {
    this.sheet = sheet;
    this.xml = xml;
    this.book = book;
  }

  @Override
  public @Nullable Row next() throws IOException {
    Cell first = ahead == null ? nextCell() : ahead;
    if (first == null) {
      return null;
    }
    List<Cell> cells = new ArrayList<>();
    for (ahead = first; ahead != null && ahead.row() == first.row(); ahead = nextCell()) {
      insert(ahead, cells);
    }
    if (ahead != null && ahead.row() < first.row()) {
      throw damaged(ahead);
    }
    arrays.removeIf(array -> array.range().lastRow() <= first.row());
    return new Row(sheet, first.row(), cells);
  }

  @Override
  public List<Range> merged() {
    return merged;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  /** A cell that is written twice must say the same both times. */
  private static void insert(Cell cell, List<Cell> cells) {
    int place = cells.size();
    while (place > 0 && cells.get(place - 1).column() > cell.column()) {
      place--;
    }
    if (place == 0 || cells.get(place - 1).column() < cell.column()) {
      cells.add(place, cell);
    } else if (!cells.get(place - 1).shown().equals(cell.shown())) {
      throw damaged(cell);
    }
  }

  private static RefusedException damaged(Cell cell) {
    return new RefusedException(TableFinding.FILE_DAMAGED.at(cell.location()));
  }

  /** The next that is not blank; null at the end. */
  private @Nullable Cell nextCell() throws IOException {
    while (xml.next()) {
      switch (xml.name()) {
        case "c" -> {
          Cell cell = readCell();
          if (!cell.isBlank()) {
            return cell;
          }
        }
        case "row" -> {
          moveTo(xml.integer("r", row + 2) - 1, -1);
          if (xml.flag("hidden")) {
            hiddenRows.set(row);
          }
        }
        case "col" -> readColumns();
        case "mergeCell" -> Range.parse(xml.attribute("ref")).ifPresent(merged::add);
        case "extLst", "controls", "oleObjects", "AlternateContent" -> xml.skip();
        default -> {}
      }
    }
    return null;
  }

  private void readColumns() {
    if (xml.flag("hidden")) {
      hiddenColumns.set(xml.integer("min", 1) - 1, Math.min(xml.integer("max", 1), Limits.COLUMNS));
    }
  }

  private void moveTo(int toRow, int toColumn) throws IOException {
    if (toRow > Limits.TABLE_ROWS) {
      throw new RefusedException(TableFinding.TOO_MANY_ROWS.at(sheet, Limits.TABLE_ROWS));
    }
    if (toRow < 0 || toColumn >= Limits.COLUMNS) {
      throw new IOException("Outside the sheet");
    }
    row = toRow;
    column = toColumn;
  }

  private int rowOf(String name) {
    int letters = 0;
    while (letters < name.length() && name.charAt(letters) >= 'A') {
      letters++;
    }
    return letters == name.length() ? row : Integer.parseInt(name, letters, name.length(), 10) - 1;
  }

  private Cell readCell() throws IOException {
    String name = xml.attribute("r");
    moveTo(rowOf(name), name.isEmpty() ? column + 1 : Range.columnOf(name));
    String type = xml.attribute("t");
    int style = xml.integer("s", 0);
    boolean hidden = hiddenColumns.get(column) || hiddenRows.get(row);
    String value = null;
    RichText inline = null;
    String formula = arrayFormula();
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "f" -> formula = readFormula();
        case "v" -> value = Xml.unescape(xml.text());
        case "is" -> inline = xml.richText();
        default -> {}
      }
    }
    int marks =
        book.styles().marks(style)
            | (hidden ? Cell.HIDDEN : 0)
            | (formula == null ? 0 : Cell.FORMULA);
    Cell cell =
        inline == null ? cell(type, value, marks) : inline.toCell(sheet, row, column, marks);
    return (formula == null ? cell : cell.computedBy(formula)).shownIn(book.styles().format(style));
  }

  private String readFormula() throws IOException {
    // A shared formula has a range too, but is written in each cell that uses it.
    String range = xml.attribute("t").equals("shared") ? "" : xml.attribute("ref");
    String text = xml.text();
    if (range.contains(":")) {
      Range.parse(range).ifPresent(filled -> arrays.add(new ArrayFormula(filled, text)));
    }
    return text;
  }

  private @Nullable String arrayFormula() {
    for (ArrayFormula array : arrays) {
      if (array.range().contains(row, column)) {
        return array.text();
      }
    }
    return null;
  }

  private Cell cell(String type, @Nullable String value, int marks) throws IOException {
    boolean isText = type.equals("str") || type.equals("inlineStr");
    if (value == null || (value.isBlank() && !isText)) {
      boolean computed = (marks & Cell.FORMULA) != 0;
      return words(computed ? Cell.Kind.FORMULA_WITHOUT_VALUE : Cell.Kind.BLANK, "", marks);
    }
    return switch (type) {
      case "s" ->
          book.sharedString(Integer.parseInt(value.strip())).toCell(sheet, row, column, marks);
      case "str", "inlineStr" -> words(Cell.Kind.TEXT, value, marks);
      case "b" -> words(Cell.Kind.BOOLEAN, isTrue(value) ? "TRUE" : "FALSE", marks);
      case "e" -> words(Cell.Kind.ERROR, value, marks);
      case "d" -> IsoTime.toCell(sheet, row, column, value, marks);
      default -> number(value, marks);
    };
  }

  /** What claims to be a number and is none, such as INF or 18,4, matters only where it is read. */
  private Cell number(String value, int marks) {
    try {
      return Cell.ofNumber(sheet, row, column, Double.parseDouble(value), marks);
    } catch (NumberFormatException e) {
      return words(Cell.Kind.TEXT, value, marks);
    }
  }

  private Cell words(Cell.Kind kind, String text, int marks) {
    return Cell.ofWords(sheet, row, column, kind, text, marks);
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }
}
