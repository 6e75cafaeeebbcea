package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Where a result lies against a limit value, given its expanded uncertainty. */
public enum LimitVerdict implements Choice {
  BELOW,
  /** The limit lies within β ± U, or the result is a bound or a reading that cannot decide. */
  UNDECIDED,
  ABOVE;

  /** Undecided as well where a warning withholds the verdict. */
  public static LimitVerdict of(AirResult result, double limit) {
    return result.against(limit).verdict().orElse(UNDECIDED);
  }

  @Override
  public Text label() {
    return labelUnder("air.limit");
  }

  /** The verdict as a sentence. */
  public Text sentence(double limit) {
    return switch (this) {
      case BELOW -> Text.of("air.limit-sentence.below", limit);
      case UNDECIDED -> Text.of("air.limit-sentence.undecided", limit);
      case ABOVE -> Text.of("air.limit-sentence.above", limit);
    };
  }
}
