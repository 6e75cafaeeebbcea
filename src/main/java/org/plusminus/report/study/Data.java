package org.plusminus.report.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Range;
import org.plusminus.text.Text;

/**
 * A table as it was imported.
 *
 * @param where its file and sheet
 * @param headings one for each column that the file has
 * @param findings those of reading it, which cannot be made again from the rows
 * @param account what became of the file's columns
 */
public record Data(
    TableKind kind,
    SourceFile file,
    Location where,
    Map<DataColumn, Heading> headings,
    List<DataRow> rows,
    List<Finding> findings,
    ColumnAccount account) {
  public Data {
    headings = Map.copyOf(headings);
    rows = List.copyOf(rows);
    findings = List.copyOf(findings);
  }

  public Data(
      TableKind kind,
      SourceFile file,
      Location where,
      Map<DataColumn, Heading> headings,
      List<DataRow> rows,
      List<Finding> findings) {
    this(kind, file, where, headings, rows, findings, ColumnAccount.NONE);
  }

  /**
   * @param text as it is written
   * @param unit of the column's numbers as they are kept
   */
  record Heading(String text, String unit, String cell) {
    int column() {
      return Range.parse(cell).orElseThrow(IllegalArgumentException::new).firstColumn();
    }
  }

  /** Whether the file has this column, filled or not. */
  public boolean has(DataColumn column) {
    return headings.containsKey(column);
  }

  /** The unit of a column's numbers: the declared one, else its heading's, else empty. */
  public String unit(DataColumn column) {
    return headingOf(column).unit();
  }

  /** A column's heading as it is written; empty if the file has no such column. */
  public String heading(DataColumn column) {
    return headingOf(column).text();
  }

  /** The cell of a column's heading; the sheet if the file has no such column. */
  public Location location(DataColumn column) {
    return new Location(where.file(), where.sheet(), headingOf(column).cell());
  }

  /** Names another unit for a column that the file has. The numbers stay as they are. */
  public Data withUnit(DataColumn column, String unit) {
    Map<DataColumn, Heading> changed = new HashMap<>(headings);
    changed.computeIfPresent(column, (same, old) -> new Heading(old.text(), unit, old.cell()));
    return new Data(kind, file, where, changed, rows, findings, account);
  }

  /** The columns that hold anything, in their declared order. */
  List<DataColumn> filledColumns() {
    return kind.all().stream()
        .filter(column -> rows.stream().anyMatch(row -> row.value(column) != null))
        .toList();
  }

  /** How many rows it has and leaves out. */
  public Text size() {
    long leftOut = rows.stream().filter(DataRow::isLeftOut).count();
    Text all = Text.of(rows.size() == 1 ? "study.data.row" : "study.data.rows", rows.size());
    return leftOut == 0 ? all : Text.of("study.data.rows-left-out", all, leftOut);
  }

  /** Its size, and where it is from. */
  public Text description() {
    return Text.of("study.data.from", size(), where.toString());
  }

  /** Other rows, made from these by {@link DataRow#with}, and further findings. */
  public Data with(List<DataRow> otherRows, List<Finding> more) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
    return new Data(kind, file, where, headings, otherRows, all, account);
  }

  private Heading headingOf(DataColumn column) {
    return headings.getOrDefault(column, new Heading("", column.unit(), ""));
  }
}
