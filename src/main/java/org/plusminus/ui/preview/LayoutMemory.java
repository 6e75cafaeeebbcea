package org.plusminus.ui.preview;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.LayoutFile;
import org.plusminus.importing.table.Preview;
import org.plusminus.ui.part.Preferences;
import org.slf4j.LoggerFactory;

/** The layouts that were confirmed, by purpose and headings. Those used least lately give way. */
record LayoutMemory(Preferences preferences) {
  static final int MOST = 100;

  private static final String KEYS = "layouts";

  /** Empty if nothing would tell this table from others. */
  static Optional<String> keyOf(Book book, WantedTable table) {
    String headings = Preview.headingsOf(book, table.request());
    return table
        .purpose()
        .filter(purpose -> !headings.isBlank())
        .map(purpose -> (purpose + "\n" + headings).getBytes(StandardCharsets.UTF_8))
        .map(bytes -> "layout-" + UUID.nameUUIDFromBytes(bytes));
  }

  /** Empty as well if what is stored is damaged. */
  Optional<ImportLayout> recall(String key) {
    try {
      return preferences.get(key).map(text -> LayoutFile.parse(text, Location.NOWHERE, List.of()));
    } catch (RefusedException damaged) {
      LoggerFactory.getLogger(LayoutMemory.class).warn("Cannot read {}", key, damaged);
      return Optional.empty();
    }
  }

  /** A layout without entries forgets the earlier one. */
  void keep(String key, ImportLayout layout) {
    if (layout.entries().isEmpty()) {
      preferences.put(key, "");
    } else {
      preferences.remember(KEYS, key, MOST).forEach(oldest -> preferences.put(oldest, ""));
      preferences.put(key, LayoutFile.text(layout));
    }
  }
}
