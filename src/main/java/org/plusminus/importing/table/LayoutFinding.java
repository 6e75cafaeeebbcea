package org.plusminus.importing.table;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;
import org.plusminus.text.Internal;

/** What there is to say of which columns and rows of a table are read. */
@Internal
public enum LayoutFinding implements FindingKind {
  NOT_A_LAYOUT,
  LAYOUT_LINE_WRONG,
  ENCODING_UNKNOWN,
  SHEET_UNKNOWN,
  HEADING_ROW_EMPTY,
  ROLE_UNKNOWN_FOR_COLUMN,
  ROLE_WITHOUT_COLUMN,
  COLUMN_UNKNOWN,
  COLUMN_AMBIGUOUS,
  COLUMN_ASSIGNED_TWICE,
  STATED_UNIT_UNKNOWN,
  BLOCK_UNKNOWN,
  BLOCKS_AMBIGUOUS,
  INSTRUMENTS_UNASSIGNED,
  NO_ROW_CHOSEN,
  UNITS_DISAGREE,
  NOT_DETECTED,
  COLUMN_MAY_COUNT(Severity.WARNING),
  BLOCKS_JOINED(Severity.WARNING),
  TITLE_MAY_COUNT(Severity.WARNING),
  TABLE_ENDS(Severity.WARNING),
  UNIT_OVERRULED(Severity.WARNING),
  UNIT_LEFT_BLANK(Severity.WARNING),
  SHEET_NOT_READ(Severity.WARNING),
  FILTER_NEARLY_MET(Severity.WARNING),
  FILTER_UNMATCHED(Severity.WARNING),
  COLUMNS_NOT_READ(Severity.INFO),
  ROWS_NOT_READ(Severity.INFO),
  UNIT_IN_SOLUTION(Severity.INFO);

  private final Severity severity;

  LayoutFinding() {
    this(Severity.ERROR);
  }

  LayoutFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "layout";
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String code() {
    return this == NOT_DETECTED ? TableFinding.CELL_EMPTY.code() : FindingKind.super.code();
  }
}
