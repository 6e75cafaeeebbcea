package org.plusminus.ui.preview;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.Preview;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Layouts;

/** From top to bottom: where the table is, its first rows, and what will come of them. */
final class PreviewPane {
  private PreviewPane() {}

  static Node create(PreviewModel model) {
    ObservableValue<Boolean> found = model.shown().map(Trial::found);
    PreviewGrid grid = new PreviewGrid(model);
    ObservableValue<List<Finding>> findings =
        model.shown().map(trial -> trial.found() ? trial.preview().findings() : List.of());
    VBox pane =
        Layouts.column(
            Layouts.row(Layouts.growing(PlaceFields.create(model)), tools(model)),
            Layouts.either(
                found,
                Controls.fadedIf(model.busy(), grid.view()),
                Layouts.emptyState(
                    Feather.LAYERS, Text.of("preview.absent"), Text.of("preview.absent.hint"))),
            InstrumentFields.create(model),
            outcome(model),
            Controls.shownIf(
                findings.map(all -> !all.isEmpty()), new FindingsList(findings, grid::lead)));
    Controls.follow(
        findings,
        all -> pane.pseudoClassStateChanged(PseudoClass.getPseudoClass("several"), all.size() > 1));
    return Controls.named("preview", Controls.styled(pane, "preview"));
  }

  private static Node tools(PreviewModel model) {
    Button reset =
        Controls.button(
            "preview-reset",
            Text.of("preview.reset"),
            Text.of("preview.reset.help"),
            Feather.ROTATE_CCW,
            () -> model.choose(choices -> ImportLayout.NONE));
    Button load =
        Controls.button(
            "preview-load",
            Text.of("preview.load"),
            Text.of("preview.load.help"),
            Feather.FOLDER,
            model::load);
    Button save =
        Controls.button(
            "preview-save",
            Text.of("preview.save"),
            Text.of("preview.save.help"),
            Feather.SAVE,
            model::save);
    List.of(reset, load, save).forEach(button -> Controls.styled(button, Styles.FLAT));
    return Controls.styled(
        Layouts.row(reset, load, Controls.enabledIf(model.ready(), save)), "layout-tools");
  }

  /** One line, in the colour of how things stand. */
  private static Node outcome(PreviewModel model) {
    ObservableValue<Text> words = summary(model);
    Button titles =
        Controls.button(
            "preview-titles",
            Text.of("preview.titles"),
            Text.of("preview.titles.help"),
            Feather.EYE_OFF,
            () -> {
              List<String> lines = model.shown().getValue().preview().doubtedLines();
              model.choose(choices -> choices.ignoring(lines));
            });
    Controls.shownIf(model.shown().map(trial -> !trial.preview().doubtedLines().isEmpty()), titles);
    ObservableValue<Boolean> inDoubt =
        model.shown().map(trial -> trial.found() && trial.preview().inDoubt() && !isRefused(model));
    VBox outcome =
        new VBox(
            line(inDoubt, Layouts.notice(Severity.WARNING, words, titles)),
            line(
                inDoubt.map(doubt -> !doubt),
                Layouts.verdict(model.shown().map(trial -> !isRefused(model)), words)));
    Node reading =
        Layouts.notice(Severity.INFO, model.busy().map(busy -> Text.of("preview.reading")));
    return Controls.named(
        "preview-summary",
        new VBox(line(model.busy(), reading), line(model.busy().map(busy -> !busy), outcome)));
  }

  /** A notice decides for itself whether it shows, so a further condition needs a box. */
  private static Node line(ObservableValue<Boolean> shown, Node notice) {
    return Controls.shownIf(shown, new VBox(notice));
  }

  private static boolean isRefused(PreviewModel model) {
    return model.trials().stream().anyMatch(Trial::isRefused);
  }

  private static ObservableValue<Text> summary(PreviewModel model) {
    return model
        .shown()
        .map(
            trial ->
                trial.isRefused()
                    ? obstacle(trial)
                    : model.trials().stream()
                        .filter(Trial::isRefused)
                        .findFirst()
                        .map(other -> Text.of("preview.other-refused", other.table().title()))
                        .orElse(trial.found() ? count(trial.preview()) : Text.EMPTY));
  }

  private static Text count(Preview preview) {
    Text rows =
        Text.of(preview.rowCount() == 1 ? "preview.row" : "preview.rows", preview.rowCount());
    Stream<Text> columns =
        preview.columns().stream()
            .filter(Preview.Proposal::doubted)
            .map(column -> column.use().name());
    Stream<Text> title =
        Stream.of(Text.of("preview.line-above")).filter(any -> !preview.doubtedLines().isEmpty());
    List<Text> doubted = Stream.concat(title, columns).toList();
    return doubted.isEmpty() ? rows : Text.of("preview.doubted", rows, doubted);
  }

  private static Text obstacle(Trial trial) {
    Preview preview = trial.preview();
    List<String> given = preview.columns().stream().map(column -> column.use().role()).toList();
    List<Text> missing =
        trial.table().request().columns().stream()
            .filter(role -> role.isRequired() && !given.contains(role.id()))
            .filter(role -> trial.choices().instrumentOf(role).isEmpty())
            .map(Column::label)
            .toList();
    return missing.isEmpty() || given.isEmpty()
        ? Text.of("preview.refused")
        : Text.of("preview.missing", missing);
  }
}
