package org.plusminus.report.weighing;

import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** How this study shows its figures. */
final class Cells {
  static final Digits COUNT = Digits.decimals(0);
  static final Digits MASS = Digits.decimals(4);
  static final Digits SCORE = Digits.decimals(2);
  static final Digits STATISTIC = Digits.decimals(3);

  private Cells() {}

  static Text mg(String key) {
    return Text.of(key).withUnit("mg");
  }
}
