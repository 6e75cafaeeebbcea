package org.plusminus.report.study;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be wrong in any study. */
enum StudyFinding implements FindingKind {
  NO_DATA(Severity.ERROR),
  EXCLUDE_UNKNOWN(Severity.ERROR),
  REASON_MISSING(Severity.WARNING),
  ROWS_INVALID(Severity.WARNING),
  STATUS_WORDS(Severity.WARNING),
  MORE_FINDINGS(Severity.WARNING),
  VERDICT_WITHHELD(Severity.INFO);

  private final Severity severity;

  StudyFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "study";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
