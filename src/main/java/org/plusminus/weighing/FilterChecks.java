package org.plusminus.weighing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plusminus.finding.Finding;

/** What can be said of a table of filters before anything is calculated. */
public final class FilterChecks {
  private static final int MOST_LABORATORIES = 200;

  /** In mg; a field blank gains less. */
  private static final double LEAST_LOADING = 0.2;

  private FilterChecks() {}

  /** What keeps the table from being evaluated. */
  public static List<Finding> errors(List<Filter> filters) {
    List<Finding> errors = new ArrayList<>();
    Map<String, List<Filter>> sets = Groups.by(inUse(filters), Filter::laboratory);
    sets.values().stream()
        .skip(MOST_LABORATORIES)
        .findFirst()
        .ifPresent(
            set ->
                errors.add(
                    WeighingFinding.TOO_MANY_LABORATORIES.of(set.get(0), MOST_LABORATORIES)));
    for (List<Filter> set : sets.values()) {
      for (List<Filter> same : Groups.by(set, FilterChecks::key).values()) {
        String first = same.get(0).where().inFile();
        same.stream()
            .skip(1)
            .forEach(again -> errors.add(WeighingFinding.FILTER_REPEATED.of(again, first)));
      }
    }
    return errors;
  }

  static List<Finding> warnings(List<Filter> filters) {
    List<Finding> warnings = new ArrayList<>();
    for (Filter filter : inUse(filters)) {
      if (filter.weighings().size() < 2) {
        warnings.add(WeighingFinding.WEIGHING_MISSING.of(filter));
      } else if (filter.pilot().size() < 2) {
        warnings.add(WeighingFinding.PILOT_MASS_MISSING.of(filter));
      }
      if (filter.kind() == Kind.BLANK && filter.loading().orElse(0) > LEAST_LOADING) {
        warnings.add(WeighingFinding.BLANK_WITH_LOADING.of(filter, filter.loading().getAsDouble()));
      }
    }
    // Each set may well be numbered from 1, so this is said once.
    List<List<Filter>> shared =
        Groups.by(inUse(filters), FilterChecks::key).values().stream()
            .filter(same -> same.size() > 1)
            .toList();
    if (!shared.isEmpty()) {
      Filter first = shared.get(0).get(0);
      warnings.add(
          WeighingFinding.FILTER_CODE_SHARED.of(
              shared.get(0).get(1), first.laboratory(), first.where().inFile(), shared.size()));
    }
    return warnings;
  }

  /** The same for two ways of writing one code. */
  static String key(Filter filter) {
    return filter.code().toLowerCase(Locale.ROOT).replace(" ", "");
  }

  private static List<Filter> inUse(List<Filter> filters) {
    return filters.stream().filter(filter -> !filter.leftOut()).toList();
  }
}
