package org.plusminus.air.display;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.Edit;
import org.plusminus.air.ModelRow;
import org.plusminus.gum.Expression.Step;
import org.plusminus.present.Table;
import org.plusminus.present.Table.Mark;
import org.plusminus.text.Digits;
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
            .words(Text.of("views.information"))
            .words(Text.of("views.applies"))
            .words(Text.of("views.indicator"))
            .numbers(Text.of("views.value"), Digits.significant(4))
            .numbers(Text.of("views.percent"), Digits.atMost(6))
            .words(Text.of("views.distribution"))
            .words(Text.of("views.description"))
            .words(Text.of("views.changed"))
            .note(Text.of("views.model-rows.note"));
    for (AppliedModel.Line line :
        model.lines().stream().sorted(Comparator.comparing(line -> !line.applies())).toList()) {
      ModelRow row = line.used();
      Stream<@Nullable Object> values =
          Stream.of(
              row.name(),
              Text.of(line.applies() ? "common.yes" : "common.no"),
              Text.of(row.relative() ? "views.relative-row" : "views.absolute-row"),
              row.value(),
              row.percent(),
              AppliedModel.isNominal(row) ? null : row.distribution(),
              line.description(),
              change(line));
      Mark mark = line.isChanged() ? Mark.STRONG : Mark.NONE;
      table.row(
          values.map(value -> Table.marked(value, line.applies() ? mark : Mark.MUTED)).toArray());
    }
    return table.build();
  }

  private static Text change(AppliedModel.Line line) {
    ModelRow original = line.original();
    if (original == null) {
      return Text.of("views.row-added");
    }
    if (!line.isChanged()) {
      return Text.literal(original.changed());
    }
    return original.percent() == null
        ? Text.of("views.changed-from-value", original.value())
        : Text.of("views.changed-from-percent", original.percent());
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
