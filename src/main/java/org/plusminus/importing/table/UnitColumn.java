package org.plusminus.importing.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The column that gives the unit of each row's measured numbers. */
final class UnitColumn {
  private static final int MOST_PARSED = 40;

  private final int index;
  private final BitSet governed = new BitSet();
  private final Map<String, WrittenUnit> parsed = new HashMap<>();

  private UnitColumn(Field own, List<Field> fields) {
    index = own.index();
    boolean anyBare =
        fields.stream().anyMatch(field -> field.column().isMeasured() && field.unit().isNone());
    // Where only some headings have a unit, a column that merely looks right is about the others.
    boolean onlyBare = own.column().isTentative() && anyBare;
    for (Field field : fields) {
      // In a long table, every instrument's values stand in the one column that the units are of.
      boolean shared = fields.stream().filter(other -> other.index() == field.index()).count() > 1;
      governed.set(
          field.slot(),
          shared || (field.column().isMeasured() && (field.unit().isNone() || !onlyBare)));
    }
  }

  /** Null if the table has none. */
  static @Nullable UnitColumn among(List<Field> fields) {
    for (Field field : fields) {
      if (field.column().has(Column.Trait.GIVES_UNITS)) {
        return new UnitColumn(field, fields);
      }
    }
    return null;
  }

  int index() {
    return index;
  }

  boolean governs(Field field) {
    return governed.get(field.slot());
  }

  /** None if the cell says nothing. A long table repeats a few units, which take time to parse. */
  WrittenUnit unitIn(Cell cell) {
    if (parsed.size() > MOST_PARSED) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(
        cell.trimmed(),
        text -> Content.of(cell) == Content.NOTHING ? WrittenUnit.NONE : WrittenUnit.of(text));
  }
}
