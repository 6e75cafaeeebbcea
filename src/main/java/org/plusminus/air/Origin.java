package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What an influence rests on. */
@Internal
public enum Origin implements Choice {
  /** The laboratory's measurements: its validation, blanks and evidence. */
  DATA,
  /** A row or a drift that the laboratory has set. */
  LABORATORY,
  /** A row as it ships. */
  DEFAULT;

  @Override
  public Text label() {
    return labelUnder("evidence.origin");
  }
}
