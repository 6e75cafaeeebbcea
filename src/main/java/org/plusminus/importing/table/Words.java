package org.plusminus.importing.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Compares names as people do. */
public final class Words {
  private static final int QUOTED_CHARACTERS = 60;

  private Words() {}

  /**
   * Only the letters, digits and percent signs, in lower case and without accents, so that "Größe"
   * and "GROESSE" have the same key.
   */
  public static String key(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    if (!isAscii(plain)) {
      plain =
          Normalizer.normalize(plain, Normalizer.Form.NFKD)
              .replace("\u0308", "e")
              .replace("ß", "ss");
    }
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char character = plain.charAt(i);
      if (Character.isLetterOrDigit(character) || character == '%') {
        key.append(character);
      }
    }
    return key.toString();
  }

  /** The keys of some names, which are separated by {@code |}. */
  public static Set<String> keys(String names) {
    Set<String> keys = new HashSet<>();
    for (String name : names.split("\\|", -1)) {
      keys.add(key(name));
    }
    return Set.copyOf(keys);
  }

  /** Without the spaces around it, no-break and zero-width ones included. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** A cell's content on one line, and short enough to quote in a message. */
  public static String quote(Cell cell) {
    String line = cell.trimmed().replace('\n', ' ').replace('\r', ' ');
    return line.length() > QUOTED_CHARACTERS ? line.substring(0, QUOTED_CHARACTERS) + "…" : line;
  }

  static boolean isSpace(char character) {
    return character <= ' '
        || (character > '~'
            && (Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
