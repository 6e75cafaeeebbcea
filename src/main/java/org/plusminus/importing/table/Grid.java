package org.plusminus.importing.table;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** The cells of a sheet, in memory. Rows and columns count from 0. */
public final class Grid {
  private final Location location;
  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final List<Range> merged;
  private int cellCount;

  Grid(Sheet sheet) {
    location = sheet.location();
    merged = sheet.visit(this::add);
  }

  private boolean add(Row row) {
    cellCount += row.cells().size();
    if (cellCount > Limits.CELLS_IN_MEMORY) {
      throw new RefusedException(TableFinding.SHEET_TOO_LARGE.at(location, Limits.CELLS_IN_MEMORY));
    }
    rows.put(row.index(), row);
    return true;
  }

  /** The file and the sheet. */
  public Location location() {
    return location;
  }

  public Location location(Range range) {
    return new Location(location.file(), location.sheet(), range.toString());
  }

  /** The rows that are not empty, from the top. */
  public List<Row> rows() {
    return List.copyOf(rows.values());
  }

  List<Range> merged() {
    return merged;
  }

  public Row row(int index) {
    Row row = rows.get(index);
    return row == null ? new Row(location, index, List.of()) : row;
  }

  public Cell cell(int row, int column) {
    return row(row).cell(column);
  }

  /** The cell that a reader sees there: the first of its merged region, if it lies in one. */
  public Cell shown(int row, int column) {
    for (Range region : merged) {
      if (region.contains(row, column)) {
        return cell(region.firstRow(), region.firstColumn());
      }
    }
    return cell(row, column);
  }
}
