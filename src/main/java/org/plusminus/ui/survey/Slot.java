package org.plusminus.ui.survey;

import java.util.Optional;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.text.Text;
import org.plusminus.ui.part.History;

/** One of a survey's two tables. */
enum Slot {
  SAMPLES("samples"),
  FIELD_DATA("field-data");

  private final String id;

  Slot(String id) {
    this.id = id;
  }

  String id() {
    return id;
  }

  Text title() {
    return Text.of(this == SAMPLES ? "views.samples" : "survey.field-data");
  }

  Optional<SurveyTable> in(SurveyInputs.Tables tables) {
    return this == SAMPLES ? tables.samples() : tables.fieldData();
  }

  /** Puts another table in its place, as a step that can be undone. */
  void put(Optional<SurveyTable> table, History<SurveyInputs.Tables> history) {
    SurveyInputs.Tables now = history.now();
    history.change(
        this == SAMPLES
            ? new SurveyInputs.Tables(table, now.fieldData())
            : new SurveyInputs.Tables(now.samples(), table));
  }
}
