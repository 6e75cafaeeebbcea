package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The condition of a recovery test. Calibration rows are all {@link #NORMAL}. */
public enum Condition implements Choice {
  NORMAL,
  HUMIDITY_LOW,
  HUMIDITY_HIGH,
  TEMPERATURE_LOW,
  TEMPERATURE_HIGH,
  OPEN,
  MICROWAVE;

  @Override
  public Text label() {
    return labelUnder("air.condition");
  }
}
