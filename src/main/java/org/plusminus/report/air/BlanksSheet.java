package org.plusminus.report.air;

import java.util.List;
import org.plusminus.air.AirProject;
import org.plusminus.air.Blanks;
import org.plusminus.air.DataTable;
import org.plusminus.air.Edit;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.display.BlanksViews;
import org.plusminus.air.display.ModelViews;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.parts.Sheet;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The datasheet's blanks: their figures, their plot, and every value. */
final class BlanksSheet {
  /** The id of the standard deviation within a batch. */
  static final String DEVIATION = "blanks.deviation.value";

  private BlanksSheet() {}

  static Sheet of(Blanks blanks, AirProject project) {
    List<Level> rows = project.datasheet().current().blanks();
    String unit = Blanks.unit(project.settings());
    Sheet sheet =
        Sheet.titled(DataTable.BLANKS.label())
            .subtitle(RegressionSheet.source(project))
            .table(
                ResultSheets.untitled(BlanksViews.figures(blanks, unit)),
                FigureIds.of("blanks", "", "value", "")
                    .withRows(List.of("count", "deviation", "dof", "root-mean-square")))
            .plot(BlanksViews.plot(rows, unit), RegressionSheet.PLOT_HEIGHT);
    List<Edit> edits =
        project.datasheet().edits().stream().filter(e -> e.table() == DataTable.BLANKS).toList();
    if (!edits.isEmpty()) {
      sheet.table(ModelViews.edits(edits));
    }
    Table.Builder values =
        Table.titled(Text.of("airreport.blanks.values"))
            .words(Text.of("views.blanks.batch"))
            .numbers(Text.of("views.value").withUnit(unit), Digits.AS_GIVEN)
            .words(Text.of("airreport.data.cell"))
            .words(Text.of("views.left-out"));
    for (int i = 0; i < rows.size(); i++) {
      for (Entry entry : rows.get(i).values()) {
        if (entry.value() != null || entry.isExcluded()) {
          Text batch = BlanksViews.nameOf(rows.get(i), i);
          values.row(batch, entry.value(), entry.where().inFile(), entry.exclusion());
        }
      }
    }
    return sheet.table(values.build(), FigureIds.of("blanks-data", "", "value", "", ""));
  }
}
