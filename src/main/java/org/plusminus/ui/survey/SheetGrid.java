package org.plusminus.ui.survey;

import java.util.stream.Collectors;
import java.util.Set;
import org.plusminus.air.survey.SurveyRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plusminus.finding.Location;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.SheetCopy;
import org.plusminus.importing.table.SheetCopy.Typed;
import org.plusminus.importing.table.Value;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.TypedNumber;
import org.plusminus.text.Text;
import org.plusminus.ui.grid.GridModel;
import org.plusminus.ui.part.History;

/**
 * A survey's table to type in, cell for cell as its file has it. The first column gives each row's
 * number. A row that is removed leaves its number unused, so that no other cell changes its
 * address.
 */
final class SheetGrid implements GridModel {
  private static final int ROWS_WITH_HEADINGS = 20;

  private final Slot slot;
  private final History<SurveyInputs.Tables> history;

  SheetGrid(Slot slot, History<SurveyInputs.Tables> history) {
    this.slot = slot;
    this.history = history;
  }

  /** Empty if the place is not a cell of this table. */
  Optional<Position> positionOf(Location where) {
    SheetCopy sheet = sheet();
    return Range.parse(where.cell())
        .filter(any -> sheet.where().equals(new Location(where.file(), where.sheet(), "")))
        .flatMap(
            cell ->
                IntStream.range(0, sheet.rows().size())
                    .filter(place -> sheet.rows().get(place).index() == cell.firstRow())
                    .mapToObj(place -> new Position(place, cell.firstColumn() + 1))
                    .findFirst());
  }

  /** A row's texts as the keys of samples' names, since one of them is such a name. */
  Set<String> keysIn(int place) {
    return sheet().rows().stream()
        .skip(place)
        .limit(1)
        .flatMap(row -> row.cells().stream())
        .map(cell -> SurveyRow.keyOf(cell.text()))
        .collect(Collectors.toSet());
  }

  @Override
  public History<?> history() {
    return history;
  }

  @Override
  public int rowCount() {
    return sheet().rows().size() + 1;
  }

  /** With one spare column to type in. */
  @Override
  public List<Column> columns() {
    SheetCopy sheet = sheet();
    Optional<Row> headings =
        sheet.rows().stream()
            .limit(ROWS_WITH_HEADINGS)
            .filter(row -> row.cells().stream().noneMatch(Numbers::isNumber))
            .min(Comparator.comparingInt(row -> -row.cells().size()));
    List<Column> columns =
        new ArrayList<>(List.of(new Column(Text.of("survey.grid.row"), true, List.of())));
    for (int i = 0; i <= sheet.width(); i++) {
      String heading = headings.isPresent() ? Words.quote(headings.get().cell(i)) : "";
      columns.add(
          new Column(
              Text.literal((Location.columnName(i) + "  " + heading).strip()), false, List.of()));
    }
    return columns;
  }

  @Override
  public Shown shown(Position place) {
    int row = indexOf(place.row());
    if (place.column() == 0) {
      return new Shown(
          Text.literal(row + 1), 0, false, false, false, Text.of("survey.grid.row.help"));
    }
    Cell cell = sheet().cell(row, place.column() - 1);
    String before = sheet().before().get(cell.location().cell());
    Text remark = before == null ? Text.EMPTY : Text.of("survey.grid.changed", before);
    return new Shown(Text.literal(cell.shown()), 0, false, before != null, false, remark);
  }

  @Override
  public Optional<Position> firstUnreadable() {
    return Optional.empty();
  }

  @Override
  public void type(List<Position> cells, String text) {
    change(
        cells.stream()
            .filter(cell -> cell.column() > 0)
            .map(cell -> new Typed(indexOf(cell.row()), cell.column() - 1, text, false))
            .toList());
  }

  @Override
  public void paste(Position corner, List<List<Value>> block) {
    List<Typed> edits = new ArrayList<>();
    for (int down = 0; down < block.size(); down++) {
      for (int right = 0; right < block.get(down).size(); right++) {
        Value value = block.get(down).get(right);
        String text = value.cell().text();
        // Where the block leaves a number's mark in doubt, the table must settle it.
        boolean plain = value.finding().isEmpty() && value.number().equals(TypedNumber.parse(text));
        edits.add(
            new Typed(
                indexOf(corner.row() + down),
                Math.max(0, corner.column() - 1) + right,
                text,
                !plain));
      }
    }
    change(edits);
  }

  @Override
  public Position addRow(int below) {
    return new Position(rowCount() - 1, 1);
  }

  @Override
  public void removeRows(List<Integer> places) {
    List<Row> rows = sheet().rows();
    change(
        places.stream()
            .filter(place -> place < rows.size())
            .flatMap(place -> rows.get(place).cells().stream())
            .map(cell -> new Typed(cell.row(), cell.column(), "", true))
            .toList());
  }

  private void change(List<Typed> edits) {
    List<Typed> real =
        edits.stream()
            .filter(edit -> !sheet().cell(edit.row(), edit.column()).shown().equals(edit.text()))
            .toList();
    if (!real.isEmpty()) {
      slot.put(slot.in(history.now()).map(table -> table.with(table.sheet().with(real))), history);
    }
  }

  /** The index in the sheet of a row of the grid, which may lie past the last. */
  private int indexOf(int place) {
    List<Row> rows = sheet().rows();
    int next = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).index() + 1;
    return place < rows.size() ? rows.get(place).index() : next + place - rows.size();
  }

  private SheetCopy sheet() {
    return slot.in(history.now())
        .map(SurveyTable::sheet)
        .orElseGet(() -> SheetCopy.headed(List.of()));
  }
}
