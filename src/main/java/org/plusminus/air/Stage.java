package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The steps of a measurement by which the budget is totalled. */
public enum Stage implements Choice {
  CALIBRATION,
  RECOVERY,
  PRECISION,
  HUMIDITY,
  TEMPERATURE,
  DRIFT,
  SAMPLING,
  PREPARATION,
  SAMPLER,
  BLANK,
  @Internal
  STORAGE;

  @Override
  public Text label() {
    return labelUnder("air.stage");
  }
}
