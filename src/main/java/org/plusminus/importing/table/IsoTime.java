package org.plusminus.importing.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;

/** A date, time or duration that a workbook stores as in ISO 8601, as Strict Open XML does. */
final class IsoTime {
  /** Excel writes more decimals of a second than java.time reads. A zone is ignored. */
  private static final Pattern MOMENT =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d+):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)?"
              + "(?:Z|[+-]\\d\\d:?\\d\\d)?");

  private IsoTime() {}

  /** A text if it is none of these. */
  static Cell toCell(Location sheet, int row, int column, String text, int marks) {
    Matcher moment = MOMENT.matcher(text.strip());
    int dated = (marks | Cell.DATED) & ~Cell.SINCE_1904;
    try {
      if (!moment.matches()) {
        double days = (double) Duration.parse(text.strip()).toSeconds() / Cell.SECONDS_A_DAY;
        return Cell.ofNumber(sheet, row, column, days, dated | Cell.ELAPSED);
      }
      double seconds =
          3600 * part(moment.group(2)) + 60 * part(moment.group(3)) + part(moment.group(4));
      double days = seconds / Cell.SECONDS_A_DAY;
      if (moment.group(1) == null) {
        return Cell.ofNumber(sheet, row, column, days, dated);
      }
      LocalDate date = LocalDate.parse(moment.group(1));
      days += (double) ChronoUnit.DAYS.between(Cell.DAY_ZERO.toLocalDate(), date);
      // Programs count from different days, so a date cannot tell how long something took.
      return Cell.ofNumber(sheet, row, column, days, dated & ~Cell.ELAPSED);
    } catch (DateTimeException e) {
      return Cell.ofWords(sheet, row, column, Cell.Kind.TEXT, text, marks);
    }
  }

  private static double part(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
