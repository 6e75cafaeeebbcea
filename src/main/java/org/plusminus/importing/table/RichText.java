package org.plusminus.importing.table;

import java.util.List;
import org.plusminus.finding.Location;

/**
 * A cell's text, of which some pieces may have a font of their own. The rest has the cell's.
 *
 * @param runs from left to right
 */
record RichText(String text, List<Run> runs) {
  /** The characters from start up to end, and whether their own font strikes them through. */
  record Run(int start, int end, boolean struck) {}

  /**
   * The cell counts as struck through if any piece is. It keeps only what still stands, if anything
   * does, so that a corrected digit never joins the one that it replaces.
   */
  Cell toCell(Location sheet, int row, int column, int marks) {
    if (runs.isEmpty()) {
      return Cell.ofWords(sheet, row, column, Cell.Kind.TEXT, text, marks);
    }
    StringBuilder standing = new StringBuilder();
    StringBuilder struck = new StringBuilder();
    StringBuilder inCellFont = (marks & Cell.STRUCK) == 0 ? standing : struck;
    int done = 0;
    for (Run run : runs) {
      inCellFont.append(text, done, run.start());
      (run.struck() ? struck : standing).append(text, run.start(), run.end());
      done = run.end();
    }
    inCellFont.append(text, done, text.length());
    if (Words.trim(struck.toString()).isEmpty()) {
      return Cell.ofWords(sheet, row, column, Cell.Kind.TEXT, text, marks);
    }
    String rest = Words.trim(standing.toString());
    return Cell.ofWords(
        sheet, row, column, Cell.Kind.TEXT, rest.isEmpty() ? text : rest, marks | Cell.STRUCK);
  }
}
