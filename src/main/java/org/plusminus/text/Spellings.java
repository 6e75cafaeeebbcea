package org.plusminus.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Spells each name of a table as it was first spelt, so that a slip makes no second group. */
public final class Spellings {
  private static final Pattern OF_NO_ACCOUNT = Pattern.compile("[\\s\\p{Z}]+|[.,;:]$");

  private final boolean caseCounts;
  private final Map<String, String> byKey = new HashMap<>();

  /** A long table repeats a few names, whose keys are slow to make. */
  private final Map<String, String> byName = new HashMap<>();

  private Spellings(boolean caseCounts) {
    this.caseCounts = caseCounts;
  }

  public static Spellings inAnyCase() {
    return new Spellings(false);
  }

  /** For names such as Co and CO. */
  public static Spellings byCase() {
    return new Spellings(true);
  }

  /** The same for names that differ only in case, spaces, encoding or a closing full stop. */
  public static String key(String name) {
    return plain(name).toLowerCase(Locale.ROOT);
  }

  public String first(String name) {
    return byName.computeIfAbsent(
        name, unseen -> byKey.computeIfAbsent(caseCounts ? plain(name) : key(name), key -> name));
  }

  private static String plain(String name) {
    return OF_NO_ACCOUNT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
  }
}
