package org.plusminus.importing.air;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.WrittenUnit;

/** A calibration in a Process Datasheet, with a row or, like its recoveries, a column a level. */
final class ProcessCalibration {
  private ProcessCalibration() {}

  static List<Level> read(Grid grid, Range area, Import file) {
    boolean labelled =
        lastRepeatRow(grid, grid.cell(area.firstRow(), area.firstColumn())).isPresent();
    if (!labelled && TableLayout.find(grid, area).isPresent()) {
      return LevelTable.read(grid, area, DataTable.CALIBRATION, file);
    }
    List<List<Cell>> rows =
        IntStream.rangeClosed(area.firstRow(), area.lastRow())
            .mapToObj(row -> columns(area).mapToObj(grid.row(row)::cell).toList())
            .toList();
    List<List<Cell>> columns =
        columns(area)
            .mapToObj(
                column -> rows.stream().map(row -> row.get(column - area.firstColumn())).toList())
            .toList();
    return (labelled || (scatter(columns) < scatter(rows) && scatter(rows) <= 1) ? columns : rows)
        .stream()
            .filter(cells -> cells.stream().anyMatch(ProcessBlock::holdsData))
            .map(
                cells ->
                    ProcessBlock.level(
                        file, Condition.NORMAL, Entry.BLANK, cells, WrittenUnit.NONE))
            .toList();
  }

  /** Where the labels MV1, MV2 and so on end, if they stand below that of the target value. */
  static Optional<Integer> lastRepeatRow(Grid grid, Cell corner) {
    return IntStream.iterate(
            corner.row() + 1,
            row -> Vocabulary.repeat(Heading.of(grid.cell(row, corner.column()))).isPresent(),
            row -> row + 1)
        .boxed()
        .reduce(Math::max);
  }

  private static IntStream columns(Range area) {
    return IntStream.rangeClosed(area.firstColumn(), area.lastColumn());
  }

  /**
   * How much the values after each line's first differ, from 0 to 1. Repeats differ far less than
   * levels do. Infinite if no line has two values.
   */
  private static double scatter(List<List<Cell>> lines) {
    return lines.stream()
        .map(
            line ->
                line.stream()
                    .filter(ProcessBlock::holdsData)
                    .skip(1)
                    .flatMapToDouble(cell -> cell.number().stream())
                    .map(Math::abs)
                    .toArray())
        .map(values -> Arrays.stream(values).summaryStatistics())
        .filter(values -> values.getCount() > 1 && values.getMax() > 0)
        .mapToDouble(values -> 1 - values.getMin() / values.getMax())
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
