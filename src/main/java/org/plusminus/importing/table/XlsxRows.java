package org.plusminus.importing.table;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** One pass over a worksheet part. */
final class XlsxRows implements RowCursor {
  private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final double SECONDS_A_DAY = 86_400;

  private final Location sheet;
  private final Xml xml;
  private final XlsxContent book;
  private final BitSet hiddenColumns = new BitSet();
  private final List<Range> merged = new ArrayList<>();
  private int row = -1;

  XlsxRows(Location sheet, Xml xml, XlsxContent book) {
    this.sheet = sheet;
    this.xml = xml;
    this.book = book;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (xml.next()) {
      switch (xml.name()) {
        case "col" -> readColumns();
        case "mergeCell" -> Range.parse(xml.attribute("ref")).ifPresent(merged::add);
        case "extLst", "controls", "oleObjects", "AlternateContent" -> xml.skip();
        case "row" -> {
          List<Cell> cells = readRow();
          if (!cells.isEmpty()) {
            return new Row(sheet, row, cells);
          }
        }
        default -> {}
      }
    }
    return null;
  }

  @Override
  public List<Range> merged() {
    return merged;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private void readColumns() {
    if (xml.flag("hidden")) {
      hiddenColumns.set(xml.integer("min", 1) - 1, Math.min(xml.integer("max", 1), Limits.COLUMNS));
    }
  }

  private List<Cell> readRow() throws IOException {
    int previous = row;
    row = xml.integer("r", row + 2) - 1;
    if (row <= previous) {
      throw new IOException("Rows out of order");
    }
    if (row > Limits.TABLE_ROWS) {
      throw new RefusedException(TableFinding.TOO_MANY_ROWS.at(sheet, Limits.TABLE_ROWS));
    }
    boolean hidden = xml.flag("hidden");
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextWithin("row")) {
      if (xml.name().equals("c")) {
        String name = xml.attribute("r");
        int left = column;
        column = name.isEmpty() ? column + 1 : Range.columnOf(name);
        if (column <= left || column >= Limits.COLUMNS) {
          throw new IOException("Cells out of order");
        }
        Cell cell = readCell(column, hidden || hiddenColumns.get(column) ? Cell.HIDDEN : 0);
        if (!cell.isBlank()) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }

  private Cell readCell(int column, int hidden) throws IOException {
    String type = xml.attribute("t");
    int style = xml.integer("s", 0);
    int marks = hidden | book.styles().marks(style);
    String value = null;
    String formula = null;
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "f" -> formula = xml.text();
        case "v" -> value = Xml.unescape(xml.text());
        case "is" -> value = xml.richText();
        default -> {}
      }
    }
    Cell cell =
        formula == null
            ? cell(column, type, value, marks)
            : cell(column, type, value, marks | Cell.FORMULA).computedBy(formula);
    return cell.shownIn(book.styles().format(style));
  }

  private Cell cell(int column, String type, @Nullable String value, int marks) throws IOException {
    boolean isText = type.equals("str") || type.equals("inlineStr");
    if (value == null || (value.isBlank() && !isText)) {
      Cell.Kind kind =
          (marks & Cell.FORMULA) == 0 ? Cell.Kind.BLANK : Cell.Kind.FORMULA_WITHOUT_VALUE;
      return Cell.ofWords(sheet, row, column, kind, "", marks);
    }
    return switch (type) {
      case "s" ->
          words(column, Cell.Kind.TEXT, book.sharedString(Integer.parseInt(value.strip())), marks);
      case "str", "inlineStr" -> words(column, Cell.Kind.TEXT, value, marks);
      case "b" -> words(column, Cell.Kind.BOOLEAN, isTrue(value) ? "TRUE" : "FALSE", marks);
      case "e" -> words(column, Cell.Kind.ERROR, value, marks);
      case "d" ->
          Cell.ofNumber(sheet, row, column, serial(value), (marks | Cell.DATED) & ~Cell.SINCE_1904);
      default -> Cell.ofNumber(sheet, row, column, Double.parseDouble(value), marks);
    };
  }

  private Cell words(int column, Cell.Kind kind, String text, int marks) {
    return Cell.ofWords(sheet, row, column, kind, text, marks);
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  private static double serial(String iso) {
    String local = iso.replace("Z", "");
    if (!local.contains("-")) {
      return LocalTime.parse(local.replace("T", "")).toSecondOfDay() / SECONDS_A_DAY;
    }
    LocalDateTime moment = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
    return (double) Duration.between(DAY_ZERO, moment).toSeconds() / SECONDS_A_DAY;
  }
}
