package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Condition;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;

/** Tells a table's rows of data from the notes, summaries and further tables around them. */
final class DataRows {
  /**
   * @param condition its own or the one that it continues; empty if it cannot be read
   * @param label where that condition is written; blank if nowhere
   * @param continues whether the row leaves its condition to the one above
   * @param part counts the repeated rows of headings above it
   */
  record DataRow(
      int index, Optional<Condition> condition, Cell label, boolean continues, int part) {}

  private final Grid grid;
  private final TableLayout layout;
  private final Entries entries;
  private final List<Finding> findings;
  private final OptionalInt conditionColumn;
  private final List<Integer> nameColumns;
  private final List<DataRow> rows = new ArrayList<>();
  private final List<Cell> repeatedHeadings = new ArrayList<>();
  private Optional<Condition> condition = Optional.of(Condition.NORMAL);
  private Cell label;
  private boolean conditionIsNew;
  private @Nullable Cell note;
  private @Nullable Cell detachedHeading;

  DataRows(Grid grid, TableLayout layout, Entries entries, List<Finding> findings) {
    this.grid = grid;
    this.layout = layout;
    this.entries = entries;
    this.findings = findings;
    conditionColumn = layout.column(Vocabulary.CONDITION);
    nameColumns = layout.nameColumns();
    label = grid.cell(layout.headingRow(), Integer.MAX_VALUE);
  }

  List<DataRow> within(Range area, boolean hasConditions) {
    if (hasConditions) {
      condition = Conditions.named(grid.location().sheet()).or(() -> condition);
    }
    for (Row row : grid.rows()) {
      if (row.index() <= layout.headingRow()) {
        takeTitle(row, hasConditions);
      } else if (row.index() <= area.lastRow() && !look(row, area, hasConditions)) {
        break;
      }
    }
    return rows;
  }

  /** The heading that starts a later part. */
  Cell headingOf(int part) {
    return repeatedHeadings.get(part - 1);
  }

  /** Returns false where the table cannot go on. */
  private boolean look(Row row, Range area, boolean hasConditions) {
    boolean data = isData(row);
    if (!data && layout.isHeadings(row, area)) {
      return startsAnotherPart(row);
    }
    Optional<Cell> summary = summaryLabel(row);
    if (summary.isPresent()) {
      if (mayBeData(row, summary.get())) {
        findings.add(
            TableFinding.SUMMARY_ROW_SKIPPED.at(
                summary.get().location(), Words.quote(summary.get())));
      }
      return true;
    }
    if (!data) {
      Cell first = row.cells().get(0);
      if (!takeTitle(row, hasConditions)
          && first.kind() == Cell.Kind.TEXT
          && first.column() <= Collections.max(layout.repeats())) {
        note = first;
      }
      return true;
    }
    return add(row, hasConditions);
  }

  /** A batch may well be called "S" or "R2". */
  private boolean mayBeData(Row row, Cell summary) {
    return layout.ofBatches()
        ? summary.trimmed().matches("[A-Z]\\d?") && isData(row)
        : entries.holdsNumber(row.cell(layout.target()));
  }

  private boolean add(Row row, boolean hasConditions) {
    Cell own = grid.shown(row.index(), conditionColumn.orElse(layout.target()));
    boolean named =
        hasConditions && conditionColumn.isPresent() && !own.isBlank() && !Vocabulary.isDitto(own);
    if (named) {
      label = own;
      condition = Conditions.of(own, settingOf(row));
      if (condition.isEmpty()) {
        findings.add(
            ReadingFinding.CONDITION_UNKNOWN.at(
                own.location(), Words.quote(own), List.of(Condition.values())));
      }
    }
    if (detachedHeading != null && !named && !conditionIsNew) {
      findings.add(TableFinding.SECOND_TABLE.at(detachedHeading.location()));
      return false;
    }
    if (note != null && !rows.isEmpty() && !named) {
      findings.add(ReadingFinding.TABLE_RESUMES.about(note));
    }
    rows.add(
        new DataRow(
            row.index(), condition, label, !named && !conditionIsNew, repeatedHeadings.size()));
    note = null;
    detachedHeading = null;
    conditionIsNew = false;
    return true;
  }

  private OptionalDouble settingOf(Row row) {
    return layout.column(Vocabulary.SETTING).stream()
        .mapToObj(column -> grid.shown(row.index(), column))
        .flatMapToDouble(cell -> entries.number(cell).stream())
        .findFirst();
  }

  /** A condition alone in its row is the title of the rows below. */
  private boolean takeTitle(Row row, boolean hasConditions) {
    Optional<Condition> title = Conditions.of(row.cells().get(0));
    boolean inColumn =
        conditionColumn.isPresent() && conditionColumn.getAsInt() == row.cells().get(0).column();
    boolean belowHeadings = row.index() > layout.headingRow();
    boolean taken =
        hasConditions
            && title.isPresent()
            && (belowHeadings
                ? row.cells().size() == 1 || inColumn
                : row.cells().size() == 1 && conditionColumn.isEmpty());
    if (taken) {
      condition = title;
      label = row.cells().get(0);
      conditionIsNew = true;
      note = null;
    }
    return taken;
  }

  private boolean startsAnotherPart(Row row) {
    Cell target = row.cell(layout.anchor());
    boolean same =
        Stream.concat(Stream.of(layout.target()), layout.repeats().stream())
            .filter(layout.headings()::containsKey)
            .allMatch(
                column ->
                    row.cell(column).trimmed().equals(layout.heading(column).cell().trimmed()));
    if (!same) {
      findings.add(TableFinding.SECOND_TABLE.at(row.cells().get(0).location()));
      return false;
    }
    repeatedHeadings.add(target);
    if (!rows.isEmpty() && rows.get(rows.size() - 1).index() + 1 < row.index()) {
      detachedHeading = target;
    }
    return true;
  }

  private boolean isData(Row row) {
    Cell target = grid.shown(row.index(), layout.target());
    List<Cell> values = layout.repeats().stream().map(row::cell).toList();
    if (Entries.isLinkedZero(target)
        && values.stream().allMatch(cell -> cell.isBlank() || Entries.isLinkedZero(cell))) {
      return false;
    }
    if (layout.ofBatches()) {
      return values.stream().anyMatch(entries::isMeantAsValue);
    }
    boolean damaged =
        Stream.concat(Stream.of(target), values.stream())
            .anyMatch(cell -> cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE);
    return damaged
        || entries.holdsNumber(row.cell(layout.target()))
        || values.stream().anyMatch(entries::holdsNumber)
        || (entries.holdsNumber(target) && values.stream().anyMatch(cell -> !cell.isBlank()));
  }

  /** A label such as Mean or Slope, left of the values or in place of the target. */
  private Optional<Cell> summaryLabel(Row row) {
    if (layout.ofBatches()) {
      return row.cells().stream()
          .filter(
              cell ->
                  cell.column() < Collections.min(layout.repeats())
                      || cell.column() == layout.target())
          .filter(cell -> Vocabulary.isSummary(Heading.of(cell)))
          .findFirst();
    }
    boolean hasTarget = entries.holdsNumber(row.cell(layout.target()));
    int last =
        hasTarget ? layout.target() : Math.max(layout.target(), Collections.min(layout.repeats()));
    return row.cells().stream()
        .filter(
            cell ->
                (cell.column() <= last || nameColumns.contains(cell.column()))
                    && (Vocabulary.isStatistic(Heading.of(cell))
                        || (cell.column() == layout.target()
                            && Vocabulary.isDate(Heading.of(cell)))))
        .filter(cell -> !hasTarget || Conditions.of(cell).isEmpty())
        .findFirst();
  }
}
