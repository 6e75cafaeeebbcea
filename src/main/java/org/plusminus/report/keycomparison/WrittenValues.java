package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.K;
import static org.plusminus.report.keycomparison.ResultsTable.U;
import static org.plusminus.report.keycomparison.ResultsTable.VALUE;
import static org.plusminus.report.keycomparison.ResultsTable.WRITTEN_VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataRow;
import org.plusminus.report.study.Notation;
import org.plusminus.text.Digits;

/** Values that are written with their uncertainty: 132.74(51) as in GUM 7.2.2, or 132.7 ± 1.0. */
final class WrittenValues {
  private static final String DIGITS = "\\d{1,20}(?:[.,]\\d{1,20}(?:\\h\\d{1,3}){0,6})?";
  private static final String POWER = "(?:[eE]|\\h?[×x·]\\h?10\\^)[-+−]?\\d{1,2}";
  private static final Pattern FORM =
      Pattern.compile(
          ("(?<value>[-+−]?" + DIGITS + ")")
              + ("(?:\\h?\\((?<digits>" + DIGITS + ")\\)(?<power>" + POWER + ")?")
              + ("|\\h*(?:±|\\+/?-)\\h*(?<half>" + DIGITS + "))"));

  static final Notation NOTATION = new Notation(VALUE, FORM, WRITTEN_VALUE, U);

  private WrittenValues() {}

  /** Gives such rows their value and standard uncertainty. */
  static Data split(Data data) {
    List<Finding> findings = new ArrayList<>();
    List<DataRow> rows = new ArrayList<>(data.rows());
    rows.replaceAll(row -> split(row, data.heading(VALUE), findings));
    List<DataRow> written = rows.stream().filter(row -> row.value(WRITTEN_VALUE) != null).toList();
    if (written.stream().anyMatch(row -> row.text(WRITTEN_VALUE).contains("."))) {
      written.stream()
          .filter(row -> row.text(WRITTEN_VALUE).contains(","))
          .map(row -> about(row, InputFinding.DECIMAL_MARKS_DIFFER))
          .forEach(findings::add);
    }
    if (!written.isEmpty() && findings.isEmpty()) {
      DataRow first = written.get(0);
      findings.add(
          InputFinding.UNCERTAINTY_IN_VALUE.at(
              first.location(VALUE),
              first.text(WRITTEN_VALUE),
              Digits.AS_GIVEN.of(first.number(VALUE).orElseThrow()),
              first.number(U).orElseThrow()));
    }
    return data.with(rows, findings);
  }

  private static DataRow split(DataRow row, String heading, List<Finding> findings) {
    Matcher form = FORM.matcher(row.text(WRITTEN_VALUE));
    if (!form.matches()) {
      return row;
    }
    BigDecimal value = number(form.group("value"));
    String digits = form.group("digits");
    BigDecimal u = number(digits == null ? form.group("half") : digits);
    // Bare digits refer to the value's last ones.
    if (digits != null && u.scale() == 0) {
      u = u.movePointLeft(value.scale());
    }
    String power = form.group("power");
    int exponent = power == null ? 0 : number(power.replaceFirst(".*[eE^]", "")).intValue();
    double stated = Coverage.statedIn(heading);
    double k = 1;
    if (row.number(U).isPresent()) {
      findings.add(about(row, InputFinding.UNCERTAINTY_TWICE));
    } else if (stated > 0 || row.number(K).isPresent()) {
      k = new Coverage(stated, true).of(row, findings);
    } else if (digits == null || Coverage.EXPANDED.matcher(heading).find()) {
      findings.add(about(row, InputFinding.PLUS_MINUS_UNCLEAR));
    }
    return row.with(VALUE, value.scaleByPowerOfTen(exponent).doubleValue())
        .with(U, u.scaleByPowerOfTen(exponent).doubleValue() / k);
  }

  private static BigDecimal number(String text) {
    return new BigDecimal(text.replace(',', '.').replace('−', '-').replaceAll("\\h", ""));
  }

  private static Finding about(DataRow row, InputFinding kind) {
    return kind.at(row.location(VALUE), row.text(WRITTEN_VALUE));
  }
}
