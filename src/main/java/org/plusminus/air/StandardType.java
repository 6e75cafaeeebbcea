package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Whether signals are ratios to an internal standard. It changes the checks, not the equation. */
public enum StandardType implements Choice {
  INTERNAL,
  EXTERNAL;

  @Override
  public Text label() {
    return labelUnder("air.standard-type");
  }
}
