package org.plusminus.importing.table;

import java.util.Optional;
import java.util.OptionalDouble;
import org.plusminus.finding.Finding;

/**
 * What a cell gives where a number is expected.
 *
 * @param number empty if the value is missing, left out or wrong
 * @param unit the unit that the cell itself gives; 95 % is the number 95 in percent
 * @param finding an error if the cell is wrong; a warning if it is left out, or its reading in
 *     doubt
 */
public record Value(Cell cell, OptionalDouble number, WrittenUnit unit, Optional<Finding> finding) {
  static Value of(Cell cell, double number, WrittenUnit unit) {
    return Double.isFinite(number)
        ? new Value(cell, OptionalDouble.of(number), unit, Optional.empty())
        : none(cell, TableFinding.NOT_A_NUMBER);
  }

  static Value missing(Cell cell) {
    return new Value(cell, OptionalDouble.empty(), WrittenUnit.NONE, Optional.empty());
  }

  static Value none(Cell cell, TableFinding why) {
    return missing(cell).with(why.at(cell.location(), Words.quote(cell)));
  }

  /** Whether the cell is blank, or says that there is no value. */
  public boolean isMissing() {
    return number.isEmpty() && finding.isEmpty();
  }

  /**
   * This value in the unit that is wanted, or the error that it has another kind of unit.
   *
   * @param assumed the unit of a bare number, such as its heading's; none if it is the wanted one
   */
  public Value in(WrittenUnit wanted, WrittenUnit assumed) {
    if (cell.isTimeOnly() && wanted.convertsTo(WrittenUnit.SECOND)) {
      return duration(wanted);
    }
    WrittenUnit own = unit.isNone() && !wanted.isNone() ? cell.shownUnit() : unit;
    WrittenUnit given = own.isNone() ? assumed : own;
    if (number.isEmpty() || given.isNone()) {
      return this;
    }
    if (given.convertsTo(wanted)) {
      Value converted = of(cell, given.convert(number.getAsDouble(), wanted), wanted);
      return converted.number.isPresent()
          ? finding.map(converted::with).orElse(converted)
          : converted;
    }
    if (given.equals(WrittenUnit.PERCENT)) {
      return none(cell, TableFinding.PERCENT_UNEXPECTED);
    }
    return wanted.isNone()
        ? none(cell, TableFinding.NOT_A_NUMBER)
        : missing(cell).with(TableFinding.UNIT_WRONG.at(cell.location(), given, wanted));
  }

  /**
   * A typed 15:00 is 15 hours to a spreadsheet, whatever was meant; end minus start is beyond
   * doubt.
   */
  private Value duration(WrittenUnit wanted) {
    double length = WrittenUnit.SECOND.convert((double) cell.duration().toSeconds(), wanted);
    Value value = of(cell, length, wanted);
    return cell.isFormula()
        ? value
        : value.with(
            TableFinding.TIME_AS_DURATION.at(cell.location(), cell.text(), length, wanted));
  }

  Value with(Finding other) {
    return new Value(cell, number, unit, Optional.of(other));
  }
}
