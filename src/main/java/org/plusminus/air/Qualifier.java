package org.plusminus.air;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.setting.Marked;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Whether a number stands for itself, or is only a bound. */
@Internal
public enum Qualifier {
  NONE(""),
  /** An upper bound: the truth is less. */
  LESS("<"),
  /** A lower bound: the truth is more. */
  MORE(">");

  private final String sign;

  Qualifier(String sign) {
    this.sign = sign;
  }

  public static Qualifier withSign(String sign) {
    return Stream.of(values())
        .filter(qualifier -> qualifier.sign.equals(sign))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(sign));
  }

  public static Qualifier of(Marked bound) {
    return bound.mark() == Marked.Mark.LESS ? LESS : MORE;
  }

  /** As JSON and stored files have it. */
  public String sign() {
    return sign;
  }

  /** A figure with this sign before it. An upper bound without one reads "&lt; LOQ". */
  public Text before(@Nullable Object figure) {
    if (figure == null) {
      return this == LESS ? Text.of("common.below-loq") : Text.EMPTY;
    }
    return this == NONE
        ? Text.literal(figure)
        : Text.of(this == LESS ? "common.less" : "common.more", figure);
  }
}
