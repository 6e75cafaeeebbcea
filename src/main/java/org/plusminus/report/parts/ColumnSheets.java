package org.plusminus.report.parts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.ColumnUse;
import org.plusminus.present.Table;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The sheet of a report that says what became of each column of its imported tables. */
@Internal
public final class ColumnSheets {
  private ColumnSheets() {}

  /**
   * Empty if the headings alone settled every column.
   *
   * @param tables each under its title, in the order in which they are to stand
   */
  public static Optional<Sheet> of(Map<Text, ColumnAccount> tables) {
    if (tables.values().stream().allMatch(ColumnAccount::isPlain)) {
      return Optional.empty();
    }
    Sheet sheet = Sheet.titled(Text.of("layout.columns"));
    tables.forEach((title, account) -> sheet.table(table(title, account)));
    return Optional.of(sheet);
  }

  private static Table table(Text title, ColumnAccount account) {
    Table.Builder table = Table.titled(title);
    List.of(
            Text.of("layout.columns.letter"),
            Text.of("layout.columns.heading"),
            Text.of("layout.columns.role"),
            Text.of("layout.columns.how"))
        .forEach(table::words);
    for (ColumnUse column : account.columns()) {
      table.row(column.letter(), column.heading(), column.role(), column.how());
    }
    account.selection().ifPresent(table::note);
    return table.build();
  }
}
