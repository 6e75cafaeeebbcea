package org.plusminus.setting;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.text.Choice;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * One thing that a user can set, declared once for its field, its option and its stored row.
 *
 * <p>Its message key ends in its id: {@code air.setting.flow} gives the option {@code --flow}, the
 * label under that key and the tooltip under {@code air.setting.flow.help}. Settings are constants,
 * and each equals only itself.
 */
public final class Setting<T> {
  private static final List<String> YES = List.of("true", "yes", "y", "ja", "j", "wahr", "x", "1");
  private static final List<String> NO = List.of("false", "no", "n", "nein", "falsch", "0");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞|[\\d.,]++e\\+?\\d++)");

  /** A custom value that reads differently from how it is stored. */
  public interface Worded {
    Text words();
  }

  /** The values that a number may take. */
  private enum Sign {
    ANY,

    POSITIVE
  }

  private final String key;
  private final Class<T> type;
  private final String unit;
  private final @Nullable T fallback;
  private final Function<String, T> parser;
  private final Set<Marked.Mark> marks;

  private Setting(
      String key, Class<T> type, String unit, @Nullable T fallback, Function<String, T> parser) {
    this(key, type, unit, fallback, parser, Set.of());
  }

  private Setting(
      String key,
      Class<T> type,
      String unit,
      @Nullable T fallback,
      Function<String, T> parser,
      Set<Marked.Mark> marks) {
    this.marks = marks;
    this.key = key;
    this.type = type;
    this.unit = unit;
    this.fallback = fallback;
    this.parser = parser;
  }

  public static Setting<String> text(String key) {
    return new Setting<>(key, String.class, "", null, typed -> typed);
  }

  public static Setting<Boolean> flag(String key, boolean fallback) {
    return new Setting<>(key, Boolean.class, "", fallback, typed -> parseFlag(key, typed));
  }

  public static Setting<Double> number(String key, String unit) {
    return signed(key, unit, Sign.ANY);
  }

  public static Setting<Double> positive(String key, String unit) {
    return signed(key, unit, Sign.POSITIVE);
  }

  /** A number from {@code least} to {@code most}, both included. */
  public static Setting<Double> between(String key, String unit, double least, double most) {
    return new Setting<>(
        key, Double.class, unit, null, typed -> parseBetween(key, typed, least, most));
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  public static Setting<Long> whole(String key, long least, long most) {
    return new Setting<>(key, Long.class, "", null, typed -> parseWhole(key, typed, least, most));
  }

  /** One of an enum's constants, given by its id or by its label in any language. */
  public static <E extends Enum<E> & Choice> Setting<E> choice(String key, Class<E> type) {
    return new Setting<>(key, type, "", null, typed -> parseChoice(key, type, typed));
  }

  /** A value with a syntax of its own, which its {@code toString} writes and the parser reads. */
  public static <T> Setting<T> custom(
      String key, String unit, Class<T> type, Function<String, T> parser) {
    return new Setting<>(key, type, unit, null, parser);
  }

  public Setting<T> byDefault(T value) {
    return new Setting<>(key, type, unit, value, parser, marks);
  }

  /** A number that may also be typed with one of these marks; see {@link Settings#marked}. */
  @Internal
  public Setting<T> orMarked(Marked.Mark... allowed) {
    return new Setting<>(key, type, unit, fallback, parser, Set.of(allowed));
  }

  /** Empty unless the text has a mark that this setting allows. */
  @Internal
  public Optional<Marked> parseMarked(String typed) {
    return marks.isEmpty()
        ? Optional.empty()
        : Marked.parse(typed).filter(marked -> marks.contains(marked.mark()));
  }

  public String id() {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  public Text label() {
    return Text.of(key);
  }

  public Text help() {
    return Text.of(key + ".help");
  }

  public Class<T> type() {
    return type;
  }

  /** Empty for a pure number, and where the unit depends on the data. */
  public String unit() {
    return unit;
  }

  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** The constants to choose from; none unless this is a choice. */
  public List<T> choices() {
    return type.isEnum() ? List.of(type.getEnumConstants()) : List.of();
  }

  /**
   * Reads a typed or stored value.
   *
   * @throws RefusedException if it does not suit this setting
   */
  public T parse(String typed) {
    return parser.apply(typed);
  }

  /** The value in a form that {@link #parse} reads back exactly, the same in every language. */
  public String store(T value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return Digits.plain(number);
    }
    return value instanceof Choice choice ? choice.id() : String.valueOf(value);
  }

  /** The value in words or figures for a reader. */
  public Text show(T value) {
    if (value instanceof Boolean flag) {
      return Text.of(flag ? "common.yes" : "common.no");
    }
    if (value instanceof Worded worded) {
      return worded.words();
    }
    return Text.literal(value instanceof Double number ? Digits.AS_GIVEN.of(number) : value);
  }

  /** The finding that this setting is needed and has no value. */
  public Finding missing() {
    return SettingFinding.VALUE_MISSING.with(label(), id());
  }

  /** The finding that a value for this setting is zero or negative. */
  public Finding notPositive(double value) {
    return notPositive(label(), value);
  }

  /** The same for a quantity that is no setting. */
  @Internal
  public static Finding notPositive(Text label, double value) {
    return SettingFinding.VALUE_NOT_POSITIVE.with(label, value);
  }

  @Override
  public String toString() {
    return id();
  }

  private static Setting<Double> signed(String key, String unit, Sign sign) {
    return new Setting<>(key, Double.class, unit, null, typed -> parseSigned(key, typed, sign));
  }

  private static double parseSigned(String key, String typed, Sign sign) {
    SettingFinding fault =
        NOT_FINITE.matcher(typed.strip()).matches()
            ? SettingFinding.VALUE_NOT_FINITE
            : SettingFinding.VALUE_NOT_A_NUMBER;
    double value = TypedNumber.parse(typed).orElseThrow(() -> refuse(fault, key, typed));
    if (sign == Sign.POSITIVE && value <= 0) {
      throw refuse(SettingFinding.VALUE_NOT_POSITIVE, key, typed);
    }

    return value;
  }

  private static double parseBetween(String key, String typed, double least, double most) {
    double value = parseSigned(key, typed, Sign.ANY);
    if (value < least || value > most) {
      throw new RefusedException(
          SettingFinding.VALUE_OUT_OF_RANGE.with(Text.of(key), typed, least, most));
    }
    return value;
  }

  private static long parseWhole(String key, String typed, long least, long most) {
    long value;
    try {
      value = Long.parseLong(typed.strip());
    } catch (NumberFormatException notPlainDigits) {
      // 1e6 is a whole number, but 1,000 and 1.000 may each mean one or a thousand.
      double number = parseSigned(key, typed, Sign.ANY);
      if (number != Math.rint(number) || !typed.toLowerCase(Locale.ROOT).contains("e")) {
        throw refuse(SettingFinding.VALUE_NOT_WHOLE, key, typed);
      }
      value = (long) number;
    }
    if (value < least || value > most) {
      throw new RefusedException(
          SettingFinding.VALUE_OUT_OF_RANGE.with(Text.of(key), typed, least, most));
    }
    return value;
  }

  private static boolean parseFlag(String key, String typed) {
    String word = typed.strip().toLowerCase(Locale.ROOT);
    if (YES.contains(word) || NO.contains(word)) {
      return YES.contains(word);
    }
    List<Text> words = List.of(Text.of("common.yes"), Text.of("common.no"));
    throw new RefusedException(SettingFinding.VALUE_NOT_A_CHOICE.with(Text.of(key), typed, words));
  }

  private static <E extends Enum<E> & Choice> E parseChoice(
      String key, Class<E> type, String typed) {
    String word = typed.strip();
    Optional<E> byId = Choice.withId(type, word);
    if (byId.isPresent()) {
      return byId.get();
    }
    List<E> constants = List.of(type.getEnumConstants());
    for (E constant : constants) {
      for (Language language : Language.values()) {
        if (constant.label().in(language).equalsIgnoreCase(word)) {
          return constant;
        }
      }
    }
    List<String> ids = constants.stream().map(constant -> constant.id()).toList();
    throw new RefusedException(SettingFinding.VALUE_NOT_A_CHOICE.with(Text.of(key), typed, ids));
  }

  private static RefusedException refuse(SettingFinding kind, String key, String typed) {
    return new RefusedException(kind.with(Text.of(key), typed));
  }
}
