package org.plusminus.importing.table;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Marked.Mark;
import org.plusminus.text.Internal;

/** One row of a {@link InputTable}. A column that the table does not have gives no value. */
public final class TableRow {
  /**
   * @param statesUnit whether the cell gives its number's unit
   */
  private record Bound(Mark mark, OptionalDouble number, boolean statesUnit) {}

  private final InputTable table;
  private final Row row;
  private final @Nullable Object[] values;
  private final List<Finding> findings = new ArrayList<>();
  private boolean struck;

  TableRow(InputTable table, Row row) {
    this.table = table;
    this.row = row;
    values = new Object[table.fields().size()];
  }

  /** All of its cells as the file has them, also those of columns that were not asked for. */
  public Row cells() {
    return row;
  }

  /** Whether its table has that column. */
  @Internal
  public boolean has(Column column) {
    return table.field(column) != null;
  }

  /** Without the spaces around it; empty if there is none. */
  public String text(Column column) {
    Field field = table.field(column);
    return field == null ? "" : row.cell(field.index()).trimmed();
  }

  /** Of a {@link #bound} it is the number after the sign. */
  public OptionalDouble number(Column column) {
    Object value = value(column);
    if (value instanceof Bound bound) {
      return bound.number();
    }
    return value instanceof OptionalDouble number ? number : OptionalDouble.empty();
  }

  /** In a column that takes bounds, which kind the cell is; empty for a plain number. */
  @Internal
  public Optional<Mark> bound(Column column) {
    return value(column) instanceof Bound bound ? Optional.of(bound.mark()) : Optional.empty();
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

  /** What its flag says, in a table that has {@link Validity#COLUMN}. */
  @Internal
  public Validity validity() {
    return table.validityOf(row);
  }

  /** The warning that its flag leaves it out, if it does. */
  @Internal
  public Optional<Finding> leftOut() {
    return validity() == Validity.INVALID
        ? Optional.of(RowMark.ROW_INVALID.at(location(Validity.COLUMN), flag()))
        : Optional.empty();
  }

  /** Its flag with the heading, as in "include = FALSE"; for a table that has flags. */
  @Internal
  public String flag() {
    Field field = Objects.requireNonNull(table.field(Validity.COLUMN));
    return Words.oneLine(table.title(field.index())) + " = " + Words.quote(row.cell(field.index()));
  }

  /**
   * The table's warnings that something which is not read may change this row's result. With any,
   * it gets no verdict.
   */
  @Internal
  public List<Finding> doubts() {
    return table.doubtsAbout(this);
  }

  /** Whether the heading, the layout or the cell itself says which unit a number is in. */
  @Internal
  public boolean statesUnit(Column column) {
    Field field = table.field(column);
    return field != null
        && (!field.unit().isNone()
            || (value(column) instanceof Bound bound
                ? bound.statesUnit()
                : Content.of(row.cell(field.index())) != Content.NUMBER)
            || !row.cell(field.index()).shownUnit().isNone());
  }

  /** The unit that a bare number in a column is taken to be in. */
  @Internal
  public WrittenUnit writtenUnit(Column column) {
    Field field = table.field(column);
    WrittenUnit given = field == null ? WrittenUnit.NONE : unitOfRow(field);
    return !given.isNone()
        ? given
        : field == null || field.unit().isNone() ? column.unit() : field.unit();
  }

  /** Whether any of its numbers are taken to be in that unit. */
  boolean isIn(WrittenUnit unit) {
    return table.fields().stream()
        .filter(field -> field.column().type() == Column.Type.NUMBER)
        .map(field -> writtenUnit(field.column()))
        .anyMatch(taken -> taken.equalsInSize(unit) || taken.equalsInSize(unit.asInSolution()));
  }

  void refuse(Finding finding) {
    findings.add(finding);
  }

  void read() {
    List<Field> fields = table.fields();
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).rows().test(row)) {
        read(fields.get(i));
      }
    }
  }

  private void read(Field field) {
    Cell cell = row.cell(field.index());
    int before = findings.size();
    Object value =
        switch (field.column().type()) {
          case TEXT -> text(cell);
          case NUMBER -> numberOrBound(cell, field);
          case DATE ->
              field.column().has(Column.Trait.OR_TIME)
                  ? field.dates().timeOrMoment(cell, findings)
                  : field.dates().dateTime(cell, findings).orElse(null);
          case TIME -> Dates.time(cell, findings).orElse(null);
        };
    values[field.slot()] = value;
    if (value == null && field.column().isFilled()) {
      if (findings.size() == before) {
        findings.add(
            cell.isBlank() || !field.column().has(Column.Trait.MEASURED)
                ? TableFinding.CELL_EMPTY.at(cell.location(), field.column().id())
                : LayoutFinding.NOT_DETECTED.at(cell.location(), Words.quote(cell)));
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

  private @Nullable Object numberOrBound(Cell cell, Field field) {
    Optional<Mark> mark =
        field.column().has(Column.Trait.BOUNDED) ? Numbers.markOf(cell) : Optional.empty();
    if (mark.isPresent()) {
      Value read = table.numbers().readBound(cell);
      OptionalDouble number = read.isMissing() ? OptionalDouble.empty() : number(read, field);
      return number == null ? null : new Bound(mark.get(), number, !read.unit().isNone());
    }
    Value read = table.numbers().read(cell);
    OptionalDouble ratio =
        read.finding().isPresent() && field.column().has(Column.Trait.FACTOR)
            ? Numbers.ratio(cell)
            : OptionalDouble.empty();
    return ratio.isPresent() ? ratio : number(read, field);
  }

  private @Nullable OptionalDouble number(Value read, Field field) {
    WrittenUnit ofRow = unitOfRow(field);
    if (!ofRow.isNone() && read.number().isPresent() && !fits(ofRow, read, field)) {
      return null;
    }
    Value own =
        read.unit().isNone()
            ? read
            : new Value(
                read.cell(),
                read.number(),
                inSolution(read.unit(), field, read.cell()),
                read.finding());
    // A heading's unit that does not fit has been refused, or was not meant as one.
    Value value = own.in(field.wanted(), ofRow.isNone() ? field.unit() : ofRow);
    value.finding().ifPresent(findings::add);
    return value.number().isPresent() ? value.number() : null;
  }

  /** What the row's column of units says of a number; none if it says nothing. */
  private WrittenUnit unitOfRow(Field field) {
    UnitColumn units = table.units();
    if (units == null || !units.governs(field)) {
      return WrittenUnit.NONE;
    }
    WrittenUnit unit = units.unitIn(row.cell(units.index()));
    return unit.asInSolution().convertsTo(field.wanted()) ? unit.asInSolution() : unit;
  }

  /** Whether the row's unit suits a number; if not, the row gets an error. */
  private boolean fits(WrittenUnit ofRow, Value read, Field field) {
    UnitColumn units = Objects.requireNonNull(table.units());
    Cell cell = row.cell(units.index());
    WrittenUnit other = read.unit().isNone() ? field.unit() : read.unit().asInSolution();
    if (!ofRow.convertsTo(field.wanted())) {
      note(TableFinding.UNIT_WRONG.at(cell.location(), Words.quote(cell), field.wanted()));
      return false;
    }
    if (!other.isNone() && !other.equalsInSize(ofRow)) {
      note(LayoutFinding.UNITS_DISAGREE.at(cell.location(), Words.quote(cell), other.symbol()));
      return false;
    }
    inSolution(units.unitIn(cell), field, cell);
    return true;
  }

  private WrittenUnit inSolution(WrittenUnit unit, Field field, Cell cell) {
    WrittenUnit meant = unit.asInSolution();
    if (meant.symbol().equals(unit.symbol()) || !meant.convertsTo(field.wanted())) {
      return unit;
    }
    note(LayoutFinding.UNIT_IN_SOLUTION.at(cell.location(), unit.symbol(), meant.symbol()));
    return meant;
  }

  /** Several numbers of a row may share the cause. */
  private void note(Finding finding) {
    if (!findings.contains(finding)) {
      findings.add(finding);
    }
  }

  private @Nullable Object value(Column column) {
    Field field = table.field(column);
    return field == null ? null : values[field.slot()];
  }
}
