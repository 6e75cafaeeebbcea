package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Keeps the rows of a table's rare categories, so that finding them takes no further reading. */
final class RareRows {
  private static final int MOST_CATEGORIES = 20;
  private static final int TOO_MANY_ROWS = 100;

  private final Map<String, List<Row>> byCategory = new HashMap<>();
  private boolean complete = true;

  void add(String category, Row row) {
    List<Row> rows = byCategory.get(category);
    if (rows == null && byCategory.size() < MOST_CATEGORIES) {
      byCategory.put(category, new ArrayList<>(List.of(row)));
    } else if (rows == null) {
      complete = false;
    } else if (rows.size() < TOO_MANY_ROWS) {
      rows.add(row);
    }
  }

  /** In the table's order; empty if they have not all been kept. */
  Optional<List<Row>> of(Predicate<String> wanted) {
    List<Row> found = new ArrayList<>();
    for (Map.Entry<String, List<Row>> category : byCategory.entrySet()) {
      if (wanted.test(category.getKey())) {
        found.addAll(category.getValue());
      }
    }
    found.sort(Comparator.comparingInt(Row::index));
    return complete && found.size() < TOO_MANY_ROWS ? Optional.of(found) : Optional.empty();
  }
}
