package org.plusminus.importing.table;

import java.util.Optional;
import java.util.function.Predicate;
import org.plusminus.finding.FindingKind;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** One way in which a column that is not read may change a result. */
@Internal
@FunctionalInterface
public interface Suspicion {
  Optional<Doubt> about(UnreadColumn column);

  /** The same for a column that only chooses rows. Its entries are those of all rows. */
  default Optional<Doubt> aboutFilter(UnreadColumn column) {
    return Optional.empty();
  }

  /**
   * It is raised if it concerns any row, and those rows then get no verdict.
   *
   * @param reason what the column holds, as the end of a sentence
   * @param kind gets the column's name, the reason, the number of rows and the column's letter
   */
  record Doubt(Text reason, Predicate<TableRow> concerns, FindingKind kind) {
    public Doubt(Text reason, Predicate<TableRow> concerns) {
      this(reason, concerns, LayoutFinding.COLUMN_MAY_COUNT);
    }
  }
}
