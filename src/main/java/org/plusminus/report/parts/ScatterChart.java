package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.plusminus.present.Plot;
import org.plusminus.text.Text;

/** Points and lines on two axes of numbers, either of which may stand for categories. */
record ScatterChart(ChartXml chart) {
  private static final double HALF_BAR = 0.3;

  String xml() {
    ChartAxis x = chart.xAxis();
    ChartAxis y = chart.yAxis();
    StringBuilder content = new StringBuilder();
    for (Plot.Series each : chart.all()) {
      List<Plot.Point> points = ChartXml.isBars(each) ? outlines(each) : each.points();
      content.append(
          chart.series().scattered(each, store(each.name(), points, ChartXml.hasErrors(each))));
    }
    content.append(categoryLabels(x, false, y.min())).append(categoryLabels(y, true, x.min()));
    return (chart.hasCategories() ? chart.roomForLabels() : "")
        + Xml.element(
            "scatterChart",
            Xml.value("scatterStyle", "lineMarker"),
            Xml.value("varyColors", 0),
            content.toString(),
            ChartXml.AXIS_IDS)
        + x.xml(1, false, false, chart.language())
        + y.xml(2, true, false, chart.language());
  }

  private static List<Plot.Point> outlines(Plot.Series lyingBars) {
    List<Plot.Point> outline = new ArrayList<>();
    for (Plot.Point bar : lyingBars.points()) {
      outline.add(new Plot.Point(0, bar.y() - HALF_BAR));
      outline.add(new Plot.Point(bar.x(), bar.y() - HALF_BAR));
      outline.add(new Plot.Point(bar.x(), bar.y() + HALF_BAR));
      outline.add(new Plot.Point(0, bar.y() + HALF_BAR));
    }
    return outline;
  }

  private ChartData.References store(Text name, List<Plot.Point> points, boolean withErrors) {
    return chart
        .data()
        .store(
            name,
            points.stream()
                .map(point -> ChartAxis.coordinate(chart.plot().x(), point.x()))
                .toList(),
            points.stream().map(point -> height(point.y())).toList(),
            withErrors ? points.stream().map(Plot.Point::error).toList() : List.of());
  }

  /** The first category is at the top. */
  private double height(double y) {
    Plot.Axis axis = chart.plot().y();
    return chart.isLying() ? axis.categories().size() - 1 - y : ChartAxis.coordinate(axis, y);
  }

  /** Unseen points along the edge carry the categories' names. */
  private String categoryLabels(ChartAxis axis, boolean upright, double edge) {
    List<String> names = chart.categories(axis.axis());
    if (names.isEmpty()) {
      return "";
    }
    int every = upright ? 1 : 1 + (names.size() - 1) / ChartXml.LABELS_ACROSS;
    List<Integer> named =
        IntStream.range(0, names.size()).filter(i -> i % every == 0).boxed().toList();
    List<Double> places =
        named.stream().map(index -> upright ? height(index) : (double) index).toList();
    List<Double> edges = Collections.nCopies(places.size(), edge);
    return chart
        .series()
        .labels(
            named.stream().map(names::get).toList(),
            chart
                .data()
                .store(Text.EMPTY, upright ? edges : places, upright ? places : edges, List.of()),
            upright,
            upright ? 0 : ChartXml.turn(names));
  }
}
