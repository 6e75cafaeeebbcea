package org.plusminus.report.study;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be wrong in any study. */
enum StudyFinding implements FindingKind {
  NO_DATA,
  EXCLUDE_UNKNOWN;

  @Override
  public String bundle() {
    return "study";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
