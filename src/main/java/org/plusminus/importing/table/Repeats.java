package org.plusminus.importing.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Fills a streamed table's empty cells that stand for the one above: merged, or carried down. */
final class Repeats {
  private final List<Field> fields;
  private final Map<Integer, Cell> above = new HashMap<>();

  /** By column, and then from a region's first row to its last. */
  private final Map<Integer, NavigableMap<Integer, Integer>> merged = new HashMap<>();

  Repeats(List<Field> declared, List<Range> regions) {
    for (Range region : regions) {
      merged
          .computeIfAbsent(region.firstColumn(), column -> new TreeMap<>())
          .put(region.firstRow(), region.lastRow());
    }
    fields =
        declared.stream()
            .filter(field -> field.column().isCarriedDown() || merged.containsKey(field.index()))
            .toList();
  }

  Row fill(Row row) {
    Row filled = row;
    for (Field field : fields) {
      Cell cell = row.cell(field.index());
      Cell last = above.get(field.index());
      if (!cell.isBlank()) {
        above.put(field.index(), cell);
      } else if (last != null && (field.column().isCarriedDown() || reaches(last, row.index()))) {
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
