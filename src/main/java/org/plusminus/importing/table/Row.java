package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.plusminus.finding.Location;

/** The cells of one row that are not blank, from left to right. */
public final class Row {
  private final Location sheet;
  private final int index;
  private final List<Cell> cells;
  private final int fields;

  Row(Location sheet, int index, List<Cell> cells) {
    this(sheet, index, cells, 0);
  }

  /**
   * @param fields of a line of text, with the empty ones at its end
   */
  Row(Location sheet, int index, List<Cell> cells, int fields) {
    this.fields = fields;
    this.sheet = sheet;
    this.index = index;
    this.cells = cells;
  }

  /** Counts from 0. */
  public int index() {
    return index;
  }

  public List<Cell> cells() {
    return Collections.unmodifiableList(cells);
  }

  /** The number of columns up to the last cell that is not blank. */
  public int width() {
    return cells.isEmpty() ? 0 : cells.get(cells.size() - 1).column() + 1;
  }

  /** The cell in a column, which counts from 0; a blank one if the file has none there. */
  public Cell cell(int column) {
    for (int i = Math.min(column, cells.size() - 1); i >= 0; i--) {
      Cell cell = cells.get(i);
      if (cell.column() == column) {
        return cell;
      }
      if (cell.column() < column) {
        break;
      }
    }
    return Cell.blank(sheet, index, column);
  }

  /** At least its width. */
  int fields() {
    return Math.max(fields, width());
  }

  /** Whether both have the same texts in the same columns. */
  boolean saysTheSameAs(Row other) {
    return cells.size() == other.cells.size()
        && cells.stream().allMatch(cell -> cell.text().equals(other.cell(cell.column()).text()));
  }

  /** This row with another cell, perhaps from another row, in the place of a blank one. */
  Row with(Cell cell) {
    List<Cell> more = new ArrayList<>(cells);
    more.add(cell);
    more.sort(Comparator.comparingInt(Cell::column));
    return new Row(sheet, index, more, fields);
  }
}
