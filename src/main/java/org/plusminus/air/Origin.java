package org.plusminus.air;

import org.plusminus.text.Internal;

/** What an influence rests on. */
@Internal
public enum Origin {
  /** The laboratory's measurements: its validation, blanks and evidence. */
  DATA,
  /** A row or a drift that the laboratory has set. */
  LABORATORY,
  /** A row as it ships. */
  DEFAULT
}
