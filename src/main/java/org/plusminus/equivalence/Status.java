package org.plusminus.equivalence;

import java.util.List;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The state of a line of the checklist. */
public enum Status implements Choice {
  PASSED,
  FAILED,
  /** The data do not tell. */
  NOT_ASSESSED;

  @Override
  public Text label() {
    return labelUnder("equivalence.status");
  }

  public static Status of(boolean met) {
    return met ? PASSED : FAILED;
  }

  /** Where all of some parts must pass: one failure settles it, and no part is no evidence. */
  public static Status ofAll(List<Status> parts) {
    if (parts.contains(FAILED)) {
      return FAILED;
    }
    return parts.isEmpty() || parts.contains(NOT_ASSESSED) ? NOT_ASSESSED : PASSED;
  }
}
