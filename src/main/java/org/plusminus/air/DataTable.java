package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The tables of a datasheet. */
public enum DataTable implements Choice {
  CALIBRATION,
  SECOND_CALIBRATION,
  RECOVERY;

  @Override
  public Text label() {
    return labelUnder("air.table");
  }
}
