package org.plusminus.air;

import static org.plusminus.finding.Severity.ERROR;
import static org.plusminus.finding.Severity.INFO;
import static org.plusminus.finding.Severity.WARNING;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/**
 * What can be said of the laboratory's evidence. One about a table has that as its first argument.
 */
enum EvidenceFinding implements FindingKind {
  EVIDENCE_TOO_LARGE(ERROR),
  EVIDENCE_NOT_POSITIVE(ERROR),
  EVIDENCE_ROW_INCOMPLETE(WARNING),
  EVIDENCE_VALUE_FAR(WARNING),
  EVIDENCE_FEW_VALUES(WARNING),
  EVIDENCE_WITHOUT_VALUES(WARNING),
  EVIDENCE_WITHOUT_SCATTER(WARNING),
  EVIDENCE_OVERRULED(WARNING),
  EVIDENCE_USED(INFO),
  EVIDENCE_FOR_ROW_OFF(INFO),
  STORAGE_DAY_INVALID(ERROR),
  STORAGE_NO_LINE(ERROR),
  STORAGE_LOSS(WARNING),
  STORAGE_GAIN(WARNING),
  STORAGE_EXTRAPOLATED(WARNING),
  STORAGE_SCATTERS(WARNING),
  STORAGE_NOT_LINEAR(WARNING),
  STORAGE_DAYS_UNUSED(WARNING),
  STORAGE_PERIOD(INFO),
  STORAGE_BOUND(INFO),
  STORAGE_NO_BOUND(WARNING),
  MODEL_ROW_OFF(WARNING);

  private final Severity severity;

  EvidenceFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "evidence";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
