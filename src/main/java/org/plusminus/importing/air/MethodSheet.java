package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plusminus.air.Unit;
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
  private static final Set<String> VALUE_TITLES = Words.keys("value|entry|Wert|Eintrag");

  /** A setting as the sheet gives it; the label has any unit that stands beside the value. */
  record Line(Setting<?> setting, Heading label, Cell value) {}

  private final Grid grid;
  private final List<Finding> findings;
  private final List<Line> lines = new ArrayList<>();

  /** For each column of labels, the nearest in which any has a value; further on are remarks. */
  private final Map<Integer, Integer> valueColumns = new HashMap<>();

  private final Set<Integer> titledColumns = new HashSet<>();

  private MethodSheet(Grid grid, List<Finding> findings) {
    this.grid = grid;
    this.findings = findings;
  }

  static List<Line> lines(Grid grid, List<Finding> findings) {
    MethodSheet sheet = new MethodSheet(grid, findings);
    List<Row> rows = new ArrayList<>();
    for (Row row : grid.rows()) {
      if (!sheet.takeTitles(row)) {
        rows.add(row);
      }
    }
    rows.forEach(sheet::noteValueColumns);
    rows.forEach(sheet::read);
    return sheet.lines;
  }

  /** Beside a calibration, a unit of mass may be that of anything. */
  static List<Line> withoutUnitOfMass(List<Line> lines, List<Finding> findings) {
    List<Line> kept = new ArrayList<>();
    for (Line line : lines) {
      if (!MethodLabels.isUnitOfMass(line.label())) {
        kept.add(line);
      } else if (!line.value().isBlank()) {
        findings.add(ReadingFinding.LABEL_UNKNOWN.about(line.label().cell()));
      }
    }
    return kept;
  }

  /** A row such as "Setting, Value" says where the values are. */
  private boolean takeTitles(Row row) {
    Optional<Cell> labels = titled(row, COLUMN_TITLES);
    Optional<Cell> values = titled(row, VALUE_TITLES);
    if (labels.isEmpty() || values.isEmpty()) {
      return false;
    }
    valueColumns.put(labels.get().column(), values.get().column());
    titledColumns.add(labels.get().column());
    return true;
  }

  private static Optional<Cell> titled(Row row, Set<String> titles) {
    return row.cells().stream().filter(cell -> Heading.of(cell).isOneOf(titles)).findFirst();
  }

  private void noteValueColumns(Row row) {
    List<Cell> cells = row.cells();
    for (int i = 0; i + 1 < cells.size(); i++) {
      if (MethodLabels.settingNamed(Heading.of(cells.get(i))).isPresent()
          && !titledColumns.contains(cells.get(i).column())
          && !Heading.isUnit(cells.get(i + 1))) {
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
        if (cell.isStruckThrough()) {
          findings.add(ReadingFinding.STRUCK_LEFT_OUT.about(cell));
        } else {
          withUnitBeside(setting.get(), label, row, value)
              .ifPresent(withUnit -> lines.add(new Line(setting.get(), withUnit, value)));
        }
        consumed = value.column();
      }
    }
    if (consumed < 0) {
      noteUnknown(row);
    }
  }

  private Cell valueOf(Row row, Cell label, Setting<?> setting) {
    int column = valueColumns.getOrDefault(label.column(), label.column() + 1);
    Cell usual = grid.shown(row.index(), column);
    if (setting.type() != Unit.class
        && Heading.isUnit(usual)
        && Numbers.isNumber(row.cell(column + 1))) {
      return row.cell(column + 1);
    }
    if (!usual.isBlank() && usual.column() != label.column()) {
      return usual;
    }
    return row.cells().stream()
        .filter(cell -> cell.column() > label.column())
        .findFirst()
        .filter(cell -> Numbers.isNumber(cell) || MethodValues.suits(setting, cell))
        .orElse(row.cell(column));
  }

  /**
   * The unit before the value, or after it up to the row's next number or label. Empty if a row
   * that may be a note has two units.
   */
  private Optional<Heading> withUnitBeside(Setting<?> setting, Heading label, Row row, Cell value) {
    if (!Numbers.isNumber(value)
        && !(MethodValues.MEASURED.contains(setting) && Bound.isIn(value))) {
      return Optional.of(label);
    }
    Heading found = label;
    for (Cell beside : row.cells()) {
      boolean after = beside.column() > value.column();
      if (after && MethodLabels.settingNamed(Heading.of(beside)).isPresent()) {
        break;
      }
      if (after && Numbers.isNumber(beside)) {
        noteSecondValue(label, value, beside);
        break;
      }
      String unit = beside.column() < label.cell().column() ? "" : unitIn(beside, value);
      if (unit.isEmpty() || setting.type() == String.class) {
        continue;
      }
      if (found.unit().isNone()) {
        found = new Heading(label.cell(), label.whole(), label.name(), unit);
      } else if (!WrittenUnit.parse(unit).orElse(found.unit()).equals(found.unit())) {
        Finding conflict = ReadingFinding.UNIT_CONFLICT.at(beside.location(), unit, found.unit());
        if (MethodLabels.mayHeadNote(setting)) {
          findings.add(MethodValues.notUsed(conflict));
          return Optional.empty();
        }
        findings.add(conflict);
      }
    }
    return Optional.of(found);
  }

  /** Empty for a remark. Next to the value, an unknown "a/b" or "[a]" is meant as a unit too. */
  private static String unitIn(Cell cell, Cell value) {
    String text = cell.trimmed().replaceFirst("^in ", "").replaceAll("^[\\[(](.*)[])]$", "$1");
    for (String part : List.of(text, text.split("[ (,;]", -1)[0])) {
      if (WrittenUnit.parse(part).isPresent()) {
        return part;
      }
    }
    boolean meant = Heading.isUnit(cell) || text.matches("\\S{1,6}/(?i:min|h|s|m?l|m[3³])");
    return meant && Math.abs(cell.column() - value.column()) == 1 && !Words.key(text).isEmpty()
        ? text
        : "";
  }

  /** As where a sheet has a column for the old values and one for the new. */
  private void noteSecondValue(Heading label, Cell value, Cell other) {
    if (other.column() == value.column() + 1
        && !titledColumns.contains(label.cell().column())
        && !other.isStruckThrough()
        && !other.trimmed().equals(value.trimmed())) {
      findings.add(
          ReadingFinding.SECOND_VALUE_IGNORED.at(
              other.location(), Words.quote(other), Words.quote(value)));
    }
  }

  /** A lone text is a title or a note, unless it has a label and its value in one cell. */
  private void noteUnknown(Row row) {
    Cell first =
        row.cells().stream()
            .filter(cell -> valueColumns.containsKey(cell.column()))
            .findFirst()
            .orElse(row.cells().get(0));
    boolean hasValue =
        !row.cell(valueColumns.getOrDefault(first.column(), first.column() + 1)).isBlank();
    boolean hasNumber = row.cells().size() > 1 && row.cells().stream().anyMatch(Numbers::isNumber);
    if (hasValue || hasNumber || MethodLabels.isLabel(first.text().split("[:=]", -1)[0])) {
      findings.add(ReadingFinding.LABEL_UNKNOWN.about(first));
    }
  }
}
