package org.plusminus.ui.air.calculate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.Influence;
import org.plusminus.air.display.ResultViews;
import org.plusminus.present.Table;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.Calculation;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;

/** The budget with a bar in each row and, where the window has the room, its totals by stage. */
final class BudgetPane {
  private static final int SYMBOL_COLUMN = 1;
  private static final double STAGES_WIDTH = 400;
  private static final double ROOM_FOR_STAGES = 1300;

  private BudgetPane() {}

  static Node create(Calculation calculation) {
    ObservableValue<AirResult> result = calculation.part(AirEvaluation::result);
    TablePane stages = new TablePane("stages", result.map(BudgetPane::stages)).withBars();
    stages.setPrefWidth(STAGES_WIDTH);
    HBox figures =
        Controls.styled(
            new HBox(
                Layouts.growing(new TablePane("budget", result.map(BudgetPane::table)).withBars()),
                stages),
            "evenly");
    Controls.shownIf(figures.widthProperty().greaterThan(ROOM_FOR_STAGES), stages);
    return Layouts.either(
        Controls.present(result),
        Controls.fadedIf(calculation.stale(), figures),
        Layouts.emptyState(
            Feather.BAR_CHART_2,
            Text.of("workplace.empty.budget"),
            Text.of("workplace.empty.budget.hint")));
  }

  /** Largest first, and without the symbols. */
  private static Table table(AirResult result) {
    Table full = ResultViews.budget(result);
    List<List<Table.Cell>> rows =
        largestFirst(full, result.influences().stream().map(Influence::share).toList()).stream()
            .map(BudgetPane::withoutSymbol)
            .toList();
    return new Table(full.title(), withoutSymbol(full.columns()), rows, full.note());
  }

  private static <T> List<T> withoutSymbol(List<T> row) {
    return IntStream.range(0, row.size())
        .filter(i -> i != SYMBOL_COLUMN)
        .mapToObj(row::get)
        .toList();
  }

  private static Table stages(AirResult result) {
    Table full = ResultViews.stages(result);
    return new Table(
        full.title(),
        full.columns(),
        largestFirst(full, List.copyOf(result.stages().values())),
        full.note());
  }

  private static List<List<Table.Cell>> largestFirst(Table table, List<Double> shares) {
    return IntStream.range(0, shares.size())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -Math.abs(shares.get(row))))
        .map(table.rows()::get)
        .toList();
  }
}
