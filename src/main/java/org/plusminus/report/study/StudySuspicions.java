package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.Suspicions;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;

/** The ways in which an unread column may change the result of any study. */
final class StudySuspicions {
  private StudySuspicions() {}

  /**
   * @param own the study's, which are the more telling
   * @param used false for a row that the table leaves out, on which a flag only says why
   * @param fixedUnits whether the table's numbers are taken to be in certain units
   */
  static List<Suspicion> after(List<Suspicion> own, Predicate<TableRow> used, boolean fixedUnits) {
    List<Suspicion> all = new ArrayList<>(own);
    if (fixedUnits) {
      all.add(Suspicions::units);
    }
    for (Suspicion flags :
        List.<Suspicion>of(StudySuspicions::bounds, Suspicions::faults, StudySuspicions::marks)) {
      all.add(
          column ->
              flags.about(column).map(each -> new Doubt(each.reason(), each.concerns().and(used))));
    }
    return all;
  }

  /** Among numbers, a bound is about its own column, such as another pollutant. */
  private static Optional<Doubt> bounds(UnreadColumn column) {
    return column.holds(Content.NUMBER) ? Optional.empty() : Suspicions.bounds(column);
  }

  /** The same yes or no in every row tells no rows apart. */
  private static Optional<Doubt> marks(UnreadColumn column) {
    return Suspicions.yesAndNo(column)
        .filter(
            doubt -> {
              try (Stream<TableRow> rows = column.table().rows()) {
                return rows.map(column::cell).map(Content::of).distinct().limit(2).count() > 1;
              }
            });
  }
}
