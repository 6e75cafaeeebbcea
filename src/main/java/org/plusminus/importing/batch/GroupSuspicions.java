package org.plusminus.importing.batch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Dates;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/**
 * The ways in which an unread column may change a shift average.
 *
 * @param survey the survey's settings
 */
record GroupSuspicions(Settings survey) {
  private static final Set<String> SHIFT =
      Words.keys(
          "shift|working|Schicht|Schichtlänge|Schichtdauer|Schichtende|Arbeitszeit|Arbeitsende");
  private static final Set<String> LENGTH =
      Words.keys("length|duration|hours|Schichtlänge|Schichtdauer|Arbeitszeit");
  private static final Set<String> BEGINNING =
      Words.keys(
          "shift start|shift begin|start of shift|Schichtbeginn|Schichtanfang|Arbeitsbeginn");
  private static final Set<String> END = Words.keys("end|stop|Ende|Schichtende|Arbeitsende");
  private static final String CLOCK = "(\\d{1,2})(?:[:.](\\d\\d))?(?::\\d\\d)? ?([ap]m)?";
  private static final Pattern CLOCKS =
      Pattern.compile("(?i)" + CLOCK + " ?(?:[-–]|to|bis) ?" + CLOCK);
  private static final double MOST_BREAKS = 60;
  private static final Set<String> ONE_A_GROUP =
      Words.keys(SurveyColumns.PERSONS + "|shift|day|Schicht|Tag");
  private static final Set<String> NAME = Words.keys("name|Nachname|surname");
  private static final WrittenUnit MINUTES = WrittenUnit.of(SurveySettings.SHIFT.unit());

  List<Suspicion> all() {
    return List.of(this::clocksOfShift, this::lengthOfShift, this::splitGroups);
  }

  /** A bare number may be in minutes or in hours. */
  private Optional<Doubt> lengthOfShift(UnreadColumn column) {
    if (!column.mentions(SHIFT)
        || !(column.unit().convertsTo(MINUTES) || column.mentions(LENGTH))) {
      return Optional.empty();
    }
    double shift = survey.get(SurveySettings.SHIFT);
    WrittenUnit unit = column.unit().isNone() ? MINUTES : column.unit();
    return column.doubt(
        Text.of("survey.holds.shift-length", shift),
        cell ->
            column.number(cell, MINUTES, unit).stream()
                .anyMatch(
                    length ->
                        length != shift && !(column.unit().isNone() && 60 * length == shift)));
  }

  /** Its beginning and end, in one cell or in two, lie further apart than breaks explain. */
  private Optional<Doubt> clocksOfShift(UnreadColumn column) {
    Optional<Cell> beginning =
        column.table().headings().cells().stream()
            .filter(cell -> column.mentions(END) && Heading.of(cell).isOneOf(BEGINNING))
            .findFirst();
    if (!column.mentions(SHIFT)
        || (beginning.isEmpty() && column.all(cell -> !CLOCKS.matcher(cell.shown()).find()))) {
      return Optional.empty();
    }
    double shift = survey.get(SurveySettings.SHIFT);
    return Optional.of(
        new Doubt(
            Text.of("survey.holds.shift-length", shift),
            row -> {
              String from =
                  beginning.map(cell -> row.cells().cell(cell.column()).shown() + "-").orElse("");
              Matcher clocks = CLOCKS.matcher(from + column.cell(row).shown());
              return clocks.find()
                  && Math.floorMod(
                          minutes(clocks, 4) - minutes(clocks, 1), (int) Sampling.MINUTES_A_DAY)
                      > shift + MOST_BREAKS;
            }));
  }

  private static int minutes(Matcher clocks, int firstGroup) {
    int hour = Integer.parseInt(clocks.group(firstGroup));
    String half = clocks.group(firstGroup + 2);
    int ofDay = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    return 60 * ofDay
        + Integer.parseInt(Objects.requireNonNullElse(clocks.group(firstGroup + 1), "0"));
  }

  /** A group is one person or place on one shift. */
  private Optional<Doubt> splitGroups(UnreadColumn column) {
    boolean dates =
        column.holds(Content.DATE)
            && !column.mentions(SamplingSuspicions.OF_ANALYSIS)
            && !Sampling.isOfMoment(column::mentions);
    boolean persons =
        column.isNamed(NAME)
            && column.entries().stream().noneMatch(cell -> cell.text().matches(".*\\d.*"));
    if (!column.table().has(SurveyColumns.GROUP)
        || !(dates || persons || column.isNamed(ONE_A_GROUP))) {
      return Optional.empty();
    }
    Map<String, List<TableRow>> groups = new HashMap<>();
    column
        .table()
        .forEach(
            row -> {
              if (!column.cell(row).isBlank() && GroupColumn.namesOne(row)) {
                groups.computeIfAbsent(groupOf(row), first -> new ArrayList<>()).add(row);
              }
            });
    groups
        .values()
        .removeIf(
            rows ->
                rows.stream().map(row -> Words.key(column.cell(row).text())).distinct().count() < 2
                    || (dates && isOneNight(column, rows)));
    return Optional.of(
        new Doubt(
            Text.of("survey.holds.shifts", column.examples()),
            row -> groups.containsKey(groupOf(row))));
  }

  /** Whether the rows start so close together that only midnight parts their dates. */
  private boolean isOneNight(UnreadColumn column, List<TableRow> rows) {
    Function<Cell, Optional<LocalDate>> dates = Dates.reader(column.entries());
    DoubleSummaryStatistics starts = new DoubleSummaryStatistics();
    for (TableRow row : rows) {
      Double clock = Sampling.startOf(row);
      Optional<LocalDate> date = dates.apply(column.cell(row));
      if (clock == null || date.isEmpty()) {
        return false;
      }
      starts.accept(
          date.get().toEpochDay() * Sampling.MINUTES_A_DAY + clock % Sampling.MINUTES_A_DAY);
    }
    return starts.getMax() - starts.getMin() <= SurveySettings.longestSpan(survey);
  }

  private static String groupOf(TableRow row) {
    return GroupColumn.keyOf(row.text(SurveyColumns.GROUP));
  }
}
