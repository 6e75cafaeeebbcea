package org.plusminus.ui.air.calculate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.display.ResultViews;
import org.plusminus.present.Table;
import org.plusminus.text.Text;
import org.plusminus.ui.air.data.EvidenceLinks;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Calculation;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;

/** The budget with a bar in each row and, where the window has the room, its totals by stage. */
final class BudgetPane {
  private static final double STAGES_WIDTH = 400;
  private static final double ROOM_FOR_STAGES = 1300;

  private BudgetPane() {}

  static Node create(AirSession session) {
    Calculation calculation = session.calculation();
    ObservableValue<AirResult> result = calculation.part(AirEvaluation::result);
    TablePane stages = new TablePane("stages", result.map(BudgetPane::stages)).withBars();
    stages.setPrefWidth(STAGES_WIDTH);
    HBox figures =
        Controls.styled(
            new HBox(
                Layouts.growing(
                    new TablePane("budget", result.map(ResultViews::rankedBudget)).withBars()),
                stages),
            "evenly");
    Controls.shownIf(figures.widthProperty().greaterThan(ROOM_FOR_STAGES), stages);
    return Layouts.either(
        Controls.present(result),
        new VBox(
            Layouts.growing(Controls.fadedIf(calculation.stale(), figures)),
            EvidenceLinks.create(session)),
        Layouts.emptyState(
            Feather.BAR_CHART_2,
            Text.of("workplace.empty.budget"),
            Text.of("workplace.empty.budget.hint")));
  }

  private static Table stages(AirResult result) {
    Table full = ResultViews.stages(result);
    List<Double> shares = List.copyOf(result.stages().values());
    List<List<Table.Cell>> rows =
        IntStream.range(0, shares.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -shares.get(row)))
            .map(full.rows()::get)
            .toList();
    return new Table(full.title(), full.columns(), rows, full.note());
  }
}
