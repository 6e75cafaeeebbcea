package org.plusminus.importing.table;

import java.util.Set;

/** The labels of rows that sum up the others. */
final class Statistics {
  private static final Set<String> PLAIN =
      Words.keys(
          "mean|average|median|total|sum|standard deviation|std dev|stdev|maximum|minimum|%RSD|RSD%"
              + "|Mittelwert|Durchschnitt|Summe|Gesamt|Standardabweichung");
  private static final Set<String> SHORT =
      Words.keys("max|min|avg|SD|std|RSD|CV|CV%|%CV|count|range|variance|MW|Stabw|Anzahl");

  private Statistics() {}

  static boolean isLabel(Cell cell) {
    // Most rows start with a code or a date, which a digit at its end gives away cheaply.
    String text = cell.kind() == Cell.Kind.TEXT ? cell.text() : "0";
    return !Character.isDigit(text.charAt(text.length() - 1))
        && (isPlain(cell) || SHORT.contains(Words.key(text)));
  }

  /** "Max" or "SD" may also be a person or a laboratory, and counts only beside another label. */
  static boolean isPlain(Cell cell) {
    return PLAIN.contains(Words.key(cell.text()));
  }
}
