package org.plusminus.ui.air.calculate;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** What the lower part of Input-Calculate-Save can show. */
enum Detail implements Choice {
  BUDGET,
  FINDINGS,
  RANGE,
  MONTE_CARLO,
  BATCH;

  @Override
  public Text label() {
    return labelUnder("workplace.detail");
  }
}
