package org.plusminus.ui.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.Preview;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;

/**
 * One of a file's tables as a layout would read it.
 *
 * @param found false for an optional table that no sheet seems to have
 */
record Trial(WantedTable table, Preview preview, boolean found) {
  /**
   * Reads the file, so not for the UI thread.
   *
   * @param tables the first is the file's own, and the others may be on further sheets
   */
  static List<Trial> at(Path file, List<WantedTable> tables, ImportLayout layout) {
    WantedTable first = tables.get(0);
    ImportLayout own = layout.ofTable(first.id());
    try (Book book = own.open(file)) {
      Preview main = Preview.of(book, first.request(), own);
      List<Trial> trials = new ArrayList<>(List.of(new Trial(first, main, true)));
      for (WantedTable table : possibleIn(book, tables).stream().skip(1).toList()) {
        ImportLayout said = layout.ofTable(table.id());
        Preview preview = Preview.of(book, table.request(), said);
        boolean found = !said.entries().isEmpty() || isOnOwnSheet(table, preview, main);
        trials.add(new Trial(table, preview, found));
      }
      return trials;
    }
  }

  /** An optional table needs a sheet of its own. */
  static List<WantedTable> possibleIn(Book book, List<WantedTable> tables) {
    return book.sheets().size() > 1 ? tables : tables.subList(0, 1);
  }

  /** The layout of all tables, as the user's word. */
  static ImportLayout confirmed(List<Trial> trials) {
    return new ImportLayout(
        trials.stream()
            .filter(Trial::found)
            .flatMap(
                trial -> trial.preview.confirmed().asTable(trial.table.id()).entries().stream())
            .toList());
  }

  /** The same tables, if the file cannot be read at all with that layout. */
  static List<Trial> unreadable(List<Trial> trials, ImportLayout layout, List<Finding> why) {
    return trials.stream()
        .map(
            trial ->
                new Trial(
                    trial.table, trial.preview.failed(layout.ofTable(trial.table.id()), why), true))
        .toList();
  }

  /** Those that it was read by. */
  Choices choices() {
    return new Choices(table.request(), preview.layout());
  }

  boolean isSettled() {
    return !found || preview.isSettled();
  }

  boolean isRefused() {
    return found && preview.refused();
  }

  /** A template's sheet that has only its headings does not count. */
  private static boolean isOnOwnSheet(WantedTable table, Preview preview, Preview main) {
    boolean named = Words.keys(table.request().sheetNames()).contains(Words.key(preview.sheet()));
    boolean empty =
        preview.findings().stream()
            .anyMatch(finding -> finding.code().equals(TableFinding.TABLE_EMPTY.code()));
    return !preview.sheet().equals(main.sheet()) && (!preview.refused() || (named && !empty));
  }
}
