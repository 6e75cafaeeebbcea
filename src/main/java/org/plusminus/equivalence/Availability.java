package org.plusminus.equivalence;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The share of the field test in which a candidate worked or was being maintained (equation 2).
 * Times are in days.
 *
 * @param excluded those of the days with a result that the user left out
 * @param maintenance on days without a result, so that no day counts more than once
 */
public record Availability(
    Channel candidate, long calendar, long withResult, long excluded, double maintenance) {
  public static final double LEAST_PERCENT = 90;

  private static final double HOURS_A_DAY = 24;

  /** One for each candidate; none without dates. */
  static List<Availability> of(FieldData data) {
    List<Campaign> dated = data.programme().stream().filter(Campaign::isDated).toList();
    return dated.isEmpty()
        ? List.of()
        : data.candidates().stream().map(candidate -> of(candidate, dated)).toList();
  }

  public double percent() {
    return 100 * (withResult + maintenance) / calendar;
  }

  public boolean suffices() {
    return Day.tidy(percent()) >= LEAST_PERCENT;
  }

  double percentWithoutExcluded() {
    return 100 * (withResult - excluded + maintenance) / calendar;
  }

  private static Availability of(Channel candidate, List<Campaign> campaigns) {
    long calendar = 0;
    long withResult = 0;
    long excluded = 0;
    double hours = 0;
    for (Campaign campaign : campaigns) {
      calendar += ChronoUnit.DAYS.between(campaign.firstDate(), campaign.lastDate()) + 1;
      // A date has two days where an excluded row gave way to another.
      Map<LocalDate, Day> byDate = new TreeMap<>();
      campaign
          .days()
          .forEach(day -> byDate.merge(day.knownDate(), day, (a, b) -> a.isExcluded() ? b : a));
      for (Day day : byDate.values()) {
        if (day.has(candidate)) {
          withResult++;
          excluded += day.isExcluded() ? 1 : 0;
        } else {
          hours += Math.min(HOURS_A_DAY, day.values().getOrDefault(Channel.MAINTENANCE, 0.0));
        }
      }
    }
    return new Availability(candidate, calendar, withResult, excluded, hours / HOURS_A_DAY);
  }
}
