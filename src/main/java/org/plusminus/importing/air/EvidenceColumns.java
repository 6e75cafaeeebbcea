package org.plusminus.importing.air;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** A row's name from its parts. */
  public static String joined(Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
