package org.plusminus.air.survey;

import static org.plusminus.finding.Severity.ERROR;
import static org.plusminus.finding.Severity.INFO;
import static org.plusminus.finding.Severity.WARNING;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;
import org.plusminus.text.Internal;

/** What can be said of a survey's methods, tables and groups. */
@Internal
public enum SurveyFinding implements FindingKind {
  METHODS_MISSING(ERROR),
  SAMPLES_MISSING(ERROR),
  METHOD_TWICE(ERROR),
  ALIAS_UNKNOWN(ERROR),
  INDEX_UNKNOWN(ERROR),
  ANALYTES_UNCLEAR(ERROR),
  SHAPES_MIXED(ERROR),
  FIELD_DATA_EMPTY(ERROR),
  SURVEY_WITHOUT_SAMPLES(ERROR),
  SAMPLES_WITHOUT_VALUES(ERROR),
  FIELD_DATA_MISSING(ERROR),
  FIELD_DATA_REPEATED(ERROR),
  NOT_IN_FIELD_DATA(WARNING),
  ONLY_IN_FIELD_DATA(WARNING),
  BLANK_NOT_IN_FIELD_DATA(WARNING),
  TABLES_DISAGREE(WARNING),
  SAMPLE_ROWS_DISAGREE(WARNING),
  RESULT_REPEATED(WARNING),
  SAMPLE_HAS_FURTHER_ROW(WARNING),
  NOT_OF_PROCEDURE(WARNING),
  ANALYTE_WITHOUT_METHOD(WARNING),
  COLUMN_MAY_BE_ANALYTE(WARNING),
  NOT_ANALYSED(WARNING),
  METHOD_WITHOUT_LIMIT(WARNING),
  MODELS_DIFFER(WARNING),
  DATE_NOT_READ(WARNING),
  STORED_LONGER(INFO),
  METHOD_WITHOUT_SAMPLES(INFO),
  ROWS_PASSED_OVER(INFO),
  GROUP_EMPTY(WARNING),
  GROUP_WRITTEN_ONCE(WARNING),
  GROUP_INCOMPLETE(WARNING),
  TIMES_OVERLAP(WARNING),
  GROUP_SPANS_DAYS(WARNING),
  DURATIONS_ASSUMED(WARNING),
  LONGER_THAN_SHIFT(WARNING),
  SHIFT_BARELY_SAMPLED(WARNING),
  SHIFT_ASSUMED(WARNING),
  INDEX_INCOMPLETE(WARNING),
  INDEX_OF_FEWER(WARNING);

  private final Severity severity;

  SurveyFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "survey";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
