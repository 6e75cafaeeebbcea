package org.plusminus.air.survey;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * When a sample was taken, in minutes.
 *
 * @param start since 1970 if its date is known, and else since midnight
 */
record Period(double start, double length) {
  static final double MINUTES_A_DAY = 1440;

  boolean isDated() {
    return start > MINUTES_A_DAY;
  }

  double end() {
    return start + length;
  }

  /** The time during which any of them ran. Unless all have a date, only the clock counts. */
  static double covered(List<Period> periods) {
    boolean dated = periods.stream().allMatch(Period::isDated);
    double covered = 0;
    double reached = 0;
    for (Period next :
        periods.stream()
            .flatMap(period -> dated ? Stream.of(period) : period.onTheClock())
            .sorted(Comparator.comparingDouble(Period::start))
            .toList()) {
      covered += Math.max(0, next.end() - Math.max(reached, next.start));
      reached = Math.max(reached, next.end());
    }
    return covered;
  }

  /** From the first start to the last end of those that have a date; 0 if none has. */
  static double span(List<Period> periods) {
    DoubleSummaryStatistics moments =
        periods.stream()
            .filter(Period::isDated)
            .flatMapToDouble(period -> DoubleStream.of(period.start, period.end()))
            .summaryStatistics();
    return Math.max(0, moments.getMax() - moments.getMin());
  }

  /** Its parts before and after midnight. */
  private Stream<Period> onTheClock() {
    double from = start % MINUTES_A_DAY;
    double before = Math.min(length, MINUTES_A_DAY - from);
    return Stream.of(new Period(from, before), new Period(0, Math.min(from, length - before)));
  }
}
