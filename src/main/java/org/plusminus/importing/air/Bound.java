package org.plusminus.importing.air;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Marked;

/** A measured value that is written as a bound, with or without a unit. */
record Bound(Cell cell, Marked marked, WrittenUnit unit) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.{1,40}\\d)\\h*(\\p{L}.{0,20})");
  private static final Pattern AMBIGUOUS =
      Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}(?![\\deE]).*");

  static Optional<Bound> of(Cell cell) {
    String text = cell.shown().strip();
    Matcher split = WITH_UNIT.matcher(text);
    Optional<WrittenUnit> unit =
        split.matches() ? WrittenUnit.parse(split.group(2)) : Optional.empty();
    return Marked.parse(unit.isPresent() ? split.group(1) : text)
        .filter(marked -> marked.mark() != Marked.Mark.PPM)
        .map(marked -> new Bound(cell, marked, unit.orElse(WrittenUnit.NONE)));
  }

  static boolean isIn(Cell cell) {
    return of(cell).isPresent();
  }

  /**
   * @param assumed the unit of a bare number; none if it is the wanted one
   * @throws RefusedException if the number is in doubt, or has another kind of unit
   */
  Marked in(WrittenUnit wanted, WrittenUnit assumed) {
    if (cell.kind() == Cell.Kind.TEXT && AMBIGUOUS.matcher(cell.trimmed()).matches()) {
      throw new RefusedException(ReadingFinding.BOUND_AMBIGUOUS.about(cell));
    }
    Double number = marked.number();
    WrittenUnit given = unit.isNone() ? assumed : unit;
    if (number == null || given.isNone()) {
      return marked;
    }
    if (!given.convertsTo(wanted)) {
      throw new RefusedException(TableFinding.UNIT_WRONG.at(cell.location(), given, wanted));
    }
    return new Marked(marked.mark(), given.convert(number, wanted));
  }
}
