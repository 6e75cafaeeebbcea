package org.plusminus.importing.table;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final String HOURS = "\\h*(?:h|hrs?|hours?|std|stunden?)\\.?";

  /** As in 0:50, 1:30:00, 1:30 h or 1 h 30 min. */
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile(
          "(?<hours>\\d{1,5})(?::(?<minutes>[0-5]\\d)(?::(?<seconds>[0-5]\\d))?(?:"
              + HOURS
              + ")?|"
              + HOURS
              + "\\h*(?<named>[0-5]\\d|\\d(?=\\h*m))\\h*(?:m|mins?|minute[ns]?)?\\.?)",
          Pattern.CASE_INSENSITIVE);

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
    if (number.isEmpty() && wanted.convertsTo(WrittenUnit.SECOND)) {
      return time().map(time -> duration(time, wanted)).orElse(this);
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

  private Optional<Duration> time() {
    if (cell.kind() != Cell.Kind.TEXT) {
      return cell.isDuration() ? Optional.of(cell.duration()) : Optional.empty();
    }
    Matcher time = HOURS_AND_MINUTES.matcher(cell.trimmed());
    if (!time.matches()) {
      return Optional.empty();
    }
    String minutes = requireNonNullElse(time.group("minutes"), time.group("named"));
    return Optional.of(
        Duration.ofHours(Long.parseLong(time.group("hours")))
            .plusMinutes(Long.parseLong(minutes))
            .plusSeconds(Long.parseLong(requireNonNullElse(time.group("seconds"), "0"))));
  }

  /**
   * A typed 15:00 is 15 hours to a spreadsheet, whatever was meant; end minus start is beyond
   * doubt, and so is a text that names the hours.
   */
  private Value duration(Duration time, WrittenUnit wanted) {
    double length = WrittenUnit.SECOND.convert((double) time.toSeconds(), wanted);
    Value value = of(cell, length, wanted);
    boolean certain =
        cell.isDuration() ? cell.isFormula() : cell.text().chars().anyMatch(Character::isLetter);
    return certain
        ? value
        : value.with(
            TableFinding.TIME_AS_DURATION.at(cell.location(), cell.trimmed(), length, wanted));
  }

  Value with(Finding other) {
    return new Value(cell, number, unit, Optional.of(other));
  }
}
