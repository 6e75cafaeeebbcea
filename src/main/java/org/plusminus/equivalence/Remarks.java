package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Text;

/** Collects findings, and joins those that hold for many rows into one that lists the rows. */
final class Remarks {
  private static final int MOST_LISTED = 12;

  private record Topic(EquivalenceFinding kind, List<Object> arguments) {}

  private record Rows(Location first, TreeSet<Integer> numbers) {}

  private final List<Finding> single = new ArrayList<>();
  private final Map<Topic, Rows> joined = new LinkedHashMap<>();

  void add(Finding finding) {
    single.add(finding);
  }

  /** The wording gets the number of rows, their list, and then these arguments. */
  void onRow(EquivalenceFinding kind, Reading.Source source, Object... arguments) {
    onCell(kind, source, source.location(), arguments);
  }

  void onCell(EquivalenceFinding kind, Reading.Source source, Location cell, Object... arguments) {
    joined
        .computeIfAbsent(
            new Topic(kind, List.of(arguments)), topic -> new Rows(cell, new TreeSet<>()))
        .numbers()
        .add(source.row());
  }

  List<Finding> findings() {
    List<Finding> all = new ArrayList<>(single);
    joined.forEach(
        (topic, rows) -> {
          List<Object> arguments = new ArrayList<>(topic.arguments());
          arguments.addAll(0, List.of(rows.numbers().size(), listed(rows.numbers())));
          all.add(topic.kind().at(rows.first(), arguments.toArray()));
        });
    return Finding.ranked(all);
  }

  /** As in "row 4" or "rows 4, 7–9". */
  private static Text listed(Set<Integer> rows) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int row : rows) {
      start = rows.contains(row - 1) ? start : row;
      if (!rows.contains(row + 1)) {
        runs.add(start == row ? String.valueOf(row) : start + "–" + row);
      }
    }
    if (runs.size() > MOST_LISTED) {
      return Text.of(
          "equivalence.rows.more", List.copyOf(runs.subList(0, MOST_LISTED)), rows.size());
    }
    return Text.of(rows.size() == 1 ? "equivalence.rows.one" : "equivalence.rows.several", runs);
  }
}
