package org.plusminus.importing.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;

/** Looks through a table's titles and notes for what may change its results, such as a unit. */
final class Titles {
  private static final Set<String> UNIT = Words.keys("unit|units|in|Einheit|Einheiten");
  private static final Pattern GAP = Pattern.compile("[\\s:;=()\\[\\]]+|[,.](?:\\s|$)");

  private Titles() {}

  static List<Finding> doubts(Header header, List<Row> titles, Predicate<String> mayCount) {
    return titles.stream()
        .flatMap(row -> doubt(header, row, mayCount).stream())
        .distinct()
        .toList();
  }

  private static Optional<Finding> doubt(Header header, Row row, Predicate<String> mayCount) {
    String line =
        row.cells().stream()
            .map(cell -> Words.oneLine(cell.text()))
            .collect(Collectors.joining(" "));
    if (header.said().layout().all(ImportLayout.Kind.IGNORE_LINE).stream()
        .anyMatch(ignored -> ignored.value().equals(line))) {
      return Optional.empty();
    }
    boolean otherUnit =
        Words.mentions(line, UNIT)
            && GAP.splitAsStream(line)
                .flatMap(word -> WrittenUnit.parse(word).stream())
                .flatMap(unit -> Stream.of(unit, unit.asInSolution()))
                .anyMatch(unit -> contradicts(header, unit));
    return otherUnit || mayCount.test(line)
        ? Optional.of(LayoutFinding.TITLE_MAY_COUNT.at(row.cells().get(0).location(), line))
        : Optional.empty();
  }

  /** Whether it fits numbers that are taken in another unit for want of any. */
  private static boolean contradicts(Header header, WrittenUnit unit) {
    return header.columns().entrySet().stream()
        .filter(each -> each.getValue().unit().isNone() && !header.hasUnitsByRow(each.getKey()))
        .map(each -> each.getKey().unit())
        .anyMatch(taken -> unit.convertsTo(taken) && !unit.equalsInSize(taken));
  }
}
