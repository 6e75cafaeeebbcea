package org.plusminus.report.batch;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be said of a batch as a whole. */
enum BatchFinding implements FindingKind {
  OUTPUT_IS_INPUT(Severity.ERROR),
  BATCH_TOO_LARGE_FOR_XLSX(Severity.ERROR),
  BATCH_TOO_LARGE_FOR_REPORT(Severity.ERROR),
  SAMPLES_COLUMN_MISSING(Severity.ERROR),
  BATCH_WITHOUT_MONTE_CARLO(Severity.WARNING),
  MORE_IN_OUTPUT(Severity.INFO);

  private final Severity severity;

  BatchFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "batch";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
