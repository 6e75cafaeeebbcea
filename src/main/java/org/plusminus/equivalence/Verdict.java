package org.plusminus.equivalence;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** What the field test shows. */
public enum Verdict implements Choice {
  EQUIVALENT,
  /** W or the uncertainty between the candidates is too large, in data that can bear that out. */
  NOT_EQUIVALENT,
  DATA_INSUFFICIENT,
  /** Never that of the figures: a column that was not read may change them. */
  WITHHELD;

  @Override
  public Text label() {
    return this == WITHHELD ? labelUnder("study.verdict") : labelUnder("equivalence.verdict");
  }
}
