package org.plusminus.equivalence;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.plusminus.setting.Settings;

/**
 * The dated rows of a campaign in the order of time, and the day that each belongs to.
 *
 * @param step the usual minutes from one row to the next; a whole day for daily rows
 */
record Timeline(List<Reading> rows, long step, TimeStamp stamp, long dayStart) {
  static final long HOUR = 60;
  static final long DAY = 24 * HOUR;

  static Timeline of(List<Reading> readings, Settings settings) {
    List<Reading> rows =
        readings.stream().sorted(Comparator.comparingLong(Reading::minute)).toList();
    long[] gaps =
        IntStream.range(1, rows.size())
            .mapToLong(i -> minutesBetween(rows.get(i - 1), rows.get(i)))
            .filter(gap -> gap > 0)
            .toArray();
    long step = step(gaps);
    long dayStart = settings.get(EquivalenceSettings.DAY_START);
    TimeStamp stamp =
        settings.find(EquivalenceSettings.TIME_STAMP).orElseGet(() -> guess(rows, step, dayStart));
    return new Timeline(rows, step, stamp, dayStart);
  }

  static long minutesBetween(Reading earlier, Reading later) {
    return later.minute() - earlier.minute();
  }

  boolean isDaily() {
    return step == DAY;
  }

  LocalDate dayOf(Reading row) {
    return isDaily() || row.time() == null
        ? Objects.requireNonNull(row.date())
        : row.moment()
            .minusHours(dayStart)
            .minusMinutes(stamp == TimeStamp.END ? 1 : 0)
            .toLocalDate();
  }

  /**
   * The minutes of those among some rows that are daily: each is the only time of its day, and they
   * are 24 hours apart on three days running.
   */
  Set<Long> dailyAmong(List<Reading> some) {
    Set<Long> alone =
        some.stream()
            .collect(groupingBy(this::dayOf, mapping(Reading::minute, toSet())))
            .values()
            .stream()
            .filter(ofDay -> ofDay.size() == 1)
            .flatMap(Set::stream)
            .collect(toSet());
    return alone.stream()
        .map(minute -> List.of(minute - DAY, minute, minute + DAY))
        .filter(alone::containsAll)
        .flatMap(List::stream)
        .collect(toSet());
  }

  /** The median gap; that of the short gaps if mostly daily rows have a stretch of hourly ones. */
  private static long step(long[] gaps) {
    long median = median(Arrays.stream(gaps));
    if (median <= DAY / 2) {
      return median;
    }
    long stretch = 0;
    for (long gap : gaps) {
      stretch = gap <= HOUR ? stretch + gap : 0;
      if (stretch >= DAY / 2) {
        return median(Arrays.stream(gaps).filter(each -> each <= HOUR));
      }
    }
    return DAY;
  }

  private static long median(LongStream gaps) {
    long[] sorted = gaps.sorted().toArray();
    return sorted.length == 0 ? DAY : sorted[(sorted.length - 1) / 2];
  }

  /** Times mark the end if one is 24:00, or if the rows run from 01:00 to midnight. */
  private static TimeStamp guess(List<Reading> rows, long step, long dayStart) {
    LocalTime start = LocalTime.MIDNIGHT.plusHours(dayStart);
    boolean ending =
        rows.stream().anyMatch(row -> Duration.ofDays(1).equals(row.time()))
            || (rows.get(0).moment().toLocalTime().equals(start.plusMinutes(step))
                && rows.get(rows.size() - 1).moment().toLocalTime().equals(start));
    return ending ? TimeStamp.END : TimeStamp.START;
  }
}
