package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.U;
import static org.plusminus.report.keycomparison.ResultsTable.VALUE;
import static org.plusminus.report.keycomparison.ResultsTable.WRITTEN_U;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.keycomparison.Role;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.report.study.DataRow;

/**
 * Makes standard uncertainties in the unit of the values out of what the headings say a table has.
 * Comparisons come in any unit, so one that the table reader does not know is taken as written.
 */
final class Uncertainties {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^]]*)]|\\s\\(([^)]*)\\)");
  private static final Pattern NO_UNIT =
      Pattern.compile("(?i)|1|standard|1\\s?[sσ]|abs\\.?|absolute?");
  private static final Pattern RELATIVE = Pattern.compile("(?i)(?<!\\p{L})u?rel");

  /** Gives an uncertainty in the unit of the value; none if that takes a value which is missing. */
  private interface Conversion {
    OptionalDouble of(double u, OptionalDouble value);
  }

  private Uncertainties() {}

  static Data standardised(Data read) {
    String heading = read.heading(U);
    Location where = read.location(U);
    List<Finding> findings = new ArrayList<>();
    Coverage coverage = Coverage.of(read, findings);
    String written = unitOfUncertainties(read);
    String given = unitOf(read, VALUE);
    if (given.isEmpty() && !written.isEmpty()) {
      given = onlyUnitOfRows(read);
    }
    String unit =
        given.isEmpty() && !written.contains("%") && !RELATIVE.matcher(written).find()
            ? written
            : given;
    Data data = read.withUnit(VALUE, unit).withUnit(U, unit);
    boolean sameUnit = written.isEmpty() || isSameUnit(written, unit);
    Optional<Conversion> conversion =
        sameUnit ? Optional.of((u, value) -> OptionalDouble.of(u)) : between(written, unit);
    if (conversion.isEmpty()) {
      findings.add(InputFinding.UNITS_DIFFER.at(where, written));
    }
    if (Finding.anyError(findings)
        || !read.has(U)
        || (sameUnit && coverage.equals(Coverage.STANDARD))) {
      return data.with(data.rows(), findings);
    }
    findings.add(InputFinding.UNCERTAINTY_CONVERTED.at(where, heading));
    List<DataRow> rows = new ArrayList<>(data.rows());
    rows.replaceAll(row -> converted(row, conversion.orElseThrow(), coverage, findings));
    return data.withUnit(WRITTEN_U, written).with(rows, findings);
  }

  private static DataRow converted(
      DataRow row, Conversion conversion, Coverage coverage, List<Finding> findings) {
    if (row.number(U).isEmpty() || row.value(ResultsTable.WRITTEN_VALUE) != null) {
      return row;
    }
    double written = row.number(U).getAsDouble();
    OptionalDouble u = conversion.of(written, row.number(VALUE));
    if (u.isEmpty() && ResultsTable.roleOf(row).equals(Optional.of(Role.PILOT_DRIFT))) {
      findings.add(InputFinding.UNITS_DIFFER.at(row.location(U), WrittenUnit.PERCENT));
    }
    return row.with(WRITTEN_U, written).with(U, u.orElse(0) / coverage.of(row, findings));
  }

  static boolean isSameUnit(String first, String second) {
    return spelling(first).equals(spelling(second))
        || WrittenUnit.of(first).equalsInSize(WrittenUnit.of(second));
  }

  /**
   * A relative one that is not in percent might be a fraction or in ppm, and converts to nothing.
   */
  static String unitOfUncertainties(Data data) {
    String unit = unitOf(data, U);
    return unit.isEmpty() && RELATIVE.matcher(data.heading(U)).find() ? data.heading(U) : unit;
  }

  /** Empty if the rows name none, or several. */
  private static String onlyUnitOfRows(Data data) {
    List<String> units =
        data.rows().stream()
            .map(row -> row.text(ResultsTable.UNIT))
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .toList();
    return !units.isEmpty() && units.stream().allMatch(unit -> isSameUnit(unit, units.get(0)))
        ? units.get(0)
        : "";
  }

  static String unitOf(Data data, DataColumn column) {
    // The percent sign of "U 95 %" is no unit.
    boolean ofLevel =
        data.unit(column).equals("%") && data.heading(column).matches("[^%]*95\\s*%[^%]*");
    if (!data.unit(column).isEmpty() && !ofLevel) {
      return data.unit(column);
    }
    Matcher brackets =
        BRACKETS.matcher(Coverage.STATED.matcher(data.heading(column)).replaceAll(""));
    while (brackets.find()) {
      String inside = brackets.group(brackets.group(1) == null ? 2 : 1);
      String unit = inside.replaceAll("^(in |[,;\\s])+|[,;\\s]+$", "");
      if (!NO_UNIT.matcher(unit).matches() && !Coverage.EXPANDED.matcher(unit).find()) {
        return WrittenUnit.of(unit).symbol();
      }
    }
    return "";
  }

  private static Optional<Conversion> between(String from, String to) {
    if (from.contains("%")) {
      return Optional.of((u, value) -> value.stream().map(x -> u * Math.abs(x) / 100).findAny());
    }
    WrittenUnit source = WrittenUnit.of(from);
    WrittenUnit target = WrittenUnit.of(to);
    return source.convertsTo(target)
        ? Optional.of((u, value) -> OptionalDouble.of(source.convert(u, target)))
        : Optional.empty();
  }

  private static String spelling(String unit) {
    return Normalizer.normalize(WrittenUnit.of(unit).symbol(), Normalizer.Form.NFKC)
        .replace(" ", "")
        .replace('μ', 'u');
  }
}
