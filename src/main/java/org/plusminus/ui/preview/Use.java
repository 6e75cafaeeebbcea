package org.plusminus.ui.preview;

import java.util.List;
import java.util.stream.Stream;
import org.plusminus.finding.ColumnUse;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.text.Text;

/**
 * What can be chosen above a column.
 *
 * @param role empty unless the column is read
 */
record Use(Kind kind, String role, Text label) {
  static final Use KEEP = new Use(Kind.KEEP, "", Text.of("preview.keep"));
  static final Use IGNORE = new Use(Kind.IGNORE, "", Text.of("preview.ignore"));

  static List<Use> all(TableRequest request) {
    return Stream.concat(request.columns().stream().map(Use::of), Stream.of(KEEP, IGNORE)).toList();
  }

  static Use of(ColumnUse column, TableRequest request) {
    return request.columns().stream()
        .filter(role -> role.id().equals(column.role()))
        .map(Use::of)
        .findFirst()
        .orElse(column.how() == ColumnUse.How.IGNORED ? IGNORE : KEEP);
  }

  private static Use of(Column role) {
    return new Use(Kind.COLUMN, role.id(), role.label());
  }

  /** In the open list, where there is room to say what it means. */
  Text explained() {
    return switch (kind) {
      case KEEP -> Text.of("preview.keep.explained");
      case IGNORE -> Text.of("preview.ignore.explained");
      default -> label;
    };
  }

  Entry entryFor(String reference) {
    return Entry.of(kind, role, reference);
  }
}
