package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Level;
import org.plusminus.air.Measurements;
import org.plusminus.air.Unit;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Sheet;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/**
 * Reads the summary sheet of IFA's Process Datasheet, as far as sections 2.3 and 4 of the MUST
 * manual describe it. What they leave open is found by labels.
 */
final class ProcessDatasheet {
  private static final int STANDARD_ROW = 2;
  private static final int UNIT_ROW = 3;
  private static final int COLUMN_H = 7;

  /** How far above the recovery block its unit is looked for. */
  private static final int TITLE_ROWS = 3;

  private final Grid grid;
  private final Settings given;
  private final Import file;

  private ProcessDatasheet(Grid grid, Settings given, Import file) {
    this.grid = grid;
    this.given = given;
    this.file = file;
  }

  static boolean isMeant(Book book, Settings given) {
    return given.isGiven(ProcessSettings.SHEET)
        || book.sheet(given.get(ProcessSettings.SHEET)).isPresent();
  }

  static Datasheet read(Book book, Settings given) {
    String name = given.get(ProcessSettings.SHEET);
    List<String> names = book.sheets().stream().map(Sheet::name).toList();
    Grid grid =
        book.sheet(name)
            .orElseThrow(
                () ->
                    new RefusedException(
                        ReadingFinding.PROCESS_SHEET_MISSING.at(book.location(), name, names)))
            .grid();
    Import file = new Import(List.of(grid), given, new ArrayList<>());
    return file.finish(book, new ProcessDatasheet(grid, given, file).measurements(book));
  }

  private Measurements measurements(Book book) {
    file.findings().add(ReadingFinding.PROCESS_DATASHEET_COMPARE.at(grid.location()));
    file.method().put(ProcessSettings.SHEET, grid.location().sheet(), grid.location());
    readCell(AirSettings.INTERNAL_STANDARD, grid.cell(STANDARD_ROW, COLUMN_H));
    readCell(AirSettings.CALIBRATION_UNIT, grid.cell(UNIT_ROW, COLUMN_H));
    readRecoveryUnit();
    List<Range> tables = labelledTables();
    List<Level> first = calibration(ProcessSettings.CALIBRATION, tables.stream().findFirst());
    if (first.isEmpty() && !given.isGiven(ProcessSettings.CALIBRATION)) {
      first =
          DatasheetReader.levels(
              DatasheetSheet.CALIBRATION.load(book, LevelTable::hasNumbers, file.findings()),
              DataTable.CALIBRATION,
              file);
    }
    List<Level> second =
        calibration(ProcessSettings.SECOND_CALIBRATION, tables.stream().skip(1).findFirst());
    List<Level> recovery =
        new ArrayList<>(block(ProcessSettings.RECOVERY, Condition.NORMAL, Condition.NORMAL));
    Percentages.suspected(recovery).ifPresent(file.findings()::add);
    if (!given.isGiven(AirSettings.PROCEDURE) || AirSettings.applies(AirSettings.HUMIDITY, given)) {
      recovery.addAll(
          block(ProcessSettings.HUMIDITY, Condition.HUMIDITY_LOW, Condition.HUMIDITY_HIGH));
      recovery.addAll(
          block(
              ProcessSettings.TEMPERATURE, Condition.TEMPERATURE_LOW, Condition.TEMPERATURE_HIGH));
    }
    file.findings().addAll(EvidenceSheets.unread(book));
    return new Measurements(first, second, recovery);
  }

  private void readCell(Setting<?> setting, Cell cell) {
    if (!Entries.isLinkedZero(cell)) {
      file.method().read(new MethodSheet.Line(setting, new Heading(cell, "", "", ""), cell));
    }
  }

  /** Beside its label, else in the block's title, else H4 if that can be a recovery's unit. */
  private void readRecoveryUnit() {
    for (MethodSheet.Line line : MethodSheet.lines(grid, new ArrayList<>())) {
      if (line.setting().equals(AirSettings.RECOVERY_UNIT) && !line.value().isBlank()) {
        file.method().read(line);
        return;
      }
    }
    Range block = given.get(ProcessSettings.RECOVERY);
    Range titled =
        new Range(
            block.firstRow() - TITLE_ROWS,
            block.firstColumn() - 1,
            block.lastRow(),
            block.lastColumn());
    Stream<Cell> near = cells().filter(cell -> titled.contains(cell.row(), cell.column()));
    for (Cell cell : Stream.concat(near, Stream.of(grid.cell(UNIT_ROW, COLUMN_H))).toList()) {
      Optional<Unit> unit =
          Unit.parse(cell.text()).or(() -> Unit.parse(Heading.of(cell).unit().symbol()));
      if (unit.isPresent() && !unit.get().isInSolution()) {
        file.method().put(AirSettings.RECOVERY_UNIT, unit.get(), cell.location());
        return;
      }
    }
  }

  /** The tables outside the recovery blocks with a target value and repeats as headings. */
  private List<Range> labelledTables() {
    List<Range> blocks =
        Stream.of(ProcessSettings.RECOVERY, ProcessSettings.HUMIDITY, ProcessSettings.TEMPERATURE)
            .map(given::get)
            .toList();
    BiPredicate<Integer, Integer> filled =
        (row, column) ->
            !grid.cell(row, column).isBlank()
                && !Heading.of(grid.cell(row, column)).isOneOf(Vocabulary.TARGET)
                && blocks.stream().noneMatch(block -> block.contains(row, column));
    List<Range> tables = new ArrayList<>();
    for (Cell corner :
        cells().filter(cell -> Heading.of(cell).isOneOf(Vocabulary.TARGET)).toList()) {
      int right = corner.column();
      while (filled.test(corner.row(), right + 1)) {
        right++;
      }
      int bottom = corner.row();
      while (filled.test(bottom + 1, corner.column())
          || filled.test(bottom + 1, corner.column() + 1)) {
        bottom++;
      }
      Optional<Integer> lastRepeat = ProcessCalibration.lastRepeatRow(grid, corner);
      Range area = new Range(corner.row(), corner.column(), lastRepeat.orElse(bottom), right);
      boolean inBlock =
          blocks.stream().anyMatch(block -> block.contains(corner.row(), corner.column()));
      if (lastRepeat.isPresent()
          ? right > corner.column() && !inBlock
          : bottom > corner.row()
              && TableLayout.find(grid, area)
                  .filter(layout -> !layout.repeats().isEmpty())
                  .isPresent()) {
        tables.add(area);
      }
    }
    return tables;
  }

  private List<Level> calibration(Setting<Range> setting, Optional<Range> found) {
    Optional<Range> range = given.find(setting).or(() -> found);
    if (range.isEmpty()) {
      return List.of();
    }
    Range area = range.get();
    file.method().put(setting, area, grid.location(area));
    return ProcessCalibration.read(grid, area, file);
  }

  private List<Level> block(Setting<Range> setting, Condition left, Condition right) {
    Range range = given.get(setting);
    file.method().put(setting, range, grid.location(range));
    return new ProcessBlock(grid, range, file).levels(left, right);
  }

  private Stream<Cell> cells() {
    return grid.rows().stream().flatMap(row -> row.cells().stream());
  }
}
