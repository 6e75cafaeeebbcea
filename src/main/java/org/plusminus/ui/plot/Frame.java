package org.plusminus.ui.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.text.TextAlignment;
import org.plusminus.present.Plot;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Typeface;

/** The axes of a plot at one size, and the place of each value between them. */
final class Frame {
  private static final double GAP = 6;
  private static final double LINE = 16;
  private static final double TICK_SIZE = 12.0 / 13;
  private static final double X_TICK_ROOM = 58;
  private static final double DATE_TICK_ROOM = 120;
  private static final double Y_TICK_ROOM = 30;
  private static final double LARGEST_LABEL_SHARE = 0.52;

  private final Plot plot;
  private final Language language;
  private final Ruler x;
  private final Ruler y;
  private final boolean upright;
  private final double labelWidth;
  private final double height;
  final double left;
  final double right;
  final double top = GAP;
  final double bottom;

  Frame(Plot plot, double width, double height, Language language) {
    this.plot = plot;
    this.language = language;
    this.height = height;
    List<Text> names = plot.x().categories();
    double widestName = widest(names.stream().map(name -> name.in(language)));
    upright = names.size() * (widestName + GAP) > width - X_TICK_ROOM;
    double namesHeight = upright ? Math.min(widestName, height / 3) : LINE;
    bottom = Math.floor(height - namesHeight - GAP - titleRoom(plot.x())) - 0.5;
    y = ruler(false, (bottom - top) / (isLying() ? LINE - 3 : Y_TICK_ROOM));
    labelWidth =
        Math.min(widest(y.ticks().stream().map(Ruler.Tick::label)), width * LARGEST_LABEL_SHARE);
    left = Math.ceil(titleRoom(plot.y()) + labelWidth + GAP) + 0.5;
    right = Math.floor(width - 2 * GAP) - 0.5;
    double room = plot.x().scale() == Plot.Scale.DATE ? DATE_TICK_ROOM : X_TICK_ROOM;
    x = ruler(true, (right - left) / (names.isEmpty() ? room : upright ? LINE - 3 : 1));
  }

  /** Whether bars lie, because the y axis has the categories. */
  boolean isLying() {
    return plot.y().scale() == Plot.Scale.CATEGORY;
  }

  double x(double value) {
    return left + x.share(value) * (right - left);
  }

  double y(double value) {
    double along = y.share(value) * (bottom - top);
    return isLying() ? top + along : bottom - along;
  }

  List<Node> draw() {
    List<Node> nodes = new ArrayList<>();
    Pen grid = new Pen();
    for (Ruler.Tick tick : x.ticks()) {
      double at = Math.floor(x(tick.value())) + 0.5;
      if (plot.x().scale() != Plot.Scale.CATEGORY) {
        grid.line(at, top, at, bottom);
      }
      String label = cut(tick.label(), upright ? height / 3 : right);
      double half = width(label) / 2;
      double centre = upright ? at : Math.min(at, right + 2 * GAP - half);
      nodes.add(words(label, centre, bottom + GAP + (upright ? half : LINE / 2 - 2), upright));
    }
    for (Ruler.Tick tick : y.ticks()) {
      double at = Math.floor(y(tick.value())) + 0.5;
      if (!isLying()) {
        grid.line(left, at, right, at);
      }
      boolean roomForTwo =
          isLying() && y(1) - y(0) >= 2 * LINE - GAP && width(tick.label()) > labelWidth;
      String label =
          (roomForTwo ? Typeface.inTwoLines(tick.label()) : tick.label())
              .lines()
              .map(line -> cut(line, labelWidth))
              .collect(Collectors.joining("\n"));
      nodes.add(words(label, left - GAP - width(label) / 2, at, false));
    }
    Pen axes = new Pen();
    axes.line(left, top, left, bottom);
    axes.to(right, bottom, true);
    String xTitle = cut(plot.x().label().in(language), right);
    String yTitle = cut(plot.y().label().in(language), height);
    double xCentre = Math.min((left + right) / 2, right - width(xTitle) / 2);
    nodes.add(words(xTitle, xCentre, height - LINE / 2, false));
    nodes.add(words(yTitle, LINE / 2, Math.max((top + bottom) / 2, width(yTitle) / 2), true));
    nodes.addAll(List.of(grid.node("grid"), axes.node("axes")));
    return nodes;
  }

  /** The distance between neighbouring bars, in the unit of their axis. */
  double pitch(Plot.Series bars) {
    if (isLying() || plot.x().scale() == Plot.Scale.CATEGORY) {
      return 1;
    }
    double[] at = bars.points().stream().mapToDouble(Plot.Point::x).distinct().sorted().toArray();
    return IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]).min().orElse(1);
  }

  private Ruler ruler(boolean horizontal, double ticks) {
    Plot.Axis axis = horizontal ? plot.x() : plot.y();
    boolean logarithmic = axis.scale() == Plot.Scale.LOGARITHMIC;
    DoubleStream.Builder values = DoubleStream.builder();
    for (Plot.Series series : plot.series()) {
      boolean bars = series.style() == Plot.Style.BARS;
      double halfBar = bars && horizontal && !isLying() ? pitch(series) / 2 : 0;
      if (bars && horizontal == isLying()) {
        values.add(0);
      }
      for (Plot.Point point : series.points()) {
        double value = horizontal ? point.x() : point.y();
        double reach = horizontal ? halfBar : point.error();
        values.add(value - reach).add(value + reach);
      }
    }
    DoubleSummaryStatistics range =
        values.build().filter(value -> !logarithmic || value > 0).summaryStatistics();
    return range.getCount() == 0
        ? Ruler.of(axis, 1, 1, (int) ticks, language)
        : Ruler.of(axis, range.getMin(), range.getMax(), (int) ticks, language);
  }

  private double titleRoom(Plot.Axis axis) {
    return axis.label().in(language).isEmpty() ? 0 : LINE + GAP / 2;
  }

  private static Node words(String words, double centreX, double centreY, boolean turned) {
    javafx.scene.text.Text node = new javafx.scene.text.Text(words);
    node.setTextOrigin(VPos.CENTER);
    node.setTextAlignment(TextAlignment.RIGHT);
    node.setX(Math.rint(centreX - width(words) / 2));
    node.setY(Math.rint(centreY));
    node.setRotate(turned ? -90 : 0);
    return Controls.styled(node, "tick");
  }

  private static String cut(String words, double room) {
    String shown = words;
    for (int end = words.length() - 1; end > 0 && width(shown) > room + 1; end--) {
      shown = words.substring(0, end) + "…";
    }
    return shown;
  }

  private static double widest(Stream<String> labels) {
    return labels.mapToDouble(Frame::width).max().orElse(0);
  }

  private static double width(String words) {
    return Typeface.width(words, false) * TICK_SIZE;
  }
}
