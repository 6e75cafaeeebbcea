package org.plusminus.equivalence;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Which end of its interval the time of a reading marks. */
public enum TimeStamp implements Choice {
  START,
  END;

  @Override
  public Text label() {
    return labelUnder("equivalence.time-stamp");
  }
}
