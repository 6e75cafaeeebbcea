package org.plusminus.report.study;

import java.util.Set;
import org.plusminus.importing.table.Words;

/** What a cell of {@link DataColumn#EXCLUDE} says. */
final class Reasons {
  private static final Set<String> NO =
      Words.keys(
          "|no|n|nein|false|falsch|0|na|none|keine|keiner|null|nan"
              + "|ok|in|include|included|use|used|keep|valid|verwenden|verwendet|gültig");
  private static final Set<String> YES = Words.keys("yes|y|ja|j|true|wahr|x|1");

  private Reasons() {}

  static boolean leavesOut(String text) {
    return isBare(text) || !NO.contains(Words.key(text));
  }

  /** Whether it leaves its row out without a reason. */
  static boolean isBare(String text) {
    String key = Words.key(text);
    // A mark such as * or ✓ has no letters, just as a dash has none, but does not mean "no".
    return key.isEmpty() ? !text.isEmpty() && !text.matches("[\\p{Pd}./\\s]*") : YES.contains(key);
  }
}
