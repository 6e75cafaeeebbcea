package org.plusminus.importing.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** A column that has no role and is not ignored, as a {@link Suspicion} sees it. */
@Internal
public final class UnreadColumn {
  private static final int ROWS_COMPARED = 2000;

  private final InputTable table;
  private final HeadingRows rows;
  private final int index;
  private final Entries entries;
  private final Heading heading;
  private final String key;
  private final Set<String> words;
  private final WrittenUnit unit;

  UnreadColumn(InputTable table, HeadingRows rows, int index, Entries entries) {
    this.table = table;
    this.rows = rows;
    this.index = index;
    this.entries = entries;
    heading = rows.heading(index);
    key = rows.key(index);
    words = Words.of(rows.label(index).substring(rows.group(index).length()));
    WrittenUnit found = heading.unit();
    for (Cell cell : entries.distinct()) {
      found = found.isNone() && holds(Content.QUANTITY) ? table.numbers().read(cell).unit() : found;
      found = found.isNone() ? cell.shownUnit() : found;
    }
    unit = found;
  }

  public InputTable table() {
    return table;
  }

  /** Whether its heading, but for its unit and its group, is one of these {@link Words#keys}. */
  public boolean isNamed(Set<String> keys) {
    return heading.isOneOf(keys) || keys.contains(key);
  }

  /** Whether its heading, but for its group, has one of these words. */
  public boolean mentions(Set<String> keys) {
    return isNamed(keys) || !Collections.disjoint(words, keys);
  }

  /** That of its heading, or else of its first entries. */
  public WrittenUnit unit() {
    return unit;
  }

  /** Whether it repeats a column for another analyte than the one whose numbers are read. */
  public boolean isOfOtherGroupThan(Column role) {
    Field field = table.field(role);
    String name = heading.whole();
    return field != null
        && !rows.group(index).equals(rows.group(field.index()))
        && IntStream.range(0, rows.width())
            .filter(other -> rows.group(other).equals(rows.group(field.index())))
            .anyMatch(other -> rows.heading(other).whole().equals(name));
  }

  /**
   * Whether it is a twin of a role's column, but has a word in its heading that the other lacks.
   */
  public boolean rivals(Column role, Set<String> word) {
    Field field = table.field(role);
    return field != null
        && Words.mentions(rows.label(index), word)
        && !Words.mentions(rows.label(field.index()), word)
        && (isNamed(word) || heading.whole().equals(rows.heading(field.index()).whole()));
  }

  /** One cell for each of its first different entries. */
  public List<Cell> entries() {
    return entries.distinct();
  }

  /** The first few of them, to quote. */
  public List<Object> examples() {
    return Words.few(entries().stream().map(Words::quote).toList(), 4);
  }

  /** Whether it has few different entries, and all of them are so. */
  public boolean all(Predicate<Cell> test) {
    return entries.isComplete() && entries().stream().allMatch(test);
  }

  /** Whether some of its entries come more than once. */
  public boolean repeats() {
    return entries.isComplete() && entries.count() > entries().size();
  }

  /** Whether, among the first rows, two that agree in that role differ in this column. */
  public boolean splitsRowsOfOne(Column role) {
    Field key = table.field(role);
    if (key == null || entries().size() < 2) {
      return false;
    }
    Map<String, String> seen = new HashMap<>();
    try (Stream<TableRow> first = table.rows().limit(ROWS_COMPARED)) {
      return first
          .filter(row -> !row.text(role).isEmpty())
          .anyMatch(
              row -> {
                String own = cell(row).trimmed();
                return !seen.computeIfAbsent(row.text(role), name -> own).equals(own);
              });
    }
  }

  public boolean holds(Content... kinds) {
    return !Collections.disjoint(entries.contents(), List.of(kinds));
  }

  /** Whether it holds something, and nothing else than these. */
  public boolean holdsOnly(Content... kinds) {
    return holds(kinds)
        && entries.contents().stream()
            .allMatch(kind -> kind == Content.NOTHING || List.of(kinds).contains(kind));
  }

  public Cell cell(TableRow row) {
    return row.cells().cell(index);
  }

  /** What the cell would say, if this column were that of the flags. */
  Validity validity(Cell cell) {
    return Validity.of(heading, cell);
  }

  /** Empty unless the cell is a number beyond doubt. */
  public OptionalDouble number(Cell cell) {
    return table.numbers().read(cell).number();
  }

  /**
   * Whether it has that role, and is asked about only for the entries that the role does not know.
   */
  public boolean is(Column role) {
    Field field = table.field(role);
    return field != null && field.index() == index;
  }

  /** In the unit that is wanted, where a bare number is in the assumed one. 0:50 is a duration. */
  public OptionalDouble number(Cell cell, WrittenUnit wanted, WrittenUnit assumed) {
    Value read = table.numbers().read(cell);
    Value converted = read.in(wanted, assumed);
    return converted.number().isPresent() ? converted.number() : read.number();
  }

  /** A doubt that concerns the rows whose cell in this column is so. */
  public Optional<Doubt> doubt(Text reason, Predicate<Cell> concerns) {
    return Optional.of(new Doubt(reason, row -> concerns.test(cell(row))));
  }

  /** A doubt that concerns the rows in which this column says anything. */
  public Optional<Doubt> doubt(Text reason) {
    return doubt(reason, cell -> Content.of(cell) != Content.NOTHING);
  }
}
