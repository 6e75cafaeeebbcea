package org.plusminus.air.display;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.LevelPrecision;
import org.plusminus.air.PrecisionMethod;
import org.plusminus.air.Regression;
import org.plusminus.air.Regression.Observation;
import org.plusminus.air.Stage;
import org.plusminus.air.Weighting;
import org.plusminus.gum.Interval;
import org.plusminus.present.Plot;
import org.plusminus.present.Plot.Axis;
import org.plusminus.present.Plot.Point;
import org.plusminus.present.Plot.Series;
import org.plusminus.present.Plot.Style;
import org.plusminus.present.Table;
import org.plusminus.stats.VarianceFunction;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * A calibration or a recovery: its coefficients and plots. A unit may be empty if it is not known.
 */
public final class RegressionViews {
  private static final int CURVE_STEPS = 40;

  private RegressionViews() {}

  /** The coefficients with their standard errors; the note gives N and the weighting. */
  public static Table coefficients(Regression line) {
    Table.Builder table =
        Table.titled(line.table().label())
            .words(Text.of("views.coefficient"))
            .numbers(Text.of("views.value"), Digits.significant(6))
            .numbers(Text.of("views.standard-error"), Digits.significant(4));
    List<String> names = List.of("views.intercept", "views.slope", "views.curvature");
    for (int power = 0; power < line.curve().size(); power++) {
      table.row(
          Text.of("views.with-symbol", Text.of(names.get(power)), line.symbols().get(power)),
          line.coefficient(power),
          line.standardError(power));
    }
    line.shifts()
        .forEach(
            shift ->
                table.row(
                    Text.of("views.shift", shift.condition()),
                    shift.value(),
                    shift.standardError()));
    return table
        .note(Text.of("views.regression.note", line.observations().size(), weighting(line)))
        .build();
  }

  /** The weighting that was used, in words. */
  public static Text weighting(Regression line) {
    if (line.weighting() != Weighting.AUTO && line.weighting() != Weighting.NONE) {
      return Text.of("views.weights.chosen", line.weighting());
    }
    return line.variance().map(RegressionViews::weighting).orElse(Text.of("views.weights.none"));
  }

  private static Text weighting(VarianceFunction variance) {
    Digits digits = Digits.atMost(3);
    // At the boundary p = 0 the search ends on a number that is merely tiny.
    double p = variance.p() < 1e-12 * variance.at(variance.lowest()) ? 0 : variance.p();
    return switch (variance.shape()) {
      case CONSTANT -> Text.of("views.weights.constant");
      case LINEAR -> Text.of("views.weights.linear", digits.of(p), digits.of(variance.q()));
      case QUADRATIC -> Text.of("views.weights.quadratic", digits.of(p), digits.of(variance.q()));
    };
  }

  /**
   * The signals and the line through them.
   *
   * @param rows the table's rows, for the values that were left out
   */
  public static Plot calibration(Regression line, List<Level> rows, String unit) {
    Interval span = line.targets();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            Text.of("views.line"), Style.LINE, curve(span.low(), span.high(), line::valueAt)));
    series.add(
        new Series(
            Text.of("views.measured"),
            Style.POINTS,
            points(line.observations(), value -> value.entry().number())));
    addExcluded(series, rows, (row, entry) -> entry.number());
    return new Plot(
        line.table().label(), targets(unit), Axis.linear(Text.of("views.signal")), series);
  }

  /**
   * Each residual in units of its own standard deviation, so that a good fit shows an even band.
   */
  public static Plot residuals(Regression line, String unit) {
    List<Series> series = new ArrayList<>(List.of(guide(line, 0)));
    byCondition(line.observations())
        .forEach(
            (condition, values) ->
                series.add(
                    new Series(
                        line.table() == DataTable.RECOVERY ? condition.label() : Text.EMPTY,
                        Style.POINTS,
                        points(values, Observation::standardised))));
    return new Plot(
        Text.of("views.residuals"),
        targets(unit),
        Axis.linear(Text.of("views.standardised")),
        series);
  }

  /** The recovery in percent, by target value and condition. */
  public static Plot recovery(Regression line, List<Level> rows, String unit) {
    List<Observation> spiked =
        line.observations().stream().filter(value -> value.target() > 0).toList();
    DoubleSummaryStatistics span =
        spiked.stream().mapToDouble(Observation::target).summaryStatistics();
    List<Series> series = new ArrayList<>();
    series.add(Series.level(Text.EMPTY, Style.GUIDE, 100, span.getMin(), span.getMax()));
    series.add(
        new Series(
            Text.of("views.line"),
            Style.LINE,
            curve(span.getMin(), span.getMax(), x -> 100 * line.valueAt(x) / x)));
    byCondition(spiked)
        .forEach(
            (condition, values) ->
                series.add(
                    new Series(
                        condition.label(),
                        Style.POINTS,
                        points(values, value -> 100 * value.entry().number() / value.target()))));
    addExcluded(series, rows, (row, entry) -> 100 * entry.number() / row.target().number());
    return new Plot(
        line.table().label(),
        targets(unit),
        Axis.linear(line.table().label().withUnit("%")),
        series);
  }

  /** The standard deviation of each set of repeats, and the variance function's square root. */
  public static Plot variance(Regression line, String unit) {
    List<Series> function =
        line
            .variance()
            .map(
                v ->
                    new Series(
                        Text.of("views.variance.used"),
                        Style.LINE,
                        curve(line, x -> Math.sqrt(v.at(x)))))
            .stream()
            .toList();
    return scatter(line, unit, Text.of("views.variance"), function);
  }

  /** The same for a recovery, with both ways to its precision. */
  @Internal
  public static Plot precision(Regression line, String unit, PrecisionMethod used) {
    VarianceFunction variance = line.variance().orElseThrow();
    LevelPrecision levels = LevelPrecision.of(line);
    List<Point> corners =
        Stream.concat(
                Stream.of(line.targets().low(), line.targets().high()),
                levels.targets().stream().map(LevelPrecision.Target::value))
            .sorted()
            .distinct()
            .map(x -> new Point(x, levels.at(x)))
            .toList();
    return scatter(
        line,
        unit,
        Stage.PRECISION.label(),
        List.of(
            way(PrecisionMethod.FUNCTION, used, curve(line, x -> Math.sqrt(variance.at(x)))),
            way(PrecisionMethod.LEVEL, used, corners)));
  }

  private static Series way(PrecisionMethod method, PrecisionMethod used, List<Point> points) {
    return method == used
        ? new Series(Text.of("views.precision.as-used", method), Style.LINE, points)
        : new Series(method.label(), Style.GUIDE, points);
  }

  /** Each target value's own standard deviation beside that of the variance function. */
  @Internal
  public static Table levels(Regression line, String unit, PrecisionMethod used) {
    Digits digits = Digits.significant(3);
    Table.Builder table =
        Table.titled(Text.of("views.precision"))
            .numbers(Text.of("views.target").withUnit(unit), Digits.AS_GIVEN)
            .numbers(Text.of("views.precision.function"), digits)
            .numbers(Text.of("views.precision.own"), digits)
            .numbers(Text.of("views.precision.dof"), Digits.AS_GIVEN);
    for (LevelPrecision.Target target : LevelPrecision.of(line).targets()) {
      table.row(
          target.value(),
          Math.sqrt(line.variance().orElseThrow().at(target.value())),
          target.deviation(),
          target.dof());
    }
    return table.note(Text.of("views.precision.note", used)).build();
  }

  private static Plot scatter(Regression line, String unit, Text title, List<Series> curves) {
    List<Point> cells =
        line.replicates().stream()
            .filter(cell -> cell.variance() > 0)
            .map(cell -> new Point(cell.x(), Math.sqrt(cell.variance())))
            .toList();

    List<Series> series = new ArrayList<>(List.of(guide(line, 0)));
    series.addAll(curves);
    series.add(new Series(Text.of("views.variance.repeats"), Style.POINTS, cells));
    return new Plot(
        title,
        targets(unit),
        Axis.linear(
            Text.of("views.deviation").withUnit(line.table() == DataTable.RECOVERY ? unit : "")),
        series);
  }

  private static Axis targets(String unit) {
    return Axis.linear(Text.of("views.target").withUnit(unit));
  }

  private static Series guide(Regression line, double y) {
    return Series.level(Text.EMPTY, Style.GUIDE, y, line.targets().low(), line.targets().high());
  }

  private static Map<Condition, List<Observation>> byCondition(List<Observation> values) {
    return values.stream()
        .collect(Collectors.groupingBy(Observation::condition, TreeMap::new, Collectors.toList()));
  }

  private static List<Point> points(List<Observation> values, ToDoubleFunction<Observation> y) {
    return values.stream()
        .map(
            value ->
                new Point(
                    value.target(),
                    y.applyAsDouble(value),
                    0,
                    Text.literal(value.entry().where().inFile())))
        .toList();
  }

  private static List<Point> curve(Regression line, DoubleUnaryOperator y) {
    DoubleSummaryStatistics span =
        line.observations().stream().mapToDouble(Observation::target).summaryStatistics();
    return curve(span.getMin(), span.getMax(), y);
  }

  private static List<Point> curve(double from, double to, DoubleUnaryOperator y) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= CURVE_STEPS; i++) {
      // Closer together at the low end, where these curves bend.
      double x = from + (to - from) * i * i / (CURVE_STEPS * CURVE_STEPS);
      points.add(new Point(x, y.applyAsDouble(x)));
    }
    return points;
  }

  private static void addExcluded(
      List<Series> series, List<Level> rows, BiFunction<Level, Entry, Double> y) {
    List<Point> points = new ArrayList<>();
    for (Level row : rows) {
      for (Entry entry : row.values()) {
        if (entry.isExcluded()
            && entry.value() != null
            && row.target().value() != null
            && Double.isFinite(y.apply(row, entry))) {
          points.add(
              new Point(
                  row.target().number(), y.apply(row, entry), 0, Text.literal(entry.exclusion())));
        }
      }
    }
    if (!points.isEmpty()) {
      series.add(new Series(Text.of("views.left-out"), Style.EXCLUDED, points));
    }
  }
}
