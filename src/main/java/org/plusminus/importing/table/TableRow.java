package org.plusminus.importing.table;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Severity;

/** One row of a {@link InputTable}. A column that the table does not have gives no value. */
public final class TableRow {
  private final InputTable table;
  private final Row row;
  private final @Nullable Object[] values;
  private final List<Finding> findings = new ArrayList<>();
  private boolean struck;

  TableRow(InputTable table, Row row) {
    this.table = table;
    this.row = row;
    values = new Object[table.headings().width()];
  }

  /** All of its cells as the file has them, also those of columns that were not asked for. */
  public Row cells() {
    return row;
  }

  /** Without the spaces around it; empty if there is none. */
  public String text(Column column) {
    Field field = table.field(column);
    return field == null ? "" : row.cell(field.index()).trimmed();
  }

  public OptionalDouble number(Column column) {
    return value(column) instanceof OptionalDouble number ? number : OptionalDouble.empty();
  }

  /** A date without a time is at midnight, and 24:00 is the next midnight. A zone is ignored. */
  public Optional<LocalDateTime> dateTime(Column column) {
    return value(column) instanceof LocalDateTime moment ? Optional.of(moment) : Optional.empty();
  }

  /** The time since midnight, up to 24 hours. */
  public Optional<Duration> time(Column column) {
    return value(column) instanceof Duration time ? Optional.of(time) : Optional.empty();
  }

  /** The column's cell; the row's first if the table has no such column. */
  public Location location(Column column) {
    Field field = table.field(column);
    return (field == null ? row.cells().get(0) : row.cell(field.index())).location();
  }

  /** What is wrong with its cells. Without an error, every filled column has a value. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  public boolean hasError() {
    return !findings.isEmpty() && Finding.anyError(findings);
  }

  void refuse(Finding finding) {
    findings.add(finding);
  }

  void read(Field field, Numbers numbers) {
    Cell cell = row.cell(field.index());
    int before = findings.size();
    Object value =
        switch (field.column().type()) {
          case TEXT -> text(cell);
          case NUMBER -> number(numbers.read(cell), field);
          case DATE -> field.dates().dateTime(cell, findings).orElse(null);
          case TIME -> Dates.time(cell, findings).orElse(null);
        };
    values[field.index()] = value;
    if (value == null && field.column().isFilled()) {
      if (findings.size() == before) {
        findings.add(TableFinding.CELL_EMPTY.at(cell.location(), field.column().id()));
      } else {
        findings.set(before, findings.get(before).withSeverity(Severity.ERROR));
      }
    }
    if (cell.isStruckThrough() && !struck) {
      struck = true;
      findings.add(TableFinding.STRUCK_CELL_READ.at(cell.location(), Words.quote(cell)));
    }
  }

  private @Nullable String text(Cell cell) {
    if (cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE) {
      findings.add(TableFinding.FORMULA_WITHOUT_VALUE.at(cell.location()));
    } else if (cell.kind() == Cell.Kind.ERROR) {
      findings.add(
          TableFinding.ERROR_VALUE.at(cell.location(), cell.text()).withSeverity(Severity.ERROR));
    }
    return cell.isBlank() ? null : cell.text();
  }

  private @Nullable OptionalDouble number(Value read, Field field) {
    // A heading's unit that does not fit has been refused, or was not meant as one.
    Value value = read.in(field.wanted(), field.unit());
    value.finding().ifPresent(findings::add);
    return value.number().isPresent() ? value.number() : null;
  }

  private @Nullable Object value(Column column) {
    Field field = table.field(column);
    return field == null ? null : values[field.index()];
  }
}
