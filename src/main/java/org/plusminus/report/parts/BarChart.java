package org.plusminus.report.parts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plusminus.present.Plot;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Bars or a histogram. Other series are drawn over it at the places of its bars. */
final class BarChart {
  private static final int HISTOGRAM_LABELS = 8;

  private final ChartXml chart;
  private final List<Plot.Series> bars;
  private final boolean lying;
  private final Plot.Axis along;
  private final boolean histogram;
  private final List<Double> places;
  private final int labelEvery;
  private final List<String> names;

  BarChart(ChartXml chart) {
    this.chart = chart;
    bars = chart.all().stream().filter(ChartXml::isBars).toList();
    lying = chart.isLying();
    along = lying ? chart.plot().y() : chart.plot().x();
    histogram = !chart.hasCategories();
    places = histogram ? centres(bars) : categories(along, lying);
    labelEvery =
        lying
            ? 1
            : 1 + (places.size() - 1) / (histogram ? HISTOGRAM_LABELS : ChartXml.LABELS_ACROSS);
    names = IntStream.range(0, places.size()).mapToObj(this::name).toList();
  }

  String xml() {
    ChartAxis values = lying ? chart.xAxis() : chart.yAxis();
    boolean labelled = lying && bars.size() == 1 && values.step() >= 1;
    long filled = bars.stream().mapToLong(each -> each.points().size()).sum();
    String xml =
        Xml.element(
            "barChart",
            Xml.value("barDir", lying ? "bar" : "col"),
            Xml.value("grouping", "clustered"),
            Xml.value("varyColors", 0),
            bars.stream()
                .map(each -> chart.series().bars(each, store(each), histogram, labelled))
                .collect(Collectors.joining()),
            Xml.value("gapWidth", histogram ? 0 : 45),
            Xml.value("overlap", filled <= places.size() ? 100 : 0),
            ChartXml.AXIS_IDS);
    String others =
        chart.all().stream()
            .filter(each -> !ChartXml.isBars(each))
            .map(this::overlay)
            .collect(Collectors.joining());
    if (!others.isEmpty()) {
      xml +=
          Xml.element(
              "lineChart",
              Xml.value("grouping", "standard"),
              Xml.value("varyColors", 0),
              others,
              Xml.value("marker", 1),
              ChartXml.AXIS_IDS);
    }
    int degrees = lying || histogram ? 0 : ChartXml.turn(names);
    return (lying ? chart.roomForLabels() : "")
        + xml
        + ChartAxis.ofBars(along, lying, labelEvery, degrees, chart.language())
        + values.xml(2, !lying, true, chart.language());
  }

  private static List<Double> centres(List<Plot.Series> bars) {
    return bars.stream()
        .flatMap(each -> each.points().stream())
        .map(Plot.Point::x)
        .distinct()
        .sorted()
        .toList();
  }

  /** Lying bars are drawn from the bottom up, so their order is reversed. */
  private static List<Double> categories(Plot.Axis axis, boolean lying) {
    int count = axis.categories().size();
    return IntStream.range(0, count).mapToObj(i -> (double) (lying ? count - 1 - i : i)).toList();
  }

  private String name(int index) {
    Double place = places.get(index);
    if (!histogram) {
      return along.categories().get(place.intValue()).in(chart.language());
    }
    if (index % labelEvery != 0) {
      return "";
    }
    double span = places.get(places.size() - 1) - places.get(0);
    Digits digits = span > 0 ? ChartAxis.digitsOf(span / places.size()) : Digits.atMost(4);
    return along.scale() == Plot.Scale.DATE
        ? LocalDate.ofEpochDay(place.longValue()).toString()
        : digits.format(place, chart.language());
  }

  private String overlay(Plot.Series each) {
    double x = each.points().get(0).x();
    if (!isLine(each) || each.points().stream().anyMatch(point -> point.x() != x)) {
      return chart.series().overBars(each, store(each));
    }
    DoubleSummaryStatistics ends =
        each.points().stream().mapToDouble(Plot.Point::y).summaryStatistics();
    Plot.Point top = new Plot.Point(x, ends.getMax(), ends.getMax() - ends.getMin(), Text.EMPTY);
    return chart
        .series()
        .upright(each, store(new Plot.Series(each.name(), Plot.Style.POINTS, List.of(top))));
  }

  private ChartData.References store(Plot.Series each) {
    NavigableMap<Double, Plot.Point> points = new TreeMap<>();
    for (Plot.Point point : each.points()) {
      double place = lying ? point.y() : point.x();
      points.put(isLine(each) ? place : nearestPlace(place), point);
    }
    List<Double> values = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (double place : places) {
      Plot.Point point = points.get(place);
      if (point == null) {
        values.add(isLine(each) ? interpolate(points, place) : Double.NaN);
      } else {
        values.add(lying ? point.x() : point.y());
      }
      errors.add(point == null ? 0 : point.error());
    }
    return chart
        .data()
        .store(each.name(), names, values, ChartXml.hasErrors(each) ? errors : List.of());
  }

  private double nearestPlace(double coordinate) {
    return Collections.min(
        places, Comparator.comparingDouble(place -> Math.abs(place - coordinate)));
  }

  private static boolean isLine(Plot.Series each) {
    return List.of(Plot.Style.LINE, Plot.Style.LIMIT, Plot.Style.GUIDE).contains(each.style());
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
}
