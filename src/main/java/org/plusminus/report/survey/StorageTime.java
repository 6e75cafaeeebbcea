package org.plusminus.report.survey;

import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Storage;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.importing.table.Dates;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** Reads each method's storage test at the time for which a survey's samples were stored. */
record StorageTime(Settings survey) {
  /** Days that are given hold. The survey's dates can only lengthen a method's own time. */
  Method appliedTo(Method method) {
    Optional<Double> own = Storage.daysOf(method.project());
    Optional<Double> given = survey.find(AirSettings.STORAGE_DAYS);
    double apart = daysApart();
    if (own.isEmpty() || (given.isEmpty() && apart <= own.get())) {
      return method;
    }
    Method stored =
        method.with(
            Settings.NONE.with(
                AirSettings.STORAGE_DAYS, given.orElse(Math.min(apart, Storage.MOST_DAYS))));
    return given.isPresent()
        ? stored
        : stored.noting(List.of(SurveyFinding.STORED_LONGER.with(apart, own.get())));
  }

  /** From the first sampling to the last analysis; 0 unless both dates can be read. */
  private double daysApart() {
    LongSummaryStatistics sampled = days(SurveySettings.SAMPLING_DATE);
    LongSummaryStatistics analysed = days(SurveySettings.ANALYSIS_DATE);
    return sampled.getCount() == 0 || analysed.getCount() == 0
        ? 0
        : analysed.getMax() - sampled.getMin();
  }

  private LongSummaryStatistics days(Setting<String> date) {
    return Dates.in(survey.find(date).orElse("")).stream()
        .mapToLong(LocalDate::toEpochDay)
        .summaryStatistics();
  }
}
