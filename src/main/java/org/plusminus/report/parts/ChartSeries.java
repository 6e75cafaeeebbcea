package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plusminus.present.Plot;
import org.plusminus.text.Text;

/** Writes a chart's series in the order of their legend, each in its own colour and marker. */
final class ChartSeries {
  /** Told apart with any colour vision, after Okabe and Ito. */
  private static final List<String> COLOURS =
      List.of("1F6FB2", "E08A00", "009E73", "CC79A7", "56B4E9", "6B4C9A", "7A6A00", "333333");

  private static final List<String> MARKERS = List.of("circle", "square", "triangle", "diamond");
  private static final String WARNING = "C2410C";
  private static final String GREY = "8A94A0";
  private static final int FITS_IN_A_LINE = 4;
  private static final int MANY_POINTS = 150;

  private final List<Integer> unnamed = new ArrayList<>();
  private final Map<Plot.Style, Integer> drawn = new HashMap<>();
  private int count;

  String bars(Plot.Series series, ChartData.References cells, boolean pale, boolean labelled) {
    return Xml.element(
        "ser",
        head(series.name(), cells),
        Xml.element("spPr", Xml.fill(pale ? "A9C8E4" : colour(next(series))), Xml.NO_LINE),
        Xml.value("invertIfNegative", 0),
        labelled ? valueLabels() : "",
        errorBars(cells, Xml.line(Styles.INK, 0.75, false), "", "both"),
        Xml.element("cat", cells.x()),
        Xml.element("val", cells.y()));
  }

  /** A series that is not bars, over the categories of a bar chart. */
  String overBars(Plot.Series series, ChartData.References cells) {
    return marked(series, cells, "cat", "val");
  }

  /** A vertical line over a bar chart, which only an error bar can draw there. */
  String upright(Plot.Series series, ChartData.References cells) {
    String line = line(series, colour(next(series)));
    return Xml.element(
        "ser",
        head(series.name(), cells),
        Xml.element("spPr", line),
        Xml.element("marker", Xml.value("symbol", "none")),
        errorBars(cells, line, Xml.value("errDir", "y"), "minus"),
        Xml.element("cat", cells.x()),
        Xml.element("val", cells.y()));
  }

  String scattered(Plot.Series series, ChartData.References cells) {
    return marked(series, cells, "xVal", "yVal");
  }

  /** Unseen points whose labels stand in for those of an axis. */
  String labels(List<String> names, ChartData.References cells, boolean upright, int degrees) {
    StringBuilder labels = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      labels.append(
          Xml.element(
              "dLbl",
              Xml.value("idx", i),
              Xml.words(names.get(i), 8, false, degrees),
              Xml.value("dLblPos", upright ? "l" : "b"),
              shows(1)));
    }
    return Xml.element(
        "ser",
        head(Text.EMPTY, cells),
        Xml.element("spPr", Xml.NO_LINE),
        Xml.element("marker", Xml.value("symbol", "none")),
        Xml.element("dLbls", labels.toString(), Xml.type(8, degrees), shows(0)),
        Xml.element("xVal", cells.x()),
        Xml.element("yVal", cells.y()),
        Xml.value("smooth", 0));
  }

  boolean hasLegend() {
    return unnamed.size() < count;
  }

  String legend(boolean roomAtSide) {
    boolean atSide = roomAtSide && count - unnamed.size() > FITS_IN_A_LINE;
    String leftOut =
        unnamed.stream()
            .map(
                index ->
                    Xml.element("legendEntry", Xml.value("idx", index), Xml.value("delete", 1)))
            .collect(Collectors.joining());
    return hasLegend()
        ? Xml.element(
            "legend",
            Xml.value("legendPos", atSide ? "r" : "b"),
            leftOut,
            Xml.value("overlay", 0),
            Xml.type(8, 0))
        : "";
  }

  private String marked(Plot.Series series, ChartData.References cells, String x, String y) {
    int number = next(series);
    String colour = series.style() == Plot.Style.EXCLUDED ? GREY : colour(number);
    return Xml.element(
        "ser",
        head(series.name(), cells),
        Xml.element("spPr", line(series, colour)),
        Xml.element("marker", marker(series, number, colour)),
        errorBars(cells, Xml.line(colour, 0.75, false), Xml.value("errDir", "y"), "both"),
        Xml.element(x, cells.x()),
        Xml.element(y, cells.y()),
        Xml.value("smooth", 0));
  }

  private static String line(Plot.Series series, String colour) {
    return switch (series.style()) {
      case POINTS, EXCLUDED -> Xml.NO_LINE;
      case LINE, BARS -> Xml.line(colour, 1.5, false);
      case LIMIT -> Xml.line(WARNING, 1.25, true);
      case GUIDE -> Xml.line(GREY, 0.75, false);
    };
  }

  private static String valueLabels() {
    return Xml.element(
        "dLbls", Xml.format("0.0"), Xml.type(8, 0), Xml.value("dLblPos", "outEnd"), shows(1));
  }

  private static String marker(Plot.Series series, int number, String colour) {
    boolean excluded = series.style() == Plot.Style.EXCLUDED;
    if (!excluded && series.style() != Plot.Style.POINTS) {
      return Xml.value("symbol", "none");
    }
    // LibreOffice cannot draw a hollow marker, so a cross stands for a value left out.
    return Xml.value("symbol", excluded ? "x" : MARKERS.get(number % MARKERS.size()))
        + Xml.value("size", series.points().size() > MANY_POINTS ? 3 : 5)
        + Xml.element(
            "spPr", excluded ? "<a:noFill/>" : Xml.fill(colour), Xml.line(colour, 0.75, false));
  }

  private static String errorBars(
      ChartData.References cells, String line, String direction, String sides) {
    return cells.error().isEmpty()
        ? ""
        : Xml.element(
            "errBars",
            direction,
            Xml.value("errBarType", sides),
            Xml.value("errValType", "cust"),
            Xml.value("noEndCap", 0),
            Xml.element("plus", cells.error()),
            Xml.element("minus", cells.error()),
            Xml.element("spPr", line));
  }

  private String head(Text name, ChartData.References cells) {
    int index = count++;
    if (name.equals(Text.EMPTY)) {
      unnamed.add(index);
    }
    return Xml.value("idx", index) + Xml.value("order", index) + Xml.element("tx", cells.name());
  }

  /** Counted by style, so that the first line has the colour of the first points. */
  private int next(Plot.Series series) {
    return drawn.merge(series.style(), 1, Integer::sum) - 1;
  }

  private static String colour(int number) {
    return COLOURS.get(number % COLOURS.size());
  }

  private static String shows(int value) {
    return Xml.value("showLegendKey", 0)
        + Xml.value("showVal", value)
        + Xml.value("showCatName", 0)
        + Xml.value("showSerName", 0)
        + Xml.value("showPercent", 0)
        + Xml.value("showBubbleSize", 0);
  }
}
