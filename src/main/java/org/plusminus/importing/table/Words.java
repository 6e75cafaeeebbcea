package org.plusminus.importing.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.plusminus.text.Internal;

/** Compares names as people do. */
public final class Words {
  private static final int QUOTED_CHARACTERS = 60;
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");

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
    return quote(cell.text());
  }

  static String quote(String text) {
    String line = oneLine(text);
    return line.length() > QUOTED_CHARACTERS ? line.substring(0, QUOTED_CHARACTERS) + "…" : line;
  }

  static String oneLine(String text) {
    return trim(text).replace('\n', ' ').replace('\r', ' ');
  }

  /** The first of some things to name in a message, and a mark if there are more. */
  @Internal
  public static List<Object> few(Collection<?> things, int most) {
    List<Object> few = new ArrayList<>(things.stream().limit(most).toList());
    if (things.size() > most) {
      few.add("…");
    }
    return few;
  }

  /** Whether any single word of a text has one of these {@link #keys}. */
  @Internal
  public static boolean mentions(String text, Set<String> keys) {
    return !Collections.disjoint(of(text), keys);
  }

  /** The keys of a text's single words. */
  static Set<String> of(String text) {
    Set<String> words = new HashSet<>();
    for (String word : GAP.split(text, -1)) {
      words.add(key(word));
    }
    words.remove("");
    return words;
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
