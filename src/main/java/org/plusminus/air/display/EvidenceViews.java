package org.plusminus.air.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.plusminus.air.DataTable;
import org.plusminus.air.Deviations;
import org.plusminus.air.Entry;
import org.plusminus.air.Evidence;
import org.plusminus.air.Level;
import org.plusminus.air.Storage;
import org.plusminus.present.Plot;
import org.plusminus.present.Plot.Axis;
import org.plusminus.present.Plot.Point;
import org.plusminus.present.Plot.Series;
import org.plusminus.present.Plot.Style;
import org.plusminus.present.Table;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The tables Control, Pumps and Storage: their figures and plots. */
@Internal
public final class EvidenceViews {
  private static final Digits PERCENT = Digits.significant(3);

  private EvidenceViews() {}

  /** What the table gives; for storage a row for each setting. */
  public static Table figures(DataTable table, Evidence.Figure figure) {
    return figure instanceof Storage storage
        ? figures(storage)
        : figures(table, (Deviations) figure);
  }

  private static Table figures(DataTable table, Deviations deviations) {
    return Table.titled(table.label())
        .words(Text.of("views.quantity"))
        .numbers(Text.of("views.value"), PERCENT)
        .words(Text.of("views.unit"))
        .row(Text.of("views.blanks.count"), Digits.AS_GIVEN.of(deviations.count()), null)
        .row(Text.of("evidence.mean"), 100 * deviations.mean(), "%")
        .row(Text.of("evidence.root-mean-square"), 100 * deviations.uncertainty(), "%")
        .build();
  }

  private static Table figures(Storage storage) {
    Table.Builder table =
        Table.titled(DataTable.STORAGE.label())
            .words(DataTable.STORAGE.nameHeading())
            .numbers(Text.literal("N"), Digits.AS_GIVEN)
            .numbers(Text.of("evidence.start"), Digits.significant(4))
            .numbers(Text.of("evidence.slope"), PERCENT)
            .numbers(Text.of("evidence.change").withUnit("%"), PERCENT);
    for (Storage.Series series : storage.series()) {
      table.row(
          series.label(),
          series.count(),
          series.start(),
          series.slope(),
          Table.marked(
              100 * series.change(), series.losesTooMuch() ? Table.Mark.BAD : Table.Mark.NONE));
    }
    return table
        .note(
            Text.of("evidence.storage.note", storage.days(), PERCENT.of(100 * storage.halfWidth())))
        .build();
  }

  /** In a sentence or two: what the budget makes of the table. */
  public static Text effect(DataTable table, Evidence.Figure figure, boolean used) {
    Text effect =
        Text.of(
            used ? "evidence.effect.used" : "evidence.effect.overruled",
            Evidence.inputOf(table),
            PERCENT.of(100 * figure.uncertainty()),
            figure.distribution());
    return losesTooMuch(figure)
        ? Text.of("common.finding", Text.of("evidence.effect.loss"), effect)
        : effect;
  }

  /** Whether {@link #effect} warns. */
  public static boolean warns(Evidence.Figure figure, boolean used) {
    return !used || losesTooMuch(figure);
  }

  private static boolean losesTooMuch(Evidence.Figure figure) {
    return figure instanceof Storage storage && storage.losesTooMuch();
  }

  public static Plot plot(DataTable table, Evidence.Figure figure, List<Level> rows) {
    return figure instanceof Storage storage
        ? plot(storage)
        : chart(table, 100 * figure.uncertainty(), rows);
  }

  /** A control chart, in the order of the rows. */
  private static Plot chart(DataTable table, double u, List<Level> rows) {
    List<Point> used = new ArrayList<>();
    List<Point> leftOut = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Level row = rows.get(i);
      add(
          row,
          i + 1,
          value -> 100 * Deviations.fraction(table, row.target().number(), value),
          used,
          leftOut);
    }
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.level(Text.EMPTY, Style.GUIDE, 0, 1, rows.size()),
                Series.level(Text.literal("± 2 u"), Style.GUIDE, 2 * u, 1, rows.size()),
                Series.level(Text.EMPTY, Style.GUIDE, -2 * u, 1, rows.size()),
                Series.level(Text.literal("± 3 u"), Style.LIMIT, 3 * u, 1, rows.size()),
                Series.level(Text.EMPTY, Style.LIMIT, -3 * u, 1, rows.size()),
                new Series(Text.of("views.measured"), Style.POINTS, used)));
    return plot(
        Text.of(table == DataTable.PUMPS ? "evidence.plot.pumps" : "evidence.plot.control"),
        Text.of("evidence.row"),
        Text.of("evidence.deviation"),
        series,
        leftOut);
  }

  /** Each setting in percent of its own line's start, so that all share the limit. */
  private static Plot plot(Storage storage) {
    List<Series> series = new ArrayList<>();
    List<Point> leftOut = new ArrayList<>();
    double end =
        Math.max(
            storage.days(),
            storage.series().stream().mapToDouble(Storage.Series::lastDay).max().orElseThrow());
    for (Storage.Series one : storage.series()) {
      List<Point> used = new ArrayList<>();
      one.rows().stream()
          .filter(row -> row.target().isUsed())
          .forEach(
              row ->
                  add(
                      row,
                      row.target().number(),
                      value -> 100 * value / one.start(),
                      used,
                      leftOut));
      series.add(new Series(one.label(), Style.POINTS, used));
      series.add(
          new Series(
              Text.of("evidence.plot.line", one.label()),
              Style.LINE,
              List.of(
                  new Point(0, 100), new Point(end, 100 + 100 * one.slope() * end / one.start()))));
    }
    series.add(
        Series.level(
            Text.of("evidence.plot.most-loss"),
            Style.LIMIT,
            100 - 100 * Storage.MOST_CHANGE,
            0,
            end));
    return plot(
        DataTable.STORAGE.label(),
        DataTable.STORAGE.targetHeading(),
        Text.of("evidence.plot.of-start"),
        series,
        leftOut);
  }

  private static Plot plot(
      Text title, Text x, Text percent, List<Series> series, List<Point> leftOut) {
    if (!leftOut.isEmpty()) {
      series.add(new Series(Text.of("views.left-out"), Style.EXCLUDED, leftOut));
    }
    return new Plot(title, Axis.linear(x), Axis.linear(percent.withUnit("%")), series);
  }

  private static void add(
      Level row, double x, DoubleUnaryOperator y, List<Point> used, List<Point> leftOut) {
    for (Entry entry : row.values()) {
      if (entry.value() != null
          && row.target().isUsed()
          && Double.isFinite(y.applyAsDouble(entry.number()))) {
        String label =
            entry.isUsed()
                ? (row.name() + " " + entry.where().inFile()).strip()
                : entry.exclusion();
        (entry.isUsed() ? used : leftOut)
            .add(new Point(x, y.applyAsDouble(entry.number()), 0, Text.literal(label)));
      }
    }
  }

  /** How a table gives its figure. */
  public static Text method(DataTable table) {
    return Text.of(
        switch (table) {
          case CONTROL -> "evidence.method.control";
          case PUMPS -> "evidence.method.pumps";
          default -> "evidence.method.storage";
        });
  }

  /** What belongs in a table. */
  public static Text instructions(DataTable table) {
    return Text.of(
        switch (table) {
          case CONTROL -> "evidence.instructions.control";
          case PUMPS -> "evidence.instructions.pumps";
          default -> "evidence.instructions.storage";
        });
  }
}
