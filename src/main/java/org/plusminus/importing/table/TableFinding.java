package org.plusminus.importing.table;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be wrong with a file, a table or a cell, whatever it is read for. */
public enum TableFinding implements FindingKind {
  FILE_NOT_FOUND,
  NOT_A_FILE,
  FILE_UNREADABLE,
  FILE_IS_LOCK,
  FILE_EMPTY,
  FILE_DAMAGED,
  FILE_ENCRYPTED,
  FILE_FORMAT_UNSUPPORTED,
  FILE_NOT_A_TABLE,
  FILE_TOO_LARGE,
  FILE_UNPACKS_TOO_LARGE,
  FILE_EXCEEDS_MEMORY,
  SHEET_TOO_LARGE,
  TOO_MANY_ROWS,
  TOO_MANY_COLUMNS,
  CELL_TOO_LONG,
  QUOTE_NOT_CLOSED,
  TABLE_NOT_FOUND,
  TABLE_EMPTY,
  SHEETS_AMBIGUOUS,
  SECOND_TABLE,
  COLUMN_MISSING,
  COLUMN_TWICE,
  ROW_TOO_LONG,
  CELL_EMPTY,
  NOT_A_NUMBER,
  NUMBER_AMBIGUOUS,
  DATE_FOR_NUMBER,
  PERCENT_UNEXPECTED,
  FORMULA_WITHOUT_VALUE,
  UNIT_WRONG,
  NOT_A_DATE,
  DATE_AMBIGUOUS,
  NOT_A_TIME,
  VALUE_CENSORED(Severity.WARNING),
  ERROR_VALUE(Severity.WARNING),
  THOUSANDS_ASSUMED(Severity.WARNING),
  UNIT_NOT_UNDERSTOOD(Severity.WARNING),
  TIME_AS_DURATION(Severity.WARNING),
  DATES_MIXED(Severity.WARNING),
  HIDDEN_CELLS_READ(Severity.WARNING),
  STRUCK_CELL_READ(Severity.WARNING),
  SUMMARY_ROW_SKIPPED(Severity.WARNING),
  ENCODING_DOUBTFUL(Severity.WARNING),
  STRAY_BYTE(Severity.WARNING),
  ENCODING_ASSUMED(Severity.INFO),
  NOTE_SKIPPED(Severity.INFO);

  private final Severity severity;

  TableFinding() {
    this(Severity.ERROR);
  }

  TableFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "table";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
