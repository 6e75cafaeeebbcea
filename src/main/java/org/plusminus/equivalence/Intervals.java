package org.plusminus.equivalence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The logging interval of one instrument at each of its readings, in minutes.
 *
 * <p>A longer interval and a gap look alike, so the shortest interval that the instrument shows
 * holds throughout. A longer one holds only in a stretch with a whole day's worth of readings that
 * far apart and none closer. It is an hour at most, so missing hours stay gaps.
 */
final class Intervals {
  private static final List<Long> USUAL = List.of(60L, 30L, 15L, 10L);

  /** So many equal gaps in a row are an interval, and no stray readings. */
  private static final int RUN = 3;

  /** Times that mark ends are negated, so that every reading stands for what follows it. */
  private final int direction;

  private final long[] times;
  private final long[] gaps;
  private final long[] intervals;
  private final long shown;

  /**
   * @param minutes when it logged, in any order
   * @param step the usual minutes from one row to the next
   */
  Intervals(LongStream minutes, long step, TimeStamp stamp) {
    direction = stamp == TimeStamp.END ? -1 : 1;
    times = minutes.map(minute -> direction * minute).sorted().distinct().toArray();
    gaps =
        IntStream.range(1, times.length)
            .mapToLong(i -> nominal(times[i] - times[i - 1], step))
            .toArray();
    shown = shortestShown(step);
    long shortest = Math.min(step, shown);
    intervals = new long[times.length];
    Arrays.fill(intervals, shortest);
    Arrays.stream(gaps)
        .filter(gap -> gap > shortest && gap <= Timeline.HOUR)
        .distinct()
        .sorted()
        .forEach(this::markStretches);
  }

  /** A gap without the few minutes by which a logger is early or late. */
  static long nominal(long gap, long step) {
    for (long usual : USUAL) {
      if (10 * Math.abs(gap - usual) <= usual) {
        return usual;
      }
    }
    return 4 * Math.abs(gap - step) < step ? step : gap;
  }

  /** Only for a minute at which it logged. */
  long at(long minute) {
    return intervals[indexOf(minute)];
  }

  /** The minutes that a reading stands for: its interval, unless another reading cuts it short. */
  long cover(long minute) {
    int i = indexOf(minute);
    return i < gaps.length ? Math.min(gaps[i], intervals[i]) : intervals[i];
  }

  boolean areAll(long interval) {
    return Arrays.stream(intervals).allMatch(each -> each == interval);
  }

  /** Whether it has a stretch in which it logs less often than elsewhere. */
  boolean slowsDown() {
    return Arrays.stream(intervals).anyMatch(each -> each > shown);
  }

  private int indexOf(long minute) {
    return Arrays.binarySearch(times, direction * minute);
  }

  /** The lower quartile of the gaps, or a shorter gap that makes a run. */
  private long shortestShown(long step) {
    long shortest = Arrays.stream(gaps).sorted().skip(gaps.length / 4).findFirst().orElse(step);
    int run = 0;
    for (int i = 0; i < gaps.length; i++) {
      run = i > 0 && gaps[i] == gaps[i - 1] ? run + 1 : 1;
      if (run >= RUN) {
        shortest = Math.min(shortest, gaps[i]);
      }
    }
    return shortest;
  }

  /** Looks at each part of the series that has no shorter gap. */
  private void markStretches(long interval) {
    int start = 0;
    for (int end = 0; end <= gaps.length; end++) {
      if (end < gaps.length && gaps[end] >= interval) {
        continue;
      }
      int[] fitting = IntStream.range(start, end).filter(i -> gaps[i] == interval).toArray();
      if ((fitting.length + 1) * interval >= Timeline.DAY) {
        // Next to closer readings, those beyond its first and last such gap may belong to either.
        int from = start == 0 ? 0 : fitting[0];
        int to = end == gaps.length ? times.length : Math.min(end, fitting[fitting.length - 1] + 2);
        Arrays.fill(intervals, from, to, interval);
      }
      start = end + 1;
    }
  }
}
