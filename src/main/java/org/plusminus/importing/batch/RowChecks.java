package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Sample;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RowMark;
import org.plusminus.text.Text;

/** Doubts the rows of a survey that contradict other rows of their sample. */
final class RowChecks {
  private RowChecks() {}

  static List<SurveyRow> of(List<SurveyRow> rows) {
    Map<String, List<SurveyRow>> samples =
        rows.stream()
            .filter(RowChecks::counts)
            .collect(Collectors.groupingBy(SurveyRow::sampleKey));
    Map<List<String>, List<SurveyRow>> results =
        rows.stream().filter(RowChecks::counts).collect(Collectors.groupingBy(RowChecks::keyOf));
    Map<String, Optional<Finding>> differing = new HashMap<>();
    samples.forEach((key, own) -> differing.put(key, difference(own)));
    List<SurveyRow> checked = new ArrayList<>();
    for (SurveyRow row : rows) {
      List<SurveyRow> same = counts(row) ? results.getOrDefault(keyOf(row), List.of()) : List.of();
      Optional<Finding> doubt =
          same.size() > 1
              ? Optional.of(
                  SurveyFinding.RESULT_REPEATED.at(
                      same.get(1).sample().where(), same.get(0).sample().where().inFile()))
              : differing
                  .getOrDefault(row.sampleKey(), Optional.empty())
                  .filter(any -> counts(row));
      checked.add(doubt.map(Join::doubting).map(row::with).orElse(row));
    }
    return checked;
  }

  /** Blanks often share one name, and a row that is flagged invalid makes way for its repeat. */
  private static boolean counts(SurveyRow row) {
    Sample sample = row.sample();
    return !sample.details().blank()
        && !sample.name().isEmpty()
        && (sample.value() != null || sample.details().qualifier() != Qualifier.NONE)
        && !RowMark.ROW_INVALID.isAmong(sample.readingFindings());
  }

  private static List<String> keyOf(SurveyRow row) {
    return List.of(row.sampleKey(), row.analyte());
  }

  /** All analytes of a sample were drawn with the same air. */
  private static Optional<Finding> difference(List<SurveyRow> rows) {
    Sample first = rows.get(0).sample();
    for (SurveyRow row : rows) {
      Sample other = row.sample();
      boolean flows = differ(first.flow(), other.flow());
      if (flows || differ(first.duration(), other.duration())) {
        Text what = (flows ? AirSettings.FLOW : AirSettings.DURATION).label();
        return Optional.of(
            SurveyFinding.SAMPLE_ROWS_DISAGREE.at(other.where(), what, first.where().inFile()));
      }
    }
    return Optional.empty();
  }

  private static boolean differ(@Nullable Double one, @Nullable Double other) {
    return one != null && other != null && !SampleSuspicions.isSame(one, other);
  }
}
