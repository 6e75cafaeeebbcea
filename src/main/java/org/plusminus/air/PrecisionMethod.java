package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What the precision of a result is taken from. */
@Internal
public enum PrecisionMethod implements Choice {
  /** The recovery's variance function, as in the MUST manual. */
  FUNCTION,
  /** The scatter at each target value; see {@link LevelPrecision}. */
  LEVEL;

  @Override
  public Text label() {
    return labelUnder("air.precision");
  }
}
