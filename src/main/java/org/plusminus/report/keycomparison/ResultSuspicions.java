package org.plusminus.report.keycomparison;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.Suspicions;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.report.study.DataColumn;
import org.plusminus.text.Text;

/** The ways in which an unread column may change the result of a key comparison. */
record ResultSuspicions(Function<DataColumn, Column> roles) {
  private static final Set<String> UNITS = Words.keys("unit|units|Einheit|Einheiten|Maßeinheit");
  private static final Set<String> COVERAGE =
      Words.keys("k|kp|coverage|confidence|Erweiterungsfaktor|Überdeckungsfaktor|Vertrauensniveau");
  private static final Set<String> COUNTS =
      Words.keys(
          "n|no|nr|number|count|run|runs|round|replicates|repeats|dof|df|version|Anzahl|Nummer");

  /** The factors for about 95 % to 99 %. */
  private static final double LEAST_FACTOR = 1.95;

  private static final double MOST_FACTOR = 3;

  /** An expanded uncertainty is rounded to two digits, or to one. */
  private static final double ROUNDING = 0.15;

  List<Suspicion> all() {
    return List.of(this::units, this::coverage, this::measurands);
  }

  /** A comparison may be in any unit, so one unit for all of a measurand's rows changes nothing. */
  private Optional<Doubt> units(UnreadColumn column) {
    // Single letters are more often the codes of laboratories or methods than grams and litres.
    boolean units =
        column.mentions(UNITS)
            || (column.holdsOnly(Content.UNIT)
                && !column.all(cell -> cell.trimmed().length() == 1));
    if (!units) {
      return Optional.empty();
    }
    boolean mixed = divides(column);
    return Optional.of(
        new Doubt(
            Text.of("layout.holds.units", column.examples()),
            row -> {
              String own = column.cell(row).trimmed();
              String known = row.text(roles.apply(ResultsTable.UNIT));
              if (known.isEmpty()) {
                known = column.table().unit(roles.apply(ResultsTable.VALUE)).symbol();
              }
              return !own.isEmpty()
                  && (known.isEmpty() ? mixed : !Uncertainties.isSameUnit(own, known));
            }));
  }

  private Optional<Doubt> coverage(UnreadColumn column) {
    boolean looksSo =
        !column.mentions(COUNTS)
            && column.unit().isNone()
            && column.repeats()
            && column.all(cell -> isFactor(column.number(cell)));
    if (has(column, ResultsTable.K)
        || !column.holds(Content.NUMBER, Content.QUANTITY, Content.WORDS)
        || !(looksSo || namesCoverage(column))) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            Text.of("comparison.holds.coverage", column.examples()),
            row ->
                !column.cell(row).isBlank()
                    && column.number(column.cell(row)).orElse(0) != 1
                    && !isAccountedFor(column, row)));
  }

  /** "U (k = 2)" and "T [K]" have the word too, but other numbers. */
  private static boolean namesCoverage(UnreadColumn column) {
    Cell first = column.entries().get(0);
    String heading = column.table().title(first.column());
    return column.entries().stream().anyMatch(cell -> Coverage.statedIn(cell.text()) > 0)
        || (column.mentions(COVERAGE) && !heading.matches("(?s).*([\\[(/] ?K\\b|\\b[kK] ?=).*"));
  }

  /** Whether the heading of the uncertainties has this factor, or another cell has k·u. */
  private boolean isAccountedFor(UnreadColumn column, TableRow row) {
    Column u = roles.apply(ResultsTable.U);
    Cell own = column.cell(row);
    double k = column.number(own).orElse(Coverage.statedIn(own.text()));
    double expanded = k * row.number(u).orElse(0);
    for (Cell cell : row.cells().cells()) {
      boolean accounts =
          cell.location().equals(row.location(u))
              ? k > 0 && Coverage.statedIn(column.table().title(cell.column())) == k
              : cell.column() != own.column()
                  && !cell.location().equals(row.location(roles.apply(ResultsTable.VALUE)))
                  && Math.abs(column.number(cell).orElse(0) - expanded) < ROUNDING * expanded;
      if (accounts) {
        return true;
      }
    }
    return false;
  }

  private Optional<Doubt> measurands(UnreadColumn column) {
    return Suspicions.severalKinds(column).filter(doubt -> divides(column));
  }

  /** Whether the rows of one measurand differ in it. */
  private boolean divides(UnreadColumn column) {
    return has(column, ResultsTable.MEASURAND)
        ? column.splitsRowsOfOne(roles.apply(ResultsTable.MEASURAND))
        : column.entries().size() > 1;
  }

  private static boolean isFactor(OptionalDouble number) {
    return number.stream().anyMatch(k -> k >= LEAST_FACTOR && k <= MOST_FACTOR);
  }

  private boolean has(UnreadColumn column, DataColumn role) {
    return column.table().has(roles.apply(role));
  }
}
