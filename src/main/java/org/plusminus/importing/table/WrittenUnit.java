package org.plusminus.importing.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.plusminus.text.Internal;

/**
 * A unit in any usual spelling.
 *
 * @param symbol the proper spelling, such as {@code µg/mL} or {@code mg/m³}
 * @param dimension units with the same one convert into each other
 * @param size in some base unit of the dimension
 */
public record WrittenUnit(String symbol, String dimension, BigDecimal size) {
  public static final WrittenUnit PERCENT = new WrittenUnit("%", "%", BigDecimal.ONE);

  /** Of a number that has no unit. */
  public static final WrittenUnit NONE = new WrittenUnit("", "", BigDecimal.ONE);

  static final WrittenUnit SECOND = new WrittenUnit("s", "time", BigDecimal.ONE);

  private static final Map<String, WrittenUnit> SPELLINGS = spellings();
  private static final Pattern RECIPROCAL = Pattern.compile("[ ·*⋅.]+([a-z]+)\\^?-(?:1|(3))$");
  private static final Set<String> A_SAMPLE =
      Set.of("sample", "filter", "tube", "probe", "röhrchen");
  private static final int LONGEST = 30;

  /** Empty unless the text, without any brackets around it, is a known unit. */
  public static Optional<WrittenUnit> parse(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String text =
        Normalizer.normalize(Words.trim(written).replace('º', '°'), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('μ', 'u')
            .replace('−', '-')
            .replace("gm-3", "g/m3")
            .replace(" per ", "/")
            .replace(" pro ", "/");
    StringBuilder bare = new StringBuilder();
    RECIPROCAL
        .matcher(
            text.replace('[', ' ').replace(']', ' ').replace('(', ' ').replace(')', ' ').strip())
        .replaceFirst("/$1$2")
        .chars()
        .filter(character -> " ^.".indexOf(character) < 0)
        .forEach(bare::appendCodePoint);
    int slash = bare.indexOf("/");
    if (slash > 0 && A_SAMPLE.contains(bare.substring(slash + 1))) {
      return Optional.ofNullable(SPELLINGS.get(bare.substring(0, slash)));
    }
    if (slash < 0) {
      return Optional.ofNullable(SPELLINGS.get(bare.toString()));
    }
    WrittenUnit above = SPELLINGS.get(bare.substring(0, slash));
    WrittenUnit below = SPELLINGS.get(bare.substring(slash + 1));
    return above == null || below == null ? Optional.empty() : Optional.of(above.per(below));
  }

  /** A unit that the program names itself; one that is not known converts into no other. */
  public static WrittenUnit of(String symbol) {
    return symbol.isEmpty()
        ? NONE
        : parse(symbol).orElse(new WrittenUnit(symbol, symbol, BigDecimal.ONE));
  }

  public boolean isNone() {
    return symbol.isEmpty();
  }

  public boolean convertsTo(WrittenUnit other) {
    return dimension.equals(other.dimension);
  }

  /** Such as µg/mL and mg/L. */
  public boolean equalsInSize(WrittenUnit other) {
    return convertsTo(other) && size.compareTo(other.size) == 0;
  }

  /** What this unit means for a solution: ppb is µg/L, ppm is mg/L, and any other is itself. */
  @Internal
  public WrittenUnit asInSolution() {
    return switch (symbol) {
      case "ppb" -> of("µg/L");
      case "ppm" -> of("mg/L");
      default -> this;
    };
  }

  /** In decimal arithmetic, so that 1.1 g is 1100 mg exactly. */
  public double convert(double value, WrittenUnit other) {
    if (size.compareTo(other.size) == 0) {
      return value;
    }
    return BigDecimal.valueOf(value)
        .multiply(size)
        .divide(other.size, MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public String toString() {
    return symbol;
  }

  private WrittenUnit per(WrittenUnit below) {
    // A concentration in air is never taken for one in a solution.
    String per = below.symbol.equals("m³") ? "air" : below.dimension;
    return new WrittenUnit(
        symbol + "/" + below.symbol,
        dimension + "/" + per,
        size.divide(below.size, MathContext.DECIMAL128));
  }

  private static Map<String, WrittenUnit> spellings() {
    Map<String, WrittenUnit> all = new HashMap<>();
    define(all, "mass", "pg 1e-12 pg", "ng 1e-9 ng", "µg 1e-6 ug mcg", "mg 1e-3 mg", "g 1 g");
    define(all, "mass", "kg 1e3 kg");
    define(
        all,
        "volume",
        "µL 1e-6 ul mm3",
        "mL 1e-3 ml cm3 ccm cc",
        "L 1 l dm3 litre litres liter liters");
    define(all, "volume", "m³ 1e3 m3 cbm");
    define(all, "time", "s 1 s sec sek", "min 60 min mins minute minutes minuten");
    define(all, "time", "h 3600 h hr hrs hour hours std stunden h:mm hh:mm hh:mm:ss h:min");
    define(all, "length", "m 1 m", "km 1e3 km");
    define(all, "°C", "°C 1 °c degc celsius");
    define(all, "°F", "°F 1 °f degf");
    define(all, "%", "% 1 % percent prozent %rh %rf");
    define(all, "mixing ratio", "ppm 1 ppm", "ppb 1e-3 ppb");
    define(all, "amount", "mol 1 mol", "mmol 1e-3 mmol", "µmol 1e-6 umol", "nmol 1e-9 nmol");
    define(all, "volume/time", "L/min 0.01666666666666666666666666666666667 lpm");
    return all;
  }

  /** Each definition is a symbol, a size and the spellings. */
  private static void define(Map<String, WrittenUnit> all, String dimension, String... units) {
    for (String unit : units) {
      String[] words = unit.split(" ", -1);
      for (int i = 2; i < words.length; i++) {
        all.put(words[i], new WrittenUnit(words[0], dimension, new BigDecimal(words[1])));
      }
    }
  }
}
