package org.plusminus.finding;

import org.plusminus.text.Internal;

/** The findings of reading that decide what becomes of a row. Reports keep them with the row. */
@Internal
public enum RowMark implements FindingKind {
  /** The row gets no result, and that is no error. */
  ROW_INVALID,
  /** The row gets a result, but no verdict. */
  RESULT_IN_DOUBT;

  /** Each row of a batch asks for it. */
  private final String code = FindingKind.super.code();

  @Override
  public boolean is(Finding finding) {
    return finding.code().equals(code);
  }

  @Override
  public String bundle() {
    return "layout";
  }

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}
