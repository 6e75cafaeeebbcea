package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The weights of the calibration: our variance function, or those of an instrument's software. */
public enum Weighting implements Choice {
  AUTO("auto"),
  NONE("none"),
  BY_TARGET("1/x"),
  BY_SQUARED_TARGET("1/x2"),
  BY_VARIANCE("1/s2");

  private final String id;

  Weighting(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Text label() {
    return labelUnder("air.weighting");
  }
}
