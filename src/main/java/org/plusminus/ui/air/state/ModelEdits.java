package org.plusminus.ui.air.state;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Procedure;
import org.plusminus.importing.air.Defaults;
import org.plusminus.text.Internal;
import org.plusminus.ui.part.History;

/** The user's changes to the rows of the chosen procedure, with undo and redo. */
@Internal
public final class ModelEdits {
  private final AirInputs inputs;
  private final History<Optional<ModelData>> history = new History<>(Optional.empty());

  /** The model that the report which was last opened or saved holds. */
  private final ObjectProperty<Optional<ModelData>> reported =
      new SimpleObjectProperty<>(Optional.empty());

  private final ObservableValue<Boolean> unsaved;
  private Optional<ModelData> opened = Optional.empty();

  ModelEdits(AirInputs inputs) {
    this.inputs = inputs;
    history.present().addListener((property, before, after) -> inputs.model().set(after));
    unsaved =
        Bindings.createBooleanBinding(() -> isEditedFrom(reported.get()), inputs.model(), reported);
  }

  public History<?> history() {
    return history;
  }

  public List<ModelRow> rows() {
    return find(ModelData::rows).orElse(List.of());
  }

  /** The row of this name in the built-in model that the one in use goes back to. */
  public Optional<ModelRow> defaultOf(ModelRow row) {
    return find((model, procedure) -> Defaults.nearest(model).namesake(procedure, row))
        .flatMap(usual -> usual);
  }

  /** Changes or adds rows, in one step. */
  public void put(List<ModelRow> rows) {
    change(
        (model, procedure) -> {
          ModelData changed = model;
          for (ModelRow row : rows) {
            changed = changed.with(procedure, Defaults.judged(row, procedure));
          }
          return changed;
        });
  }

  /** Puts a row back to its default, or removes it if it has none. */
  public void revert(ModelRow row) {
    defaultOf(row)
        .ifPresentOrElse(
            usual -> put(List.of(usual)),
            () -> change((model, procedure) -> model.without(procedure, row)));
  }

  /** Whether something is typed for a row and not yet used, which holds up a calculation. */
  public void setTyping(boolean typing) {
    inputs.setTypingRow(typing);
  }

  /** Whether there are edits that neither a Model Datasheet nor the present report holds. */
  ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  /** Whether there are edits beyond those that an opened report brought. */
  public boolean areNew() {
    return isEditedFrom(opened);
  }

  boolean beganWithReport() {
    return opened.isPresent();
  }

  void restart(Optional<ModelData> model) {
    opened = Optional.empty();
    history.restart(model);
    inputs.model().set(model);
  }

  void reportOpened() {
    opened = inputs.model().get();
    reported.set(opened);
  }

  void reportSaved(ModelData model) {
    reported.set(Optional.of(model));
  }

  void forgetReports() {
    opened = Optional.empty();
    reported.set(Optional.empty());
  }

  private boolean isEditedFrom(Optional<ModelData> kept) {
    Optional<ModelData> now = inputs.model().get();
    return now.filter(ModelData::edited).isPresent() && !now.equals(kept);
  }

  private void change(BiFunction<ModelData, Procedure, ModelData> edit) {
    find(edit).ifPresent(changed -> history.change(Optional.of(changed)));
  }

  private <T> Optional<T> find(BiFunction<ModelData, Procedure, T> part) {
    return inputs
        .procedure()
        .flatMap(procedure -> inputs.model().get().map(model -> part.apply(model, procedure)));
  }
}
