package org.plusminus.equivalence;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Text;

/**
 * One comparison: a period at a site.
 *
 * @param name empty if the file names none
 * @param type null if it is not stated
 * @param days all that the file has rows for, in order; at least one
 * @param pairs those that go into the regressions
 */
public record Campaign(
    String name, String site, @Nullable SiteType type, List<Day> days, List<Day> pairs) {
  /** The pairs that a comparison needs (4.7). */
  public static final int LEAST_PAIRS = 40;

  public Campaign {
    days = List.copyOf(days);
    pairs = List.copyOf(pairs);
  }

  /** Its name, or words in place of one. */
  public Text label() {
    return name.isEmpty() ? Text.of("equivalence.unnamed") : Text.literal(name);
  }

  public boolean isDated() {
    return days.get(0).date() != null;
  }

  /** Only if it is dated. */
  public LocalDate firstDate() {
    return days.get(0).knownDate();
  }

  public LocalDate lastDate() {
    return days.get(days.size() - 1).knownDate();
  }

  boolean hasEnoughPairs() {
    return pairs.size() >= LEAST_PAIRS;
  }

  /** One that is left out as a whole, or has neither name nor values, is no part of the test. */
  boolean counts() {
    return (!name.isEmpty() && days.stream().noneMatch(Day::isExcluded))
        || days.stream().anyMatch(day -> !day.isExcluded() && !day.values().isEmpty());
  }
}
