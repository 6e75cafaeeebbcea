package org.plusminus.importing.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Fills a streamed table's empty cells that stand for the one above: merged, or carried down. */
final class Repeats {
  private final Set<Integer> carried = new TreeSet<>();
  private final int[] columns;
  private final Map<Integer, Cell> above = new HashMap<>();

  /** By column, and then from a region's first row to its last. */
  private final Map<Integer, NavigableMap<Integer, Integer>> merged = new HashMap<>();

  Repeats(List<Field> fields, List<Range> regions) {
    for (Range region : regions) {
      merged
          .computeIfAbsent(region.firstColumn(), column -> new TreeMap<>())
          .put(region.firstRow(), region.lastRow());
    }
    fields.stream()
        .filter(field -> field.column().isCarriedDown())
        .forEach(field -> carried.add(field.index()));
    Set<Integer> all = new TreeSet<>(carried);
    all.addAll(merged.keySet());
    columns = all.stream().mapToInt(Integer::intValue).toArray();
  }

  boolean fillsNothing() {
    return columns.length == 0;
  }

  Row fill(Row row) {
    Row filled = row;
    for (int column : columns) {
      Cell cell = row.cell(column);
      Cell last = above.get(column);
      if (!cell.isBlank()) {
        above.put(column, cell);
      } else if (last != null && (carried.contains(column) || reaches(last, row.index()))) {
        filled = filled.with(last);
      }
    }
    return filled;
  }

  private boolean reaches(Cell cell, int row) {
    NavigableMap<Integer, Integer> regions = merged.get(cell.column());
    return regions != null && regions.getOrDefault(cell.row(), -1) >= row;
  }
}
