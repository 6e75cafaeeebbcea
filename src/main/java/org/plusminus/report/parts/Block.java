package org.plusminus.report.parts;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.text.Text;

/** One of the things that stand below each other on a sheet. */
sealed interface Block {
  /** Text across the page. */
  record Line(Look look, Entry entry) implements Block {}

  /**
   * A table, or labels with values if it has no columns.
   *
   * @param more further rows that can be read only once, and only after {@code rows}
   */
  record Rows(List<Table.Column> columns, List<List<Entry>> rows, Iterator<List<Entry>> more)
      implements Block {
    Rows(List<Table.Column> columns, List<List<Entry>> rows) {
      this(columns, rows, Collections.emptyIterator());
    }

    boolean isTable() {
      return !columns.isEmpty();
    }

    int width() {
      return isTable() ? columns.size() : rows.get(0).size();
    }
  }

  /**
   * @param height in points
   */
  record Chart(Plot plot, int height) implements Block {}

  record Signatures(List<Text> captions) implements Block {}
}
