package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Row;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Compares a report's cells with its record of them, and its figures with recomputed ones. */
final class Comparison {
  /** Spreadsheet programs keep 15 digits of a constant. */
  private static final double CONSTANT_TOLERANCE = 1e-14;

  /** They also recalculate formulas, in an order of their own. */
  private static final double FORMULA_TOLERANCE = 1e-9;

  private static final int LONGEST_QUOTE = 200;

  private final @Nullable Figures figures;
  private final List<Difference> differences = new ArrayList<>();
  private int figureCount;
  private int cellCount;

  /**
   * @param figures null to look only for changes made by hand
   */
  Comparison(Book book, Optional<CellRecord> record, @Nullable Figures figures) {
    this.figures = figures;
    if (record.isEmpty()) {
      lost(book, CellRecord.SHEET);
      return;
    }
    record
        .get()
        .sheets()
        .forEach(
            (name, rows) ->
                book.sheet(name)
                    .ifPresentOrElse(sheet -> compare(sheet, rows), () -> lost(book, name)));
  }

  Verification outcome(List<Finding> obstacles) {
    return new Verification(figureCount, cellCount, differences, obstacles);
  }

  private void lost(Book book, String sheet) {
    differences.add(
        new Difference(
            new Location(book.name(), sheet, ""), Difference.Kind.SHEET, Text.EMPTY, Text.EMPTY));
  }

  private void compare(
      org.plusminus.importing.table.Sheet sheet, NavigableMap<Integer, String> rows) {
    Location place = sheet.location();
    Set<Integer> emptied = new TreeSet<>(rows.keySet());
    sheet.visit(
        row -> {
          String packed = rows.get(row.index());
          List<RecordedCell> recorded = packed == null ? List.of() : CellRecord.unpack(packed);
          emptied.remove(row.index());
          recorded.forEach(cell -> compare(cell, row.cell(cell.column())));
          if (holdsInputs(place)) {
            findAdded(row, recorded);
          }
          return true;
        });
    for (int row : emptied) {
      for (RecordedCell cell : CellRecord.unpack(Objects.requireNonNull(rows.get(row)))) {
        differ(cell, Location.ofCell(place.file(), place.sheet(), row, cell.column()), nothing());
      }
    }
  }

  /** On the other sheets, blank cells are the reviewer's to write in. */
  private void findAdded(Row row, List<RecordedCell> recorded) {
    for (Cell cell : row.cells()) {
      if (recorded.stream().noneMatch(known -> known.column() == cell.column())) {
        differences.add(
            new Difference(cell.location(), Difference.Kind.INPUT, shown(cell), nothing()));
      }
    }
  }

  private void compare(RecordedCell recorded, Cell cell) {
    cellCount++;
    boolean live = !recorded.formula().isEmpty();
    boolean recompute = figures != null && !recorded.id().isEmpty();
    figureCount += recompute ? 1 : 0;
    // A program that does not calculate may drop a formula's value; then the saved one counts.
    boolean uncalculated = live && cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE;
    OptionalDouble number = uncalculated ? recorded.number() : number(cell);
    if (!(uncalculated || isAsSaved(recorded, cell))
        || (figures != null && recompute && !figures.agree(recorded, number))) {
      differ(recorded, cell.location(), uncalculated ? recorded.shown() : shown(cell));
    }
    if (hasOtherFormula(recorded, cell)) {
      Text now = cell.isFormula() ? quote("=" + cell.formula()) : shown(cell);
      Text before = Text.of(live ? "report.verify.other-formula" : "report.verify.no-formula");
      differences.add(new Difference(cell.location(), Difference.Kind.FORMULA, now, before));
    }
  }

  private static boolean hasOtherFormula(RecordedCell recorded, Cell cell) {
    if (cell.isFormula() && cell.formula().isEmpty()) {
      // The reader cannot give the text of a shared formula, or of any in an .xls file.
      return recorded.formula().isEmpty();
    }
    return !cell.isBlank() && !recorded.formula().equals(RecordedCell.ofFormula(cell.formula()));
  }

  private boolean isAsSaved(RecordedCell recorded, Cell cell) {
    if (recorded.number().isEmpty()) {
      return recorded.value().equals(RecordedCell.ofText(cell.text()));
    }
    OptionalDouble number = number(cell);
    if (number.isEmpty()) {
      return false;
    }
    double saved = recorded.number().getAsDouble();
    if (recorded.formula().isEmpty()) {
      return Math.abs(number.getAsDouble() - saved) <= CONSTANT_TOLERANCE * Math.abs(saved);
    }
    return figures == null
        || figures.isClose(recorded.id(), number.getAsDouble(), saved, FORMULA_TOLERANCE);
  }

  private void differ(RecordedCell recorded, Location where, Text found) {
    if (figures != null && !recorded.id().isEmpty()) {
      differences.add(
          new Difference(where, Difference.Kind.FIGURE, found, figures.shown(recorded.id())));
    } else {
      Difference.Kind kind = holdsInputs(where) ? Difference.Kind.INPUT : Difference.Kind.CELL;
      differences.add(new Difference(where, kind, found, recorded.shown()));
    }
  }

  private static boolean holdsInputs(Location place) {
    return place.sheet().equals(StoredFormat.SHEET);
  }

  private static OptionalDouble number(Cell cell) {
    return cell.dateTime()
        .map(time -> OptionalDouble.of(DateUtil.getExcelDate(time)))
        .orElseGet(cell::number);
  }

  private static Text shown(Cell cell) {
    if (cell.number().isPresent()) {
      return Text.literal(Digits.AS_GIVEN.of(cell.number().getAsDouble()));
    }
    return cell.isBlank() ? nothing() : quote(cell.text());
  }

  private static Text quote(String text) {
    return Text.literal(CellText.shortened(text, LONGEST_QUOTE));
  }

  private static Text nothing() {
    return Text.of("report.verify.nothing");
  }
}
