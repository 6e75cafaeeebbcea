package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Sample;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RowMark;
import org.plusminus.importing.table.Words;
import org.plusminus.text.Text;

/** Doubts the rows of a survey that contradict other rows of their sample. */
final class RowChecks {
  private static final Set<String> AGAIN =
      Words.keys("rerun|repeat|reinj|reinjection|redo|Wdh|Wiederholung|Nachmessung");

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
    for (SurveyRow row : rows) {
      baseOf(row, samples.keySet())
          .ifPresent(
              base ->
                  differing.put(
                      base,
                      Optional.of(
                          SurveyFinding.SAMPLE_HAS_FURTHER_ROW.at(
                              row.sample().where(), row.sample().name()))));
    }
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

  /** The sample of which a row such as "T2 back", "T2 1:10" or "T2_rerun" is a further part. */
  private static Optional<String> baseOf(SurveyRow row, Set<String> samples) {
    String name = row.sample().name();
    boolean further =
        Readings.namesSection(name)
            || Dilutions.isOtherInName(name, null)
            || Words.mentions(name, AGAIN)
            || SurveyFinding.FIELD_DATA_MISSING.isAmong(row.sample().readingFindings());
    for (int end = further && counts(row) ? name.length() - 1 : 0; end > 0; end--) {
      boolean sameRun =
          (Character.isDigit(name.charAt(end)) && Character.isDigit(name.charAt(end - 1)))
              || (Character.isLetter(name.charAt(end)) && Character.isLetter(name.charAt(end - 1)));
      String base = SurveyRow.keyOf(name.substring(0, end));
      if (!sameRun && samples.contains(base)) {
        return Optional.of(base);
      }
    }
    return Optional.empty();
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
