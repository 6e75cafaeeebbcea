package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;

/** Finds the labels and values of a Method sheet. */
final class MethodSheet {
  private static final Set<String> COLUMN_TITLES =
      Words.keys("label|setting|field|parameter|name|item|Angabe|Feld|Bezeichnung|Einstellung");

  /** A setting as the sheet gives it; the label has any unit that stands beside the value. */
  record Line(Setting<?> setting, Heading label, Cell value) {}

  private final Grid grid;
  private final List<Finding> findings;
  private final List<Line> lines = new ArrayList<>();

  /** For each column of labels, the nearest in which any has a value; further on are remarks. */
  private final Map<Integer, Integer> valueColumns = new HashMap<>();

  private MethodSheet(Grid grid, List<Finding> findings) {
    this.grid = grid;
    this.findings = findings;
  }

  static List<Line> lines(Grid grid, List<Finding> findings) {
    MethodSheet sheet = new MethodSheet(grid, findings);
    List<Row> rows = grid.rows().stream().filter(row -> !isTitles(row)).toList();
    grid.rows().forEach(sheet::noteValueColumns);
    rows.forEach(sheet::read);
    return sheet.lines;
  }

  private static boolean isTitles(Row row) {
    return row.cells().size() > 1
        && Heading.of(row.cells().get(0)).isOneOf(COLUMN_TITLES)
        && Heading.of(row.cells().get(1)).isOneOf(Vocabulary.VALUES);
  }

  private void noteValueColumns(Row row) {
    List<Cell> cells = row.cells();
    if (isTitles(row)) {
      valueColumns.merge(cells.get(0).column(), cells.get(1).column(), Math::min);
      return;
    }
    for (int i = 0; i + 1 < cells.size(); i++) {
      if (MethodLabels.settingNamed(Heading.of(cells.get(i))).isPresent()) {
        valueColumns.merge(cells.get(i).column(), cells.get(i + 1).column(), Math::min);
      }
    }
  }

  private void read(Row row) {
    int consumed = -1;
    for (Cell cell : row.cells()) {
      Heading label = Heading.of(cell);
      Optional<Setting<?>> setting = MethodLabels.settingNamed(label);
      if (cell.column() > consumed && setting.isPresent()) {
        Cell value = valueOf(row, cell, setting.get());
        Cell beside = row.cell(value.column() + 1);
        if (!value.isBlank() || !beside.isBlank() || consumed < 0) {
          lines.add(
              new Line(
                  setting.get(),
                  Heading.isUnit(beside) ? label.withUnitFrom(beside) : label,
                  value));
        }
        noteUnitConflict(label, beside, value);
        consumed = value.column();
      }
    }
    if (consumed < 0) {
      noteUnknown(row);
    }
  }

  private Cell valueOf(Row row, Cell label, Setting<?> setting) {
    Cell usual = row.cell(valueColumns.getOrDefault(label.column(), label.column() + 1));
    if (!usual.isBlank()) {
      return usual;
    }
    return row.cells().stream()
        .filter(cell -> cell.column() > label.column())
        .findFirst()
        .filter(cell -> Numbers.isNumber(cell) || MethodValues.suits(setting, cell))
        .orElse(
            grid.shown(row.index(), usual.column()).row() < row.index()
                ? grid.shown(row.index(), usual.column())
                : usual);
  }

  private void noteUnitConflict(Heading label, Cell beside, Cell value) {
    WrittenUnit other = WrittenUnit.parse(beside.text()).orElse(label.unit());
    if (!label.unit().isNone() && !other.equals(label.unit()) && !value.isBlank()) {
      findings.add(ReadingFinding.UNIT_CONFLICT.at(beside.location(), other, label.unit()));
    }
  }

  /** A lone text is a title or a note, unless it has a label and its value in one cell. */
  private void noteUnknown(Row row) {
    Cell first =
        row.cells().stream()
            .filter(cell -> valueColumns.containsKey(cell.column()))
            .findFirst()
            .orElse(row.cells().get(0));
    boolean hasValue = row.width() > first.column() + 1;
    if (hasValue || MethodLabels.isLabel(first.text().split("[:=]", -1)[0])) {
      findings.add(ReadingFinding.LABEL_UNKNOWN.about(first));
    }
  }
}
