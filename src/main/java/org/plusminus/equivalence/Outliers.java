package org.plusminus.equivalence;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.stats.Grubbs;
import org.plusminus.stats.Replicates;

/**
 * One pass of Grubbs's test, one-sided at 99 %, over the variances (rm1 − rm2)²/2 (5.5.1).
 *
 * @param tested the number of days with both references
 * @param critical 0 if they are too few for the test
 * @param flagged the largest first
 */
public record Outliers(int tested, double critical, List<Flagged> flagged) {
  /** The share of the pairs that may be removed, in percent. */
  static final double CAP_PERCENT = 2.5;

  private static final double ALPHA = 0.01;
  private static final int FEWEST = 3;

  public Outliers {
    flagged = List.copyOf(flagged);
  }

  /**
   * @param statistic the distance of the day's variance from their mean, in standard deviations
   */
  public record Flagged(Day day, double statistic) {}

  static Outliers among(List<Day> days) {
    List<Day> both = days.stream().filter(day -> day.hasAll(Channel.REFERENCES)).toList();
    if (both.size() < FEWEST) {
      return new Outliers(both.size(), 0, List.of());
    }
    Replicates variances = new Replicates(0, both.stream().map(Outliers::variance).toList());
    double mean = variances.mean();
    double deviation = Math.sqrt(variances.variance());
    double critical = Grubbs.critical(both.size(), 2 * ALPHA);
    List<Flagged> flagged =
        both.stream()
            .filter(day -> deviation > 0 && variance(day) - mean > critical * deviation)
            .map(day -> new Flagged(day, (variance(day) - mean) / deviation))
            .sorted(Comparator.comparingDouble(Flagged::statistic).reversed())
            .toList();
    return new Outliers(both.size(), critical, flagged);
  }

  public boolean wasTested() {
    return tested >= FEWEST;
  }

  Set<Day> days() {
    return flagged.stream().map(Flagged::day).collect(Collectors.toSet());
  }

  private static double variance(Day day) {
    return Math.pow(Day.tidy(day.value(Channel.RM1) - day.value(Channel.RM2)), 2) / 2;
  }
}
