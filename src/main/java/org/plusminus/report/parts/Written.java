package org.plusminus.report.parts;

import java.util.List;

/**
 * What went into one cell.
 *
 * @param value a {@link Double} or a {@link String}
 * @param formula empty for a constant
 */
record Written(int column, Object value, String formula, Entry entry) {
  /** Hears of each row that is written. */
  @FunctionalInterface
  interface Listener {
    Listener NONE = (sheet, row, cells) -> {};

    void row(String sheet, int row, List<Written> cells);
  }
}
