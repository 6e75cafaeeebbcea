package org.plusminus.report.study;

import java.util.List;
import java.util.stream.Stream;
import org.plusminus.text.Text;

/**
 * A table that a study reads: from a sheet of the main file or, if it is optional, also from a file
 * of its own.
 *
 * @param id names it in reports, for good, and the option that gives an optional table's file
 * @param title also the name of its sheet, so at most 31 characters
 * @param help what one row is, and whatever else the template should say
 * @param sheetNames further usual names of its sheet, separated by {@code |}
 * @param derived columns that are never read, and that {@link Study#reduce} may fill
 */
public record TableKind(
    String id,
    Text title,
    Text help,
    String sheetNames,
    List<DataColumn> columns,
    List<DataColumn> derived) {
  public TableKind {
    columns = List.copyOf(columns);
    derived = List.copyOf(derived);
  }

  public static TableKind of(
      String id, Text title, Text help, String sheetNames, DataColumn... columns) {
    return new TableKind(id, title, help, sheetNames, List.of(columns), List.of());
  }

  public TableKind deriving(DataColumn... more) {
    return new TableKind(id, title, help, sheetNames, columns, List.of(more));
  }

  /** The columns of its template. */
  List<DataColumn> columnsIn(Study study) {
    return rolesIn(study).stream().filter(DataColumn::isInTemplate).toList();
  }

  /** The columns that a file may have: the main table can also say what is left out. */
  List<DataColumn> rolesIn(Study study) {
    return equals(study.tables().get(0))
        ? Stream.concat(columns.stream(), Stream.of(DataColumn.EXCLUDE)).toList()
        : columns;
  }

  /** Every column that its rows may have a value in. */
  List<DataColumn> all() {
    return Stream.of(columns, derived, List.of(DataColumn.EXCLUDE)).flatMap(List::stream).toList();
  }
}
