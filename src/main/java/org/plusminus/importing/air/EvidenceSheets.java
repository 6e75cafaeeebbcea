package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.air.DataTable;
import org.plusminus.air.Level;
import org.plusminus.air.Measurements;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Settings;

/**
 * The optional sheets Control, Pumps and Storage. A laboratory may keep anything under these names,
 * so one without the headings only draws a warning. With them, a fault is an error.
 */
final class EvidenceSheets {
  private static final List<DataTable> TABLES =
      Stream.of(DataTable.values()).filter(DataTable::isEvidence).toList();

  private EvidenceSheets() {}

  /**
   * @param others the sheets that show the file's decimal mark; these have no say in it
   */
  static Measurements addedTo(
      Measurements validation, Book book, List<Grid> others, List<Finding> findings) {
    Measurements all = validation;
    for (DataTable table : TABLES) {
      Optional<Grid> grid =
          sheetOf(table)
              .load(
                  book,
                  rival -> layout(rival, table).isPresent() && LevelTable.hasNumbers(rival),
                  findings)
              .filter(BlanksSheet::hasNumbers);
      if (grid.isPresent()) {
        all = all.withRows(table, read(grid.get(), table, others, findings));
      }
    }
    return all;
  }

  /** Names such sheets in a Process Datasheet, where their layout is not known. */
  static List<Finding> unread(Book book) {
    List<Finding> findings = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      TABLES.stream()
          .filter(table -> sheetOf(table).isNamed(Words.key(sheet.name())))
          .forEach(
              table ->
                  findings.add(
                      ReadingFinding.EVIDENCE_IN_PROCESS_DATASHEET.at(
                          sheet.location(), table, sheet.name())));
    }
    return findings;
  }

  private static DatasheetSheet sheetOf(DataTable table) {
    return DatasheetSheet.valueOf(table.name());
  }

  private static Optional<TableLayout> layout(Grid grid, DataTable table) {
    return TableLayout.find(grid, DatasheetReader.WHOLE_SHEET, table)
        .filter(layout -> !layout.repeats().isEmpty());
  }

  private static List<Level> read(
      Grid grid, DataTable table, List<Grid> others, List<Finding> findings) {
    List<Finding> noted = new ArrayList<>();
    Import file =
        new Import(Stream.concat(others.stream(), Stream.of(grid)).toList(), Settings.NONE, noted);
    List<Level> rows =
        layout(grid, table)
            .map(layout -> LevelTable.readEvidence(grid, layout, file))
            .orElse(List.of());
    if (rows.isEmpty()) {
      noted.add(
          ReadingFinding.EVIDENCE_NOT_READ.at(
              grid.location(),
              table,
              grid.location().sheet(),
              List.of(table.targetHeading(), table.valueHeading(0))));
    }
    for (Finding finding : noted) {
      // To leave out what was no longer found would hide the very loss.
      boolean lost = table == DataTable.STORAGE && TableFinding.VALUE_CENSORED.is(finding);
      findings.add(
          lost
              ? ReadingFinding.STORAGE_VALUE_CENSORED.at(finding.where(), finding.subject())
              : finding);
    }
    return rows;
  }

  /**
   * The unit of a table's values. Any will do, as long as all its headings have the same.
   *
   * @param ofCells those that the values themselves are written with
   */
  static WrittenUnit unit(
      TableLayout layout, boolean percent, Stream<WrittenUnit> ofCells, List<Finding> findings) {
    List<Heading> headings =
        new ArrayList<>(layout.repeats().stream().map(layout::heading).toList());
    Heading target = layout.heading(layout.target());
    if (layout.table() == DataTable.STORAGE) {
      if (!Words.key(target.remark()).matches("|d|days?|tag(en?)?")) {
        findings.add(
            ReadingFinding.STORAGE_NOT_IN_DAYS.at(target.cell().location(), target.remark()));
      }
    } else if (!percent) {
      headings.add(0, target);
    }
    WrittenUnit unit =
        percent
            ? WrittenUnit.PERCENT
            : Stream.concat(headings.stream().map(Heading::unit), ofCells)
                .filter(each -> !each.isNone())
                .findFirst()
                .orElse(WrittenUnit.NONE);
    headings.stream()
        .filter(heading -> !heading.unit().isNone() && !heading.unit().equalsInSize(unit))
        .findFirst()
        .ifPresent(
            other ->
                findings.add(
                    ReadingFinding.EVIDENCE_UNITS_DIFFER.at(
                        other.cell().location(), other.unit(), unit)));
    return unit;
  }

  /**
   * The error that the days begin again in a later block, which one line would blur with the first.
   */
  static Optional<Finding> restart(List<DataRows.DataRow> rows, List<Level> levels) {
    return IntStream.range(1, levels.size())
        .filter(i -> rows.get(i).index() > rows.get(i - 1).index() + 1)
        .filter(i -> levels.get(i).target().isUsed() && levels.get(i - 1).target().isUsed())
        .filter(i -> levels.get(i).target().number() < levels.get(i - 1).target().number())
        .mapToObj(i -> ReadingFinding.STORAGE_SETTING_MISSING.at(levels.get(i).where()))
        .findFirst();
  }
}
