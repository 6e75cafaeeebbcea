package org.plusminus.air.survey;

import java.util.List;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Progress;
import org.plusminus.setting.Settings;

/** Surveys that are built without tables. */
final class Surveys {
  private Surveys() {}

  static Method method(AirProject project, String analyte, double limit) {
    return Method.of(project)
        .with(Settings.NONE.with(AirSettings.ANALYTE, analyte).with(AirSettings.LIMIT, limit));
  }

  static SurveyEvaluation evaluate(List<Method> methods, List<SurveyRow> rows, Settings settings) {
    return SurveyEvaluation.of(
        methods,
        new SurveySamples(rows, 0, 0, List.of(), ColumnAccount.NONE, ColumnAccount.NONE),
        settings,
        Progress.NONE);
  }
}
