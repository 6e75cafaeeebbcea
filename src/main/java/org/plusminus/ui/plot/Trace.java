package org.plusminus.ui.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.Node;
import org.plusminus.present.Plot;

/**
 * One series with its look.
 *
 * @param number its place among the plot's series of the same style, which sets colour and marker
 * @param peers how many series have that style
 */
record Trace(Plot.Series series, int number, int peers) {
  private static final int COLOURS = 7;
  private static final double CAP = 3;
  private static final double BAR_SHARE = 0.68;
  private static final double THICKEST_BAR = 26;
  private static final double KEY = 18;

  /** The series of a plot, in the order of the legend. */
  static List<Trace> of(Plot plot) {
    Map<Plot.Style, Integer> seen = new EnumMap<>(Plot.Style.class);
    List<Trace> traces = new ArrayList<>();
    for (Plot.Series series : plot.series()) {
      long peers = plot.series().stream().filter(other -> other.style() == series.style()).count();
      traces.add(new Trace(series, seen.merge(series.style(), 1, Integer::sum) - 1, (int) peers));
    }
    return traces;
  }

  /** Bars lie beneath lines, and lines beneath points. */
  int layer() {
    return switch (series.style()) {
      case BARS -> 0;
      case GUIDE, LIMIT, LINE -> 1;
      case EXCLUDED, POINTS -> 2;
    };
  }

  List<Node> draw(Frame frame, boolean histogram) {
    Pen pen = new Pen();
    Pen errors = new Pen();
    Set<Long> taken = new HashSet<>();
    double pitch = layer() == 0 ? frame.pitch(series) : 0;
    boolean started = false;
    for (Plot.Point point : series.points()) {
      double x = frame.x(point.x());
      double y = frame.y(point.y());
      if (layer() == 0) {
        bar(pen, frame, point, pitch, histogram);
      } else if (layer() == 1) {
        pen.to(x, y, started);
        started = true;
      } else if (taken.add(Math.round(x) << Integer.SIZE | Math.round(y))) {
        marker().draw(pen, x, y);
      }
      if (point.error() > 0) {
        double low = frame.y(point.y() - point.error());
        double high = frame.y(point.y() + point.error());
        errors.line(x, low, x, high);
        errors.line(x - CAP, low, x + CAP, low);
        errors.line(x - CAP, high, x + CAP, high);
      }
    }
    return List.of(errors.node(colour(), "error-bars", style()), node(pen));
  }

  /** A sample for the legend. */
  Node key() {
    Pen pen = new Pen();
    switch (layer()) {
      case 0 -> pen.box(0, 0, KEY / 2, KEY / 2);
      case 1 -> pen.line(0, 0, KEY, 0);
      default -> marker().draw(pen, 0, 0);
    }
    return new Group(node(pen));
  }

  private void bar(Pen pen, Frame frame, Plot.Point point, double pitch, boolean histogram) {
    if (histogram) {
      double from = frame.x(point.x() - pitch / 2);
      pen.box(from, frame.y(0), frame.x(point.x() + pitch / 2), frame.y(point.y()));
      return;
    }
    double room = frame.isLying() ? frame.y(1) - frame.y(0) : frame.x(1) - frame.x(0);
    double thickness = Math.min(room * BAR_SHARE / peers, THICKEST_BAR);
    double offset = (number - peers / 2.0) * thickness;
    if (frame.isLying()) {
      double from = frame.y(point.y()) + offset;
      pen.box(frame.x(0), from, frame.x(point.x()), from + thickness);
    } else {
      double from = frame.x(point.x()) + offset;
      pen.box(from, frame.y(0), from + thickness, frame.y(point.y()));
    }
  }

  private Marker marker() {
    return Marker.number(number);
  }

  private Node node(Pen pen) {
    return pen.node(colour(), style());
  }

  private String colour() {
    return "series-" + number % COLOURS;
  }

  private String style() {
    return series.style().name().toLowerCase(Locale.ROOT);
  }
}
