package org.plusminus.ui.air.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 */
record PastedColumns(
    Spot corner, List<List<Value>> rows, List<String> skipped, boolean guessedNames) {
  static final Text BATCH = Text.of("views.blanks.batch");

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
