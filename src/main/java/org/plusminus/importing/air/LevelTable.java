package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.text.Text;

/** Reads a table below its headings: one level a row, or one batch of blanks. */
final class LevelTable {
  /** Far past what a regression takes; refusing here spares the memory. */
  private static final int MOST_CELLS = 100_000;

  /** The most that the settings of one condition may differ by: 20 ± 5 % relative humidity. */
  private static final double SETTING_SPREAD = 10;

  private record Key(Condition condition, @Nullable Double target) {}

  private final Grid grid;
  private final TableLayout layout;
  private final boolean recovery;
  private final Import file;
  private final List<Finding> findings;

  private LevelTable(Grid grid, TableLayout layout, boolean recovery, Import file) {
    this.grid = grid;
    this.layout = layout;
    this.recovery = recovery;
    this.file = file;
    findings = file.findings();
  }

  static List<Level> read(Grid grid, Range area, DataTable table, Import file) {
    Optional<TableLayout> layout = TableLayout.find(grid, area);
    if (layout.isEmpty()) {
      if (hasNumbers(grid)) {
        List<Text> headings =
            List.of(
                Text.of("reading.heading.target"),
                Text.of("reading.heading.repeat", 1),
                Text.of("reading.heading.repeat", 2));
        file.findings().add(TableFinding.TABLE_NOT_FOUND.at(grid.location(), headings));
      }
      return List.of();
    }
    file.findings().addAll(layout.get().findings());
    return layout.get().repeats().isEmpty()
        ? List.of()
        : new LevelTable(grid, layout.get(), table == DataTable.RECOVERY, file).levels(area);
  }

  /**
   * @param weighed whether they are masses in the calibration unit, and not signals
   */
  static List<Level> readBlanks(Grid grid, TableLayout layout, boolean weighed, Import file) {
    file.findings().addAll(layout.findings());
    return new LevelTable(grid, layout, false, file).batches(DatasheetReader.WHOLE_SHEET, weighed);
  }

  static List<Level> readEvidence(Grid grid, TableLayout layout, Import file) {
    file.findings().addAll(layout.findings());
    return new LevelTable(grid, layout, false, file).evidence(DatasheetReader.WHOLE_SHEET);
  }

  static boolean hasNumbers(Grid grid) {
    return grid.rows().stream()
        .anyMatch(row -> row.cells().stream().filter(Numbers::isNumber).count() > 1);
  }

  private DataRows finder(Range area) {
    long height =
        grid.rows().stream().filter(row -> area.contains(row.index(), layout.anchor())).count();
    if (height * layout.repeats().size() > MOST_CELLS) {
      throw new RefusedException(
          ReadingFinding.LEVELS_TOO_MANY.at(grid.location(), height, layout.repeats().size()));
    }
    return new DataRows(grid, layout, file.entries(), findings);
  }

  private List<Level> batches(Range area, boolean weighed) {
    List<DataRows.DataRow> rows = finder(area).within(area, false);
    if (rows.isEmpty()) {
      return List.of();
    }
    Surroundings surroundings = new Surroundings(grid, area, layout, findings);
    WrittenUnit unit = WrittenUnit.NONE;
    if (weighed) {
      unit =
          file.unit(
              DataTable.BLANKS.unit(), layout.repeats().stream().map(layout::heading).toList());
      surroundings.noteOtherUnit(unit, rows);
    } else {
      surroundings.noteUnitOfSignals(rows);
      layout.signalsInTwoUnits().ifPresent(findings::add);
    }
    surroundings.noteDiscardedRepeats();
    List<Level> batches = new ArrayList<>();
    String name = "";
    for (DataRows.DataRow row : rows) {
      Cell named = grid.shown(row.index(), layout.target());
      boolean asAbove =
          Vocabulary.isDitto(named) || (named.isBlank() && layout.repeats().size() == 1);
      name = asAbove ? name : nameIn(named);
      List<Entry> values = Entries.trimmed(values(row, named, unit), cellsOf(row));
      Level batch =
          new Level(placeOf(row), Condition.NORMAL, Entry.BLANK, Entry.BLANK, values, name);
      surroundings.noteRemarks(row.index(), batch);
      batches.add(batch);
    }
    noteIgnoredColumns(rows, area);
    return batches;
  }

  private List<Level> evidence(Range area) {
    List<DataRows.DataRow> rows = finder(area).within(area, false);
    if (rows.isEmpty()) {
      return List.of();
    }
    DataTable table = layout.table();
    boolean percent =
        table != DataTable.PUMPS
            && isInPercent(rows)
            && !TableLayout.isInPercent(layout.heading(layout.target()));
    Stream<Cell> amounts =
        Stream.concat(
            table == DataTable.STORAGE ? Stream.empty() : targets(rows).stream(),
            rows.stream().flatMap(row -> cellsOf(row).stream()));
    WrittenUnit unit =
        EvidenceSheets.unit(layout, percent, amounts.map(file.entries()::unitOf), findings);
    WrittenUnit ofTargets =
        table == DataTable.STORAGE
            ? WrittenUnit.NONE
            : percent ? layout.heading(layout.target()).unit() : unit;
    Surroundings surroundings = new Surroundings(grid, area, layout, findings);
    surroundings.noteDiscardedRepeats();
    List<Integer> nameColumns = layout.nameColumns();
    Iterator<Cell> nextTarget = targets(rows).iterator();
    List<String> names =
        EvidenceColumns.namesOf(
            table,
            rows.stream()
                .map(
                    row ->
                        nameColumns.stream()
                            .map(column -> grid.shown(row.index(), column))
                            .toList())
                .toList());
    List<Level> levels = new ArrayList<>();
    for (DataRows.DataRow row : rows) {

      Cell cell = nextTarget.next();
      Entry target =
          file.entries()
              .target(
                  cell,
                  table == DataTable.STORAGE || percent ? List.of() : cellsOf(row),
                  ofTargets);
      List<Entry> values =
          values(row, cell, unit).stream()
              .map(
                  value ->
                      percent && table == DataTable.CONTROL
                          ? Percentages.found(value, target)
                          : value)
              .toList();
      Level level =
          new Level(
              placeOf(row),
              Condition.NORMAL,
              Entry.BLANK,
              target,
              Entries.trimmed(values, cellsOf(row)),
              names.get(levels.size()));
      surroundings.noteRemarks(row.index(), level);
      levels.add(level);
    }
    noteIgnoredColumns(rows, area);
    findings.addAll(Means.suspected(levels));
    if (table == DataTable.STORAGE && nameColumns.isEmpty()) {
      EvidenceSheets.restart(rows, levels).ifPresent(findings::add);
    }
    return levels;
  }

  private List<Level> levels(Range area) {
    DataRows finder = finder(area);
    List<DataRows.DataRow> rows = finder.within(area, recovery);
    if (rows.isEmpty()) {
      return List.of();
    }
    boolean percent = recovery && isInPercent(rows);
    List<Heading> withUnit = new ArrayList<>(List.of(layout.heading(layout.target())));
    if (recovery && !percent) {
      layout.repeats().forEach(column -> withUnit.add(layout.heading(column)));
    }
    WrittenUnit unit =
        file.unit(recovery ? AirSettings.RECOVERY_UNIT : AirSettings.CALIBRATION_UNIT, withUnit);
    Surroundings surroundings = new Surroundings(grid, area, layout, findings);
    surroundings.noteOtherUnit(unit, rows);
    surroundings.noteDiscardedRepeats();
    if (!recovery) {
      layout.signalsInTwoUnits().ifPresent(findings::add);
    }
    Iterator<Cell> nextTarget = targets(rows).iterator();
    List<Level> levels = new ArrayList<>();
    Map<Key, DataRows.DataRow> seen = new HashMap<>();
    for (DataRows.DataRow row : rows) {
      Cell target = nextTarget.next();
      if (row.condition().isPresent()) {
        Level level = level(row, target, unit, percent, levels);
        surroundings.noteRemarks(row.index(), level);
        DataRows.DataRow earlier =
            seen.put(new Key(level.condition(), level.target().value()), row);
        if (earlier != null && earlier.part() != row.part()) {
          findings.add(TableFinding.SECOND_TABLE.at(finder.headingOf(row.part()).location()));
        } else if (earlier != null && layout.repeats().size() > 1) {
          noteRepeated(level, earlier, row);
        }
        levels.add(level);
      }
    }
    noteIgnoredColumns(rows, area);
    findings.addAll(Means.suspected(levels));
    if (percent) {
      findings.add(
          ReadingFinding.RECOVERY_FROM_PERCENT.at(
              layout.heading(layout.repeats().get(0)).cell().location()));
    } else if (recovery) {
      Percentages.suspected(levels).ifPresent(findings::add);
    }
    return recovery ? OwnTargets.pooled(levels, findings) : levels;
  }

  /**
   * Each row's target. A list of single values may give it only in the first row of each level; a
   * target that is missing here and there is just missing.
   */
  private List<Cell> targets(List<DataRows.DataRow> rows) {
    List<Cell> own = rows.stream().map(row -> grid.shown(row.index(), layout.target())).toList();
    List<Cell> carried = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      boolean continues = continuesLevel(own, i);
      if (layout.repeats().size() > 1
          || layout.table() == DataTable.PUMPS
          || !(continues || continuesLevel(own, i + 1))) {
        return own;
      }
      carried.add(continues ? carried.get(i - 1) : own.get(i));
    }
    return carried;
  }

  private static boolean continuesLevel(List<Cell> targets, int index) {
    return index > 0
        && index < targets.size()
        && (targets.get(index).isBlank() || Vocabulary.isDitto(targets.get(index)))
        && targets.get(index).row() == targets.get(index - 1).row() + 1;
  }

  private Level level(
      DataRows.DataRow row, Cell targetCell, WrittenUnit unit, boolean percent, List<Level> above) {
    WrittenUnit valueUnit = recovery ? unit : WrittenUnit.NONE;
    List<Cell> cells = cellsOf(row);
    Entry target =
        file.entries().target(targetCell, recovery && !percent ? cells : List.of(), unit);
    List<Entry> values =
        values(row, targetCell, percent ? WrittenUnit.PERCENT : valueUnit).stream()
            .map(value -> percent ? Percentages.found(value, target) : value)
            .toList();
    Condition condition = row.condition().orElseThrow();
    Entry setting = recovery ? setting(row, condition) : Entry.BLANK;
    if (recovery && row.continues() && !above.isEmpty()) {
      setting = continued(setting, above.get(above.size() - 1));
    }
    return new Level(placeOf(row), condition, setting, target, Entries.trimmed(values, cells));
  }

  /** A number keeps what its format adds, as in 007. */
  static String nameIn(Cell cell) {
    return cell.kind() == Cell.Kind.NUMBER ? cell.shown() : cell.trimmed().replaceAll("\\h", " ");
  }

  private Location placeOf(DataRows.DataRow row) {
    return grid.cell(row.index(), layout.anchor()).location();
  }

  private List<Cell> cellsOf(DataRows.DataRow row) {
    return layout.repeats().stream().map(column -> grid.cell(row.index(), column)).toList();
  }

  private List<Entry> values(DataRows.DataRow row, Cell target, WrittenUnit unit) {
    Exclusions exclusions = exclusions(row.index());
    List<Cell> cells = cellsOf(row);
    List<Entry> values = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      values.add(
          file.entries()
              .measured(
                  cells.get(i),
                  cells,
                  unit,
                  target,
                  List.of(row.label(), layout.heading(layout.repeats().get(i)).cell()),
                  exclusions.reason(layout.numberOf(i))));
    }
    return values;
  }

  /** The setting of a row that names no condition; a new one shows that its condition was lost. */
  private Entry continued(Entry setting, Level above) {
    Double before = above.setting().value();
    if (setting.value() == null) {
      return setting.withValue(before);
    }
    if (before == null
        ? above.condition() == Condition.NORMAL
        : Math.abs(setting.number() - before) > SETTING_SPREAD) {
      findings.add(
          ReadingFinding.CONDITION_MISSING.at(
              setting.where(), setting.number(), above.condition()));
    }
    return setting;
  }

  private Exclusions exclusions(int row) {
    Cell cell = grid.shown(row, layout.column(Vocabulary.LEFT_OUT).orElse(Integer.MAX_VALUE));
    Exclusions exclusions = new Exclusions(cell);
    if (!cell.isBlank()
        && !exclusions.isClearAmong(
            IntStream.range(0, layout.repeats().size()).mapToObj(layout::numberOf).toList())) {
      findings.add(ReadingFinding.EXCLUSION_UNCLEAR.about(cell));
    }
    return exclusions;
  }

  private Entry setting(DataRows.DataRow row, Condition condition) {
    OptionalInt column = layout.column(Vocabulary.SETTING);
    Cell cell = grid.shown(row.index(), column.orElse(Integer.MAX_VALUE));
    OptionalDouble labelled = Conditions.settingIn(row.label());
    if (cell.isBlank() && labelled.isPresent() && condition != Condition.NORMAL) {
      return Entry.of(labelled.getAsDouble(), row.label().location());
    }
    if (column.isEmpty()) {
      return Entry.BLANK;
    }
    if (Vocabulary.isDitto(cell)) {
      return Entry.of(null, cell.location());
    }
    return switch (condition) {
      case HUMIDITY_LOW, HUMIDITY_HIGH -> file.entries().plain(cell, WrittenUnit.PERCENT);
      case TEMPERATURE_LOW, TEMPERATURE_HIGH -> file.entries().plain(cell, WrittenUnit.of("°C"));
      // Here it is a mere remark, such as "20 °C, 50 %".
      default ->
          Entry.of(cell.number().isPresent() ? cell.number().getAsDouble() : null, cell.location());
    };
  }

  private boolean isInPercent(List<DataRows.DataRow> rows) {
    List<Cell> values =
        rows.stream()
            .flatMap(row -> layout.repeats().stream().map(column -> grid.cell(row.index(), column)))
            .filter(file.entries()::holdsNumber)
            .toList();
    return TableLayout.isInPercent(layout.heading(layout.repeats().get(0)))
        || (!values.isEmpty() && values.stream().allMatch(file.entries()::isPercent));
  }

  /** Rows under one merged target belong together; other repeats may be a slip. */
  private void noteRepeated(Level level, DataRows.DataRow earlier, DataRows.DataRow row) {
    if (level.target().value() != null
        && !grid.cell(row.index(), layout.target()).isBlank()
        && level.values().stream().anyMatch(Entry::isUsed)) {
      findings.add(
          ReadingFinding.TARGET_REPEATED.at(
              level.where(), level.target().number(), earlier.index() + 1));
    }
  }

  private void noteIgnoredColumns(List<DataRows.DataRow> rows, Range area) {
    Set<Integer> read = new HashSet<>(layout.repeats());
    read.add(layout.target());
    read.addAll(layout.nameColumns());
    List<Set<String>> others =
        recovery
            ? List.of(Vocabulary.CONDITION, Vocabulary.SETTING, Vocabulary.LEFT_OUT)
            : List.of(Vocabulary.LEFT_OUT);
    others.forEach(names -> layout.column(names).ifPresent(read::add));
    for (DataRows.DataRow row : rows) {
      for (Cell cell : grid.row(row.index()).cells()) {
        Heading heading = layout.headings().get(cell.column());
        boolean harmless =
            heading != null
                && (Vocabulary.isStatistic(heading)
                    || Vocabulary.isBookkeeping(heading)
                    || TableLayout.isInPercent(heading));
        boolean matters =
            Numbers.isNumber(cell)
                ? !harmless
                : recovery
                    && layout.column(Vocabulary.CONDITION).isEmpty()
                    && Conditions.of(cell).isPresent();
        if (matters && area.contains(cell.row(), cell.column()) && read.add(cell.column())) {
          String name =
              heading == null ? Location.columnName(cell.column()) : Words.quote(heading.cell());
          Finding ignored = ReadingFinding.COLUMN_IGNORED.at(cell.location(), name);
          findings.add(
              Numbers.isNumber(cell)
                  ? ignored
                  : TableFinding.COLUMN_MISSING.at(
                      cell.location(), Text.of("reading.heading.condition")));
        }
      }
    }
  }
}
