package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.finding.Location;

/** Signs that the rows of a campaign without dates are not days. */
final class UndatedRows {
  private static final int HOURS_A_DAY = 24;
  private static final int FEWEST_BLOCKS = 3;

  /** Filters are run every third or sixth day, but hardly every twelfth. */
  private static final int LONG_BLOCK = 12;

  private static final int DAYS_A_YEAR = 366;

  private UndatedRows() {}

  /** Refuses rows that come in blocks of 24, 48, 96 and so on, and warns of weaker signs. */
  static void check(List<Reading> rows, Remarks remarks) {
    Location start = rows.get(0).source().location();
    List<Integer> blocks = blocks(rows);
    for (int length : blocks.stream().filter(each -> each % HOURS_A_DAY == 0).distinct().toList()) {
      int count = Collections.frequency(blocks, length);
      if (count >= FEWEST_BLOCKS && 2 * count * length > rows.size()) {
        remarks.add(EquivalenceFinding.ROWS_NOT_DAYS.at(start, length));
        return;
      }
    }
    int inLongBlocks = blocks.stream().filter(each -> each >= LONG_BLOCK).mapToInt(n -> n).sum();
    if (rows.size() > DAYS_A_YEAR || 2 * inLongBlocks > rows.size()) {
      remarks.add(EquivalenceFinding.ROWS_HARDLY_DAYS.at(start, rows.size(), blocks.size()));
    }
  }

  /** The number of rows from each new result of the references to the next. */
  private static List<Integer> blocks(List<Reading> rows) {
    List<Integer> lengths = new ArrayList<>();
    Map<Channel, Double> current = Map.of();
    for (Reading row : rows) {
      Map<Channel, Double> references = new HashMap<>(row.values());
      references.keySet().retainAll(Channel.REFERENCES);
      if (!references.isEmpty() && !references.equals(current)) {
        current = references;
        lengths.add(1);
      } else if (!lengths.isEmpty()) {
        lengths.set(lengths.size() - 1, lengths.get(lengths.size() - 1) + 1);
      }
    }
    return lengths;
  }
}
