package org.plusminus.ui.survey;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** What the right of the Survey page shows. */
enum SurveyTab implements Choice {
  RESULTS,
  AVERAGES,
  PLOT,
  SAMPLES,
  FIELD_DATA,
  FINDINGS;

  @Override
  public Text label() {
    return labelUnder("survey.tab");
  }
}
