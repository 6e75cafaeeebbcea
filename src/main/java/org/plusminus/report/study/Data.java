package org.plusminus.report.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.text.Text;

/**
 * A table as it was imported.
 *
 * @param where its file and sheet
 * @param units one for each column that the file has; empty for none
 * @param findings those of reading it, which cannot be made again from the rows
 */
public record Data(
    TableKind kind,
    SourceFile file,
    Location where,
    Map<DataColumn, String> units,
    List<DataRow> rows,
    List<Finding> findings) {
  public Data {
    units = Map.copyOf(units);
    rows = List.copyOf(rows);
    findings = List.copyOf(findings);
  }

  /** Whether the file has this column, filled or not. */
  public boolean has(DataColumn column) {
    return units.containsKey(column);
  }

  /** The unit of a column's numbers: the declared one, else its heading's, else empty. */
  public String unit(DataColumn column) {
    return units.getOrDefault(column, column.unit());
  }

  /** The columns that hold anything, in their declared order. */
  public List<DataColumn> filledColumns() {
    return kind.all().stream()
        .filter(column -> rows.stream().anyMatch(row -> row.value(column) != null))
        .toList();
  }

  /** Where it is from, and how many rows it has and leaves out. */
  public Text description() {
    long leftOut = rows.stream().filter(DataRow::isLeftOut).count();
    return leftOut == 0
        ? Text.of("study.data.rows", where.toString(), rows.size())
        : Text.of("study.data.rows-left-out", where.toString(), rows.size(), leftOut);
  }

  /** Other rows, made from these by {@link DataRow#with}, and further findings. */
  public Data with(List<DataRow> otherRows, List<Finding> more) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
    return new Data(kind, file, where, units, otherRows, all);
  }
}
