package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** How a metals sample is dissolved. */
public enum Digestion implements Choice {
  OPEN,
  MICROWAVE;

  @Override
  public Text label() {
    return labelUnder("air.digestion");
  }

  Condition condition() {
    return this == OPEN ? Condition.OPEN : Condition.MICROWAVE;
  }
}
