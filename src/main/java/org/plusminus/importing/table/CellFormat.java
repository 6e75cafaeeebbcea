package org.plusminus.importing.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's number format shows (ECMA-376 part 1, 18.8.30 and 18.8.31).
 *
 * @param marks those of a {@link Cell}: a date, an elapsed time or a percentage
 * @param unit the one that a format such as {@code 0 "mL/min"} writes after the number
 * @param before the words before the number
 * @param leastDigits before the point, which zeros fill up
 * @param after the words after the number
 */
record CellFormat(int marks, WrittenUnit unit, String before, int leastDigits, String after) {
  static final CellFormat GENERAL = marked(0);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");
  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");
  private static final String WORDS = "((?:\"[^\"]*\"|[\\\\_].|[ -])*+)";

  /**
   * A comma after the digits would show thousands, and then the unit is not the stored number's.
   */
  private static final Pattern WITH_WORDS =
      Pattern.compile(
          "(?:\\[\\p{Alpha}+\\d*])?"
              + WORDS
              + "(?i:general|standard|([#0?,]*)(?:\\.[#0?]*)?(?<=[#0?])(?:e[+-]0+)?)"
              + "((?: *[\"\\\\_][^;]*)?)(?:;.*)?");

  /** Of a format that the workbook spells out. */
  static CellFormat of(String code) {
    String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("%")) {
      return marked(Cell.PERCENT);
    }
    if (DATE_PART.matcher(bare).find() && !bare.contains("#") && !bare.startsWith("0")) {
      return marked(bare.contains("[") ? Cell.DATED | Cell.ELAPSED : Cell.DATED);
    }
    Matcher format = WITH_WORDS.matcher(code);
    if (!format.matches()) {
      return GENERAL;
    }
    String before = unquoted(format.group(1)).stripLeading();
    String after = unquoted(format.group(3)).stripTrailing();
    int zeros = format.group(2) == null ? 0 : format.group(2).replaceAll("[^0]", "").length();
    return worded(before, zeros, after);
  }

  static CellFormat worded(String before, int leastDigits, String after) {
    return new CellFormat(
        0, WrittenUnit.parse(after).orElse(WrittenUnit.NONE), before, leastDigits, after);
  }

  /** Of a format that the workbook names only by its number. */
  static CellFormat builtIn(int id) {
    if (id == 9 || id == 10) {
      return marked(Cell.PERCENT);
    }
    if (id == 46) {
      return marked(Cell.DATED | Cell.ELAPSED);
    }
    boolean western = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    boolean asian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return western || asian ? marked(Cell.DATED) : GENERAL;
  }

  /** A number with this format's words and leading zeros, and with all of its own digits. */
  String around(String number) {
    String sign = number.startsWith("-") ? "-" : "";
    String digits = number.substring(sign.length());
    int whole = digits.contains(".") ? digits.indexOf('.') : digits.length();
    return before + sign + "0".repeat(Math.max(0, leastDigits - whole)) + digits + after;
  }

  private static CellFormat marked(int marks) {
    return new CellFormat(marks, WrittenUnit.NONE, "", 0, "");
  }

  private static String unquoted(String words) {
    return words.replaceAll("\"([^\"]*)\"|\\\\(.)|[_*].", "$1$2");
  }
}
