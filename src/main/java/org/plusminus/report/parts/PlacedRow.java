package org.plusminus.report.parts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a sheet, ready to be written.
 *
 * @param height in points
 * @param chart the chart that fills the row, if any
 */
record PlacedRow(
    int index, double height, boolean startsPage, List<Cell> cells, Block.@Nullable Chart chart) {
  /** An entry in the columns from {@code from} up to but without {@code to}. */
  record Cell(int from, int to, Entry entry, Look look, boolean right) {}
}
