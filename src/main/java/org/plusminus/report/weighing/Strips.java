package org.plusminus.report.weighing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plusminus.present.Plot;
import org.plusminus.text.Text;
import org.plusminus.weighing.Groups;
import org.plusminus.weighing.Score;

/** A plot with a strip for each laboratory, across which its items stand in their order. */
final class Strips<T> {
  private static final double WIDTH = 0.72;

  private final Map<String, List<T>> groups;
  private final Function<T, Text> label;
  private final List<Plot.Series> series = new ArrayList<>();

  Strips(List<T> items, Function<T, String> laboratory, Function<T, Text> label) {
    this.groups = Groups.by(items, laboratory);
    this.label = label;
  }

  static Strips<Score> of(List<Score> scores) {
    return new Strips<>(scores, score -> score.filter().laboratory(), Strips::name);
  }

  static Text name(Score score) {
    return Text.of("weighing.filter-of", score.filter().code(), score.filter().laboratory());
  }

  Strips<T> points(Text name, Predicate<T> which, ToDoubleFunction<T> y) {
    return points(name, which, y, item -> 0);
  }

  Strips<T> points(
      Text name, Predicate<T> which, ToDoubleFunction<T> y, ToDoubleFunction<T> error) {
    List<Plot.Point> points = new ArrayList<>();
    int strip = 0;
    for (List<T> items : groups.values()) {
      for (int i = 0; i < items.size(); i++) {
        T item = items.get(i);
        double x = strip + WIDTH * ((i + 0.5) / items.size() - 0.5);
        if (which.test(item)) {
          points.add(
              new Plot.Point(
                  x, y.applyAsDouble(item), error.applyAsDouble(item), label.apply(item)));
        }
      }
      strip++;
    }
    if (!points.isEmpty()) {
      series.add(new Plot.Series(name, Plot.Style.POINTS, points));
    }
    return this;
  }

  /** Horizontal lines, which the legend names once. */
  Strips<T> lines(Text name, Plot.Style style, double... heights) {
    for (int i = 0; i < heights.length; i++) {
      series.add(
          Plot.Series.level(
              i == 0 ? name : Text.EMPTY, style, heights[i], -0.5, groups.size() - 0.5));
    }
    return this;
  }

  Plot plot(Text title, Text y) {
    List<Text> names = groups.keySet().stream().map(Text::literal).toList();
    return new Plot(title, Plot.Axis.categories(Text.EMPTY, names), Plot.Axis.linear(y), series);
  }
}
