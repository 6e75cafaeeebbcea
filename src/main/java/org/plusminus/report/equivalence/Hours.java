package org.plusminus.report.equivalence;

import static org.plusminus.report.equivalence.Inputs.DATE;
import static org.plusminus.report.equivalence.Inputs.TIME;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.TimeStamp;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Column;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.report.study.DataRow;
import org.plusminus.report.study.StudyProject;
import org.plusminus.text.Text;

/** A column that numbers the hours of each date, from 0 to 23 or from 1 to 24. */
final class Hours {
  /** It is text, since beside daily rows or time stamps it may hold anything. */
  static final DataColumn HOUR =
      DataColumn.ofExports(
          Column.text("hour|hr|hour of day|hour ending|hour beginning|Stunde").tentative(),
          Text.of("study.column.hour"));

  private static final Pattern FORM = Pattern.compile("(\\d{1,2})(?:[.,]0+|:([0-5]\\d)(?::00)?)?");
  private static final Duration DAY = Duration.ofDays(1);
  private static final int MOST_ERRORS = 100;

  /** Without dates, fewer different entries may be the hours at which filters were changed. */
  private static final int FEWEST_UNDATED = 12;

  private Hours() {}

  /** Makes times of the hours, if they alone tell the rows of a date apart. */
  static Data asTimes(Data data) {
    if (!data.has(HOUR) || data.has(TIME) || !divideDays(data)) {
      return data;
    }
    List<Finding> findings = new ArrayList<>();
    List<DataRow> rows = new ArrayList<>();
    for (DataRow row : data.rows()) {
      Optional<Duration> time = time(row);
      if (time.isEmpty() && !row.text(HOUR).isEmpty() && !row.isLeftOut()) {
        findings.add(FieldFinding.NOT_AN_HOUR.at(row.location(HOUR), row.text(HOUR)));
      }
      rows.add(row.with(TIME, time.orElse(null)));
    }
    Data timed = data.with(rows, findings.stream().limit(MOST_ERRORS).toList());
    FieldFinding how = areEnds(timed) ? FieldFinding.HOURS_AS_ENDS : FieldFinding.HOURS_AS_TIMES;
    return timed.with(rows, List.of(how.at(data.location(HOUR), data.heading(HOUR))));
  }

  /** Hour 1 of 24 is the first of its date, whatever the times are said to mark. */
  static StudyProject aligned(StudyProject project) {
    Data data = project.main();
    if (!areEnds(data)) {
      return project;
    }
    if (project.settings().find(EquivalenceSettings.TIME_STAMP).orElse(null) != TimeStamp.START) {
      return project.with(project.settings().with(EquivalenceSettings.TIME_STAMP, TimeStamp.END));
    }
    List<DataRow> rows = new ArrayList<>(data.rows());
    rows.replaceAll(
        row -> row.with(TIME, row.time(TIME).map(end -> end.minusHours(1)).orElse(null)));
    return project.with(data.with(rows, List.of()));
  }

  private static boolean areEnds(Data data) {
    if (!data.has(HOUR) || data.has(TIME)) {
      return false;
    }
    Set<Duration> times =
        data.rows().stream().flatMap(row -> row.time(TIME).stream()).collect(Collectors.toSet());
    return times.contains(DAY)
        && times.stream().allMatch(time -> !time.isZero() && time.toMinutesPart() == 0);
  }

  private static boolean divideDays(Data data) {
    List<DataRow> rows = data.rows().stream().filter(row -> !row.text(HOUR).isEmpty()).toList();
    List<LocalDateTime> dates = rows.stream().flatMap(row -> row.dateTime(DATE).stream()).toList();
    if (dates.isEmpty()) {
      return rows.stream().allMatch(row -> time(row).isPresent())
          && rows.stream().map(Hours::time).distinct().count() >= FEWEST_UNDATED;
    }
    // Parallel sites and the instruments of a long table share dates too.
    return dates.stream().allMatch(date -> date.toLocalTime().equals(LocalTime.MIDNIGHT))
        && rows.stream()
            .filter(row -> !row.isLeftOut())
            .collect(
                Collectors.groupingBy(
                    row ->
                        List.of(
                            row.dateTime(DATE),
                            row.text(Inputs.CAMPAIGN),
                            row.text(Inputs.SITE),
                            row.text(LongTable.INSTRUMENT)),
                    Collectors.mapping(row -> row.text(HOUR), Collectors.toSet())))
            .values()
            .stream()
            .anyMatch(hours -> hours.size() > 1);
  }

  private static Optional<Duration> time(DataRow row) {
    Matcher form = FORM.matcher(row.text(HOUR));
    if (!form.matches()) {
      return Optional.empty();
    }
    return Optional.of(
            Duration.ofHours(Long.parseLong(form.group(1)))
                .plusMinutes(form.group(2) == null ? 0 : Long.parseLong(form.group(2))))
        .filter(time -> time.compareTo(DAY) <= 0);
  }
}
