package org.plusminus.report.study;

import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * A main figure or a verdict. Verifying recomputes it under its id, which is kept for good.
 *
 * @param words the value as it is read, with its unit
 * @param stored the value as a report holds it, without its unit
 */
public record Headline(Text label, Text words, Table.Mark mark, Entry stored, String unit) {
  public static Headline figure(String id, Text label, double value, Digits digits, String unit) {
    Text words =
        unit.isEmpty()
            ? Text.literal(digits.of(value))
            : Text.of("study.quantity", digits.of(value), unit);
    return new Headline(label, words, Table.Mark.NONE, Entry.figure(id, value, digits), unit);
  }

  /**
   * @param meaning what the words say, the same in every language and release
   */
  public static Headline verdict(
      String id, Text label, Text words, String meaning, Table.Mark mark) {
    return new Headline(label, words, mark, Entry.verdict(id, words, meaning).marked(mark), "");
  }
}
