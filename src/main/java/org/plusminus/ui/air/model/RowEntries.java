package org.plusminus.ui.air.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.ModelRow;
import org.plusminus.air.NewRows;
import org.plusminus.air.Quantity;
import org.plusminus.air.display.ModelViews;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.ModelEdits;
import org.plusminus.ui.part.Entries;

/** What is typed for a row that is being changed or added, and the rows that it gives. */
final class RowEntries {
  private static final double LARGEST = 1000;

  static final Setting<String> INFLUENCE = Setting.text("models.field.influence");
  static final Setting<Quantity> ACTS_ON =
      Setting.choice("models.field.acts-on", Quantity.class).byDefault(Quantity.SAMPLED_MASS);
  static final Setting<Double> LIMIT = Setting.between("models.field.row-limit", "", 0, LARGEST);
  static final Setting<Double> SYSTEMATIC =
      Setting.between("models.field.systematic", "", 0, LARGEST);
  static final Setting<Boolean> ABSOLUTE = Setting.flag("models.field.absolute", false);
  static final Setting<Shape> SHAPE =
      Setting.choice("models.field.shape", Shape.class).byDefault(Shape.RECTANGULAR);
  static final Setting<String> SOURCE = Setting.text("models.field.row-source");

  /**
   * What the entries are for.
   *
   * @param rows one to change, the two of a volume without rows, or none for a new influence
   * @param remark what to know beforehand
   */
  record Task(Text title, List<ModelRow> rows, Text remark) {
    boolean isNew() {
      return rows.isEmpty();
    }

    boolean isPair() {
      return rows.size() == 2;
    }

    boolean isVolume() {
      return rows.stream().anyMatch(AppliedModel::isNominal);
    }
  }

  private final ModelEdits edits;
  private final Entries entries = new Entries();
  private final ObjectProperty<Optional<Task>> task = new SimpleObjectProperty<>(Optional.empty());
  private Entries.State untouched = entries.state().getValue();

  RowEntries(ModelEdits edits) {
    this.edits = edits;
    entries.state().addListener((property, before, now) -> edits.setTyping(isTouched()));
  }

  Entries entries() {
    return entries;
  }

  /** Something that follows from the task and the entries; null while there is no task. */
  <T> ObservableValue<T> derived(Function<Task, T> rule) {
    return task.flatMap(now -> entries.state().map(state -> now.map(rule).orElse(null)));
  }

  void change(ModelRow row, Text remark) {
    Settings shown =
        Settings.NONE
            .with(SHAPE, Shape.of(row.distribution()))
            .with(ABSOLUTE, !row.relative())
            .with(SOURCE, row.isMarked() ? row.changed() : "");
    open(new Task(row.label(), List.of(row), remark), shown);
    double limit = AppliedModel.isNominal(row) ? row.value() : row.limit();
    entries.type(LIMIT, LIMIT.store(limit));
    begin();
  }

  void add() {
    open(new Task(Text.of("models.add.title"), List.of(), Text.EMPTY), Settings.NONE);
    begin();
  }

  void fill(NewRows.Gap gap) {
    Text title = Text.of("models.gap.title", gap.quantity(), gap.sizeInWords());
    open(new Task(title, List.of(gap.random(), gap.systematic()), Text.EMPTY), Settings.NONE);
    begin();
  }

  void close() {
    task.set(Optional.empty());
    edits.setTyping(false);
  }

  /** Puts the rows into the model and returns the first, or else leads to a field that lacks. */
  Optional<ModelRow> use() {
    Task now = task.get().orElseThrow();
    Optional<Setting<?>> lacking =
        Stream.<Setting<?>>of(INFLUENCE, LIMIT, SYSTEMATIC, SOURCE)
            .filter(field -> now.isNew() || !field.equals(INFLUENCE))
            .filter(field -> now.isPair() || !field.equals(SYSTEMATIC))
            .filter(field -> !entries.values().isGiven(field))
            .findFirst();
    if (lacking.isPresent()) {
      entries.leadTo(lacking.get());
      return Optional.empty();
    }
    List<ModelRow> rows = rows(now);
    close();
    edits.put(rows);
    return Optional.of(rows.get(0));
  }

  /** A limit in a unit is offered where that unit is known, or the row has one already. */
  boolean offersAbsolute(Task now) {
    return !now.isVolume()
        && (!quantityUnit(now).isEmpty() || now.rows().stream().anyMatch(row -> !row.relative()));
  }

  String unit(Task now) {
    if (now.isVolume()) {
      return Quantity.ALIQUOT.unit();
    }
    return isInPercent(now) ? "%" : quantityUnit(now);
  }

  /** The standard uncertainty that the entries give, or what stands against them. */
  Text outcome(Task now) {
    Settings values = entries.values();
    Optional<Text> twice =
        values
            .find(INFLUENCE)
            .flatMap(words -> NewRows.alike(values.get(ACTS_ON), words, edits.rows()))
            .map(row -> Text.of("models.alike", row.label()));
    if (twice.isPresent() || !now.remark().equals(Text.EMPTY)) {
      return twice.orElse(now.remark());
    }
    if (now.isVolume() || !values.isGiven(LIMIT) || (now.isPair() && !values.isGiven(SYSTEMATIC))) {
      return Text.EMPTY;
    }
    return Text.of(
        "models.gives", rows(now).stream().map(ModelViews::standardUncertainty).toList());
  }

  private void open(Task next, Settings shown) {
    entries.reset(Settings.NONE, shown);
    task.set(Optional.of(next));
  }

  private void begin() {
    untouched = entries.state().getValue();
    edits.setTyping(false);
  }

  boolean isTouched() {
    return task.get().isPresent() && !untouched.equals(entries.state().getValue());
  }

  private List<ModelRow> rows(Task now) {
    Settings values = entries.values();
    if (now.isNew()) {
      String description = values.find(INFLUENCE).orElse("").strip();
      ModelRow row = NewRows.actingOn(values.get(ACTS_ON), description, edits.rows());
      return List.of(withLimit(row, LIMIT, now));
    }
    ModelRow first = withLimit(now.rows().get(0), LIMIT, now);
    return now.isPair()
        ? List.of(first, withLimit(now.rows().get(1), SYSTEMATIC, now))
        : List.of(first);
  }

  private ModelRow withLimit(ModelRow row, Setting<Double> field, Task now) {
    Settings values = entries.values();
    Shape shape = values.get(SHAPE);
    return row.withLimit(
        values.get(field) / shape.coverage,
        isInPercent(now),
        shape.distribution,
        values.find(SOURCE).orElse("").strip());
  }

  private boolean isInPercent(Task now) {
    return !now.isVolume() && !(offersAbsolute(now) && entries.values().get(ABSOLUTE));
  }

  private String quantityUnit(Task now) {
    return now.isNew()
        ? entries.values().get(ACTS_ON).unit()
        : Quantity.of(now.rows().get(0)).map(Quantity::unit).orElse("");
  }
}
