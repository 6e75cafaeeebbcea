package org.plusminus.ui.air.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plusminus.importing.table.Value;
import org.plusminus.ui.air.state.Spot;

/**
 * What a table takes of a pasted block. Under a row of headings, only columns that are named like
 * the first repeat are repeats, so that a mean or a deviation never passes for one.
 *
 * @param skipped the headings of the other columns
 */
record PastedColumns(List<List<Value>> rows, List<String> skipped) {
  static PastedColumns of(List<List<Value>> block, Spot corner) {
    if (block.size() < 2 || !isHeadings(block.get(0))) {
      return new PastedColumns(block, List.of());
    }
    List<String> headings = block.get(0).stream().map(v -> v.cell().text().strip()).toList();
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
        block.stream().skip(1).map(row -> taken.stream().map(row::get).toList()).toList(), skipped);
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
