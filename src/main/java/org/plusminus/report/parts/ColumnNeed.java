package org.plusminus.report.parts;

import java.util.List;
import org.plusminus.present.Table;
import org.plusminus.text.Language;

/**
 * The width that a column of a block asks for.
 *
 * @param least below this, a number would not show or words would be hard to read
 * @param natural with this, next to nothing wraps
 */
record ColumnNeed(double least, double natural) {
  private static final double NARROWEST_WRAP = 20;
  private static final double WIDEST = 70;

  /** Of each column of the block. */
  static List<ColumnNeed> of(Block.Rows block, Language language) {
    ColumnNeed[] needs = new ColumnNeed[block.width()];
    for (int i = 0; i < needs.length; i++) {
      needs[i] =
          block.isTable() ? ofHeading(block.columns().get(i), language) : new ColumnNeed(6, 6);
    }
    for (List<Entry> row : block.rows()) {
      for (int i = 0; i < needs.length; i++) {
        needs[i] = needs[i].and(of(row.get(i), language));
      }
    }
    return List.of(needs);
  }

  ColumnNeed and(ColumnNeed other) {
    return new ColumnNeed(Math.max(least, other.least), Math.max(natural, other.natural));
  }

  private static ColumnNeed ofHeading(Table.Column column, Language language) {
    String heading = column.heading().in(language);
    double whole = TextWidth.of(heading, Look.COLUMN_HEADING);
    double word = Math.min(WIDEST / 2, TextWidth.ofLongestWord(heading, Look.COLUMN_HEADING));
    return new ColumnNeed(word, Math.min(WIDEST, Math.max(word, whole * 0.6)));
  }

  private static ColumnNeed of(Entry entry, Language language) {
    String text = entry.in(language);
    Look look = Styles.isBold(entry.cell().mark()) ? Look.COLUMN_HEADING : Look.BODY;
    double whole = Math.min(WIDEST, TextWidth.of(text, look));
    if (entry.number().isPresent()) {
      // A formula's result may grow when the reader changes its inputs.
      double room = whole + (entry.isLive() ? 1.6 : 0.6);
      return new ColumnNeed(room, room);
    }
    if (whole <= NARROWEST_WRAP) {
      return new ColumnNeed(whole, whole);
    }
    double word = Math.min(WIDEST / 2, TextWidth.ofLongestWord(text, look));
    return new ColumnNeed(Math.max(word, NARROWEST_WRAP), whole);
  }
}
