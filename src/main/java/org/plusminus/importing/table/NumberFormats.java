package org.plusminus.importing.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells date and percent formats from the others (ECMA-376 part 1, 18.8.30 and 18.8.31). */
final class NumberFormats {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");
  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");

  private final Map<Integer, String> codes = new HashMap<>();

  void define(int id, String code) {
    codes.put(id, code);
  }

  /** The marks of a {@link Cell} in that format. */
  int marks(int id) {
    String code = codes.get(id);
    if (code == null) {
      return builtIn(id);
    }
    String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("%")) {
      return Cell.PERCENT;
    }
    return DATE_PART.matcher(bare).find() && !bare.contains("#") && !bare.startsWith("0")
        ? Cell.DATED
        : 0;
  }

  private static int builtIn(int id) {
    if (id == 9 || id == 10) {
      return Cell.PERCENT;
    }
    boolean western = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    boolean asian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return western || asian ? Cell.DATED : 0;
  }
}
