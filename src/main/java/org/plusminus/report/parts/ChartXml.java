package org.plusminus.report.parts;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plusminus.present.Plot;
import org.plusminus.text.Language;

/** A plot as a native chart: a bar chart where that can show it, else a scatter chart. */
record ChartXml(
    Plot plot,
    int heightInPoints,
    List<Plot.Series> all,
    ChartData data,
    ChartSeries series,
    Language language) {
  static final String AXIS_IDS = Xml.value("axId", 1) + Xml.value("axId", 2);
  static final int LABELS_ACROSS = 45;

  private static final int CHARACTERS_ACROSS = 85;

  static String of(Block.Chart block, ChartData data, Language language) {
    Plot plot = block.plot();
    List<Plot.Series> all =
        plot.series().stream().filter(each -> !each.points().isEmpty()).toList();
    ChartXml chart = new ChartXml(plot, block.height(), all, data, new ChartSeries(), language);
    long bars = all.stream().filter(ChartXml::isBars).count();
    // No spreadsheet program draws lines over lying bars.
    boolean scatter = bars == 0 || (chart.isLying() && bars < all.size());
    return chart.around(scatter ? new ScatterChart(chart).xml() : new BarChart(chart).xml());
  }

  private String around(String area) {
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
            series.legend(!hasCategories()),
            Xml.value("plotVisOnly", 0),
            Xml.value("dispBlanksAs", "gap"))
        + Xml.element("spPr", Xml.fill("FFFFFF"), Xml.NO_LINE)
        + "</c:chartSpace>";
  }

  boolean isLying() {
    return plot.y().scale() == Plot.Scale.CATEGORY;
  }

  boolean hasCategories() {
    return isLying() || plot.x().scale() == Plot.Scale.CATEGORY;
  }

  ChartAxis xAxis() {
    DoubleStream values = points().mapToDouble(Plot.Point::x);
    return ChartAxis.covering(plot.x(), isLying() ? withBaseOfBars(values) : values);
  }

  ChartAxis yAxis() {
    DoubleStream values =
        points()
            .flatMapToDouble(
                point -> DoubleStream.of(point.y() - point.error(), point.y() + point.error()));
    return ChartAxis.covering(plot.y(), withBaseOfBars(values));
  }

  /**
   * Keeps the names of categories from being cut or wrapped. Sizes are parts of the whole chart.
   */
  String roomForLabels() {
    List<String> below = categories(plot.x());
    double left = Math.min(0.45, Math.max(0.11, 0.06 + 0.008 * longest(categories(plot.y()))));
    double labels = turn(below) == 0 ? 22 : Math.min(90, 14 + 5 * longest(below));
    double bottom =
        (labels + (below.isEmpty() ? 16 : 0) + (series.hasLegend() ? 24 : 0)) / heightInPoints;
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

  List<String> categories(Plot.Axis axis) {
    return axis.categories().stream().map(name -> name.in(language)).toList();
  }

  /** Labels stand on end where they would not fit side by side. */
  static int turn(List<String> labels) {
    return labels.size() * (longest(labels) + 1) > CHARACTERS_ACROSS ? -90 : 0;
  }

  private static int longest(List<String> labels) {
    return labels.stream().mapToInt(String::length).max().orElse(0);
  }

  static boolean isBars(Plot.Series each) {
    return each.style() == Plot.Style.BARS;
  }

  static boolean hasErrors(Plot.Series each) {
    return each.points().stream().anyMatch(point -> point.error() > 0);
  }

  private DoubleStream withBaseOfBars(DoubleStream values) {
    return all.stream().anyMatch(ChartXml::isBars)
        ? DoubleStream.concat(values, DoubleStream.of(0))
        : values;
  }

  private Stream<Plot.Point> points() {
    return all.stream().flatMap(each -> each.points().stream());
  }
}
