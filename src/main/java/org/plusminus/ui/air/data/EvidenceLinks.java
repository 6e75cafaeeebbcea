package org.plusminus.ui.air.data;

import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Spot;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** The ways to the tables of evidence that the procedure can use. */
@Internal
public final class EvidenceLinks {
  private EvidenceLinks() {}

  public static HBox create(AirSession session) {
    HBox row = Layouts.row(Controls.label(Text.of("evidence.links"), "note"));
    for (DataTable table : DataTable.values()) {
      if (table.isEvidence()) {
        row.getChildren().add(link(session, table));
      }
    }
    return row;
  }

  private static Hyperlink link(AirSession session, DataTable table) {
    Hyperlink link = Controls.styled(Controls.named("to-" + table.id(), new Hyperlink()), "small");
    link.textProperty().bind(Words.live(table.label()));
    link.setOnAction(event -> session.showCell(new Spot(table, 0, Spot.SETTING)));
    return Controls.shownIf(
        session
            .inputs()
            .entries()
            .derived(
                values ->
                    values.find(AirSettings.PROCEDURE).stream()
                        .allMatch(procedure -> procedure.definition().uses(table))),
        Controls.described(link, table.label(), EvidenceViews.method(table)));
  }
}
