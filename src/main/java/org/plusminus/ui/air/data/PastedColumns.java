package org.plusminus.ui.air.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.air.DataTable;
import org.plusminus.finding.Location;
import org.plusminus.importing.air.EvidenceColumns;
import org.plusminus.importing.table.Value;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.Spot;

/**
 * What a table takes of a pasted block. Under a row of headings, only columns that are named like
 * the first repeat are repeats, so that a mean or a deviation never passes for one.
 *
 * @param corner where the rows go; blanks without names pass over the column for those
 * @param skipped the headings of the other columns
 * @param guessedNames whether numbers were taken as names although no heading says so
 * @param names those of rows of evidence whose columns were found by their headings; else none
 */
record PastedColumns(
    Spot corner,
    List<List<Value>> rows,
    List<String> skipped,
    boolean guessedNames,
    List<String> names) {
  private static final Text BATCH = DataTable.BLANKS.nameHeading();

  private PastedColumns(
      Spot corner, List<List<Value>> rows, List<String> skipped, boolean guessedNames) {
    this(corner, rows, skipped, guessedNames, List.of());
  }

  /** Headings as a datasheet has them may come in any order. */
  static PastedColumns ofEvidence(List<List<Value>> block, Spot corner) {
    if (block.size() < 2) {
      return block.isEmpty()
          ? new PastedColumns(corner, block, List.of(), false)
          : byPlace(List.of(), block, corner);
    }
    List<String> headings = block.get(0).stream().map(value -> value.cell().trimmed()).toList();
    List<List<Value>> rows = block.subList(1, block.size());
    return EvidenceColumns.of(corner.table(), block.get(0).stream().map(Value::cell).toList())
        .map(columns -> byHeadings(columns, headings, rows, corner))
        .orElseGet(
            () ->
                isHeadings(block.get(0))
                    ? byPlace(headings, rows, corner)
                    : byPlace(List.of(), block, corner));
  }

  private static PastedColumns byHeadings(
      EvidenceColumns columns, List<String> headings, List<List<Value>> rows, Spot corner) {
    List<Integer> taken =
        Stream.concat(
                Stream.of(columns.target()),
                columns.values().stream()
                    .limit(corner.table() == DataTable.PUMPS ? 1 : Long.MAX_VALUE))
            .toList();
    return new PastedColumns(
        new Spot(corner.table(), corner.row(), Spot.TARGET),
        rows.stream().map(row -> taken.stream().map(row::get).toList()).toList(),
        IntStream.range(0, headings.size())
            .filter(column -> !taken.contains(column) && !columns.names().contains(column))
            .mapToObj(headings::get)
            .filter(heading -> !heading.isEmpty())
            .toList(),
        false,
        EvidenceColumns.namesOf(
            corner.table(),
            rows.stream()
                .map(row -> columns.names().stream().map(column -> row.get(column).cell()).toList())
                .toList()));
  }

  /** Numbers pass over the column of names, but not over that of settings, which may be numbers. */
  private static PastedColumns byPlace(List<String> headings, List<List<Value>> rows, Spot corner) {
    List<Value> first = rows.stream().map(row -> row.get(0)).toList();
    int width = rows.get(0).size();
    boolean numbers =
        corner.isName()
            && width > 1
            && first.stream().anyMatch(value -> value.number().isPresent());
    boolean counted =
        numbers && corner.table() == DataTable.CONTROL && width > 2 && countsUp(first);
    boolean unnamed =
        numbers
            && (corner.table() == DataTable.PUMPS
                ? width == 2
                : corner.table() == DataTable.CONTROL && !counted);
    Spot start = unnamed ? corner.moved(0, 1) : corner;
    if (corner.table() == DataTable.PUMPS) {
      int room = Math.min(width, 1 - start.column());
      return new PastedColumns(
          start,
          rows.stream().map(row -> row.subList(0, room)).toList(),
          IntStream.range(room, width)
              .mapToObj(
                  column -> headings.isEmpty() ? Location.columnName(column) : headings.get(column))
              .toList(),
          false);
    }
    return headings.isEmpty()
        ? new PastedColumns(start, rows, List.of(), counted)
        : headed(headings, rows, start);
  }

  static PastedColumns of(List<List<Value>> block, Spot corner) {
    if (block.size() > 1
        && (isHeadings(block.get(0)) || (corner.isName() && isBatch(block.get(0).get(0))))) {
      List<String> headings = block.get(0).stream().map(v -> v.cell().text().strip()).toList();
      boolean unnamed = corner.isName() && startsWithRepeat(headings);
      return headed(
          headings, block.subList(1, block.size()), unnamed ? corner.moved(0, 1) : corner);
    }
    List<Value> first = block.stream().map(row -> row.get(0)).toList();
    boolean oneCell = block.size() == 1 && block.get(0).size() == 1;
    if (!corner.isName() || oneCell || first.stream().allMatch(value -> value.number().isEmpty())) {
      return new PastedColumns(corner, block, List.of(), false);
    }
    boolean numbered = countsUp(first);
    return new PastedColumns(numbered ? corner : corner.moved(0, 1), block, List.of(), numbered);
  }

  private static PastedColumns headed(List<String> headings, List<List<Value>> rows, Spot corner) {
    int firstRepeat = Math.max(0, -corner.column());
    List<Integer> taken = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    boolean repeats = true;
    for (int column = 0; column < headings.size(); column++) {
      String heading = headings.get(column);
      // A blank heading continues a merged one.
      if (column > firstRepeat && !heading.isEmpty()) {
        repeats = family(heading).equals(family(headings.get(firstRepeat)));
      }
      if (repeats) {
        taken.add(column);
      } else if (!heading.isEmpty()) {
        skipped.add(heading);
      }
    }
    return new PastedColumns(
        corner,
        rows.stream().map(row -> taken.stream().map(row::get).toList()).toList(),
        skipped,
        false);
  }

  private static boolean isBatch(Value heading) {
    return Stream.of(Language.values())
        .anyMatch(language -> BATCH.in(language).equalsIgnoreCase(heading.cell().trimmed()));
  }

  /** Such a heading is numbered, merged with the next, or named like it. */
  private static boolean startsWithRepeat(List<String> headings) {
    return family(headings.get(0)).contains("#")
        || (headings.size() > 1 && List.of("", headings.get(0)).contains(headings.get(1)));
  }

  /** As batches are numbered: whole numbers, each one more than the last. */
  private static boolean countsUp(List<Value> column) {
    double start = Math.rint(column.get(0).number().orElse(0));
    return column.size() > 1
        && start > 0
        && IntStream.range(0, column.size())
            .allMatch(row -> column.get(row).number().equals(OptionalDouble.of(start + row)));
  }

  private static String family(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("\\s", "").replaceAll("\\d+", "#");
  }

  private static boolean isHeadings(List<Value> row) {
    return row.stream().allMatch(value -> value.number().isEmpty())
        && row.stream().filter(value -> !value.isMissing()).count() > 1
        && row.stream().noneMatch(value -> value.cell().text().matches("[^\\p{L}]*\\d.*"));
  }
}
