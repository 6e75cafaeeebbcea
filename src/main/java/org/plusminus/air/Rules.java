package org.plusminus.air;

import org.plusminus.text.Internal;

/** The rules by which results are judged. A report is verified by those of its format. */
@Internal
public enum Rules {
  /** A verdict follows from β ± U alone. */
  OF_FORMAT_1,
  CURRENT
}
