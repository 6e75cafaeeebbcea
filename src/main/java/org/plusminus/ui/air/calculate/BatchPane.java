package org.plusminus.ui.air.calculate;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.finding.Severity;
import org.plusminus.present.Table;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;

/** A table of samples in, a result for each out. */
final class BatchPane {
  private BatchPane() {}

  static Node create(AirSession session) {
    BatchModel batch = new BatchModel(session);
    ObservableValue<Table> results = batch.results();
    Button findings =
        Controls.button(
            "batch-findings",
            Text.of("window.findings"),
            Text.of("workplace.findings.help"),
            Feather.LIST,
            batch::showFindings);
    Node table =
        Layouts.column(
            Layouts.row(
                starter("run-batch-again", batch),
                Controls.enabledIf(batch.stale().map(stale -> !stale), findings),
                Layouts.spacer(),
                Checks.switchOff("batch-off", batch.hasSamples(), batch::remove)),
            Controls.named("batch-account", Layouts.notice(Severity.INFO, batch.account())),
            Layouts.growing(Controls.fadedIf(batch.stale(), new TablePane("samples", results))));
    return Layouts.either(
        batch.hasSamples(),
        table,
        Layouts.emptyState(
            Feather.LAYERS,
            Text.of("workplace.empty.batch"),
            Text.of("workplace.empty.batch.hint"),
            starter("run-batch", batch)));
  }

  private static Button starter(String id, BatchModel batch) {
    return Controls.button(
        id,
        Text.of("workplace.batch.run"),
        Text.of("workplace.batch.run.help"),
        Feather.PLAY,
        batch::start);
  }
}
