package org.plusminus.air;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plusminus.finding.Location;
import org.plusminus.stats.Replicates;

/** The values in use at one target value and condition, from however many rows. */
record Cell(Condition condition, double target, Location where, List<Entry> entries) {
  /**
   * In a fixed order, so that the order of rows changes no result. Rows without a target are left
   * out.
   */
  static List<Cell> of(List<Level> rows) {
    Map<Condition, Map<Double, Cell>> cells = new EnumMap<>(Condition.class);
    for (Level row : rows) {
      if (row.target().isUsed() && row.hasUsedValues()) {
        // Adding zero turns -0.0 into 0.0, which is another key.
        double target = row.target().number() + 0.0;
        cells
            .computeIfAbsent(row.condition(), condition -> new TreeMap<>())
            .computeIfAbsent(
                target,
                key -> new Cell(row.condition(), key, row.target().where(), new ArrayList<>()))
            .entries
            .addAll(row.values().stream().filter(Entry::isUsed).toList());
      }
    }
    return cells.values().stream().flatMap(byTarget -> byTarget.values().stream()).toList();
  }

  /** The rows that have values but cannot be used for want of a target. */
  static Stream<Level> withoutTarget(List<Level> rows) {
    return rows.stream().filter(row -> row.target().value() == null && row.hasUsedValues());
  }

  int size() {
    return entries.size();
  }

  Replicates replicates() {
    return new Replicates(target, entries.stream().map(Entry::number).toList());
  }
}
