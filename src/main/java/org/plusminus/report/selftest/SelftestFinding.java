package org.plusminus.report.selftest;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can fail a validation. */
enum SelftestFinding implements FindingKind {
  SELFTEST_DISAGREES,
  SELFTEST_NO_FOLDER;

  @Override
  public String bundle() {
    return "selftest";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
