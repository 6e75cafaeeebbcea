package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What the limits of detection and quantification are worked out from, unless they are given. */
@Internal
public enum LimitsMethod implements Choice {
  /** The datasheet's table of blanks, if it has one. */
  BLANKS,
  DIN_32645;

  @Override
  public Text label() {
    return labelUnder("air.limits");
  }
}
