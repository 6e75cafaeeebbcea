package org.plusminus.importing.table;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** Cells copied from a spreadsheet, which arrive as tab-separated text. */
public final class PastedBlock {
  private PastedBlock() {}

  /**
   * Reads the block by the rules for files, into rows of equal length. Empty rows within it are
   * kept. A finding's cell counts from the block's corner.
   *
   * @throws RefusedException if the text is not a table, or too large
   */
  public static List<List<Value>> parse(String text) {
    Location nowhere = Location.NOWHERE;
    Grid grid =
        new Sheet(nowhere, false, () -> new CsvRows(nowhere, new StringReader(text), '\t')).grid();
    List<Row> rows = grid.rows();
    int height = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).index() + 1;
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    if ((long) height * width > Limits.CELLS_IN_MEMORY) {
      throw new RefusedException(TableFinding.SHEET_TOO_LARGE.with(Limits.CELLS_IN_MEMORY));
    }
    Numbers numbers = Numbers.learntFrom(List.of(grid));
    return IntStream.range(0, height)
        .mapToObj(
            row ->
                IntStream.range(0, width)
                    .mapToObj(
                        column ->
                            numbers
                                .read(grid.cell(row, column))
                                .in(WrittenUnit.NONE, WrittenUnit.NONE))
                    .toList())
        .toList();
  }
}
