package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plusminus.air.Level;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Words;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * The column "Left out" of a calibration or recovery table. {@code MV3: vial broken} leaves out one
 * value, and a text that names no value leaves out the whole row.
 */
public final class Exclusions {
  private static final String NAME =
      "\\b(?:M[VW] ?\\d{1,5}|(?:Messwert|Wert|(?:measured )?value) ?\\d{1,5}(?![.,]\\d))\\b";
  private static final Pattern NAMES = Pattern.compile(NAME, Pattern.CASE_INSENSITIVE);
  private static final String LIST = NAME + "(?: *(?:[,+&]|and|und) *" + NAME + "){0,50}";
  private static final Pattern MARKER =
      Pattern.compile("^" + LIST + " *:?|" + LIST + " *:", Pattern.CASE_INSENSITIVE);
  private static final Set<String> NOTHING = Words.keys("|0|no|none|false|n.a.|nein|falsch|keine");

  /** "3", "MV1-3" and "MV2, 3" mean some values, but do not name each. */
  private static final Pattern BARE_NUMBER =
      Pattern.compile(
          "^(?:(?:Nr|No)\\.? *|#)?\\d{1,2}(?: *[-–,+&/] *\\d{1,2}){0,50} *(?::|$)|^"
              + LIST
              + " *(?:(?:[-–/]|to|bis) *(?:M[VW] ?)?|(?:[,+&]|and|und) *)\\d{1,2} *(?:[-–,+&/:]|$)",
          Pattern.CASE_INSENSITIVE);

  private final Map<Integer, String> reasons = new HashMap<>();
  private final String wholeRow;
  private final boolean clear;

  Exclusions(Cell cell) {
    String text = NOTHING.contains(Words.key(cell.text())) ? "" : cell.trimmed();
    List<MatchResult> markers = MARKER.matcher(text).results().toList();
    for (int i = 0; i < markers.size(); i++) {
      int end = i + 1 < markers.size() ? markers.get(i + 1).start() : text.length();
      String rest = text.substring(markers.get(i).end(), end);
      String reason = (end < text.length() ? rest.replaceFirst("[;,] *\\z", "") : rest).strip();
      NAMES
          .matcher(markers.get(i).group())
          .results()
          .forEach(
              name ->
                  reasons.put(
                      Integer.valueOf(name.group().replaceAll("\\D", "")),
                      reason.isEmpty() ? name.group() : reason));
    }
    wholeRow = markers.isEmpty() ? text : "";
    clear =
        (markers.isEmpty() ? !NAMES.matcher(text).find() : markers.get(0).start() == 0)
            && !BARE_NUMBER.matcher(text).find();
  }

  /** The column's text for a row. */
  public static String written(Level row, Language language) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < row.values().size(); i++) {
      if (row.value(i).isExcluded()) {
        // A colon after a value's name would start another exclusion.
        String reason = row.value(i).exclusion().replaceAll("(?i)(" + NAME + ") *:", "$1 –");
        lines.add(Text.of("reading.heading.repeat", i + 1).in(language) + ": " + reason);
      }
    }
    return String.join("\n", lines);
  }

  /** Empty if the value with that number is used. */
  String reason(int number) {
    return reasons.getOrDefault(number, wholeRow);
  }

  /** Whether it is clear which values are meant, among those with these numbers. */
  boolean isClearAmong(Collection<Integer> numbers) {
    return clear && numbers.containsAll(reasons.keySet());
  }
}
