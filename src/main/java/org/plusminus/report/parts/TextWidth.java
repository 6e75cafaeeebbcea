package org.plusminus.report.parts;

import java.util.regex.Pattern;

/**
 * Estimates the room that text needs in Arial, in Excel's unit of column width. Measuring it would
 * need fonts, which a server may not have. It errs on the wide side, so that nothing is clipped.
 */
final class TextWidth {
  /** A cell's margins, and the indent that keeps neighbours apart. */
  static final double MARGINS = 2.2;

  private static final double UNITS_PER_POINT = 1.05 * 96 / 72 / 7;
  private static final double BOLD = 1.08;
  private static final Pattern BREAK = Pattern.compile("(?<=[ \\n])");

  private TextWidth() {}

  /** Of the longest line, if nothing wraps. */
  static double of(String text, Look look) {
    return MARGINS + text.lines().mapToDouble(line -> bare(line, look)).max().orElse(0);
  }

  static double ofLongestWord(String text, Look look) {
    return MARGINS
        + BREAK.splitAsStream(text).mapToDouble(word -> bare(word.strip(), look)).max().orElse(0);
  }

  static int lines(String text, Look look, double width) {
    double room = Math.max(1, width - MARGINS) + 1e-6;
    if (text.indexOf('\n') < 0 && bare(text, look) <= room) {
      return 1;
    }
    int lines = 1;
    double used = 0;
    for (String word : BREAK.split(text, -1)) {
      if (used > 0 && used + bare(word.stripTrailing(), look) > room) {
        lines++;
        used = 0;
      }
      int broken = (int) (bare(word.stripTrailing(), look) / room);
      lines += broken;
      used += bare(word, look) - broken * room;
      if (word.endsWith("\n")) {
        lines++;
        used = 0;
      }
    }
    return lines;
  }

  private static double bare(String text, Look look) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += ems(text.charAt(i));
    }
    return ems * look.size() * UNITS_PER_POINT * (look.isBold() ? BOLD : 1);
  }

  private static double ems(char character) {
    if (" iljtfrI.,:;!|'/()[]-·²³".indexOf(character) >= 0) {
      return 0.3;
    }
    if ("mwMW%@".indexOf(character) >= 0) {
      return 0.87;
    }
    if (character >= 0x2e80) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.7 : 0.56;
  }
}
