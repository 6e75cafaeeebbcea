package org.plusminus.report.parts;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can go wrong in saving and opening. The first argument is the file's name. */
enum ReportFinding implements FindingKind {
  FILE_EXISTS,
  FILE_LOCKED,
  FILE_READ_ONLY,
  FILE_IS_FOLDER,
  FOLDER_MISSING,
  FOLDER_READ_ONLY,
  DISK_FULL,
  SAVE_FAILED,
  SHEET_FULL;

  @Override
  public String bundle() {
    return "report";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
