package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.MEASURAND;
import static org.plusminus.report.keycomparison.ResultsTable.U;
import static org.plusminus.report.keycomparison.ResultsTable.UNIT;
import static org.plusminus.report.keycomparison.ResultsTable.VALUE;
import static org.plusminus.report.keycomparison.ResultsTable.WRITTEN_VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.report.study.DataRow;

/** Converts the rows of a measurand into the unit of its first. */
final class RowUnits {
  private RowUnits() {}

  /** Rows stay as they are, and are refused later, if their heading or a neighbour leaves doubt. */
  static Data unified(Data data) {
    if (!Uncertainties.unitOf(data, VALUE).isEmpty()) {
      return data;
    }
    Map<String, String> units = ResultsTable.units(data);
    Set<String> unclear =
        data.rows().stream()
            .filter(row -> row.text(UNIT).isEmpty())
            .filter(row -> row.number(VALUE).isPresent() || row.number(U).isPresent())
            .map(row -> row.text(MEASURAND))
            .collect(Collectors.toSet());
    boolean ownUnit = !Uncertainties.unitOfUncertainties(data).isEmpty();
    List<Finding> findings = new ArrayList<>();
    List<DataRow> rows = new ArrayList<>();
    for (DataRow row : data.rows()) {
      String unit = units.getOrDefault(row.text(MEASURAND), "");
      WrittenUnit from = WrittenUnit.of(row.text(UNIT));
      WrittenUnit to = WrittenUnit.of(unit);
      if (unclear.contains(row.text(MEASURAND)) || !from.convertsTo(to) || from.equalsInSize(to)) {
        rows.add(row);
        continue;
      }
      findings.add(InputFinding.ROW_CONVERTED.at(row.location(UNIT), row.text(UNIT), unit));
      DataRow converted = converted(row, VALUE, from, to).with(UNIT, unit);
      rows.add(
          ownUnit && row.value(WRITTEN_VALUE) == null
              ? converted
              : converted(converted, U, from, to));
    }
    return data.with(rows, findings);
  }

  private static DataRow converted(
      DataRow row, DataColumn column, WrittenUnit from, WrittenUnit to) {
    return row.value(column) instanceof Double number
        ? row.with(column, from.convert(number, to))
        : row;
  }
}
