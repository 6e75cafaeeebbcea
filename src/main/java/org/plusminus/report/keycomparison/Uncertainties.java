package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.CONVERTED_U;
import static org.plusminus.report.keycomparison.ResultsTable.U;
import static org.plusminus.report.keycomparison.ResultsTable.VALUE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.report.study.DataRow;

/**
 * Makes standard uncertainties in the unit of the values out of what the headings say a table has.
 * Comparisons come in any unit, so one that the table reader does not know is taken as written.
 */
final class Uncertainties {
  private static final Pattern COVERAGE = Pattern.compile("(?i)\\bk\\s*=\\s*([1-9](?:[.,]\\d+)?)");
  private static final Pattern EXPANDED = Pattern.compile("(?i)95|expand|erweitert");
  private static final Pattern BRACKETS = Pattern.compile("\\[([^]]*)]|\\s\\(([^)]*)\\)");
  private static final Pattern NO_UNIT = Pattern.compile("(?i)|1|standard|1\\s?[sσ]|abs\\.?|absolute?");
  private static final Pattern PERCENT = Pattern.compile("(?i).*%.*");
  private static final Pattern RELATIVE = Pattern.compile("(?i).*\\brel.*");

  private Uncertainties() {}

  static Data standardised(Data read) {
    String heading = read.heading(U);
    Location where = read.location(U);
    List<Finding> findings = new ArrayList<>();
    double k = coverage(heading, where, findings);
    String uUnit = unitOf(read, U);
    String given = unitOf(read, VALUE);
    boolean percent = PERCENT.matcher(uUnit).matches();
    boolean relative = RELATIVE.matcher(uUnit).matches();
    String unit = given.isEmpty() && !percent && !relative ? uUnit : given;
    Data data = read.withUnit(VALUE, unit).withUnit(U, uUnit);
    boolean sameUnit = uUnit.isEmpty() || isSameUnit(uUnit, unit);
    Optional<DoubleBinaryOperator> conversion;
    if (sameUnit) {
      conversion = Optional.of((u, value) -> u);
    } else if (percent) {
      conversion = Optional.of((u, value) -> u * Math.abs(value) / 100);
    } else {
      conversion = between(uUnit, unit);
    }
    if (conversion.isEmpty()) {
      findings.add(InputFinding.UNITS_DIFFER.at(where, uUnit, unit));
    }
    if (Finding.anyError(findings) || (sameUnit && k == 1)) {
      return data.with(data.rows(), findings);
    }
    findings.add(InputFinding.UNCERTAINTY_CONVERTED.at(where, heading));
    DoubleBinaryOperator convert = conversion.orElseThrow();
    List<DataRow> rows = new ArrayList<>();
    for (DataRow row : data.rows()) {
      OptionalDouble u = row.number(U);
      if (u.isPresent() && percent && !sameUnit && row.number(VALUE).isEmpty()) {
        findings.add(InputFinding.UNITS_DIFFER.at(row.location(U), uUnit, unit));
      }
      double value = row.number(VALUE).orElse(0);
      rows.add(
          u.isEmpty() ? row : row.with(CONVERTED_U, convert.applyAsDouble(u.getAsDouble(), value) / k));
    }
    return data.withUnit(CONVERTED_U, unit).with(rows, findings);
  }

  static boolean isSameUnit(String first, String second) {
    return spelling(first).equals(spelling(second));
  }

  private static double coverage(String heading, Location where, List<Finding> findings) {
    Matcher stated = COVERAGE.matcher(heading);
    if (stated.find()) {
      return Double.parseDouble(stated.group(1).replace(',', '.'));
    }
    if (EXPANDED.matcher(heading).find()) {
      findings.add(InputFinding.COVERAGE_UNKNOWN.at(where, heading));
    } else if (heading.matches("(?s)U(\\P{L}.*)?")) {
      findings.add(InputFinding.UNCERTAINTY_MAY_BE_EXPANDED.at(where, heading));
    }
    return 1;
  }

  private static String unitOf(Data data, DataColumn column) {
    if (!data.unit(column).isEmpty()) {
      return data.unit(column);
    }
    Matcher brackets = BRACKETS.matcher(COVERAGE.matcher(data.heading(column)).replaceAll(""));
    while (brackets.find()) {
      String inside = brackets.group(brackets.group(1) == null ? 2 : 1);
      String unit = inside.replaceAll("^(in |[,;\\s])+|[,;\\s]+$", "");
      if (!NO_UNIT.matcher(unit).matches() && !EXPANDED.matcher(unit).find()) {
        return WrittenUnit.of(unit).symbol();
      }
    }
    return "";
  }

  private static Optional<DoubleBinaryOperator> between(String from, String to) {
    WrittenUnit source = WrittenUnit.of(from);
    WrittenUnit target = WrittenUnit.of(to);
    return source.convertsTo(target)
        ? Optional.of((u, value) -> source.convert(u, target))
        : Optional.empty();
  }

  private static String spelling(String unit) {
    return Normalizer.normalize(WrittenUnit.of(unit).symbol(), Normalizer.Form.NFKC)
        .replace(" ", "")
        .replace('μ', 'u');
  }
}
