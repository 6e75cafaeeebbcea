package org.plusminus.report.weighing;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.report.study.DataColumn;
import org.plusminus.text.Text;

/** Suspects an unread column of holding a further weighing. */
record FurtherWeighing(Function<DataColumn, Column> roles) implements Suspicion {
  private static final WrittenUnit MG = WrittenUnit.of("mg");

  /** What follows from the weighings, and the mass before sampling. */
  private static final Set<String> NO_WEIGHING =
      Words.keys(
          "mean|average|avg|median|reference|ref|difference|diff|deviation|sd|s|u|uncertainty|tare"
              + "|unloaded|empty|Mittel|Mittelwert|Referenz|Referenzwert|Differenz|Abweichung"
              + "|Unsicherheit|Tara|Leermasse|Leergewicht");

  /** As a share of the filter's mass; weighings of one filter lie far closer. */
  private static final double SAME_FILTER = 0.005;

  @Override
  public Optional<Doubt> about(UnreadColumn column) {
    WrittenUnit unit = column.unit();
    if (!column.holds(Content.NUMBER, Content.QUANTITY)
        || column.mentions(NO_WEIGHING)
        || !(unit.isNone() || unit.convertsTo(MG))) {
      return Optional.empty();
    }
    // A number of a box or a run may meet one filter's mass by chance, but has no decimals.
    boolean decimals =
        !unit.isNone()
            || column.entries().stream().anyMatch(cell -> column.number(cell).orElse(0) % 1 != 0);
    return Optional.of(
        new Doubt(
            Text.of("weighing.holds.masses"),
            row -> decimals && isOfSameFilter(column, unit, row)));
  }

  private boolean isOfSameFilter(UnreadColumn column, WrittenUnit unit, TableRow row) {
    Column first = roles.apply(WeighingTables.FIRST);
    double mass = row.number(first).orElse(0);
    WrittenUnit written = unit.isNone() ? row.writtenUnit(first) : unit;
    return column.number(column.cell(row)).stream()
        .anyMatch(other -> Math.abs(written.convert(other, MG) - mass) < SAME_FILTER * mass);
  }
}
