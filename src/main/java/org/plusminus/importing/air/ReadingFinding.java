package org.plusminus.importing.air;

import org.plusminus.finding.Finding;
import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Words;

/** What can come up while a datasheet or a Model Datasheet is read. */
enum ReadingFinding implements FindingKind {
  NOT_A_DATASHEET(Severity.ERROR),
  REPORT_FOR_DATASHEET(Severity.ERROR),
  SHEET_IGNORED(Severity.WARNING),
  SHEET_MAY_BE_COPY(Severity.WARNING),
  LABEL_UNKNOWN(Severity.WARNING),
  LABEL_TWICE(Severity.ERROR),
  LIMIT_UNIT_UNKNOWN(Severity.WARNING),
  LIMITS_REVERSED(Severity.WARNING),
  BOUND_AMBIGUOUS(Severity.ERROR),
  UNIT_CONFLICT(Severity.ERROR),
  COLUMN_IGNORED(Severity.WARNING),
  CONDITION_UNKNOWN(Severity.ERROR),
  CONDITION_MISSING(Severity.ERROR),
  TABLE_RESUMES(Severity.WARNING),
  TARGET_REPEATED(Severity.WARNING),
  TARGETS_POOLED(Severity.WARNING),
  MARK_UNCONFIRMED(Severity.WARNING),
  REMARK_NOT_APPLIED(Severity.WARNING),
  ROWS_MIXED(Severity.WARNING),
  SECOND_VALUE_IGNORED(Severity.WARNING),
  MEAN_AMONG_VALUES(Severity.WARNING),
  LEVELS_TOO_MANY(Severity.ERROR) {
    @Override
    public String code() {
      return "too-many-values";
    }
  },
  STRUCK_LEFT_OUT(Severity.WARNING),
  FORMULA_GIVES_ZERO(Severity.WARNING),
  EXCLUSION_UNCLEAR(Severity.ERROR),
  RECOVERY_FROM_PERCENT(Severity.INFO),
  RECOVERY_LOOKS_RELATIVE(Severity.ERROR),
  BLANKS_NOT_SIGNALS(Severity.WARNING),
  BLANKS_NOT_READ(Severity.WARNING),
  EVIDENCE_NOT_READ(Severity.WARNING),
  EVIDENCE_IN_PROCESS_DATASHEET(Severity.WARNING),
  EVIDENCE_UNITS_DIFFER(Severity.ERROR),
  STORAGE_NOT_IN_DAYS(Severity.ERROR),
  STORAGE_VALUE_CENSORED(Severity.ERROR),
  STORAGE_SETTING_MISSING(Severity.ERROR),
  PROCESS_DATASHEET_COMPARE(Severity.WARNING),
  PROCESS_SHEET_MISSING(Severity.ERROR),
  RANGE_INVALID(Severity.ERROR),
  NOT_A_MODEL_DATASHEET(Severity.ERROR),
  MODEL_SHEET_MISSING(Severity.ERROR),
  MODEL_SHEET_SHIPPED(Severity.WARNING),
  MODEL_SHEETS_DIFFER(Severity.ERROR),
  MODEL_ROW_TWICE(Severity.ERROR),
  MODEL_INDICATOR_INVALID(Severity.ERROR),
  MODEL_VALUE_INVALID(Severity.ERROR),
  MODEL_VALUE_LARGE(Severity.WARNING),
  MODEL_VALUE_DERIVED(Severity.INFO),
  MODEL_DISTRIBUTION_UNKNOWN(Severity.ERROR);

  private final Severity severity;

  ReadingFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "reading";
  }

  @Override
  public Severity severity() {
    return severity;
  }

  /** A finding whose first argument is the cell's content. */
  Finding about(Cell cell) {
    return at(cell.location(), Words.quote(cell));
  }
}
