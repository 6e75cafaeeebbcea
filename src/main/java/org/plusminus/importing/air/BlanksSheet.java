package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The sheet Blanks: all the data of a procedure that weighs, and optional beside a calibration. */
final class BlanksSheet {
  private static final Set<String> SIGNAL =
      Words.keys("signal|area|peak area|response|Fläche|Peakfläche");

  /** They show that the sheet holds something other than one analyte's signals. */
  private static final List<String> OTHER_CONTENT =
      List.of(ReadingFinding.BLANKS_NOT_SIGNALS.code(), ReadingFinding.ROWS_MIXED.code());

  private BlanksSheet() {}

  static boolean hasNumbers(Grid grid) {
    return grid.rows().stream().flatMap(row -> row.cells().stream()).anyMatch(Numbers::isNumber);
  }

  /** The mass changes of blank filters. */
  static List<Level> masses(Grid grid, Import file) {
    Optional<TableLayout> layout = layout(grid);
    if (layout.isEmpty() && hasNumbers(grid)) {
      file.findings().add(TableFinding.TABLE_NOT_FOUND.at(grid.location(), headings()));
    }
    return layout.map(found -> batches(grid, found, true, file)).orElse(List.of());
  }

  /**
   * The signals of blanks. A laboratory may keep anything under this name, and the result does not
   * need it. So no fault is an error, and the sheet has no say in how the others are read.
   *
   * @param others the sheets that show the file's decimal mark
   */
  static List<Level> signals(Book book, List<Grid> others, List<Finding> findings) {
    List<Finding> noted = new ArrayList<>();
    List<Level> batches = List.of();
    try {
      Optional<Grid> grid = DatasheetSheet.BLANKS.load(book, BlanksSheet::hasNumbers, noted);
      if (grid.isPresent()) {
        List<Grid> all = Stream.concat(others.stream(), grid.stream()).toList();
        batches = signals(grid.get(), new Import(all, Settings.NONE, noted));
      }
    } catch (RefusedException e) {
      noted.addAll(e.findings());
    }
    noted.forEach(
        finding ->
            findings.add(finding.isError() ? finding.withSeverity(Severity.WARNING) : finding));
    return batches;
  }

  private static List<Level> signals(Grid grid, Import file) {
    Optional<TableLayout> layout = layout(grid).filter(BlanksSheet::isClear);
    List<Level> batches = layout.map(found -> batches(grid, found, false, file)).orElse(List.of());
    Set<Location> values =
        batches.stream()
            .flatMap(batch -> batch.values().stream())
            .map(Entry::where)
            .collect(Collectors.toSet());
    boolean doubtful =
        file.findings().stream()
            .anyMatch(
                finding ->
                    OTHER_CONTENT.contains(finding.code())
                        || (finding.isError() && !values.contains(finding.where())));
    if (doubtful || (batches.isEmpty() && hasNumbers(grid))) {
      file.findings()
          .add(
              ReadingFinding.BLANKS_NOT_READ.at(
                  grid.location(), grid.location().sheet(), headings()));
      return List.of();
    }
    return batches;
  }

  /** Empty also for a table that is turned, with a batch in each numbered column. */
  private static Optional<TableLayout> layout(Grid grid) {
    return TableLayout.findBatches(grid, DatasheetReader.WHOLE_SHEET)
        .filter(
            layout ->
                !layout.isCounted()
                    || grid.rows().stream()
                        .filter(row -> row.index() > layout.headingRow())
                        .map(row -> Heading.of(row.cell(layout.target())))
                        .noneMatch(
                            name ->
                                Vocabulary.repeat(name).isPresent()
                                    || Vocabulary.namesBlanks(name)));
  }

  /** Whether the headings are those of this table, and of no list of results. */
  private static boolean isClear(TableLayout layout) {
    Heading first = layout.heading(layout.repeats().get(0));
    boolean named =
        first.name().matches("m[vw]\\d+")
            || SIGNAL.contains(first.name().replaceAll("\\d", ""))
            || layout.column(Vocabulary.BATCH).isPresent();
    return named
        && !first.name().matches("(found|gefunden|istwert|recovery|wiederfindung|wf|mass|δm).*")
        && layout.headings().entrySet().stream()
            .allMatch(
                column -> layout.repeats().contains(column.getKey()) || isKnown(column.getValue()));
  }

  private static boolean isKnown(Heading heading) {
    return Stream.of(Vocabulary.BATCH, Vocabulary.OCCASION, Vocabulary.LEFT_OUT, Vocabulary.UNIT)
            .anyMatch(heading::isOneOf)
        || Vocabulary.isStatistic(heading)
        || Vocabulary.isBookkeeping(heading);
  }

  private static List<Level> batches(Grid grid, TableLayout layout, boolean weighed, Import file) {
    List<Level> rows = LevelTable.readBlanks(grid, layout, weighed, file);
    boolean isList =
        layout.repeats().size() == 1
            || rows.stream().allMatch(row -> row.values().size() == 1 && !row.name().isEmpty());
    List<Level> batches = isList ? joined(rows) : rows;
    file.findings().addAll(Means.suspected(batches));
    return batches;
  }

  /** Single values under one name, or under none, are one batch. */
  private static List<Level> joined(List<Level> rows) {
    Map<String, List<Level>> byName =
        rows.stream()
            .collect(Collectors.groupingBy(Level::name, LinkedHashMap::new, Collectors.toList()));
    List<Level> batches = new ArrayList<>();
    for (List<Level> same : byName.values()) {
      Level first = same.get(0);
      List<Entry> values = same.stream().map(row -> row.value(0)).toList();
      batches.add(
          new Level(
              first.where(), first.condition(), Entry.BLANK, Entry.BLANK, values, first.name()));
    }
    return batches;
  }

  private static List<Text> headings() {
    return List.of(
        Text.of("reading.heading.batch"),
        Text.of("reading.heading.repeat", 1),
        Text.of("reading.heading.repeat", 2));
  }
}
