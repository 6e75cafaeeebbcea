package org.plusminus.ui.part;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can go wrong in the window itself. */
enum WindowFinding implements FindingKind {
  UNEXPECTED_FAILURE,
  OUT_OF_MEMORY,
  TARGET_IS_INPUT;

  @Override
  public String bundle() {
    return "window";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
