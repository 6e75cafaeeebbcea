package org.plusminus.ui.air.calculate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.Influence;
import org.plusminus.air.display.ResultViews;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.Calculation;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;
import org.plusminus.ui.plot.PlotPane;

/** The budget beside its chart, both cut to the room that the window has for them. */
final class BudgetPane {
  private static final int SYMBOL_COLUMN = 1;
  private static final int MOST_BARS = 10;
  private static final double TABLE_PERCENT = 68;

  private BudgetPane() {}

  static Node create(Calculation calculation) {
    ObservableValue<AirResult> result = calculation.part(AirEvaluation::result);
    Node figures =
        Layouts.split(
            new TablePane("budget", result.map(BudgetPane::table)),
            new PlotPane("contributions", result.map(BudgetPane::chart)),
            TABLE_PERCENT);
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
    List<Influence> influences = result.influences();
    List<List<Table.Cell>> rows =
        IntStream.range(0, influences.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -Math.abs(influences.get(row).share())))
            .map(row -> withoutSymbol(full.rows().get(row)))
            .toList();
    return new Table(full.title(), withoutSymbol(full.columns()), rows, full.note());
  }

  private static <T> List<T> withoutSymbol(List<T> row) {
    return IntStream.range(0, row.size())
        .filter(i -> i != SYMBOL_COLUMN)
        .mapToObj(row::get)
        .toList();
  }

  /** The smallest contributions are added up in the last bar. */
  static Plot chart(AirResult result) {
    Plot full = ResultViews.contributions(result);
    List<Plot.Point> all = full.series().get(0).points();
    if (all.size() <= MOST_BARS) {
      return full;
    }
    List<Plot.Point> bars = new ArrayList<>(all.subList(0, MOST_BARS - 1));
    List<Plot.Point> rest = all.subList(bars.size(), all.size());
    double share = rest.stream().mapToDouble(Plot.Point::x).sum();
    bars.add(new Plot.Point(share, bars.size(), 0, Text.of("workplace.others", rest.size())));
    return new Plot(
        full.title(),
        full.x(),
        Plot.Axis.categories(Text.EMPTY, bars.stream().map(Plot.Point::label).toList()),
        List.of(new Plot.Series(Text.EMPTY, Plot.Style.BARS, bars)));
  }
}
