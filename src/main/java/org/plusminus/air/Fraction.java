package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The dust fraction to which the limit value refers (ISO 7708). */
public enum Fraction implements Choice {
  INHALABLE,
  RESPIRABLE;

  @Override
  public Text label() {
    return labelUnder("air.fraction");
  }
}
