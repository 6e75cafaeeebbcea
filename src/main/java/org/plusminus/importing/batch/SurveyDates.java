package org.plusminus.importing.batch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Dates;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** The days of sampling and analysis that a survey's record and tables give. */
final class SurveyDates {
  private static final Set<String> DATE = Words.keys("date|date time|day|Datum|Tag");
  private static final Set<String> OF_SAMPLING =
      Words.keys(
          "sampling|sampled|collected|collection|start|begin|Beginn|Probenahme|Probenahmedatum|Probenahmetag");
  private static final Set<String> OF_PRINTING = Words.keys("created|printed");

  private final LongSummaryStatistics days = new LongSummaryStatistics();
  private final List<Finding> findings = new ArrayList<>();

  SurveyDates(Settings survey) {
    for (Setting<String> date :
        List.of(SurveySettings.SAMPLING_DATE, SurveySettings.ANALYSIS_DATE)) {
      survey
          .find(date)
          .ifPresent(
              words -> {
                List<LocalDate> dates = Dates.in(words);
                add(dates);
                if (dates.isEmpty()) {
                  findings.add(SurveyFinding.DATE_NOT_READ.with(words));
                }
              });
    }
  }

  /**
   * @param counts tells the rows of samples from those of standards, which may be older
   */
  void add(InputTable table, Predicate<TableRow> counts) {
    for (Cell heading : table.headings().cells()) {
      if (isOfSamples(heading)) {
        try (Stream<TableRow> rows = table.rows()) {
          addColumn(rows.filter(counts).map(row -> row.cells().cell(heading.column())).toList());
        }
      }
    }
  }

  /** From the first to the last, which is the longest that a sample can have been stored. */
  int daysApart() {
    return days.getCount() == 0 ? 0 : Math.toIntExact(days.getMax() - days.getMin());
  }

  List<Finding> findings() {
    return findings;
  }

  /** Names its first date that may be read in two ways. */
  private void addColumn(List<Cell> cells) {
    Function<Cell, Optional<LocalDate>> dates = Dates.reader(cells);
    add(cells.stream().map(dates).flatMap(Optional::stream).toList());
    cells.stream()
        .filter(cell -> Content.of(cell).isDated() && dates.apply(cell).isEmpty())
        .findFirst()
        .ifPresent(
            cell -> findings.add(SurveyFinding.DATE_NOT_READ.at(cell.location(), cell.text())));
  }

  private void add(List<LocalDate> dates) {
    dates.forEach(date -> days.accept(date.toEpochDay()));
  }

  private static boolean isOfSamples(Cell heading) {
    String words = heading.text();
    return Heading.of(heading).isOneOf(DATE)
        || Words.mentions(words, OF_SAMPLING)
        || (Words.mentions(words, SamplingSuspicions.OF_ANALYSIS)
            && !Words.mentions(words, OF_PRINTING));
  }
}
