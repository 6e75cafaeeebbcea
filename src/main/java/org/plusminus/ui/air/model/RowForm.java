package org.plusminus.ui.air.model;

import static org.plusminus.ui.air.model.RowEntries.ABSOLUTE;
import static org.plusminus.ui.air.model.RowEntries.ACTS_ON;
import static org.plusminus.ui.air.model.RowEntries.INFLUENCE;
import static org.plusminus.ui.air.model.RowEntries.LIMIT;
import static org.plusminus.ui.air.model.RowEntries.SHAPE;
import static org.plusminus.ui.air.model.RowEntries.SOURCE;
import static org.plusminus.ui.air.model.RowEntries.SYSTEMATIC;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Quantity;
import org.plusminus.text.Text;
import org.plusminus.ui.air.model.RowEntries.Task;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Picker;

/** The fields of a row that is being changed or added. */
final class RowForm extends VBox {
  private final RowEntries row;
  private final Entries entries;
  private final Consumer<Optional<ModelRow>> closed;

  /**
   * @param closed gets the row that was put into the model, if any
   */
  RowForm(RowEntries row, AirInputs inputs, Consumer<Optional<ModelRow>> closed) {
    this.row = row;
    this.closed = closed;
    entries = row.entries();
    getChildren()
        .addAll(Controls.label(row.derived(Task::title), "strong"), fields(inputs), buttons());
    Controls.styled(Controls.named("row-form", this), "row-form");
    Controls.shownIf(when(task -> true), this);
    addEventHandler(
        ActionEvent.ACTION,
        event -> {
          if (event.getTarget() instanceof TextField) {
            use();
          }
        });
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            cancel();
          }
        });
  }

  /** Puts the cursor into the first field. */
  @Override
  public void requestFocus() {
    applyCss();
    boolean isNew = when(Task::isNew).getValue();
    TextField first = (TextField) lookup("#" + (isNew ? INFLUENCE : LIMIT).id());
    first.requestFocus();
    first.selectAll();
  }

  private Node fields(AirInputs inputs) {
    ObservableValue<String> unit = row.derived(row::unit).orElse("");
    Field limit =
        Field.of(entries, LIMIT)
            .withUnit(unit)
            .withLabel(row.derived(this::labelOfLimit).orElse(LIMIT.label()));
    return Layouts.evenly(
        Controls.shownIf(when(Task::isNew), Field.of(entries, INFLUENCE)),
        Controls.shownIf(when(Task::isNew), actsOn(inputs)),
        limit,
        Controls.shownIf(when(Task::isPair), Field.of(entries, SYSTEMATIC).withUnit(unit)),
        Controls.shownIf(when(task -> !task.isVolume()), Field.of(entries, SHAPE)),
        Controls.styled(
            Field.of(entries, SOURCE).withPrompt(Text.of("models.source.prompt")), "source"));
  }

  private Text labelOfLimit(Task task) {
    if (task.isVolume() || task.isPair()) {
      return Text.of(task.isVolume() ? "models.limit.volume" : "models.limit.random");
    }
    return switch (entries.values().get(SHAPE)) {
      case NORMAL -> Text.of("models.limit.standard");
      case EXPANDED -> Text.of("models.limit.expanded");
      default -> LIMIT.label();
    };
  }

  /** Offers only the quantities of the procedure. */
  private Region actsOn(AirInputs inputs) {
    Picker<Quantity> picker = new Picker<>(Quantity::label);
    picker.onPick(quantity -> entries.set(ACTS_ON, quantity));
    Runnable show =
        () ->
            picker.show(
                inputs.procedure().map(Quantity::of).orElse(List.of()),
                entries.values().find(ACTS_ON));
    Controls.follow(entries.state(), state -> show.run());
    inputs.entries().state().addListener((property, before, after) -> show.run());
    picker.box().setMaxWidth(Double.MAX_VALUE);
    Controls.described(Controls.named(ACTS_ON.id(), picker.box()), ACTS_ON.label(), ACTS_ON.help());
    Label label = Controls.label(ACTS_ON.label(), "field-label");
    label.setLabelFor(picker.box());
    return Controls.styled(new VBox(label, picker.box()), "field", "acts-on");
  }

  private Node buttons() {
    Button use =
        Controls.button(
            "use-row", Text.of("models.use"), Text.of("models.use.help"), Feather.CHECK, this::use);
    Button cancel =
        Controls.button(
            "cancel-row",
            Answer.CANCEL.label(),
            Text.of("models.cancel.help"),
            Feather.X,
            this::cancel);
    Field absolute = Field.of(entries, ABSOLUTE);
    absolute.setMinWidth(USE_PREF_SIZE);
    absolute.setAlignment(Pos.CENTER_LEFT);
    return Layouts.row(
        Controls.styled(use, Styles.ACCENT),
        cancel,
        Controls.shownIf(when(row::offersAbsolute), absolute),
        Layouts.spacer(),
        Controls.paragraph(row.derived(row::outcome)));
  }

  private ObservableValue<Boolean> when(Predicate<Task> holds) {
    return row.derived(holds::test).orElse(false);
  }

  private void use() {
    row.use().ifPresent(used -> closed.accept(Optional.of(used)));
  }

  private void cancel() {
    row.close();
    closed.accept(Optional.empty());
  }
}
