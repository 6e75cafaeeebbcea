package org.plusminus.air.survey;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What the part of a shift that was not sampled is taken to have had. */
@Internal
public enum Unsampled implements Choice {
  SAME,
  ZERO;

  @Override
  public Text label() {
    return labelUnder("survey.unsampled");
  }
}
