package org.plusminus.report.air;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What keeps a Model Datasheet from being saved. */
enum ModelFinding implements FindingKind {
  MODEL_FILE_CHANGED,
  MODEL_NOT_KEPT;

  @Override
  public String bundle() {
    return "models";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
