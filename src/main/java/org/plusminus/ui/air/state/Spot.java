package org.plusminus.ui.air.state;

import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.text.Internal;

/**
 * A cell of a table of data.
 *
 * @param column a repeat, counting from 0, or one of the constants, which stand to the left of them
 */
public record Spot(DataTable table, int row, int column) {
  public static final int CONDITION = -3;
  public static final int SETTING = -2;
  public static final int TARGET = -1;

  /** Kept for other programs. The window takes the columns of a table from its editor. */
  public static int firstColumn(DataTable table) {
    return table == DataTable.RECOVERY ? CONDITION : TARGET;
  }

  /**
   * A batch of blanks has no target value, and its name stands in that place. A row of evidence has
   * its name in place of a setting.
   */
  @Internal
  public boolean isName() {
    return table.isEvidence() ? column == SETTING : table == DataTable.BLANKS && column == TARGET;
  }

  public Spot moved(int down, int right) {
    return new Spot(table, row + down, column + right);
  }

  /** What a row holds in this column; blank for the condition, which is no number. */
  public Entry in(Level level) {
    return switch (column) {
      case CONDITION -> Entry.BLANK;
      case SETTING -> level.setting();
      case TARGET -> level.target();
      default -> level.value(column);
    };
  }
}
