package org.plusminus.importing.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plusminus.finding.Location;

/**
 * The cells around the place of a finding.
 *
 * @param shown the block that the rows cover
 * @param marked the cells concerned
 * @param rows each with one cell for each column of the block, blank ones too
 */
public record Excerpt(Range shown, Range marked, List<List<Cell>> rows) {
  /**
   * Reads the file again, up to that place.
   *
   * @return empty if the place is no cell of that file
   * @throws RefusedException if the file can no longer be read
   */
  public static Optional<Excerpt> around(Path file, Location where, int height, int width) {
    try (Book book = Book.open(file)) {
      return around(book, where, height, width);
    }
  }

  public static Optional<Excerpt> around(Book book, Location where, int height, int width) {
    return Range.parse(where.cell())
        .flatMap(
            marked -> book.sheet(where.sheet()).map(sheet -> of(sheet, marked, height, width)));
  }

  private static Excerpt of(Sheet sheet, Range marked, int height, int width) {
    int top = Math.max(0, marked.firstRow() - height / 2);
    int left = marked.firstColumn() < width ? 0 : marked.firstColumn() - width / 2;
    Range shown = new Range(top, left, top + height - 1, left + width - 1);
    Map<Integer, Row> found = new HashMap<>();
    sheet.visit(
        row -> {
          if (row.index() >= top) {
            found.put(row.index(), row);
          }
          return row.index() < shown.lastRow();
        });
    List<List<Cell>> rows = new ArrayList<>();
    for (int index = top; index <= shown.lastRow(); index++) {
      Row row = found.getOrDefault(index, new Row(sheet.location(), index, List.of()));
      rows.add(IntStream.range(left, left + width).mapToObj(row::cell).toList());
    }
    return new Excerpt(shown, marked, List.copyOf(rows));
  }
}
