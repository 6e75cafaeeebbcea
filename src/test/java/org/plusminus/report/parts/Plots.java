package org.plusminus.report.parts;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plusminus.present.Plot;
import org.plusminus.present.Plot.Axis;
import org.plusminus.present.Plot.Point;
import org.plusminus.present.Plot.Series;
import org.plusminus.present.Plot.Style;
import org.plusminus.text.Text;

/** Made-up plots that between them use every style and scale. */
final class Plots {
  private Plots() {}

  static List<Plot> ofEveryKind(String title) {
    Text name = Text.literal(title);
    Axis linear = Axis.linear(name);
    Axis few = categories(5);
    Series limit = Series.level(Text.literal("Limit"), Style.LIMIT, 2, -0.5, 4.5);
    Series lying = series(Style.BARS, 5, i -> new Point(5 - i, i));
    Series withErrors = series(Style.POINTS, 30, i -> new Point(i, Math.sin(i), 0.3, name));
    return List.of(
        new Plot(name, linear, few, List.of(lying)),
        new Plot(
            name, few, linear, List.of(series(Style.BARS, 5, i -> new Point(i, i - 1.5)), limit)),
        new Plot(name, categories(30), linear, List.of(withErrors, limit)),
        new Plot(
            name, linear, few, List.of(lying, series(Style.GUIDE, 2, i -> new Point(2, 4 * i)))),
        new Plot(
            name,
            linear,
            linear,
            List.of(
                series(Style.BARS, 40, i -> bell(i / 10.0)),
                series(Style.LINE, 81, i -> bell(i / 20.0)),
                series(Style.LIMIT, 2, i -> new Point(3.02, i)))),
        new Plot(
            name,
            Axis.logarithmic(name),
            Axis.logarithmic(name),
            List.of(
                series(Style.POINTS, 6, i -> new Point(0.02 * Math.pow(4, i), 1 + i * i)),
                series(Style.EXCLUDED, 1, i -> new Point(1, 2)),
                series(Style.LINE, 0, i -> new Point(1, 1)))),
        new Plot(
            name,
            Axis.dates(name),
            linear,
            List.of(series(Style.LINE, 90, i -> new Point(20_000 + i, 100 + Math.sin(i))))),
        new Plot(
            Text.EMPTY, linear, linear, List.of(series(Style.POINTS, 1, i -> new Point(0, 0)))));
  }

  private static Point bell(double x) {
    return new Point(x, Math.exp(-(x - 2) * (x - 2)));
  }

  private static Axis categories(int count) {
    return Axis.categories(
        Text.literal("Laboratory"),
        IntStream.range(0, count).mapToObj(i -> Text.literal("Lab " + i)).toList());
  }

  private static Series series(Style style, int count, IntFunction<Point> point) {
    return new Series(
        Text.literal(style.name()), style, IntStream.range(0, count).mapToObj(point).toList());
  }
}
