package org.plusminus.report.parts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.present.Plot;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** A plot as a native chart: a bar chart where that can show it, else a scatter chart. */
final class ChartXml {
  private static final String AXIS_IDS = Xml.value("axId", 1) + Xml.value("axId", 2);
  private static final int CHARACTERS_ACROSS = 85;
  private static final int LABELS_ACROSS = 45;
  private static final int MOST_SERIES = 250;

  private final Plot plot;
  private final int heightInPoints;
  private final List<Plot.Series> all;
  private final ChartData data;
  private final Language language;
  private final ChartSeries series = new ChartSeries();
  private final boolean lying;

  ChartXml(Block.Chart chart, ChartData data, Language language) {
    this.plot = chart.plot();
    this.heightInPoints = chart.height();
    this.all =
        plot.series().stream().filter(each -> !each.points().isEmpty()).limit(MOST_SERIES).toList();
    this.data = data;
    this.language = language;
    this.lying = plot.y().scale() == Plot.Scale.CATEGORY;
  }

  String xml() {
    long bars = all.stream().filter(ChartXml::isBars).count();
    // No spreadsheet program draws lines over lying bars.
    String area = bars == 0 || (lying && bars < all.size()) ? scatterChart() : barChart();
    String title = plot.title().in(language);
    return "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
        + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">"
        + Xml.value("roundedCorners", 0)
        + Xml.element(
            "chart",
            title.isBlank()
                ? ""
                : Xml.element("title", Xml.words(title, 10, true, 0), Xml.value("overlay", 0)),
            Xml.value("autoTitleDeleted", title.isBlank() ? 1 : 0),
            Xml.element("plotArea", area, Xml.element("spPr", "<a:noFill/>")),
            series.legend(),
            Xml.value("plotVisOnly", 0),
            Xml.value("dispBlanksAs", "gap"))
        + Xml.element("spPr", Xml.fill("FFFFFF"), Xml.NO_LINE)
        + "</c:chartSpace>";
  }

  private String barChart() {
    Plot.Axis along = lying ? plot.y() : plot.x();
    boolean histogram = along.scale() != Plot.Scale.CATEGORY;
    List<Double> places = places(along);
    List<String> names = names(along, places);
    StringBuilder bars = new StringBuilder();
    StringBuilder others = new StringBuilder();
    for (Plot.Series each : all) {
      if (isBars(each)) {
        bars.append(series.bars(each, storeAt(places, names, each), histogram));
      }
    }
    for (Plot.Series each : all) {
      if (!isBars(each)) {
        others.append(series.overBars(each, storeAt(places, names, each)));
      }
    }
    long filled =
        all.stream().filter(ChartXml::isBars).mapToLong(each -> each.points().size()).sum();
    String chart =
        Xml.element(
            "barChart",
            Xml.value("barDir", lying ? "bar" : "col"),
            Xml.value("grouping", "clustered"),
            Xml.value("varyColors", 0),
            bars.toString(),
            Xml.value("gapWidth", histogram ? 0 : 45),
            Xml.value("overlap", filled <= places.size() ? 100 : 0),
            AXIS_IDS);
    if (!others.isEmpty()) {
      chart +=
          Xml.element(
              "lineChart",
              Xml.value("grouping", "standard"),
              Xml.value("varyColors", 0),
              others.toString(),
              Xml.value("marker", 1),
              AXIS_IDS);
    }
    int labelEvery = lying ? 1 : 1 + (places.size() - 1) / (histogram ? 8 : LABELS_ACROSS);
    return chart
        + ChartAxis.ofBars(along, lying, labelEvery, lying || histogram ? 0 : turn(names), language)
        + (lying ? xAxis() : yAxis()).xml(2, !lying, true, language);
  }

  /** Lying bars are drawn from the bottom up, so their order is reversed. */
  private List<Double> places(Plot.Axis along) {
    if (along.scale() != Plot.Scale.CATEGORY) {
      return all.stream()
          .filter(ChartXml::isBars)
          .flatMap(each -> each.points().stream())
          .map(Plot.Point::x)
          .distinct()
          .sorted()
          .toList();
    }
    int count = along.categories().size();
    return IntStream.range(0, count).mapToObj(i -> (double) (lying ? count - 1 - i : i)).toList();
  }

  private List<String> names(Plot.Axis along, List<Double> places) {
    double span = places.get(places.size() - 1) - places.get(0);
    Digits digits = span > 0 ? ChartAxis.digitsOf(span / places.size()) : Digits.atMost(4);
    return places.stream()
        .map(
            place ->
                switch (along.scale()) {
                  case CATEGORY -> along.categories().get(place.intValue()).in(language);
                  case DATE -> LocalDate.ofEpochDay(place.longValue()).toString();
                  case LINEAR, LOGARITHMIC -> digits.format(place, language);
                })
        .toList();
  }

  private ChartData.References storeAt(List<Double> places, List<String> names, Plot.Series each) {
    NavigableMap<Double, Plot.Point> points = new TreeMap<>();
    each.points().forEach(point -> points.put(lying ? point.y() : point.x(), point));
    boolean joined =
        !isBars(each) && each.style() != Plot.Style.POINTS && each.style() != Plot.Style.EXCLUDED;
    List<Double> values = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (double place : places) {
      Plot.Point point = points.get(place);
      if (point == null) {
        values.add(joined ? interpolate(points, place) : Double.NaN);
      } else {
        values.add(lying ? point.x() : point.y());
      }
      errors.add(point == null ? 0 : point.error());
    }
    return data.store(each.name(), names, values, hasErrors(each) ? errors : List.of());
  }

  private static double interpolate(NavigableMap<Double, Plot.Point> points, double x) {
    Map.Entry<Double, Plot.Point> left = points.floorEntry(x);
    Map.Entry<Double, Plot.Point> right = points.ceilingEntry(x);
    if (left == null || right == null) {
      return Double.NaN;
    }
    double part = (x - left.getKey()) / (right.getKey() - left.getKey());
    return left.getValue().y() + part * (right.getValue().y() - left.getValue().y());
  }

  private String scatterChart() {
    ChartAxis x = xAxis();
    ChartAxis y = yAxis();
    StringBuilder content = new StringBuilder();
    for (Plot.Series each : all) {
      List<Plot.Point> points = isBars(each) ? outlines(each) : each.points();
      content.append(series.scattered(each, store(each.name(), points, hasErrors(each))));
    }
    String layout = "";
    if (x.hasCategories() || y.hasCategories()) {
      content.append(categoryLabels(x, false, y.min()));
      content.append(categoryLabels(y, true, x.min()));
      layout = roomForLabels();
    }
    return layout
        + Xml.element(
            "scatterChart",
            Xml.value("scatterStyle", "lineMarker"),
            Xml.value("varyColors", 0),
            content.toString(),
            AXIS_IDS)
        + x.xml(1, false, false, language)
        + y.xml(2, true, false, language);
  }

  private static List<Plot.Point> outlines(Plot.Series lyingBars) {
    List<Plot.Point> outline = new ArrayList<>();
    for (Plot.Point bar : lyingBars.points()) {
      outline.add(new Plot.Point(0, bar.y() - 0.3));
      outline.add(new Plot.Point(bar.x(), bar.y() - 0.3));
      outline.add(new Plot.Point(bar.x(), bar.y() + 0.3));
      outline.add(new Plot.Point(0, bar.y() + 0.3));
    }
    return outline;
  }

  private ChartData.References store(Text name, List<Plot.Point> points, boolean withErrors) {
    return data.store(
        name,
        points.stream().map(point -> ChartAxis.coordinate(plot.x(), point.x())).toList(),
        points.stream().map(point -> height(point.y())).toList(),
        withErrors ? points.stream().map(Plot.Point::error).toList() : List.of());
  }

  /** The first category is at the top. */
  private double height(double y) {
    return lying ? plot.y().categories().size() - 1 - y : ChartAxis.coordinate(plot.y(), y);
  }

  /** A scatter chart has only axes of numbers, so unseen points carry the categories' names. */
  private String categoryLabels(ChartAxis axis, boolean upright, double edge) {
    List<String> names = categories(axis.axis());
    if (names.isEmpty()) {
      return "";
    }
    int every = upright ? 1 : 1 + (names.size() - 1) / LABELS_ACROSS;
    List<Double> places =
        IntStream.range(0, names.size())
            .filter(i -> i % every == 0)
            .mapToObj(i -> (double) i)
            .toList();
    List<Double> edges = Collections.nCopies(places.size(), edge);
    return series.labels(
        places.stream().map(place -> names.get(place.intValue())).toList(),
        data.store(
            Text.EMPTY,
            upright ? edges : places,
            upright ? places.stream().map(this::height).toList() : edges,
            List.of()),
        upright,
        upright ? 0 : turn(names));
  }

  /** The chart does not know that those labels need room. Sizes are parts of the whole chart. */
  private String roomForLabels() {
    List<String> below = categories(plot.x());
    double left = Math.min(0.45, Math.max(0.11, 0.06 + 0.0095 * longest(categories(plot.y()))));
    double labels = turn(below) == 0 ? 22 : Math.min(90, 14 + 5 * longest(below));
    double bottom =
        (labels + (below.isEmpty() ? 22 : 0) + (series.hasLegend() ? 24 : 0)) / heightInPoints;
    double top = 30.0 / heightInPoints;
    return Xml.element(
        "layout",
        Xml.element(
            "manualLayout",
            Xml.value("layoutTarget", "inner"),
            Xml.value("xMode", "edge"),
            Xml.value("yMode", "edge"),
            Xml.value("x", left),
            Xml.value("y", top),
            Xml.value("w", 0.97 - left),
            Xml.value("h", 1 - top - bottom)));
  }

  private ChartAxis xAxis() {
    DoubleStream values = points().mapToDouble(Plot.Point::x);
    return ChartAxis.covering(plot.x(), lying ? withBaseOfBars(values) : values);
  }

  private ChartAxis yAxis() {
    DoubleStream values =
        points()
            .flatMapToDouble(
                point -> DoubleStream.of(point.y() - point.error(), point.y() + point.error()));
    return ChartAxis.covering(plot.y(), withBaseOfBars(values));
  }

  private DoubleStream withBaseOfBars(DoubleStream values) {
    return all.stream().anyMatch(ChartXml::isBars)
        ? DoubleStream.concat(values, DoubleStream.of(0))
        : values;
  }

  private Stream<Plot.Point> points() {
    return all.stream().flatMap(each -> each.points().stream());
  }

  private List<String> categories(Plot.Axis axis) {
    return axis.categories().stream().map(name -> name.in(language)).toList();
  }

  /** Labels stand on end where they would not fit side by side. */
  private static int turn(List<String> labels) {
    return labels.size() * (longest(labels) + 1) > CHARACTERS_ACROSS ? -90 : 0;
  }

  private static int longest(List<String> labels) {
    return labels.stream().mapToInt(String::length).max().orElse(0);
  }

  private static boolean isBars(Plot.Series each) {
    return each.style() == Plot.Style.BARS;
  }

  private static boolean hasErrors(Plot.Series each) {
    return each.points().stream().anyMatch(point -> point.error() > 0);
  }
}
