package org.plusminus.setting;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * What was typed where a plain number is usual: a bound such as {@code <16}, or a number in ppm.
 *
 * @param number null for a bound that names none, such as {@code <LOQ} or {@code n.d.}
 */
@Internal
public record Marked(Mark mark, @Nullable Double number) implements Setting.Worded {
  private static final Pattern NOT_FOUND =
      Pattern.compile(
          "(?iu)(?:[<≤]|u\\.?|below|unter)\\s*"
              + "(?:l?loq|lod|m?dl|ql|rl|bg|nw?g|bestimmungsgrenze|nachweisgrenze)"
              + "|n\\.?\\s?[dn]\\.?|b\\.?[dq]\\.?l\\.?|blq|not detected|not found"
              + "|nicht (?:nachweisbar|nachgewiesen)");
  private static final Pattern IN_PPM = Pattern.compile("(?i)\\s*(?:ppmv?|ml/m[3³])$");

  /** What stands beside the number. */
  public enum Mark {
    LESS,
    MORE,
    PPM
  }

  /** Empty for a plain number, and for anything that is not understood. */
  public static Optional<Marked> parse(String typed) {
    String text = typed.replace('\u00a0', ' ').strip();
    if (NOT_FOUND.matcher(text).matches()) {
      return Optional.of(new Marked(Mark.LESS, null));
    }
    if (text.startsWith("<") || text.startsWith("≤")) {
      return of(Mark.LESS, text.replaceFirst("^.=?", ""));
    }
    if (text.startsWith(">") || text.startsWith("≥")) {
      return of(Mark.MORE, text.replaceFirst("^.=?", ""));
    }
    return IN_PPM.matcher(text).find()
        ? of(Mark.PPM, IN_PPM.matcher(text).replaceFirst("")).filter(Marked::isPositive)
        : Optional.empty();
  }

  private static Optional<Marked> of(Mark mark, String digits) {
    OptionalDouble number = TypedNumber.parse(digits);
    return number.stream().mapToObj(value -> new Marked(mark, value)).findFirst();
  }

  private boolean isPositive() {
    return number != null && number > 0;
  }

  @Override
  public Text words() {
    if (number == null) {
      return Text.of("common.below-loq");
    }
    String key =
        switch (mark) {
          case LESS -> "common.less";
          case MORE -> "common.more";
          case PPM -> "common.in-ppm";
        };
    return Text.of(key, Digits.AS_GIVEN.of(number));
  }

  @Override
  public String toString() {
    String digits = number == null ? "LOQ" : Digits.plain(number);
    return mark == Mark.PPM ? digits + " ppm" : (mark == Mark.LESS ? "<" : ">") + digits;
  }
}
