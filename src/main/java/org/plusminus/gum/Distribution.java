package org.plusminus.gum;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The shape of what is known about an input (JCGM 101, 6.4). */
public enum Distribution implements Choice {
  /** A value without uncertainty. */
  EXACT(1),
  NORMAL(1),
  RECTANGULAR(Math.sqrt(3)),
  TRIANGULAR(Math.sqrt(6)),
  ARCSINE(Math.sqrt(2)),
  /** Student's t with the input's degrees of freedom, scaled by its standard uncertainty. */
  STUDENT(1);

  private final double divisor;

  Distribution(double divisor) {
    this.divisor = divisor;
  }

  /** What a half-width is divided by to give the standard uncertainty; 1 if there are no bounds. */
  public double divisor() {
    return divisor;
  }

  @Override
  public Text label() {
    return labelUnder("gum.distribution");
  }
}
