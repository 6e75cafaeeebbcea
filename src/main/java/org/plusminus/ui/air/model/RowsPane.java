package org.plusminus.ui.air.model;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirSettings;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.AppliedModel.Line;
import org.plusminus.air.DataTable;
import org.plusminus.air.ModelRow;
import org.plusminus.air.NewRows;
import org.plusminus.air.Origin;
import org.plusminus.air.display.ModelViews;
import org.plusminus.finding.Severity;
import org.plusminus.present.Table;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Fits;
import org.plusminus.ui.air.state.ModelEdits;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.History;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;
import org.plusminus.ui.part.Words;

/** The model's rows for the chosen procedure, with the tools that change them. */
final class RowsPane extends VBox {
  private final AirSession session;
  private final ModelEdits edits;
  private final RowEntries entries;
  private final RowForm form;
  private final TablePane table;
  private final ObjectProperty<Table> shown = new SimpleObjectProperty<>();

  /** Absent as well for a line that is no row of the Model Datasheet. */
  private final ObjectProperty<Optional<Line>> selected =
      new SimpleObjectProperty<>(Optional.empty());

  private List<Line> lines = List.of();

  /** The row that is selected again whenever the table is made anew. */
  private Optional<ModelRow> wanted = Optional.empty();

  RowsPane(AirSession session) {
    this.session = session;
    edits = session.models().edits();
    entries = new RowEntries(edits);
    table = new TablePane("model-rows", shown);
    form =
        new RowForm(
            entries,
            session.inputs(),
            used -> {
              wanted = used.or(() -> wanted);
              table.requestFocus();
            });
    getStyleClass().add("model-rows");
    getChildren().addAll(tools(), gapNotice(), form, Layouts.growing(table));
    table.onOpen(this::change);
    addEventHandler(KeyEvent.KEY_PRESSED, this::travel);
    Controls.follow(table.selectedRow(), this::select);
    Controls.follow(session.fitted(Fits::applied), this::show);
    session
        .inputs()
        .entries()
        .derived(values -> values.find(AirSettings.PROCEDURE))
        .addListener((property, before, after) -> entries.close());
    session.onShowGap(this::fill);
  }

  private void show(@Nullable AppliedModel model) {
    Optional<ModelRow> again = wanted;
    lines = model == null ? List.of() : ModelViews.inOrder(model);
    selected.set(Optional.empty());
    shown.set(model == null ? null : ModelViews.rows(model));
    wanted = again;
    for (int row = 0; row < lines.size(); row++) {
      if (again.filter(lines.get(row).used()::isNamedLike).isPresent()) {
        table.select(row);
        select(row);
      }
    }
  }

  private void select(@Nullable Integer row) {
    Optional<Line> line = Optional.ofNullable(row).filter(place -> place >= 0).map(lines::get);
    selected.set(line.filter(each -> each.original() != null));
    wanted = line.map(Line::used).or(() -> wanted);
  }

  private Node tools() {
    History<?> history = edits.history();
    Button toggle =
        tool(
            "switch-row", "models.switch-off", "models.switch.help", Feather.EYE_OFF, this::toggle);
    word(
        toggle, row -> row.isOff() ? "models.switch-on" : "models.switch-off", "models.switch-off");
    Button revert =
        tool(
            "revert-row",
            "models.revert",
            "models.revert.help",
            Feather.CORNER_UP_LEFT,
            () -> onRow(edits::revert));
    word(
        revert,
        row -> edits.defaultOf(row).isPresent() ? "models.revert" : "models.remove",
        "models.revert");
    Button save =
        Controls.button(
            "save-model",
            Text.of("models.save"),
            Text.of("models.save.help"),
            Feather.SAVE,
            session.models()::save);
    Node all =
        Controls.styled(
            Layouts.row(
                tool("add-influence", "models.add", "models.add.help", Feather.PLUS, this::add),
                Controls.enabledIf(
                    ifRow(row -> true),
                    tool(
                        "change-row",
                        "models.change",
                        "models.change.help",
                        Feather.EDIT_2,
                        this::change)),
                Controls.enabledIf(
                    ifRow(row -> row.isOff() || !AppliedModel.isNominal(row)), toggle),
                Controls.enabledIf(ifRow(row -> row.origin() != Origin.DEFAULT), revert),
                new Separator(Orientation.VERTICAL),
                Controls.enabledIf(
                    history.canUndo(),
                    step("undo-model", "grid.undo", Feather.ROTATE_CCW, history::undo)),
                Controls.enabledIf(
                    history.canRedo(),
                    step("redo-model", "grid.redo", Feather.ROTATE_CW, history::redo)),
                Layouts.spacer(),
                save),
            "grid-tools");
    return Controls.shownIf(form.visibleProperty().not(), all);
  }

  private Node gapNotice() {
    ObservableValue<NewRows.Gap> gap =
        session.fitted(
            fits ->
                fits.applied().stream()
                    .flatMap(model -> model.findings().stream())
                    .flatMap(finding -> NewRows.Gap.of(finding).stream())
                    .findFirst());
    ObservableValue<Text> words =
        form.visibleProperty()
            .flatMap(
                busy ->
                    gap.map(
                        each ->
                            busy
                                ? Text.EMPTY
                                : Text.of("models.gap", each.quantity(), each.sizeInWords())));
    Button fill =
        Controls.button(
            "fill-gap",
            Text.of("models.gap.fill"),
            Text.of("models.gap.fill.help"),
            Feather.PLUS,
            () -> fill(gap.getValue()));
    return Controls.styled(Layouts.notice(Severity.WARNING, words, fill), "slim");
  }

  private static Button tool(String id, String label, String help, Ikon icon, Runnable action) {
    return Controls.styled(
        Controls.button(id, Text.of(label), Text.of(help), icon, action), Styles.FLAT);
  }

  private static Button step(String id, String label, Ikon icon, Runnable action) {
    return Controls.iconButton(id, Text.of(label), Text.of(label), icon, action);
  }

  private void word(Button button, Function<ModelRow, String> key, String otherwise) {
    ObservableValue<String> words =
        Words.live(
            selected.map(line -> Text.of(line.map(Line::original).map(key).orElse(otherwise))));
    button.textProperty().bind(words);
    button.accessibleTextProperty().bind(words);
  }

  private ObservableValue<Boolean> ifRow(Predicate<ModelRow> holds) {
    return selected.map(line -> line.map(Line::original).filter(holds).isPresent());
  }

  /** The table may lag behind the model, so the row is looked up there. */
  private void onRow(Consumer<ModelRow> action) {
    selected
        .get()
        .flatMap(line -> edits.rows().stream().filter(line.used()::isNamedLike).findFirst())
        .ifPresent(
            row -> {
              // The button may now be disabled, and would pass the focus out of this pane.
              table.requestFocus();
              action.accept(row);
            });
  }

  private void change() {
    Text remark = selected.get().filter(Line::isChanged).map(RowsPane::standIn).orElse(Text.EMPTY);
    onRow(row -> open(() -> entries.change(row, remark)));
  }

  private static Text standIn(Line line) {
    DataTable evidence = line.evidence();
    return evidence == null
        ? Text.of("models.stand-in.drift")
        : Text.of("models.stand-in.evidence", evidence);
  }

  private void add() {
    open(entries::add);
  }

  private void fill(NewRows.Gap gap) {
    open(() -> entries.fill(gap));
  }

  /** What has been typed for another row is never dropped for this one. */
  private void open(Runnable task) {
    if (!entries.isTouched()) {
      task.run();
    }
    form.requestFocus();
  }

  private void toggle() {
    onRow(
        row -> {
          Optional<String> reason =
              row.isOff()
                  ? Optional.of("")
                  : session
                      .host()
                      .dialogs()
                      .askForWords(
                          Text.of("models.reason"), Text.of("models.reason.prompt", row.label()));
          reason.ifPresent(words -> edits.put(List.of(row.switchedOff(words))));
        });
  }

  private void travel(KeyEvent event) {
    History<?> history = edits.history();
    if (event.isShortcutDown() && !form.isVisible()) {
      if (event.getCode() == KeyCode.Y || (event.getCode() == KeyCode.Z && event.isShiftDown())) {
        history.redo();
      } else if (event.getCode() == KeyCode.Z) {
        history.undo();
      }
    }
  }
}
