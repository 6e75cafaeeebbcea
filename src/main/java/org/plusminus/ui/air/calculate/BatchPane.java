package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.VALUES_CORRECTED;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.finding.Severity;
import org.plusminus.present.Table;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;
import org.plusminus.ui.preview.ColumnsNotice;
import org.plusminus.ui.survey.SurveyPage;

/** A table of samples in, a result for each out. */
final class BatchPane {
  private BatchPane() {}

  static Node create(AirInputs inputs, BatchModel batch) {
    ObservableValue<Table> results = batch.results();
    Button findings =
        Controls.button(
            "batch-findings",
            Text.of("window.findings"),
            Text.of("workplace.findings.help"),
            Feather.LIST,
            batch::showFindings);
    Text survey = Text.of("survey.from-batch");
    Text surveyHelp = Text.of("survey.from-batch.help");
    Node table =
        Layouts.column(
            Layouts.row(
                starter("run-batch-again", batch),
                Controls.iconButton(
                    "start-survey-again", survey, surveyHelp, SurveyPage.ICON, batch::startSurvey),
                Controls.shownIf(
                    batch.hasFile(), ColumnsNotice.button("batch-columns", batch::review)),
                Controls.enabledIf(batch.stale().map(stale -> !stale), findings),
                Layouts.spacer(),
                Controls.enabledIf(batch.hasFile(), corrected(inputs, batch)),
                Checks.switchOff("batch-off", batch.hasSamples(), batch::remove)),
            Controls.named(
                "batch-account",
                Controls.styled(Layouts.notice(Severity.INFO, batch.account()), "slim")),
            Layouts.growing(Controls.fadedIf(batch.stale(), new TablePane("samples", results))));
    VBox empty =
        Layouts.emptyState(
            Feather.LAYERS,
            Text.of("workplace.empty.batch"),
            Text.of("workplace.empty.batch.hint"),
            Controls.styled(
                Controls.button(
                    "start-survey", survey, surveyHelp, SurveyPage.ICON, batch::startSurvey),
                Styles.ACCENT),
            starter("run-batch", batch));
    Field corrected = corrected(inputs, batch);
    corrected.setMaxWidth(VBox.USE_PREF_SIZE);
    empty.getChildren().add(corrected);
    Node pane = Layouts.either(batch.hasSamples(), table, empty);
    // Anywhere else on the page, a file is taken for a datasheet.
    pane.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().forEach(file -> batch.start(file.toPath()));
          event.setDropCompleted(true);
          event.consume();
        });
    return pane;
  }

  private static Field corrected(AirInputs inputs, BatchModel batch) {
    Field box = Field.of(inputs.entries(), VALUES_CORRECTED);
    box.addEventHandler(ActionEvent.ACTION, event -> batch.readAgain());
    box.setAlignment(Pos.CENTER_LEFT);
    return Controls.shownIf(inputs.applying(VALUES_CORRECTED), box);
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
