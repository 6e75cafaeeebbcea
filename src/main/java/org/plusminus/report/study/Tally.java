package org.plusminus.report.study;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Words;

/** Sums up what may hold for hundreds of cells in one finding, at the first of them. */
final class Tally {
  private static final int MOST_NAMED = 6;

  private final FindingKind kind;
  private final Set<String> entries = new LinkedHashSet<>();
  private Location first = Location.NOWHERE;
  private int count;

  /**
   * @param kind gets the number of cells and their different entries
   */
  Tally(FindingKind kind) {
    this.kind = kind;
  }

  void add(Location where, String entry) {
    first = count++ == 0 ? where : first;
    entries.add(entry);
  }

  Optional<Finding> finding() {
    return count == 0
        ? Optional.empty()
        : Optional.of(kind.at(first, count, Words.few(entries, MOST_NAMED)));
  }
}
