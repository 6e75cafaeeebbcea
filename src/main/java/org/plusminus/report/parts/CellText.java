package org.plusminus.report.parts;

import java.util.regex.Pattern;

/** Keeps users' text as text, whatever it holds. */
public final class CellText {
  /** Far more than a printed row can show, and within Excel's 32,767 even when escaped. */
  private static final int LONGEST = 8000;

  private static final Pattern EXCEL_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{1,4}_)");

  private CellText() {}

  /** The string to give POI so that a spreadsheet program shows this text. */
  public static String escaped(String text) {
    String shown = printable(text);
    return shown.contains("_x") ? EXCEL_ESCAPE.matcher(shown).replaceAll("_x005F_") : shown;
  }

  /** Without what XML cannot hold, and cut short if it is too long for a cell. */
  static String printable(String text) {
    return shortened(
        text.chars().allMatch(c -> c >= ' ' && c < 0x7f) ? text : clean(text), LONGEST);
  }

  static String shortened(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  /** Whether a spreadsheet program would take the text for a formula once it is edited. */
  static boolean looksLikeFormula(String text) {
    return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
  }

  /** For a page header or footer, where an ampersand starts a code and 255 characters fit. */
  static String forMargin(String text) {
    return escaped(shortened(text.replaceAll("\\s+", " "), 60)).replace("&", "&&");
  }

  private static String clean(String text) {
    StringBuilder clean = new StringBuilder();
    text.replace("\r\n", "\n").codePoints().map(CellText::clean).forEach(clean::appendCodePoint);
    return clean.toString();
  }

  private static int clean(int character) {
    if (character == '\n' || character == '\r') {
      return '\n';
    }
    if (Character.isISOControl(character)) {
      return ' ';
    }
    boolean noCharacter =
        Character.getType(character) == Character.SURROGATE || (character & 0xfffe) == 0xfffe;
    return noCharacter ? 0xfffd : character;
  }
}
