package org.plusminus.report.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Measurements;
import org.plusminus.finding.Location;
import org.plusminus.report.parts.InputStore;
import org.plusminus.report.parts.StoredInputs;
import org.plusminus.report.parts.StoredRow;

/**
 * The datasheet's tables in a report: a row that opens each level, then one for each of its cells.
 */
final class StoredMeasurements {
  private static final List<String> COLUMNS =
      List.of("table", "part", "value", "exclusion", "file", "sheet", "cell");
  private static final String LEVEL = "level";
  private static final String NAME = "name";
  private static final String SETTING = "setting";
  private static final String TARGET = "target";
  private static final String REPEAT = "repeat";

  private StoredMeasurements() {}

  static void store(String id, Measurements measurements, InputStore store) {
    List<List<?>> rows = new ArrayList<>();
    for (DataTable table : DataTable.values()) {
      for (Level level : measurements.rows(table)) {
        rows.add(row(table, LEVEL, level.condition(), "", level.where()));
        if (!level.name().isEmpty()) {
          rows.add(row(table, NAME, level.name(), "", Location.NOWHERE));
        }
        if (!level.setting().equals(Entry.BLANK)) {
          rows.add(row(table, SETTING, level.setting()));
        }
        rows.add(row(table, TARGET, level.target()));
        level.values().forEach(value -> rows.add(row(table, REPEAT, value)));
      }
    }
    store.table(id, COLUMNS, rows, row -> row);
  }

  static Measurements restore(String id, StoredInputs stored) {
    Map<DataTable, List<List<StoredRow>>> levels = new HashMap<>();
    for (StoredRow row : stored.table(id)) {
      List<List<StoredRow>> ofTable =
          levels.computeIfAbsent(row.choice("table", DataTable.class), table -> new ArrayList<>());
      if (ofTable.isEmpty() || row.text("part").equals(LEVEL)) {
        ofTable.add(new ArrayList<>());
      }
      ofTable.get(ofTable.size() - 1).add(row);
    }
    Measurements measurements = Measurements.NONE;
    for (DataTable table : DataTable.values()) {
      measurements =
          measurements.withRows(
              table,
              levels.getOrDefault(table, List.of()).stream()
                  .map(StoredMeasurements::level)
                  .toList());
    }
    return measurements;
  }

  private static Level level(List<StoredRow> rows) {
    StoredRow head = rows.get(0);
    return new Level(
        head.location(),
        head.choice("value", Condition.class),
        entries(rows, SETTING).findFirst().orElse(Entry.BLANK),
        entries(rows, TARGET).findFirst().orElse(Entry.BLANK),
        entries(rows, REPEAT).toList(),
        rows.stream()
            .filter(row -> row.text("part").equals(NAME))
            .map(row -> row.text("value"))
            .findFirst()
            .orElse(""));
  }

  private static Stream<Entry> entries(List<StoredRow> rows, String part) {
    return rows.stream()
        .filter(row -> row.text("part").equals(part))
        .map(row -> new Entry(row.numberOrNull("value"), row.location(), row.text("exclusion")));
  }

  private static List<?> row(DataTable table, String part, Entry entry) {
    return row(table, part, entry.value(), entry.exclusion(), entry.where());
  }

  private static List<?> row(
      DataTable table, String part, @Nullable Object value, String exclusion, Location where) {
    return InputStore.located(where, table, part, value, exclusion);
  }
}
