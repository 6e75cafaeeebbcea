package org.plusminus.air.display;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.DataTable;
import org.plusminus.air.Edit;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Origin;
import org.plusminus.air.Quantity;
import org.plusminus.air.Stage;
import org.plusminus.gum.Expression.Step;
import org.plusminus.present.Table;
import org.plusminus.present.Table.Mark;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The model: its equation and its rows, and the edits made to the data. */
public final class ModelViews {
  private ModelViews() {}

  /** The equation, a line for each step. */
  public static Table equation(AirEquation equation) {
    Table.Builder table =
        Table.titled(Text.of("views.equation"))
            .words(Text.of("views.quantity"))
            .words(Text.of("views.formula"))
            .words(Text.of("views.unit"));
    for (Step step : equation.steps()) {
      table.row(equation.descriptionOf(step), step.equation(), equation.unitOf(step));
    }
    Text note = Text.of("views.equation.note");
    boolean hasSignal =
        equation.terms().stream().anyMatch(term -> term.name().equals(AirEquation.SIGNAL));
    return table.note(hasSignal ? Text.of("views.equation.signal-note", note) : note).build();
  }

  /**
   * Every row of the Model Datasheet, those that apply first, with each change beside its default.
   */
  public static Table rows(AppliedModel model) {
    Table.Builder table =
        Table.titled(Text.of("views.model-rows"))
            .words(Text.of("models.column.influence"))
            .words(Text.of("models.column.used"))
            .words(Text.of("models.column.limit"))
            .words(Text.of("models.column.distribution"))
            .words(Text.of("models.column.u"))
            .words(Text.of("models.column.source"))
            .words(Text.of("models.column.name"))
            .note(Text.of("views.model-rows.note"));
    for (AppliedModel.Line line : inOrder(model)) {
      ModelRow row = line.used();
      boolean nominal = AppliedModel.isNominal(row);
      Stream<@Nullable Object> values =
          Stream.of(
              line.evidence() == DataTable.STORAGE ? Stage.STORAGE : row.label(),
              Text.of(row.isOff() ? "models.off" : line.applies() ? "common.yes" : "common.no"),
              limit(row),
              nominal ? null : row.distribution(),
              nominal ? null : standardUncertainty(row),
              change(line),
              row.name());
      Mark mark = line.isChanged() || row.origin() != Origin.DEFAULT ? Mark.STRONG : Mark.NONE;
      Mark shown = row.isOff() ? Mark.WARNING : line.applies() ? mark : Mark.MUTED;
      table.row(values.map(value -> Table.marked(value, shown)).toArray());
    }
    return table.build();
  }

  /** The lines as {@link #rows} lists them. One that is switched off stays in sight. */
  @Internal
  public static List<AppliedModel.Line> inOrder(AppliedModel model) {
    return model.lines().stream()
        .sorted(Comparator.comparing(line -> !line.applies() && !line.used().isOff()))
        .toList();
  }

  /** A row's limit with its distribution. */
  @Internal
  public static Text figure(ModelRow row) {
    return AppliedModel.isNominal(row)
        ? limit(row)
        : Text.literal(List.of(limit(row), row.distribution()));
  }

  @Internal
  public static Text standardUncertainty(ModelRow row) {
    return withUnit(Digits.atMost(3).of(row.value() * (row.relative() ? 100 : 1)), row);
  }

  /** What a row's figure rests on, or why it is switched off. */
  @Internal
  public static Text source(ModelRow row) {
    if (row.isOff() || row.isMarked()) {
      return Text.literal(row.isOff() ? row.off() : row.changed());
    }
    return Text.of(row.origin() == Origin.DEFAULT ? "models.source.default" : "models.source.none");
  }

  private static Text limit(ModelRow row) {
    return AppliedModel.isNominal(row)
        ? Text.of("models.amount", row.value(), Quantity.ALIQUOT.unit())
        : withUnit(Digits.atMost(4).of(row.limit()), row);
  }

  private static Text withUnit(Digits.Figure figure, ModelRow row) {
    String unit = row.relative() ? "%" : Quantity.of(row).map(Quantity::unit).orElse("");
    return Text.of("models.amount", figure, unit.isEmpty() ? Text.of("models.absolute") : unit);
  }

  private static Text change(AppliedModel.Line line) {
    ModelRow original = line.original();
    if (!line.isChanged()) {
      return source(line.used());
    }
    Text change =
        original == null
            ? Text.of("views.row-added")
            : Text.of("views.changed-from", limit(original));
    return line.evidence() == null ? change : Text.literal(List.of(line.description(), change));
  }

  /** What was changed in the tables since they were imported. */
  public static Table edits(List<Edit> edits) {
    Table.Builder table =
        Table.titled(Text.of("views.edits"))
            .words(Text.of("views.edit"))
            .words(Text.of("views.cell"))
            .words(Text.of("views.before"))
            .words(Text.of("views.after"));
    edits.forEach(
        edit -> table.row(edit.what(), edit.where().inFile(), edit.before(), edit.after()));
    return table.build();
  }
}
