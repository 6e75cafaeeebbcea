package org.plusminus.weighing;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** How ISO 5725-2 grades a statistic: a straggler is beyond the 5 % value, an outlier the 1 %. */
public enum Significance implements Choice {
  NONE,
  STRAGGLER,
  OUTLIER;

  @Override
  public Text label() {
    return labelUnder("weighing.significance");
  }
}
