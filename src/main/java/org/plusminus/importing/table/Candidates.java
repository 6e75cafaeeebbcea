package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Column.Trait;

/** The columns that have no role yet, as {@linkplain Column#cautious cautious} roles see them. */
final class Candidates {
  /**
   * @param key of all of its heading's rows
   * @param split whether its name stands over several columns
   */
  private record Candidate(int index, Heading heading, String key, boolean split) {
    boolean isNamed(Column role) {
      return role.keys().contains(key) || (!split && heading.isOneOf(role.keys()));
    }
  }

  private final HeadingRows rows;
  private final List<Candidate> free = new ArrayList<>();
  private final List<Row> firstRows;

  Candidates(HeadingRows rows, List<Integer> columns, List<Row> firstRows) {
    this.rows = rows;
    this.firstRows = firstRows;
    for (int index : columns) {
      free.add(new Candidate(index, rows.heading(index), rows.key(index), rows.isSplit(index)));
    }
  }

  /** Empty unless just one column has the role's name, and nothing speaks against it. */
  Optional<Heading> theOnly(Column role) {
    List<Candidate> named = free.stream().filter(each -> each.isNamed(role)).toList();
    if (named.size() != 1 || free.stream().anyMatch(other -> shuns(role, other))) {
      return Optional.empty();
    }
    Heading written = named.get(0).heading();
    // "Flow (start)" has no remark on a flow, but is a name as a whole.
    Heading heading =
        role.keys().contains(written.whole()) && written.unit().isNone()
            ? Recognition.withoutRemark(written)
            : written;
    return Optional.of(heading)
        .filter(any -> hasFittingUnit(role, heading) && hasFittingEntries(role, heading));
  }

  private boolean shuns(Column role, Candidate other) {
    return !role.shunned().isEmpty()
        && (other.heading().isOneOf(role.shunned())
            || role.shunned().contains(Words.key(other.heading().unit().asInSolution().dimension()))
            || Words.mentions(rows.label(other.index()), role.shunned()));
  }

  private boolean hasFittingUnit(Column role, Heading heading) {
    if (role.type() != Column.Type.NUMBER) {
      return true;
    }
    // With no unit to hold them against, a remark may be a scale, and a group another compound.
    if (role.has(Trait.STAND_IN) && role.unit().isNone()) {
      return heading.remark().isEmpty() && rows.group(heading.cell().column()).isEmpty();
    }
    WrittenUnit unit =
        heading.unit().isNone()
            ? rows.groupUnit(heading.cell().column(), role.unit())
            : heading.unit();
    return unit.isNone()
        ? heading.clashWith(role.unit()).filter(Finding::isError).isEmpty()
        : unit.asInSolution().convertsTo(role.unit());
  }

  private boolean hasFittingEntries(Column role, Heading heading) {
    List<Cell> entries =
        firstRows.stream()
            .map(row -> row.cell(heading.cell().column()))
            .filter(cell -> !Numbers.saysMissing(cell) || Content.of(cell) != Content.NOTHING)
            .filter(cell -> !cell.text().equals(heading.cell().text()))
            .toList();
    if (entries.isEmpty()) {
      // An empty column of flows or times would only take the place of their defaults.
      return role.type() == Column.Type.TEXT || role.has(Trait.BOUNDED) || role.has(Trait.FACTOR);
    }
    Predicate<Cell> fits =
        switch (role.type()) {
          case TEXT -> role::knows;
          case NUMBER -> cell -> isNumberFor(role, cell);
          case DATE, TIME -> isMomentAmong(entries);
        };
    return role.has(Trait.CATEGORY)
        ? entries.stream().anyMatch(fits)
        : 2 * entries.stream().filter(fits).count() > entries.size();
  }

  private static boolean isNumberFor(Column role, Cell cell) {
    Numbers numbers = new Numbers();
    return (Numbers.isNumber(cell) && !cell.isPercent())
        || (role.has(Trait.FACTOR) && Numbers.ratio(cell).isPresent())
        || (role.has(Trait.BOUNDED) && Numbers.markOf(cell).isPresent())
        || (!role.unit().isNone()
            && numbers.read(cell).unit().asInSolution().convertsTo(role.unit()));
  }

  private static Predicate<Cell> isMomentAmong(List<Cell> entries) {
    Dates dates = new Dates();
    entries.forEach(dates::learn);
    return cell -> dates.timeOrMoment(cell, new ArrayList<>()) != null;
  }
}
