package org.plusminus.equivalence;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much of a day each reading of a campaign stands for. */
final class Logging {
  private final Timeline timeline;
  private final Screening screening;
  private final long step;
  private final Map<Channel, Intervals> intervals = new EnumMap<>(Channel.class);
  private final Set<Long> dailyRows;
  private final Set<Channel> dailyChannels;
  private final Set<Channel> offStep;
  private final boolean uniform;

  /**
   * @param averaged the channels that have several readings a day
   */
  Logging(Timeline timeline, Screening screening, Set<Channel> averaged) {
    this.timeline = timeline;
    this.screening = screening;
    step = Intervals.nominal(timeline.step(), timeline.step());
    averaged.forEach(channel -> intervals.put(channel, intervalsOf(channel)));
    dailyRows = timeline.dailyAmong(timeline.rows());
    dailyChannels = averaged.stream().filter(this::logsDaily).collect(Collectors.toSet());
    offStep = averaged.stream().filter(each -> !of(each).areAll(step)).collect(Collectors.toSet());
    List<Reading> rows = timeline.rows();
    uniform =
        offStep.isEmpty()
            && IntStream.range(1, rows.size())
                .mapToLong(i -> Timeline.minutesBetween(rows.get(i - 1), rows.get(i)))
                .allMatch(gap -> gap == 0 || Intervals.nominal(gap, step) >= step);
  }

  /**
   * The minutes that a reading of an averaged channel stands for.
   *
   * @param untilNextRow which decides where all instruments keep the step of the rows
   */
  long minutes(Reading row, Channel channel, long untilNextRow) {
    if (isDaily(row, channel)) {
      return Timeline.DAY;
    }
    return uniform ? Math.min(untilNextRow, timeline.step()) : of(channel).cover(row.minute());
  }

  /** Names the interval of a reading, unless its instrument keeps the step of the rows. */
  void remark(Reading row, Channel channel, Remarks remarks) {
    boolean daily = isDaily(row, channel);
    if (daily || offStep.contains(channel)) {
      remarks.onCell(
          EquivalenceFinding.INTERVAL_ASSUMED,
          row.source(),
          row.source().location(channel),
          channel,
          daily ? Timeline.DAY : of(channel).at(row.minute()));
    }
  }

  private boolean isDaily(Reading row, Channel channel) {
    return dailyChannels.contains(channel) || dailyRows.contains(row.minute());
  }

  /** Whether it never logged twice in a day, codes included, and mostly on days running. */
  private boolean logsDaily(Channel channel) {
    List<Reading> logged =
        timeline.rows().stream().filter(row -> screening.wasLogged(row, channel)).toList();
    return logged.stream().map(timeline::dayOf).distinct().count() == logged.size()
        && 2 * timeline.dailyAmong(logged).size() > logged.size();
  }

  private Intervals of(Channel channel) {
    return Objects.requireNonNull(intervals.get(channel));
  }

  /** An instrument has not slowed down if its rows go on as before, with nothing in them. */
  private Intervals intervalsOf(Channel channel) {
    Predicate<Reading> logged = row -> screening.wasLogged(row, channel);
    Intervals own = intervalsAmong(logged);
    return own.slowsDown() ? intervalsAmong(logged.or(row -> row.values().isEmpty())) : own;
  }

  private Intervals intervalsAmong(Predicate<Reading> which) {
    return new Intervals(
        timeline.rows().stream().filter(which).mapToLong(Reading::minute), step, timeline.stamp());
  }
}
