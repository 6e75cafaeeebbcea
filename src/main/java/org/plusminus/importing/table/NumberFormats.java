package org.plusminus.importing.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells what a number format shows: a date, a percentage or a unit (ECMA-376 part 1, 18.8.30 and
 * 18.8.31).
 */
final class NumberFormats {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");
  private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");

  /**
   * A comma after the digits would show thousands, and then the unit is not the stored number's.
   */
  private static final Pattern WITH_WORDS =
      Pattern.compile("(?i:general|standard|[#0?,.]*[#0?](?:e[+-]0+)?)( *[\"\\\\][^;]*)(?:;.*)?");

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

  /** The unit that a format such as {@code 0 "mL/min"} writes after the number. */
  WrittenUnit unit(int id) {
    Matcher format = WITH_WORDS.matcher(codes.getOrDefault(id, ""));
    return format.matches()
        ? WrittenUnit.parse(format.group(1).replaceAll("_.|[\"\\\\]", "")).orElse(WrittenUnit.NONE)
        : WrittenUnit.NONE;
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
