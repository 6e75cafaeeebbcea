package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.TimeStamp;
import org.plusminus.testing.Run;

class LoggingIntervalsTest {
  private static final int DAY = 1440;
  private static final int[] INTERVALS = {5, 10, 15, 20, 30, 60};

  /** A logger's file, and what its readings truly cover. Times are minutes from its start. */
  private static final class Log {
    final TimeStamp stamp;
    final Map<Integer, String[]> rows = new TreeMap<>();
    final double[][] sums;
    final int[][] covered;

    /** Each day has a reference result, in the row of its first or last moment. */
    Log(TimeStamp stamp, int days) {
      this.stamp = stamp;
      sums = new double[Channel.INSTRUMENTS.size()][days];
      covered = new int[Channel.INSTRUMENTS.size()][days];
      for (int day = 0; day < days; day++) {
        log(Channel.RM1, day * DAY, DAY, 10 * (day + 1));
      }
    }

    void log(Channel channel, int from, int interval, double value) {
      write(channel, stamp == TimeStamp.START ? from : from + interval, String.valueOf(value));
      sums[Channel.INSTRUMENTS.indexOf(channel)][from / DAY] += value * interval;
      covered[Channel.INSTRUMENTS.indexOf(channel)][from / DAY] += interval;
    }

    void write(Channel channel, int time, String cell) {
      rows.computeIfAbsent(time, none -> new String[] {"", "", "", ""})[
              Channel.INSTRUMENTS.indexOf(channel)] =
          cell;
    }

    /** Readings that rise through each day, so that a wrong weight shows in the mean. */
    Log stretch(Channel channel, int from, int to, int interval) {
      for (int time = from; time < to; time += interval) {
        log(channel, time, interval, reading(time));
      }
      return this;
    }

    static double reading(int time) {
      return 10 * Math.floorDiv(time, DAY) + time % DAY / 50.0;
    }

    Trial trial() {
      StringBuilder csv = new StringBuilder("date,rm1,rm2,cm1,cm2");
      LocalDateTime start = LocalDateTime.of(2024, 6, 1, 0, 0);
      rows.forEach(
          (time, cells) ->
              csv.append("\n" + start.plusMinutes(time) + "," + String.join(",", cells)));
      return new Trial(csv.toString()).with(EquivalenceSettings.TIME_STAMP, stamp.id());
    }

    List<Day> pairs() {
      return trial().evaluate().data().pairs();
    }

    /** Just the days with 75 % cover are pairs, and they have the true means. */
    void assertTrueMeans(Channel... candidates) {
      List<Day> pairs = pairs();
      assertThat(pairs.stream().map(Log::index))
          .containsExactlyElementsOf(
              IntStream.range(0, sums[0].length)
                  .filter(day -> Arrays.stream(candidates).allMatch(each -> isCovered(each, day)))
                  .boxed()
                  .toList());
      for (Day day : pairs) {
        assertThat(day.reference()).isEqualTo(10.0 * (index(day) + 1));
        for (Channel channel : candidates) {
          int i = Channel.INSTRUMENTS.indexOf(channel);
          assertThat(day.value(channel))
              .isCloseTo(sums[i][index(day)] / covered[i][index(day)], within(1e-9));
        }
      }
    }

    boolean isCovered(Channel channel, int day) {
      return covered[Channel.INSTRUMENTS.indexOf(channel)][day] >= 0.75 * DAY;
    }

    static int index(Day day) {
      return day.date().getDayOfMonth() - 1;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"interval-changes.csv", "two-intervals.csv"})
  void everyDayOfALoggersFileIsAPair(String name) {
    Run run =
        Run.of(
            "equivalence",
            Path.of("src/test/resources/tables", name),
            "--fraction pm2.5 --time-stamp start --json");
    JsonNode line = run.json().get("regressions").get(0);
    assertThat(line.get("n").asInt()).isEqualTo(12);
    assertThat(line.get("slope").asDouble()).isCloseTo(1.0279, within(0.00005));
    assertThat(line.get("intercept").asDouble()).isCloseTo(-0.584, within(0.0005));
    assertThat(run.codes()).contains("interval-assumed").doesNotContain("cover-short");
  }

  @Property(tries = 60, seed = "1")
  void eachInstrumentMayChangeItsIntervalAtAnyHour(@ForAll long seed, @ForAll TimeStamp stamp) {
    Random random = new Random(seed);
    Log log = new Log(stamp, 6);
    for (Channel channel : Channel.CANDIDATES) {
      int first = 60 * (26 + random.nextInt(30));
      int second = first + 60 * (26 + random.nextInt(30));
      log.stretch(channel, 0, first, INTERVALS[random.nextInt(INTERVALS.length)])
          .stretch(channel, first, second, INTERVALS[random.nextInt(INTERVALS.length)])
          .stretch(channel, second, 6 * DAY, INTERVALS[random.nextInt(INTERVALS.length)]);
    }
    log.assertTrueMeans(Channel.CM1, Channel.CM2);
  }

  @Property(tries = 60, seed = "2")
  void lostReadingsNeverCountAsCover(@ForAll long seed, @ForAll TimeStamp stamp) {
    Random random = new Random(seed);
    Log log = new Log(stamp, 12);
    for (Channel channel : Channel.CANDIDATES) {
      int interval = INTERVALS[random.nextInt(INTERVALS.length)];
      log.stretch(channel, 0, 3 * DAY, interval);
      for (int day = 3; day < 12; day++) {
        double kept = random.nextDouble();
        for (int time = day * DAY; time < (day + 1) * DAY; time += interval) {
          if (random.nextDouble() < Math.sqrt(kept)) {
            log.log(channel, time, interval, Log.reading(time));
          }
        }
      }
    }
    log.assertTrueMeans(Channel.CM1, Channel.CM2);
  }

  @Property(tries = 40, seed = "3")
  void stretchesMayHaveGaps(@ForAll long seed, @ForAll TimeStamp stamp, @ForAll boolean slowing) {
    Random random = new Random(seed);
    Log log = new Log(stamp, 10);
    for (int day = 0; day < 10; day++) {
      int interval = (day < 5) == slowing ? 15 : 60;
      int from = day * DAY + 60 * (2 + random.nextInt(10));
      int lost = 60 * random.nextInt(day % 3 == 0 ? 7 : 11);
      log.stretch(Channel.CM1, day * DAY, from, interval)
          .stretch(Channel.CM1, from + lost, (day + 1) * DAY, interval);
    }
    log.assertTrueMeans(Channel.CM1);
  }

  @ParameterizedTest
  @EnumSource
  void everySecondHourIsHalfADayHoweverLongItLasts(TimeStamp stamp) {
    Log log = new Log(stamp, 20).stretch(Channel.CM1, 0, 3 * DAY, 60);
    for (int time = 3 * DAY; time < 20 * DAY; time += 120) {
      int from = stamp == TimeStamp.START ? time : time + 60;
      log.log(Channel.CM1, from, 60, Log.reading(from));
    }
    log.assertTrueMeans(Channel.CM1);
  }

  @Test
  void aShortSpellOfFewerReadingsIsAGap() {
    Log log =
        new Log(TimeStamp.START, 4)
            .stretch(Channel.CM1, 0, 3 * DAY + 240, 15)
            .stretch(Channel.CM1, 3 * DAY + 240, 4 * DAY, 60);
    assertThat(log.pairs()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-999", ""})
  void codesAndEmptyRowsShowThatReadingsWereDue(String cell) {
    Log log = new Log(TimeStamp.START, 6);
    IntStream.range(0, 6 * DAY / 15).forEach(i -> log.write(Channel.CM1, 15 * i, cell));
    log.stretch(Channel.CM1, 0, 3 * DAY, 15).stretch(Channel.CM1, 3 * DAY, 6 * DAY, 60);
    assertThat(log.pairs()).hasSize(3);
  }

  @Test
  void anOutageOfOneInstrumentLeavesTheIntervalOfTheOther() {
    Log log = new Log(TimeStamp.START, 4);
    IntStream.range(0, 4 * DAY / 15).forEach(i -> log.write(Channel.CM1, 15 * i, ""));
    for (int day = 0; day < 4; day++) {
      log.stretch(Channel.CM1, day * DAY, (day + 1) * DAY - 120, 15);
    }
    log.stretch(Channel.CM2, 0, 60, 60).stretch(Channel.CM2, 180, 4 * DAY, 60);
    log.assertTrueMeans(Channel.CM1, Channel.CM2);
  }

  @ParameterizedTest
  @EnumSource
  void anInstrumentOrAStretchMayBeDaily(TimeStamp stamp) {
    Log instrument =
        new Log(stamp, 4)
            .stretch(Channel.CM1, 0, 4 * DAY, 60)
            .stretch(Channel.CM2, 0, 4 * DAY, DAY);
    instrument.assertTrueMeans(Channel.CM1, Channel.CM2);
    assertThat(instrument.trial().finding("interval-assumed")).contains("CM2", "1440 min");
    // The hourly rows are the most, and then the fewest.
    for (int daily : List.of(3, 28)) {
      new Log(stamp, daily + 1)
          .stretch(Channel.CM1, 0, daily * DAY, DAY)
          .stretch(Channel.CM1, daily * DAY, (daily + 1) * DAY, 60)
          .assertTrueMeans(Channel.CM1);
    }
  }

  @Test
  void oneHourADayAmongEmptyRowsIsNoDailyMean() {
    Log log = new Log(TimeStamp.START, 8).stretch(Channel.CM1, 0, 3 * DAY, 60);
    for (int time = 3 * DAY; time < 8 * DAY; time += 60) {
      log.write(Channel.CM1, time, time % DAY == 0 ? "20" : "");
    }
    log.assertTrueMeans(Channel.CM1);
  }

  @Test
  void aRowOfAnotherInstrumentCutsNoReadingShort() {
    Log log = new Log(TimeStamp.START, 4).stretch(Channel.CM1, 0, 4 * DAY, 60);
    for (int day = 0; day < 4; day++) {
      log.write(Channel.RM2, day * DAY + 130, String.valueOf(10 * (day + 1)));
    }
    log.assertTrueMeans(Channel.CM1);
    assertThat(log.trial().findings("interval-assumed")).isEmpty();
  }

  @Test
  void aLoggerMayBeAMinuteLate() {
    Random random = new Random(4);
    Log log = new Log(TimeStamp.START, 4);
    for (int time = 0; time < 4 * DAY; time += 60) {
      log.write(Channel.CM1, time + (time % DAY == 0 ? 0 : random.nextInt(2)), "" + time / DAY);
    }
    assertThat(log.pairs()).hasSize(4);
    assertThat(log.trial().findings("interval-assumed")).isEmpty();
  }

  @Test
  void theWarningNamesEachIntervalWithItsRows() {
    Log log =
        new Log(TimeStamp.START, 4)
            .stretch(Channel.CM1, 0, 2 * DAY, 15)
            .stretch(Channel.CM1, 2 * DAY, 4 * DAY, 60);
    assertThat(log.trial().findings("interval-assumed"))
        .extracting(finding -> finding.where().cell() + " " + finding.meaning())
        .containsExactly(
            "D2 Each reading of CM1 is taken as the mean of 15 min (rows 2–193).",
            "D194 Each reading of CM1 is taken as the mean of 60 min (rows 194–241).");
  }
}
