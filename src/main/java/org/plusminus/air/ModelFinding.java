package org.plusminus.air;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;
import org.plusminus.text.Internal;

/** What can come up when a laboratory changes its model. */
@Internal
public enum ModelFinding implements FindingKind {
  MODEL_ROW_OFF(Severity.WARNING),
  MODEL_FILE_CHANGED(Severity.ERROR),
  MODEL_NOT_KEPT(Severity.ERROR);

  private final Severity severity;

  ModelFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "models";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
