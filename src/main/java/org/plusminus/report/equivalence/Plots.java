package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Dataset;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.FieldData;
import org.plusminus.equivalence.Fit;
import org.plusminus.present.Plot;
import org.plusminus.present.Plot.Axis;
import org.plusminus.present.Plot.Point;
import org.plusminus.present.Plot.Series;
import org.plusminus.present.Plot.Style;
import org.plusminus.stats.OrthogonalLine;
import org.plusminus.text.Text;

/** The plots of a field test, all under the chosen correction. */
record Plots(Equivalence result) {
  private static final int STEPS = 45;

  /** W grows without bound towards zero, so its curve starts at a share of the limit value. */
  private static final double FROM_SHARE = 0.2;

  private static final double TO_SHARE = 2;

  Plot scatter(Fit fit) {
    Channel candidate = fit.candidate();
    List<Point> pairs = new ArrayList<>();
    List<Point> leftOut = new ArrayList<>();
    FieldData data = result.data();
    for (Campaign campaign : data.campaigns()) {
      for (Day day : campaign.days().stream().filter(data::isComplete).toList()) {
        (data.whyDiscarded(day).isEmpty() ? pairs : leftOut)
            .add(new Point(day.reference(), corrected(day, candidate), 0, Cells.name(day)));
      }
    }
    double from = Math.min(0, pairs.stream().mapToDouble(Point::x).min().orElseThrow());
    double to = pairs.stream().mapToDouble(Point::x).max().orElseThrow();
    OrthogonalLine line = fit.line();
    return new Plot(
        Text.of("equivalence.plot.scatter", candidate, result.chosen().correction().applied()),
        Axis.linear(Cells.concentration("equivalence.reference")),
        Axis.linear(candidate.label().withUnit(Channel.UNIT)),
        withPoints(
            new Series(Text.of("equivalence.pairs"), Style.POINTS, pairs),
            new Series(Text.of("equivalence.plot.left-out"), Style.EXCLUDED, leftOut),
            new Series(
                Text.of("equivalence.plot.line"),
                Style.LINE,
                List.of(new Point(from, line.valueAt(from)), new Point(to, line.valueAt(to)))),
            new Series(
                Text.literal("y = x"),
                Style.GUIDE,
                List.of(new Point(from, from), new Point(to, to)))));
  }

  /** Over all pairs, and for the dataset that decides. */
  Plot uncertainty() {
    double limit = result.limitValue();
    Fit worst = result.chosen().worstAt(limit);
    List<Fit> fits = new ArrayList<>(result.chosen().ofAllPairs());
    if (worst.dataset().kind() != Dataset.Kind.ALL) {
      fits.add(worst);
    }
    List<Series> series = new ArrayList<>();
    for (Fit fit : fits) {
      List<Point> curve =
          IntStream.rangeClosed(0, STEPS)
              .mapToDouble(step -> limit * (FROM_SHARE + (TO_SHARE - FROM_SHARE) * step / STEPS))
              .mapToObj(x -> new Point(x, fit.expandedAt(x)))
              .toList();
      series.add(new Series(fit.label(), Style.LINE, curve));
    }
    double objective = result.settings().get(EquivalenceSettings.OBJECTIVE);
    double top =
        series.stream()
            .flatMap(each -> each.points().stream())
            .mapToDouble(Point::y)
            .reduce(objective, Math::max);
    series.add(
        Series.level(
            Text.of("equivalence.plot.objective"), Style.LIMIT, objective, 0, limit * TO_SHARE));
    series.add(
        new Series(
            EquivalenceSettings.LIMIT_VALUE.label(),
            Style.GUIDE,
            List.of(new Point(limit, 0), new Point(limit, top))));
    return new Plot(
        Text.of("equivalence.plot.uncertainty"),
        Axis.linear(Cells.concentration("equivalence.concentration")),
        Axis.linear(Text.literal("W").withUnit("%")),
        series);
  }

  /** Against the row of the file where there are no dates. */
  Plot timeSeries(Text title, List<Day> days) {
    List<Series> series = new ArrayList<>();
    series.add(overTime(Text.of("equivalence.reference"), days, Day::hasReference, Day::reference));
    for (Channel candidate : result.data().candidates()) {
      series.add(
          overTime(
              candidate.label(),
              days,
              day -> day.has(candidate),
              day -> corrected(day, candidate)));
    }
    return new Plot(
        title,
        days.get(0).date() == null
            ? Axis.linear(Text.of("study.row"))
            : Axis.dates(Text.of("equivalence.column.date")),
        Axis.linear(Cells.concentration("equivalence.concentration")),
        withPoints(series.toArray(Series[]::new)));
  }

  private static Series overTime(
      Text name, List<Day> days, Predicate<Day> present, ToDoubleFunction<Day> value) {
    return new Series(
        name,
        Style.POINTS,
        days.stream()
            .filter(day -> !day.isExcluded() && present.test(day))
            .map(day -> new Point(place(day), value.applyAsDouble(day), 0, Cells.name(day)))
            .toList());
  }

  private static double place(Day day) {
    return day.date() == null ? day.source().row() : (double) day.date().toEpochDay();
  }

  private double corrected(Day day, Channel candidate) {
    return result.chosen().calibration().apply(day.value(candidate));
  }

  private static List<Series> withPoints(Series... all) {
    return Stream.of(all).filter(series -> !series.points().isEmpty()).toList();
  }
}
