package org.plusminus.importing.air;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Unit;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;

/** The words around a table's numbers, which are not read but may contradict the reading. */
final class Surroundings {
  private static final Set<String> SUBJECT =
      Words.keys(
          "analyte|substance|compound|element|isotope|column|Analyt|Stoff|Substanz|Isotop|Säule");
  private static final Set<String> USED =
      Words.keys("use|used|include|included|valid|verwenden|verwendet|gültig|berücksichtigen");
  private static final Set<String> YES = Words.keys("x|1|y|j|yes|true|ja|wahr");
  private static final Set<String> NO = Words.keys("0|n|no|false|nein|falsch");
  private static final Pattern DISCARDED =
      Pattern.compile(
          "(?!no|kein|ohne).*(outlier|ausreisser|invalid|ungueltig|reject|discard|verw[eo]rfen"
              + "|(donot|dont|not)use|nichtverwende).*|old|alt");
  private static final Pattern CONTROL =
      Pattern.compile("(qc|q[sk]|control|kontrolle?|check)(sample|standard|probe)?\\d*");

  /** In a sentence; not the unit of some number, as in "stock solution 10 g/L". */
  private static final Pattern NAMED_UNIT =
      Pattern.compile("(?:[\\[(:]|\\bin )\\h*(?:in )?([^\\s\\[\\]():,;]+)");

  private final Grid grid;
  private final Range area;
  private final TableLayout layout;
  private final List<Finding> findings;
  private final Map<Integer, String> subjects = new HashMap<>();
  private boolean mixed;

  Surroundings(Grid grid, Range area, TableLayout layout, List<Finding> findings) {
    this.grid = grid;
    this.area = area;
    this.layout = layout;
    this.findings = findings;
  }

  void noteOtherUnit(WrittenUnit unit, List<DataRows.DataRow> rows) {
    noteUnit(
        rows,
        named -> !unit.isNone() && !named.equalsInSize(unit),
        (where, named) -> ReadingFinding.UNIT_CONFLICT.at(where, named, unit));
  }

  /** Blanks with a unit of mass or concentration are amounts, of which the slope makes no limit. */
  void noteUnitOfSignals(List<DataRows.DataRow> rows) {
    for (int column : layout.repeats()) {
      Heading heading = layout.heading(column);
      if (!heading.unit().isNone()
          && heading.unit().asInSolution().symbol().matches(".*(g|mol)(/.*)?")) {
        findings.add(
            ReadingFinding.BLANKS_NOT_SIGNALS.at(heading.cell().location(), heading.unit()));
        return;
      }
    }
    noteUnit(rows, named -> true, ReadingFinding.BLANKS_NOT_SIGNALS::at);
  }

  /** The first wrong unit in a column or a row of units, or else in a title or a note. */
  private void noteUnit(
      List<DataRows.DataRow> rows,
      Predicate<WrittenUnit> isWrong,
      BiFunction<Location, WrittenUnit, Finding> finding) {
    Set<Integer> data = rows.stream().map(DataRows.DataRow::index).collect(Collectors.toSet());
    for (Row row : grid.rows()) {
      boolean isData = data.contains(row.index());
      boolean isNote =
          !isData
              && row.index() != layout.headingRow()
              && !layout.isHeadings(row, area)
              && row.cells().stream().noneMatch(Numbers::isNumber);
      for (Cell cell : cellsOf(row)) {
        Optional<WrittenUnit> other =
            (isNote || (isData && givesUnit(cell.column()))
                    ? unitIn(cell)
                    : Optional.<WrittenUnit>empty())
                .filter(isWrong);
        if (other.isPresent()) {
          boolean certain =
              isData || (row.cells().size() > 2 && row.cells().stream().allMatch(Heading::isUnit));
          findings.add(
              finding
                  .apply(cell.location(), other.get())
                  .withSeverity(certain ? Severity.ERROR : Severity.WARNING));
          return;
        }
      }
    }
  }

  /** A heading such as "MV4 (old)", or "MV4 (mean)" where the first is no mean. */
  void noteDiscardedRepeats() {
    boolean allMeans = isMean(layout.heading(layout.repeats().get(0)));
    layout.repeats().stream()
        .map(layout::heading)
        .filter(heading -> !heading.cell().isStruckThrough())
        .filter(
            heading ->
                DISCARDED.matcher(Words.key(heading.remark())).matches()
                    || (isMean(heading) && !allMeans))
        .forEach(heading -> findings.add(ReadingFinding.REMARK_NOT_APPLIED.about(heading.cell())));
  }

  /** Whether the rest of a level's row says that it is no data, or of another analyte. */
  void noteRemarks(int row, Level level) {
    boolean whole =
        level.values().size() == layout.repeats().size()
            && level.values().stream().allMatch(Entry::isUsed);
    for (Cell cell : cellsOf(grid.row(row))) {
      Heading heading = layout.headings().get(cell.column());
      String name = heading == null ? "" : heading.name();
      String key = Words.key(cell.text());
      if (SUBJECT.contains(name) && !mixed) {
        mixed = !subjects.computeIfAbsent(cell.column(), column -> key).equals(key);
        if (mixed) {
          findings.add(ReadingFinding.ROWS_MIXED.about(cell));
        }
      }
      // In a table of control standards, every row may say that it is one.
      boolean expected = layout.table() == DataTable.CONTROL && CONTROL.matcher(key).matches();
      if (whole && !expected && discards(name, key)) {
        findings.add(ReadingFinding.REMARK_NOT_APPLIED.about(cell));
      }
    }
  }

  private static boolean isMean(Heading repeat) {
    return Vocabulary.MEAN.contains(Words.key(repeat.remark()));
  }

  private static boolean discards(String heading, String remark) {
    if (USED.contains(heading)) {
      return NO.contains(remark);
    }
    return DISCARDED.matcher(remark).matches()
        || CONTROL.matcher(remark).matches()
        || (DISCARDED.matcher(heading).matches()
            && (YES.contains(remark) || remark.matches("m[vw]\\d.*")));
  }

  private List<Cell> cellsOf(Row row) {
    return row.cells().stream().filter(cell -> area.contains(cell.row(), cell.column())).toList();
  }

  /** A column of units that follows other numbers than the table's own is theirs. */
  private boolean givesUnit(int column) {
    Heading heading = layout.headings().get(column);
    boolean follows = column - 1 == layout.target() || layout.repeats().contains(column - 1);
    return heading == null
        ? follows
        : heading.isOneOf(Vocabulary.UNIT)
            && (follows || column < layout.target() || isStatistic(column - 1));
  }

  private boolean isStatistic(int column) {
    Heading heading = layout.headings().get(column);
    return heading != null
        && (Vocabulary.isStatistic(heading) || Vocabulary.isBookkeeping(heading));
  }

  private static Optional<WrittenUnit> unitIn(Cell cell) {
    Optional<WrittenUnit> unit = airUnit(cell.text());
    for (Matcher named = NAMED_UNIT.matcher(cell.text()); unit.isEmpty() && named.find(); ) {
      unit = airUnit(named.group(1));
    }
    return unit;
  }

  private static Optional<WrittenUnit> airUnit(String text) {
    return WrittenUnit.parse(text).filter(unit -> Unit.parse(unit.symbol()).isPresent());
  }
}
