package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Text;

/** Chooses rows by their entries: one of the values in each of the columns. */
final class RowFilter {
  private static final int MOST_NAMED = 20;

  private final Header header;
  private final Map<Integer, List<String>> wanted = new LinkedHashMap<>();
  private final Map<Integer, Entries> seen = new LinkedHashMap<>();
  private final Set<Map.Entry<Integer, String>> matched = new HashSet<>();

  /** Of a long table it also drops the instruments that have no role. */
  RowFilter(Header header) {
    this.header = header;
    wanted.putAll(header.said().filter());
    header
        .longColumn(Column.Type.TEXT)
        .filter(key -> !header.said().instruments().isEmpty())
        .ifPresent(
            key ->
                wanted.put(header.indexOf(key), List.copyOf(header.said().instruments().values())));
    wanted.keySet().forEach(index -> seen.put(index, new Entries()));
  }

  /** Case does not count, nor does the difference between a line break and a space. */
  static boolean matches(Cell cell, String value) {
    return Words.oneLine(cell.text()).equalsIgnoreCase(value) || cell.shown().equals(value);
  }

  Set<Integer> columns() {
    return wanted.keySet();
  }

  /** What its columns hold, in all rows. */
  Map<Integer, Entries> seen() {
    return seen;
  }

  boolean accepts(Row row) {
    boolean all = true;
    for (Map.Entry<Integer, List<String>> column : wanted.entrySet()) {
      Cell cell = row.cell(column.getKey());
      seen.computeIfAbsent(column.getKey(), none -> new Entries()).add(cell);
      boolean any = false;
      for (String value : column.getValue()) {
        if (matches(cell, value)) {
          any = true;
          matched.add(Map.entry(column.getKey(), value));
        }
      }
      all &= any;
    }
    return all;
  }

  /**
   * @param read how many rows are read in the end
   * @param others how many it has dropped
   */
  List<Finding> findings(int read, int others) {
    List<Finding> findings = new ArrayList<>();
    List<Text> conditions = new ArrayList<>();
    List<Text> found = new ArrayList<>();
    seen.forEach(
        (index, entries) -> {
          Text name = header.use(index).name();
          List<String> values = wanted.getOrDefault(index, List.of());
          List<Object> present =
              Words.few(entries.distinct().stream().map(Words::quote).toList(), MOST_NAMED);
          conditions.add(Text.of("layout.condition", name, values));
          found.add(Text.of("layout.entries", name, present));
          Location heading = header.rows().names().cell(index).location();
          values.stream()
              .filter(value -> read > 0 && !matched.contains(Map.entry(index, value)))
              .map(value -> LayoutFinding.FILTER_UNMATCHED.at(heading, name, value, present))
              .forEach(findings::add);
          entries.distinct().stream()
              .filter(cell -> isNearMiss(cell, values))
              .map(
                  cell ->
                      LayoutFinding.FILTER_NEARLY_MET.at(
                          cell.location(), Words.quote(cell), values))
              .forEach(findings::add);
        });
    if (others > 0) {
      findings.add(
          read == 0
              ? LayoutFinding.NO_ROW_CHOSEN.at(header.location(), conditions, found)
              : LayoutFinding.ROWS_NOT_READ.at(header.sheet().location(), others, conditions));
    }
    return findings;
  }

  private static boolean isNearMiss(Cell cell, List<String> values) {
    String key = Words.key(cell.text());
    return !key.isEmpty()
        && !Numbers.isNumber(cell)
        && values.stream().noneMatch(value -> matches(cell, value))
        && values.stream().map(Words::key).anyMatch(key::equals);
  }
}
