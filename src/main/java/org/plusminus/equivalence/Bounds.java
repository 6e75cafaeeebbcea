package org.plusminus.equivalence;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Setting;
import org.plusminus.setting.TypedNumber;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A low and a high value, written as {@code 7.6..16.1} or {@code 7.6 to 16.1}. */
public record Bounds(double low, double high) implements Setting.Worded {
  private static final Pattern SEPARATOR =
      Pattern.compile("(?<!\\.)\\.\\.(?!\\.)|to|bis|[;…–]|(?<=[\\d ])-(?=[\\d ])");

  static Setting<Bounds> setting(String key, String unit) {
    return Setting.custom(key, unit, Bounds.class, typed -> parse(key, typed));
  }

  boolean contains(double value) {
    return value >= low && value <= high;
  }

  @Override
  public Text words() {
    return Text.of("equivalence.range", Digits.AS_GIVEN.of(low), Digits.AS_GIVEN.of(high));
  }

  @Override
  public String toString() {
    return low + " .. " + high;
  }

  private static Bounds parse(String key, String typed) {
    String[] parts = SEPARATOR.split(typed.strip(), 2);
    OptionalDouble low = TypedNumber.parse(parts[0]);
    OptionalDouble high = parts.length == 2 ? TypedNumber.parse(parts[1]) : OptionalDouble.empty();
    if (low.isEmpty() || high.isEmpty() || low.getAsDouble() > high.getAsDouble()) {
      throw new RefusedException(EquivalenceFinding.BOUNDS_INVALID.with(Text.of(key), typed));
    }
    return new Bounds(low.getAsDouble(), high.getAsDouble());
  }
}
