package org.plusminus.report.keycomparison;

import org.plusminus.present.Table;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** What a test says of some values together. */
enum Verdict implements Choice {
  CONSISTENT,
  INCONSISTENT;

  static Table.Cell marked(boolean passes) {
    return passes
        ? Table.marked(CONSISTENT, Table.Mark.NONE)
        : Table.marked(INCONSISTENT, Table.Mark.BAD);
  }

  @Override
  public Text label() {
    return labelUnder("comparison.verdict");
  }
}
