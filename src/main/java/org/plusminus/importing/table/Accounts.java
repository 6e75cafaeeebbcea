package org.plusminus.importing.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

/** Says what became of a table's columns, once it has been looked through. */
final class Accounts {
  private static final int MOST_NAMED = 40;

  private Accounts() {}

  /** Of all columns that have a heading or content. */
  static ColumnAccount of(Header header, Survey survey, int width) {
    Row names = header.rows().names();
    return new ColumnAccount(
        IntStream.range(0, width)
            .filter(index -> survey.filled().get(index) || !names.cell(index).isBlank())
            .mapToObj(header::use)
            .toList(),
        header.said().filter().entrySet().stream()
            .map(
                each -> nameOf(header, each.getKey()) + " = " + String.join(" / ", each.getValue()))
            .toList(),
        header.said().layout().entries().stream()
            .filter(entry -> entry.column().isEmpty())
            .map(ImportLayout.Entry::option)
            .toList(),
        survey.otherRows());
  }

  /** Empty if every column is read or ignored. */
  static Optional<Finding> noteOnUnread(Header header, ColumnAccount account) {
    List<ColumnUse> unread = account.those(ColumnUse.How.UNREAD);
    if (unread.isEmpty()) {
      return Optional.empty();
    }
    List<String> free = header.unusedRoles();
    return Optional.of(
        LayoutFinding.COLUMNS_NOT_READ.at(
            header.rows().names().cell(Range.columnOf(unread.get(0).letter())).location(),
            Words.few(unread.stream().map(ColumnUse::name).toList(), MOST_NAMED),
            free.isEmpty() ? "–" : free));
  }

  private static String nameOf(Header header, int column) {
    String label = header.rows().label(column);
    return label.isEmpty() ? Location.columnName(column) : label;
  }
}
