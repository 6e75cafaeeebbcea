package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plusminus.air.DataTable;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Heading;
import org.plusminus.text.Internal;

/**
 * Where a row of headings has the columns of a table of evidence, counting from 0.
 *
 * @param names those that together name a row
 */
@Internal
public record EvidenceColumns(List<Integer> names, int target, List<Integer> values) {

  /** By the rules for files. Empty unless the headings name both the targets and the values. */
  public static Optional<EvidenceColumns> of(DataTable table, List<Cell> row) {
    NavigableMap<Integer, Heading> headings = new TreeMap<>();
    row.forEach(cell -> headings.put(headings.size(), Heading.of(cell)));
    return Optional.of(headings)
        .filter(
            all -> all.values().stream().anyMatch(each -> each.isOneOf(Vocabulary.targetOf(table))))
        .map(all -> TableLayout.of(0, all, table))
        .filter(layout -> !layout.repeats().isEmpty())
        .map(
            layout -> new EvidenceColumns(layout.nameColumns(), layout.target(), layout.repeats()));
  }

  /**
   * Each row's name, from its cells in the columns of names. In storage, a blank continues that
   * above.
   */
  public static List<String> namesOf(DataTable table, List<List<Cell>> rows) {
    Map<Integer, String> parts = new TreeMap<>();
    List<String> names = new ArrayList<>();
    for (List<Cell> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        Cell part = row.get(i);
        if (!Vocabulary.isDitto(part) && !(part.isBlank() && table == DataTable.STORAGE)) {
          parts.put(i, LevelTable.nameIn(part));
        }
      }
      names.add(
          parts.values().stream()
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", ")));
    }
    return names;
  }
}
