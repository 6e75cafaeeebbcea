package org.plusminus.importing.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.plusminus.text.Internal;

/**
 * A table that an importer looks for.
 *
 * @param sheetNames the usual names of its sheet, separated by {@code |}; other sheets are searched
 *     if none of these has the table
 * @param columns its roles; a heading goes to the first that has its name
 * @param suspicions each is asked in turn about every column that is not read; most tables have
 *     none, and need not wait for them to load
 * @param lineMayCount whether the text of a title or a note may change a result
 */
@Internal
public record TableRequest(
    String sheetNames,
    List<Column> columns,
    Supplier<List<Suspicion>> suspicions,
    BiPredicate<InputTable, String> lineMayCount) {
  public TableRequest {
    columns = List.copyOf(columns);
  }

  /** One that has no doubts of its own. */
  static TableRequest of(String sheetNames, List<Column> columns) {
    return new TableRequest(sheetNames, columns, List::of, (table, line) -> false);
  }

  /** By its id or any of its names. */
  public Optional<Column> role(String name) {
    return columns.stream()
        .filter(column -> column.id().equals(name))
        .findFirst()
        .or(
            () ->
                columns.stream().filter(each -> each.keys().contains(Words.key(name))).findFirst());
  }

  /** Whether all of its required roles are among these. */
  boolean isMetBy(Set<Column> found) {
    return columns.stream().allMatch(column -> !column.isRequired() || column.isMetBy(found));
  }

  List<String> roles() {
    return columns.stream().map(Column::id).toList();
  }
}
