package org.plusminus.report.air;

import java.util.List;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Edit;
import org.plusminus.air.Evidence;
import org.plusminus.air.Level;
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.air.display.ModelViews;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Fact;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.parts.Sheet;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A table of evidence: what the budget makes of it, its figures, its plot, and every value. */
final class EvidenceSheet {
  private EvidenceSheet() {}

  static List<Sheet> all(AirEvaluation evaluation) {
    return evaluation.calculator().validation().evidence().figures().entrySet().stream()
        .map(each -> of(each.getKey(), each.getValue(), evaluation))
        .toList();
  }

  /** The id of the standard uncertainty that a table gives, in percent. */
  static String uncertainty(DataTable table) {
    return table.id() + ".u";
  }

  private static Sheet of(DataTable table, Evidence.Figure figure, AirEvaluation evaluation) {
    Datasheet datasheet = evaluation.project().datasheet();
    List<Level> rows = datasheet.current().rows(table);
    boolean used = evaluation.calculator().appliedModel().uses(table);
    FigureIds ids =
        table == DataTable.STORAGE
            ? FigureIds.of(table.id(), "", "count", "start", "slope", "change")
            : FigureIds.of(table.id(), "", "value", "")
                .withRows(List.of("count", "mean", "root-mean-square"));
    Sheet sheet =
        Sheet.titled(table.label())
            .subtitle(RegressionSheet.source(evaluation.project()))
            .paragraph(
                Entry.verdict(
                        table.id() + ".effect",
                        EvidenceViews.effect(table, figure, used),
                        used ? "used" : "overruled")
                    .marked(
                        EvidenceViews.warns(figure, used) ? Table.Mark.WARNING : Table.Mark.NONE))
            .note(EvidenceViews.method(table))
            .table(ResultSheets.untitled(EvidenceViews.figures(table, figure)), ids)
            .facts(
                List.of(
                    Fact.of(
                        Text.of("views.standard-uncertainty").withUnit("%"),
                        Entry.figure(
                            uncertainty(table),
                            100 * figure.uncertainty(),
                            Digits.significant(3)))))
            .plot(EvidenceViews.plot(table, figure, rows), RegressionSheet.PLOT_HEIGHT);
    List<Edit> edits = datasheet.edits().stream().filter(edit -> edit.table() == table).toList();
    if (!edits.isEmpty()) {
      sheet.table(ModelViews.edits(edits));
    }
    return sheet.table(
        values(table, rows), FigureIds.of(table.id() + "-data", "", "target", "value", "", ""));
  }

  private static Table values(DataTable table, List<Level> rows) {
    Table.Builder values =
        Table.titled(Text.of("airreport.blanks.values"))
            .words(table.nameHeading())
            .numbers(table.targetHeading(), Digits.AS_GIVEN)
            .numbers(
                table == DataTable.PUMPS ? table.valueHeading(0) : Text.of("airreport.data.found"),
                Digits.AS_GIVEN)
            .words(Text.of("airreport.data.cell"))
            .words(Text.of("views.left-out"));
    for (Level row : rows) {
      row.values().stream()
          .filter(entry -> entry.value() != null || entry.isExcluded())
          .forEach(
              entry ->
                  values.row(
                      row.name(),
                      row.target().value(),
                      entry.value(),
                      entry.where().inFile(),
                      entry.exclusion()));
    }
    return values.build();
  }
}
