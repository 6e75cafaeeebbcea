package org.plusminus.importing.batch;

import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.SheetCopy;
import org.plusminus.text.Internal;

/** A table of a survey as it stands after any edits, with what the user says of its columns. */
@Internal
public record SurveyTable(SheetCopy sheet, ImportLayout layout) {
  public SurveyTable with(SheetCopy edited) {
    return new SurveyTable(edited, layout);
  }
}
