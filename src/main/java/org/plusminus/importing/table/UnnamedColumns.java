package org.plusminus.importing.table;

import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Text;

/**
 * Judges the fields of a text file that lie beyond its last heading. They are either columns
 * without a name, or a delimiter inside a field has pushed the row's cells to the right.
 */
final class UnnamedColumns {
  private final Header header;
  private final Optional<CsvFormat> format;
  private final int first;
  private final boolean decided;
  private boolean inEveryRow = true;

  UnnamedColumns(Header header, Optional<CsvFormat> format) {
    this.header = header;
    this.format = format;
    first = header.rows().rows().mapToInt(Row::width).max().orElse(0);
    decided = first == 0 || header.said().how(first).isPresent();
  }

  /** Show it each row that is read, before asking about any. */
  void learn(Row row) {
    inEveryRow &= row.width() > first;
  }

  /** The error that the row's cells may have been pushed out of their columns, if so. */
  Optional<Finding> shifted(Row row) {
    if (format.isEmpty() || row.width() <= first || decided) {
      return Optional.empty();
    }
    boolean foreseen = inEveryRow || row.fields() <= header.rows().fields();
    return foreseen && !hasSplitNumber(row)
        ? Optional.empty()
        : Optional.of(
            TableFinding.ROW_TOO_LONG
                .at(row.cell(row.width() - 1).location())
                .withCure(Text.of("layout.offer.unnamed", Location.columnName(first))));
  }

  /** Whether a column is the first of those that only their being in every row speaks for. */
  boolean isUnforeseen(int column) {
    return format.isPresent() && inEveryRow && column == Math.max(first, header.rows().fields());
  }

  /** Two whole numbers side by side may be one number with a decimal comma. */
  private boolean hasSplitNumber(Row row) {
    return format.orElseThrow().delimiter() == ','
        && header.columns().keySet().stream()
            .filter(column -> column.type() == Column.Type.NUMBER)
            .map(header::indexOf)
            .anyMatch(index -> isWhole(row.cell(index)) && isWhole(row.cell(index + 1)));
  }

  private static boolean isWhole(Cell cell) {
    return cell.text().matches("-?\\d+");
  }
}
