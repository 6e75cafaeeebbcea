package org.plusminus.importing.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number written as text.
 *
 * @param plain as {@link Double#parseDouble} reads it; an ambiguous mark is taken as the decimal
 *     one
 * @param decimalMark the decimal mark that it shows or implies; {@link #NO_MARK} if none
 * @param form what it tells of the writer's habits
 */
record NumberText(String plain, char decimalMark, Form form) {
  static final char NO_MARK = ' ';

  /** How the thousands are written. */
  enum Form {
    /** Below a thousand, or with an exponent. */
    SMALL,
    /** As in 1234.5. */
    UNGROUPED,
    /** As in 1,234.5 or 1 234. */
    GROUPED,
    /** As in 1,234 or 1.234, where the mark may be of either kind. */
    AMBIGUOUS
  }

  private static final int GROUP = 3;
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST = 400;
  private static final Pattern GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d+)?");

  /** Null unless the whole text is one number. */
  static @Nullable NumberText scan(String written) {
    String text = Words.trim(written);
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    NumberText simple = simple(text);
    char last = text.charAt(text.length() - 1);
    if (simple != null || last < '0' || last > '9' || Character.isLetter(text.charAt(0))) {
      return simple;
    }
    String tidy = tidy(text);
    simple = simple(tidy);
    return simple == null ? grouped(tidy) : simple;
  }

  /** A few digits and a power of ten are both exact, so their quotient is correctly rounded. */
  double value() {
    if (plain.length() > EXACT_DIGITS) {
      return Double.parseDouble(plain);
    }
    long digits = 0;
    long scale = 0;
    for (int i = 0; i < plain.length(); i++) {
      char next = plain.charAt(i);
      if (next == '.') {
        scale = 1;
      } else if (next >= '0' && next <= '9') {
        digits = 10 * digits + (next - '0');
        scale *= 10;
      } else {
        return Double.parseDouble(plain);
      }
    }
    return (double) digits / Math.max(1, scale);
  }

  /** The value of an ambiguous number if its mark separates thousands. */
  double valueAsThousands() {
    return Double.parseDouble(plain.replace(".", ""));
  }

  private static String tidy(String text) {
    StringBuilder tidy = new StringBuilder();
    // A leading apostrophe is how spreadsheets mark text.
    for (int i = text.charAt(0) == '\'' ? 1 : 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if ("−–‐‑".indexOf(character) >= 0) {
        tidy.append('-');
      } else if (character == '’') {
        tidy.append('\'');
      } else {
        tidy.append(Words.isSpace(character) ? ' ' : character);
      }
    }
    if (tidy.indexOf("- ") == 0 || tidy.indexOf("+ ") == 0) {
      tidy.deleteCharAt(1);
    }
    return tidy.toString();
  }

  private static @Nullable NumberText simple(String text) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    boolean marked = whole < text.length() && ".,".indexOf(text.charAt(whole)) >= 0;
    int end = marked ? afterDigits(text, whole + 1) : whole;
    int decimals = marked ? end - whole - 1 : 0;
    int digits = whole - start;
    if (digits + decimals == 0 || (end < text.length() && !isExponent(text, end))) {
      return null;
    }
    Form form = Form.SMALL;
    if (end == text.length() && digits > GROUP) {
      form = Form.UNGROUPED;
    } else if (end == text.length()
        && decimals == GROUP
        && digits > 0
        && text.charAt(start) != '0') {
      form = Form.AMBIGUOUS;
    }
    return new NumberText(
        text.replace(',', '.'), decimals > 0 ? text.charAt(whole) : NO_MARK, form);
  }

  private static @Nullable NumberText grouped(String text) {
    Matcher match = GROUPS.matcher(text);
    if (!match.matches()) {
      return null;
    }
    String separator = match.group(1);
    char implied =
        switch (separator) {
          case "." -> ',';
          case "," -> '.';
          default -> NO_MARK;
        };
    char mark = match.group(2) == null ? implied : match.group(2).charAt(0);
    return new NumberText(text.replace(separator, "").replace(',', '.'), mark, Form.GROUPED);
  }

  private static boolean isExponent(String text, int from) {
    int digits = afterSign(text, from + 1);
    return (text.charAt(from) == 'e' || text.charAt(from) == 'E')
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private static int afterSign(String text, int from) {
    boolean signed = from < text.length() && (text.charAt(from) == '-' || text.charAt(from) == '+');
    return signed ? from + 1 : from;
  }

  private static int afterDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
