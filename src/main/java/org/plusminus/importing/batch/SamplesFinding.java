package org.plusminus.importing.batch;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What there is to say of a table of samples and its rows. */
enum SamplesFinding implements FindingKind {
  SAMPLES_COLUMN_UNUSED,
  NAME_HAS_DILUTION,
  NAME_HAS_SECTION,
  DURATION_UNCLEAR,
  SAMPLE_UNIT_DIFFERS,
  VALUE_COLUMNS_MIXED,
  SIGNALS_NOT_CORRECTED,
  VALUES_SEEM_CORRECTED,
  DILUTION_BELOW_ONE,
  DILUTION_OVERRULED,
  SETTING_OVERRULED,
  COLUMNS_DISAGREE,
  STOP_NOT_AFTER_START,
  TIMES_MAY_BE_SWAPPED,
  QUALIFIER_UNKNOWN,
  QUALIFIER_DISAGREES,
  BACK_NOT_GIVEN,
  UNIT_NOT_SHARED,
  ROW_NO_SAMPLE,
  NAMED_AS_BLANK,
  BLANK_PARTLY_USED,
  BLANKS_FILTERED_OUT;

  @Override
  public String bundle() {
    return "batch";
  }

  @Override
  public Severity severity() {
    return switch (this) {
      case SAMPLE_UNIT_DIFFERS,
          VALUE_COLUMNS_MIXED,
          SIGNALS_NOT_CORRECTED,
          STOP_NOT_AFTER_START,
          DILUTION_BELOW_ONE ->
          Severity.ERROR;
      case SETTING_OVERRULED -> Severity.INFO;
      default -> Severity.WARNING;
    };
  }
}
