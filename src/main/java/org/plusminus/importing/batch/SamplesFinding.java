package org.plusminus.importing.batch;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What a table of samples says that the batch does not follow. */
enum SamplesFinding implements FindingKind {
  SAMPLES_COLUMN_UNUSED,
  NAME_HAS_DILUTION,
  DURATION_UNCLEAR,
  SAMPLE_UNIT_DIFFERS;

  @Override
  public String bundle() {
    return "batch";
  }

  @Override
  public Severity severity() {
    return this == SAMPLE_UNIT_DIFFERS ? Severity.ERROR : Severity.WARNING;
  }
}
