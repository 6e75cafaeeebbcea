package org.plusminus.importing.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Internal;

/** Reads the dates and times of one column, whose cells settle the order of day and month. */
@Internal
public final class Dates {
  private static final String CLOCK =
      "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
          + " ?(?<half>[ap]m)?(?: ?uhr| ?z| ?utc| ?[+-]\\d\\d(?::?\\d\\d)?)?";
  private static final String THEN_CLOCK = "(?:(?:t|,? +)" + CLOCK + ")?";
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern DATE =
      Pattern.compile(
          "(?<a>\\d{1,4}|\\p{L}{3,9})(?<gap>[./ -]) ?(?<b>\\d{1,2}|\\p{L}{3,9})[./ ,-]{1,2}(?<c>\\d{1,4})"
              + THEN_CLOCK);
  private static final Pattern COMPACT =
      Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)");
  private static final Pattern BETWEEN_DATES =
      Pattern.compile(" (?:to|and|bis|und|-) |[;–]|,(?! ?\\d{4}(?:$|\\s))|(?<=\\.\\d{4})-");
  private static final List<String> MONTHS =
      List.of(
          "jan jän",
          "feb",
          "mar mär mrz",
          "apr",
          "may mai",
          "jun",
          "jul",
          "aug",
          "sep",
          "oct okt",
          "nov",
          "dec dez");
  private static final String FIELDS = "yMdHms";
  private static final List<String> USUAL_FORMS =
      List.of("yyyy-MM-dd HH:mm:ss", "dd.MM.yyyy HH:mm:ss");
  private static final int MONTHS_A_YEAR = 12;
  private static final int YEAR_DIGITS = 4;

  /** Two-digit years from this one on are in the 20th century. */
  private static final int PIVOT_YEAR = 70;

  /** An earlier date in a cell is a number in the wrong format. */
  private static final int EARLIEST_YEAR = 1950;

  private boolean dayFirst;
  private boolean monthFirst;
  private @Nullable Cell stored;
  private boolean storedPastTwelfth;

  Dates() {}

  /** The dates in typed words, such as both ends of a span; none unless each part is one. */
  public static List<LocalDate> in(String words) {
    List<Cell> parts =
        BETWEEN_DATES
            .splitAsStream(words)
            .map(part -> Cell.typed(Location.NOWHERE, 0, 0, part))
            .toList();
    List<LocalDate> dates = parts.stream().map(reader(parts)).flatMap(Optional::stream).toList();
    return dates.size() == parts.size() ? dates : List.of();
  }

  /** Reads a cell's date where the habits of these cells leave no doubt of it. */
  public static Function<Cell, Optional<LocalDate>> reader(List<Cell> cells) {
    Dates dates = new Dates();
    cells.forEach(dates::learn);
    return cell -> dates.dateTime(cell, new ArrayList<>()).map(LocalDateTime::toLocalDate);
  }

  /** Whether a cell holds a date or a time of day, and which; empty if neither. */
  static Optional<Content> contentOf(Cell cell) {
    if (cell.kind() == Cell.Kind.DATE) {
      return Optional.of(
          cell.dateTime()
              .filter(moment -> moment.getYear() >= EARLIEST_YEAR)
              .map(
                  moment ->
                      moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                          ? Content.DATE
                          : Content.TIME_STAMP)
              .orElse(Content.TIME));
    }
    String text = tidy(cell);
    Matcher date = DATE.matcher(text);
    // A code such as 24-1-017 has the form of a date too.
    if (date.matches() && isDay(date)) {
      return Optional.of(date.group("hour") == null ? Content.DATE : Content.TIME_STAMP);
    }
    return TIME.matcher(text).matches() ? Optional.of(Content.TIME) : Optional.empty();
  }

  private static boolean isDay(Matcher date) {
    Dates order = new Dates();
    order.monthFirst = part(date, "b") > MONTHS_A_YEAR;
    try {
      return order.day(date).getYear() >= EARLIEST_YEAR;
    } catch (DateTimeException e) {
      return false;
    }
  }

  void learn(Cell cell) {
    if (cell.dateTime().isPresent()) {
      stored = stored == null ? cell : stored;
      storedPastTwelfth |= cell.dateTime().get().getDayOfMonth() > MONTHS_A_YEAR;
    }
    String text = cell.kind() == Cell.Kind.TEXT ? cell.trimmed() : "";
    // ISO dates and those with dots, the commonest, say nothing of the order.
    if (!text.isEmpty()
        && text.indexOf('-') != YEAR_DIGITS
        && text.indexOf('.') != 2
        && usualTime(text) == null) {
      Matcher date = DATE.matcher(tidy(cell));
      if (date.matches() && isOrderOpen(date)) {
        dayFirst |= Integer.parseInt(date.group("a")) > MONTHS_A_YEAR;
        monthFirst |= Integer.parseInt(date.group("b")) > MONTHS_A_YEAR;
      }
    }
  }

  /**
   * The first date cell, if day and month may be swapped in it: a spreadsheet that expects the
   * other order converts the dates up to the twelfth of a month, and leaves the rest as text.
   */
  Optional<Cell> suspect() {
    return Optional.ofNullable(stored)
        .filter(cell -> (dayFirst || monthFirst) && !storedPastTwelfth);
  }

  /** Empty if the cell has no value or a wrong one, and then perhaps with a finding. */
  Optional<LocalDateTime> dateTime(Cell cell, List<Finding> findings) {
    if (cell.dateTime().filter(moment -> moment.getYear() >= EARLIEST_YEAR).isPresent()) {
      return cell.dateTime();
    }
    Optional<LocalDateTime> usual =
        cell.kind() == Cell.Kind.TEXT ? usual(cell.text()) : Optional.empty();
    if (usual.isPresent()) {
      return usual;
    }
    Matcher date = DATE.matcher(COMPACT.matcher(tidy(cell)).replaceFirst("$1-$2-$3"));
    if (cell.kind() == Cell.Kind.DATE || !date.matches()) {
      return none(cell, TableFinding.NOT_A_DATE, findings);
    }
    if (isOrderOpen(date) && dayFirst == monthFirst && part(date, "a") != part(date, "b")) {
      return none(cell, TableFinding.DATE_AMBIGUOUS, findings);
    }
    try {
      return Optional.of(day(date).atStartOfDay().plus(sinceMidnight(date)));
    } catch (DateTimeException e) {
      return none(cell, TableFinding.NOT_A_DATE, findings);
    }
  }

  /** A {@link Duration} since midnight, or a {@link LocalDateTime}; null as for the others. */
  @Nullable Object timeOrMoment(Cell cell, List<Finding> findings) {
    Duration usual = cell.kind() == Cell.Kind.TEXT ? usualTime(cell.text()) : null;
    if (usual != null || cell.isBlank()) {
      return usual;
    }
    boolean dated =
        cell.kind() == Cell.Kind.TEXT
            ? cell.trimmed().indexOf(':') > 2
            : cell.kind() == Cell.Kind.DATE && !cell.isDuration();
    return (dated ? dateTime(cell, findings) : time(cell, findings)).orElse(null);
  }

  /** Reads 08:30 without a pattern; null for anything else. */
  private static @Nullable Duration usualTime(String text) {
    if (text.length() != 5 || text.charAt(2) != ':') {
      return null;
    }
    int hour = twoDigits(text, 0);
    int minute = twoDigits(text, 3);
    return hour < 24 && minute < 60 ? Duration.ofMinutes(60L * hour + minute) : null;
  }

  /** 100 if they are no digits. */
  private static int twoDigits(String text, int from) {
    int tens = text.charAt(from) - '0';
    int ones = text.charAt(from + 1) - '0';
    return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? 100 : 10 * tens + ones;
  }

  /** The time since midnight, up to 24 hours. */
  static Optional<Duration> time(Cell cell, List<Finding> findings) {
    if (cell.isTimeOnly()) {
      return Optional.of(cell.duration());
    }
    Optional<LocalDateTime> moment = cell.dateTime();
    if (moment.isPresent()) {
      return Optional.of(Duration.ofSeconds(moment.get().toLocalTime().toSecondOfDay()));
    }
    Matcher clock = TIME.matcher(tidy(cell));
    try {
      return clock.matches()
          ? Optional.of(sinceMidnight(clock))
          : none(cell, TableFinding.NOT_A_TIME, findings);
    } catch (DateTimeException e) {
      return none(cell, TableFinding.NOT_A_TIME, findings);
    }
  }

  /** The two forms that loggers write, read without a pattern as years of hourly rows have them. */
  private static Optional<LocalDateTime> usual(String text) {
    for (String form : USUAL_FORMS) {
      int[] parts = new int[FIELDS.length()];
      boolean fits = text.length() == 10 || text.length() == 16 || text.length() == form.length();
      for (int i = 0; fits && i < text.length(); i++) {
        int field = FIELDS.indexOf(form.charAt(i));
        char character = text.charAt(i);
        fits =
            field < 0
                ? character == form.charAt(i) || (i == 10 && character == 'T')
                : character >= '0' && character <= '9';
        if (field >= 0) {
          parts[field] = parts[field] * 10 + character - '0';
        }
      }
      if (fits) {
        try {
          return Optional.of(
              LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]));
        } catch (DateTimeException midnightOrWrong) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static <T> Optional<T> none(Cell cell, TableFinding why, List<Finding> findings) {
    if (cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE) {
      findings.add(TableFinding.FORMULA_WITHOUT_VALUE.at(cell.location()));
    } else if (cell.kind() == Cell.Kind.ERROR || !Numbers.saysMissing(cell)) {
      findings.add(why.at(cell.location(), Words.quote(cell)));
    }
    return Optional.empty();
  }

  private static String tidy(Cell cell) {
    return cell.trimmed().toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
  }

  private static boolean isOrderOpen(Matcher date) {
    return date.group("a").length() <= 2
        && date.group("b").charAt(0) <= '9'
        && !date.group("gap").equals(".");
  }

  private LocalDate day(Matcher date) {
    int first = part(date, "a");
    int second = part(date, "b");
    int year = part(date, "c");
    boolean named = date.group("a").charAt(0) > '9';
    int yearDigits = date.group("c").length();
    if (!named && date.group("a").length() == YEAR_DIGITS) {
      return LocalDate.of(first, second, year);
    }
    if (yearDigits == 2) {
      year += year < PIVOT_YEAR ? 2000 : 1900;
    } else if (yearDigits != YEAR_DIGITS) {
      throw new DateTimeException("No year");
    }
    return named || (isOrderOpen(date) && monthFirst)
        ? LocalDate.of(year, first, second)
        : LocalDate.of(year, second, first);
  }

  /** A number, or the number of a month's name; 0 for any other word. */
  private static int part(Matcher match, String group) {
    String text = match.group(group);
    if (text == null || text.charAt(0) <= '9') {
      return text == null ? 0 : Integer.parseInt(text);
    }
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).contains(text.substring(0, 3))) {
        return i + 1;
      }
    }
    return 0;
  }

  private static Duration sinceMidnight(Matcher clock) {
    int hour = part(clock, "hour");
    int minute = part(clock, "minute");
    int second = part(clock, "second");
    String half = clock.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equals("pm") ? 12 : 0);
    }
    return hour == 24 && minute + second == 0
        ? Duration.ofDays(1)
        : Duration.ofSeconds(LocalTime.of(hour, minute, second).toSecondOfDay());
  }
}
