package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.text.Internal;

/**
 * One sheet of a file, kept in memory to be edited and read again. Its cells keep their addresses,
 * so that a finding names the same cell as in the file. Immutable.
 *
 * @param file {@link SourceFile#NONE} for a sheet that was typed
 * @param rows those that are not empty, from the top
 * @param findings what there is to say of how the file was opened
 * @param before what each cell of the file held that has been changed since, by its address
 */
@Internal
public record SheetCopy(
    SourceFile file,
    Location where,
    List<Row> rows,
    List<Range> merged,
    Optional<CsvFormat> format,
    List<Finding> findings,
    Map<String, String> before) {

  /**
   * What is typed into a cell.
   *
   * @param asWritten whether a number in it is still to be read by the habits of its table
   */
  public record Typed(int row, int column, String text, boolean asWritten) {}

  /**
   * The sheet that a table was found on.
   *
   * @throws RefusedException if it has too many cells
   */
  public static SheetCopy of(Book book, InputTable table) {
    Grid grid = book.sheet(table.location().sheet()).orElseThrow().grid();
    Stream<Finding> ofOtherSheets =
        table.findings().stream().filter(LayoutFinding.SHEET_NOT_READ::is);
    return new SheetCopy(
        new SourceFile(book.name(), book.sha256()),
        grid.location(),
        grid.rows(),
        grid.merged(),
        book.csvFormat(),
        Stream.concat(book.findings().stream(), ofOtherSheets).toList(),
        Map.of());
  }

  /** A sheet to type in, with these headings in its first row. */
  public static SheetCopy headed(List<String> headings) {
    return new SheetCopy(
            SourceFile.NONE,
            Location.NOWHERE,
            List.of(),
            List.of(),
            Optional.empty(),
            List.of(),
            Map.of())
        .with(
            IntStream.range(0, headings.size())
                .mapToObj(i -> new Typed(0, i, headings.get(i), true))
                .toList());
  }

  /** A row as text: its index, its number of fields, and a text for each column. */
  public static List<String> stored(Row row, int width) {
    List<String> texts = new ArrayList<>(Collections.nCopies(2 + width, ""));
    texts.set(0, Integer.toString(row.index()));
    texts.set(1, Integer.toString(row.fields()));
    row.cells().forEach(cell -> texts.set(2 + cell.column(), cell.stored()));
    return texts;
  }

  /** The reverse of {@link #stored}. */
  public static Row restored(Location sheet, List<String> texts) {
    int index = Integer.parseInt(texts.get(0));
    List<Cell> cells =
        IntStream.range(2, texts.size())
            .filter(i -> !texts.get(i).isEmpty())
            .mapToObj(i -> Cell.restored(sheet, index, i - 2, texts.get(i)))
            .toList();
    return new Row(sheet, index, cells, Integer.parseInt(texts.get(1)));
  }

  public int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Rows and columns count from 0. */
  public Cell cell(int row, int column) {
    int place = placeOf(rows, row);
    return place < 0 ? Cell.blank(where, row, column) : rows.get(place).cell(column);
  }

  /** With these cells changed. A blank text clears its cell. */
  public SheetCopy with(List<Typed> edits) {
    List<Row> changed = new ArrayList<>(rows);
    Map<String, String> earlier = new LinkedHashMap<>(before);
    for (Typed edit : edits) {
      Cell cell =
          edit.asWritten()
              ? Cell.ofWords(where, edit.row(), edit.column(), Cell.Kind.TEXT, edit.text(), 0)
              : Cell.typed(where, edit.row(), edit.column(), edit.text());
      if (!file.equals(SourceFile.NONE)) {
        String address = cell.location().cell();
        earlier.putIfAbsent(address, cell(edit.row(), edit.column()).shown());
        earlier.remove(address, cell.shown());
      }
      put(cell, changed);
    }
    return new SheetCopy(file, where, changed, merged, format, findings, earlier);
  }

  /** A book with this sheet alone. It needs no closing. */
  public Book open() {
    return Book.inMemory(
        where.file(),
        new Book.Content() {
          @Override
          public List<Sheet> sheets() {
            return List.of(new Sheet(where, false, SheetCopy.this::cursor));
          }

          @Override
          public List<Finding> findings() {
            return findings;
          }

          @Override
          public Optional<CsvFormat> csvFormat() {
            return format;
          }

          @Override
          public void close() {}
        });
  }

  private RowCursor cursor() {
    Iterator<Row> left = rows.iterator();
    return new RowCursor() {
      @Override
      public @Nullable Row next() {
        return left.hasNext() ? left.next() : null;
      }

      @Override
      public List<Range> merged() {
        return merged;
      }

      @Override
      public void close() {}
    };
  }

  private void put(Cell cell, List<Row> into) {
    int place = placeOf(into, cell.row());
    Row old = place < 0 ? new Row(where, cell.row(), List.of()) : into.remove(place);
    List<Cell> others =
        old.cells().stream().filter(each -> each.column() != cell.column()).toList();
    Row row = new Row(where, cell.row(), others, old.fields());
    if (!cell.isBlank() || !others.isEmpty()) {
      into.add(place < 0 ? -place - 1 : place, cell.isBlank() ? row : row.with(cell));
    }
  }

  private int placeOf(List<Row> among, int index) {
    return Collections.binarySearch(
        among, new Row(where, index, List.of()), Comparator.comparingInt(Row::index));
  }
}
