package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** How TRGS 402, Annex 2 rates a procedure, by its limit of quantification as well as by U. */
@Internal
public enum Suitability implements Choice {
  SUITABLE,
  CONDITIONALLY_SUITABLE,
  NOT_ASSESSED,
  NOT_SUITABLE;

  @Override
  public Text label() {
    return labelUnder("air.suitability");
  }
}
