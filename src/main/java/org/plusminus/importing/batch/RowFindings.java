package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.TableRow;

/** A row that is being made a sample, with what there is to say of it so far. */
final class RowFindings {
  private final TableRow row;
  private final List<Finding> all;

  RowFindings(TableRow row) {
    this.row = row;
    all = row.findings().isEmpty() ? new ArrayList<>(0) : new ArrayList<>(row.findings());
  }

  TableRow row() {
    return row;
  }

  List<Finding> all() {
    return all;
  }

  /**
   * Null for a cell without one. Whatever is said of such a cell becomes an error, since leaving a
   * number out would change the result.
   */
  @Nullable Double number(Column column) {
    OptionalDouble number = row.number(column);
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    if (!all.isEmpty() && row.bound(column).isEmpty() && row.has(column)) {
      weigh(column, Severity.ERROR);
    }
    return null;
  }

  void add(Finding finding) {
    all.add(finding);
  }

  /** Adds an error at a cell, unless it has one. */
  void refuse(Column column, Finding error) {
    if (!hasErrorAt(column)) {
      all.add(error.at(row.location(column)));
    }
  }

  /** Adds a warning that withholds the verdict. */
  void doubt(Finding warning) {
    all.add(warning);
    doubt(warning.subject(), warning.where());
  }

  /** Withholds the verdict for a warning that is given elsewhere. */
  void doubt(Object cause, Location where) {
    all.add(RowMark.RESULT_IN_DOUBT.at(where, cause));
  }

  boolean hasErrorAt(Column column) {
    return !all.isEmpty()
        && row.has(column)
        && all.stream().anyMatch(each -> each.isError() && isAt(each, column));
  }

  /** Gives another severity to all that is said of a cell. */
  void weigh(Column column, Severity severity) {
    all.replaceAll(each -> isAt(each, column) ? each.withSeverity(severity) : each);
  }

  /** Drops all that is said of a cell which does not count. */
  void forget(Column column) {
    all.removeIf(each -> row.has(column) && isAt(each, column));
  }

  private boolean isAt(Finding finding, Column column) {
    return finding.where().equals(row.location(column));
  }
}
