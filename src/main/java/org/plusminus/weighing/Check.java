package org.plusminus.weighing;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The numerical outlier tests of ISO 5725-2. */
public enum Check implements Choice {
  COCHRAN,
  GRUBBS_HIGH,
  GRUBBS_LOW,
  GRUBBS_TWO_HIGH,
  GRUBBS_TWO_LOW;

  @Override
  public Text label() {
    return labelUnder("weighing.check");
  }
}
