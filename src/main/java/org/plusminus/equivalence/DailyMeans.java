package org.plusminus.equivalence;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.plusminus.setting.Settings;

/** Turns the rows of a campaign into days (4.7 and 5.1). */
final class DailyMeans {
  static final double LEAST_COVER_PERCENT = 75;

  /** A row with the minutes until the next. */
  private record Span(Reading row, long gap) {
    boolean has(Channel channel) {
      return row.values().containsKey(channel);
    }

    double value(Channel channel) {
      return Objects.requireNonNull(row.values().get(channel));
    }
  }

  private final Timeline timeline;
  private final Screening screening;
  private final Remarks remarks;
  private final Map<LocalDate, List<Span>> spans = new TreeMap<>();
  private final Map<LocalDate, Long> clockShifts = new HashMap<>();

  private DailyMeans(Timeline timeline, Screening screening, Remarks remarks) {
    this.timeline = timeline;
    this.screening = screening;
    this.remarks = remarks;
  }

  static List<Day> of(Series series, Screening screening, Settings settings, Remarks remarks) {
    List<Reading> rows = series.readings();
    if (rows.get(0).date() == null) {
      return rows.stream().map(DailyMeans::asItStands).toList();
    }
    Timeline timeline = Timeline.of(rows, settings);
    if (!timeline.isDaily()) {
      remarks.add(
          settings.isGiven(EquivalenceSettings.TIME_STAMP)
              ? EquivalenceFinding.DAILY_MEANS_FORMED.with(
                  timeline.step(), timeline.stamp(), timeline.dayStart())
              : EquivalenceFinding.TIME_STAMP_ASSUMED.with(
                  timeline.step(), timeline.stamp(), timeline.dayStart()));
    }
    return new DailyMeans(timeline, screening, remarks).days();
  }

  private static Day asItStands(Reading row) {
    return new Day(row.date(), row.values(), Set.of(), row.exclusion(), row.source());
  }

  private List<Day> days() {
    List<Reading> rows = timeline.rows();
    int next = 0;
    for (int i = 0; i < rows.size(); i++) {
      Reading row = rows.get(i);
      while (next < rows.size() && rows.get(next).minute() <= row.minute()) {
        next++;
      }
      long gap = next < rows.size() ? Timeline.minutesBetween(row, rows.get(next)) : Timeline.DAY;
      if (gap == timeline.step() + Timeline.HOUR
          && gap <= 2 * Timeline.HOUR
          && Clock.maySkip(row.moment().plusMinutes(timeline.step()))) {
        shiftClock(row, -Timeline.HOUR);
      }
      spans.computeIfAbsent(timeline.dayOf(row), date -> new ArrayList<>()).add(new Span(row, gap));
    }
    List<Day> days = new ArrayList<>();
    spans.replaceAll((date, ofDay) -> counted(date, ofDay, days));
    Set<Channel> averaged = EnumSet.noneOf(Channel.class);
    Stream.of(Channel.values()).filter(this::isAveraged).forEach(averaged::add);
    // Or the one hour of a candidate that then broke down would pass for a daily result.
    if (!Collections.disjoint(averaged, Channel.CANDIDATES)) {
      averaged.addAll(Channel.CANDIDATES);
    }
    if (!Collections.disjoint(averaged, Channel.REFERENCES)) {
      remarks.add(EquivalenceFinding.REFERENCE_AVERAGED.at(rows.get(0).source().location()));
    }
    Logging logging = new Logging(timeline, screening, averaged);
    spans.forEach((date, ofDay) -> days.add(day(date, ofDay, averaged, logging)));
    days.sort(Comparator.comparing(Day::knownDate));
    return days;
  }

  /** The rows of a day that count. A daily row that gives way to another stays a day of its own. */
  private List<Span> counted(LocalDate date, List<Span> ofDay, List<Day> days) {
    boolean whole =
        ofDay.stream().anyMatch(span -> span.row().isExcluded())
            && ofDay.stream().allMatch(span -> !span.row().counts());
    Map<LocalDateTime, List<Reading>> seen = new HashMap<>();
    List<Span> counted = new ArrayList<>();
    for (Span span : ofDay) {
      Reading row = span.row();
      List<Reading> earlier =
          seen.computeIfAbsent(
              timeline.isDaily() ? date.atStartOfDay() : row.moment(), moment -> new ArrayList<>());
      if (row.isExcluded() && timeline.isDaily() && (!whole || !earlier.isEmpty())) {
        days.add(asItStands(row));
      } else if (row.isExcluded() && !whole) {
        remarks.onRow(EquivalenceFinding.HOURS_LEFT_OUT, row.source(), row.exclusion());
      } else if (whole ? row.isExcluded() : !repeats(row, earlier)) {
        earlier.add(row);
        counted.add(span);
      }
    }
    return counted;
  }

  /** Rows of one time may complement each other, as when each instrument has rows of its own. */
  private boolean repeats(Reading row, List<Reading> earlier) {
    List<Reading> rivals =
        earlier.stream()
            .filter(other -> !Collections.disjoint(other.values().keySet(), row.values().keySet()))
            .toList();
    if (timeline.step() <= Timeline.HOUR
        && !earlier.isEmpty()
        && rivals.size() == 1
        && Clock.mayRepeat(row.moment())) {
      shiftClock(row, Timeline.HOUR);
      return false;
    }
    if (rivals.isEmpty()) {
      return false;
    }
    boolean copy = rivals.stream().anyMatch(other -> other.values().equals(row.values()));
    remarks.onRow(
        copy ? EquivalenceFinding.ROW_REPEATED : EquivalenceFinding.DATE_REPEATED, row.source());
    if (!copy) {
      remarks.onRow(EquivalenceFinding.DATE_REPEATED, rivals.get(0).source());
    }
    return true;
  }

  private void shiftClock(Reading row, long minutes) {
    clockShifts.put(timeline.dayOf(row), minutes);
    remarks.onRow(EquivalenceFinding.CLOCK_CHANGE, row.source());
  }

  /**
   * False where the rows only carry a daily result, such as that of a filter: once a day or, but
   * for a candidate, repeated in every row. One stray value does not make a reference hourly.
   */
  private boolean isAveraged(Channel channel) {
    long[] counts =
        spans.values().stream()
            .map(
                ofDay ->
                    ofDay.stream()
                        .filter(span -> span.has(channel))
                        .mapToDouble(span -> span.value(channel)))
            .mapToLong(
                values ->
                    (Channel.CANDIDATES.contains(channel) ? values : values.distinct()).count())
            .filter(count -> count > 0)
            .toArray();
    long several = Arrays.stream(counts).filter(count -> count > 1).count();
    return Channel.REFERENCES.contains(channel) ? 2 * several > counts.length : several > 0;
  }

  private double dailyResult(List<Span> filled, Channel channel) {
    double first = filled.get(0).value(channel);
    for (Span other : filled) {
      if (other.value(channel) != first) {
        remarks.onRow(EquivalenceFinding.DATE_REPEATED, filled.get(0).row().source());
        remarks.onRow(EquivalenceFinding.DATE_REPEATED, other.row().source());
      }
    }
    return first;
  }

  private Day day(LocalDate date, List<Span> ofDay, Set<Channel> averaged, Logging logging) {
    Reading first = ofDay.get(0).row();
    long length = Timeline.DAY + clockShifts.getOrDefault(date, 0L);
    Map<Channel, Double> values = new EnumMap<>(Channel.class);
    Set<Channel> shortCover = EnumSet.noneOf(Channel.class);
    for (Channel channel : Channel.values()) {
      List<Span> filled = ofDay.stream().filter(span -> span.has(channel)).toList();
      if (filled.isEmpty()) {
        continue;
      }
      if (channel == Channel.MAINTENANCE) {
        values.put(channel, filled.stream().mapToDouble(span -> span.value(channel)).sum());
      } else if (!averaged.contains(channel)) {
        values.put(channel, dailyResult(filled, channel));
      } else {
        filled.forEach(span -> logging.remark(span.row(), channel, remarks));
        ToLongFunction<Span> cover = span -> logging.minutes(span.row(), channel, span.gap());
        long minutes = filled.stream().mapToLong(cover).sum();
        if (100 * minutes >= LEAST_COVER_PERCENT * length) {
          double sum =
              filled.stream()
                  .mapToDouble(span -> span.value(channel) * cover.applyAsLong(span))
                  .sum();
          values.put(channel, Day.tidy(sum / minutes));
        } else {
          shortCover.add(channel);
          remarks.onRow(
              EquivalenceFinding.COVER_SHORT, first.source(), channel, LEAST_COVER_PERCENT);
        }
      }
    }
    return new Day(date, values, shortCover, first.exclusion(), first.source());
  }
}
