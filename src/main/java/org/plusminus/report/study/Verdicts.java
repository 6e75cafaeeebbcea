package org.plusminus.report.study;

import java.util.Set;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;

/**
 * What judges in a study's outcome, besides marks and proposals. While a table is in doubt, none of
 * it is shown.
 *
 * @param words give way to "withheld" in cells and JSON, and name no series of a plot
 * @param ids of the findings, tables, columns and paragraphs that go, and of the JSON keys that
 *     become null; a paragraph's id is the key of its words
 */
@Internal
public record Verdicts(Set<Choice> words, Set<String> ids) {
  public Verdicts {
    words = Set.copyOf(words);
    ids = Set.copyOf(ids);
  }
}
