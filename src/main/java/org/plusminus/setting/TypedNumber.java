package org.plusminus.setting;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A number as typed in a field or an option, where a comma and a point are both decimal marks. */
public final class TypedNumber {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private TypedNumber() {}

  /** Empty unless the whole text is one finite number. */
  public static OptionalDouble parse(String typed) {
    String plain =
        typed
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('−', '-')
            .replace(',', '.')
            .strip();
    if (!NUMBER.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
