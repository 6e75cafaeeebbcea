package org.plusminus.ui.grid;

import java.util.List;
import java.util.Optional;
import org.plusminus.importing.table.Value;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.History;

/** What a {@link DataGrid} shows and edits. Each edit is one step of the history. */
@Internal
public interface GridModel {
  /** Counts from 0 at the top left. */
  record Position(int row, int column) {}

  /** Holds numbers or else words. With choices, its cells offer these and take no typing. */
  record Column(Text heading, boolean numbers, List<? extends Choice> choices) {}

  /**
   * How a cell looks.
   *
   * @param places the most that a figure of its column has
   * @param remark says in words why it stands out
   */
  record Shown(
      Text text, int places, boolean excluded, boolean edited, boolean unreadable, Text remark) {}

  /** A model whose values can be left out. Only such a one gets the tool for it. */
  interface Excluding extends GridModel {
    Text exclusionHelp();

    /** The cells among these that can be left out. */
    List<Position> points(List<Position> cells);

    boolean areLeftOut(List<Position> cells);

    void toggleExclusion(List<Position> cells);
  }

  History<?> history();

  /** With one spare row to type in. */
  int rowCount();

  /**
   * Columns may come and go at the right end; of the others, only headings and choices may change.
   */
  List<Column> columns();

  Shown shown(Position cell);

  /** The cell whose remark stands below the grid while the selected one has none. */
  Optional<Position> firstUnreadable();

  /** Puts the text in each cell. Blank text clears it, and a choice comes as its id. */
  void type(List<Position> cells, String text);

  /** The block may reach past the last row and column. */
  void paste(Position corner, List<List<Value>> block);

  /** Returns the cell where typing goes on. */
  Position addRow(int below);

  /** The rows come from the bottom up, and may include the spare one. */
  void removeRows(List<Integer> rows);

  /** Runs an undo or redo. A model that shares its history can then show what has changed. */
  default void travel(Runnable step) {
    step.run();
  }
}
