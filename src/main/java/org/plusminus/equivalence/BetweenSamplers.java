package org.plusminus.equivalence;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The uncertainties between instruments of one kind (5.3 and 5.4). Each is empty if there is no day
 * on which both reported.
 *
 * @param low of the candidates, on days whose reference is below the high range
 */
public record BetweenSamplers(
    Optional<Spread> references,
    Optional<Spread> all,
    Optional<Spread> low,
    Optional<Spread> high) {
  public static final double REFERENCE_LIMIT = 2.0;
  public static final double CANDIDATE_LIMIT = 2.5;

  /**
   * @param u the root of Σd²/2n
   */
  public record Spread(int n, double u) {}

  static BetweenSamplers of(List<Day> days, double highFrom) {
    return new BetweenSamplers(
        spread(days, Channel.REFERENCES, day -> true),
        spread(days, Channel.CANDIDATES, day -> true),
        spread(days, Channel.CANDIDATES, day -> day.hasReference() && day.reference() < highFrom),
        spread(days, Channel.CANDIDATES, day -> day.hasReference() && day.reference() >= highFrom));
  }

  private static Optional<Spread> spread(List<Day> days, List<Channel> two, Predicate<Day> chosen) {
    DoubleSummaryStatistics squares =
        days.stream()
            .filter(day -> day.hasAll(two) && chosen.test(day))
            .mapToDouble(day -> Math.pow(day.value(two.get(0)) - day.value(two.get(1)), 2))
            .summaryStatistics();
    return squares.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new Spread((int) squares.getCount(), Day.tidy(Math.sqrt(squares.getAverage() / 2))));
  }
}
