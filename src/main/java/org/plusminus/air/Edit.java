package org.plusminus.air;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plusminus.finding.Location;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * A difference between a table as imported and as used.
 *
 * @param where the cell in the imported file, if it had one
 * @param what which row and column, in words
 * @param before {@link Text#EMPTY} for a blank, as is {@code after}
 */
public record Edit(DataTable table, Location where, Text what, Text before, Text after) {
  static List<Edit> between(Measurements imported, Measurements current) {
    List<Edit> edits = new ArrayList<>();
    for (DataTable table : DataTable.values()) {
      Map<Location, Level> unmatched = new LinkedHashMap<>();
      imported.rows(table).forEach(row -> unmatched.put(row.where(), row));
      List<Level> rows = current.rows(table);
      for (int index = 0; index < rows.size(); index++) {
        Level row = rows.get(index);
        Level original = unmatched.remove(row.where());
        if (original != null) {
          addChanges(table, name(table, row, index), original, row, edits);
        } else if (row.target().value() != null || row.hasUsedValues()) {
          edits.add(
              new Edit(
                  table,
                  Location.NOWHERE,
                  Text.of("air.edit.added", name(table, row, index)),
                  Text.EMPTY,
                  values(row)));
        }
      }
      for (Level row : unmatched.values()) {
        edits.add(
            new Edit(
                table,
                row.where(),
                Text.of("air.edit.removed", name(table, row, imported.rows(table).indexOf(row))),
                values(row),
                Text.EMPTY));
      }
    }
    return edits;
  }

  private static void addChanges(
      DataTable table, Text row, Level old, Level now, List<Edit> edits) {
    if (!old.name().equals(now.name())) {
      edits.add(
          new Edit(table, old.where(), Text.of("air.edit.name", row), words(old), words(now)));
    }
    if (old.condition() != now.condition()) {
      edits.add(
          new Edit(
              table,
              old.where(),
              Text.of("air.edit.condition", row),
              old.condition().label(),
              now.condition().label()));
    }
    addChange(table, Text.of("air.edit.setting", row), old.setting(), now.setting(), edits);
    addChange(
        table,
        Text.of("air.edit.cell", table.targetHeading(), row),
        old.target(),
        now.target(),
        edits);
    for (int i = 0; i < Math.max(old.values().size(), now.values().size()); i++) {
      addChange(
          table,
          Text.of("air.edit.cell", table.valueHeading(i), row),
          old.value(i),
          now.value(i),
          edits);
    }
  }

  private static void addChange(
      DataTable table, Text what, Entry old, Entry now, List<Edit> edits) {
    if (!Objects.equals(old.value(), now.value())) {
      edits.add(new Edit(table, old.where(), what, figure(old), figure(now)));
    } else if (old.isExcluded() && now.isUsed()) {
      edits.add(
          new Edit(
              table,
              old.where(),
              what,
              Text.of("air.edit.left-out", old.exclusion()),
              figure(now)));
    }
  }

  private static Text name(DataTable table, Level row, int index) {
    if (table.isEvidence()) {
      return Text.of("evidence.edit.row", index + 1);
    }
    if (table == DataTable.BLANKS) {
      return row.name().isEmpty() ? Text.of("air.edit.batch", index + 1) : words(row);
    }
    Text target = row.target().value() == null ? Text.literal("?") : figure(row.target());
    return table == DataTable.RECOVERY
        ? Text.of("air.edit.recovery-row", row.condition(), target)
        : Text.of("air.edit.row", target);
  }

  private static Text words(Level row) {
    return row.name().isEmpty() ? Text.EMPTY : Text.literal(row.name());
  }

  private static Text values(Level row) {
    return Text.literal(
        row.values().stream().filter(entry -> entry.value() != null).map(Edit::figure).toList());
  }

  private static Text figure(Entry entry) {
    return entry.value() == null ? Text.EMPTY : Text.literal(Digits.AS_GIVEN.of(entry.number()));
  }
}
