package org.plusminus.report.parts;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.plusminus.present.Plot;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;

/**
 * An axis of numbers with round ends. Left to themselves, spreadsheet programs start at zero, which
 * flattens a recovery near 100 % and stretches dates back to 1900.
 *
 * @param step between ticks; 0 on a logarithmic axis
 */
record ChartAxis(Plot.Axis axis, double min, double max, double step) {
  /**
   * LibreOffice breaks up long or crowded labels that are exactly level, and thins out all others.
   */
  private static final double ALL_BUT_LEVEL = 2e-5;

  private static final int TICKS = 7;
  private static final double DAYS_FROM_1900_TO_1970 = 25_569;

  /** A coordinate as a spreadsheet counts it. */
  static double coordinate(Plot.Axis axis, double value) {
    return axis.scale() == Plot.Scale.DATE ? value + DAYS_FROM_1900_TO_1970 : value;
  }

  static ChartAxis covering(Plot.Axis axis, DoubleStream values) {
    if (axis.scale() == Plot.Scale.CATEGORY) {
      return new ChartAxis(axis, -0.5, Math.max(1, axis.categories().size()) - 0.5, 1);
    }
    boolean logarithmic = axis.scale() == Plot.Scale.LOGARITHMIC;
    DoubleSummaryStatistics range =
        values
            .filter(value -> !logarithmic || value > 0)
            .map(value -> coordinate(axis, value))
            .summaryStatistics();
    double low = range.getCount() == 0 ? 1 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    if (logarithmic) {
      double first = 1 / roundStep(1.05 / low);
      double last = roundStep(1.05 * high);
      // Only powers of ten are labelled, and one label alone gives no scale.
      double decade = Math.pow(10, Math.floor(Math.log10(last) + 1e-9));
      return new ChartAxis(axis, Math.min(first, decade / 10), last, 0);
    }
    boolean dates = axis.scale() == Plot.Scale.DATE;
    double size = Math.max(Math.abs(low), Math.abs(high));
    double flat = dates || size == 0 ? 1 : size / 10;
    double margin = high - low > size * 1e-12 ? (high - low) / 50 : flat;
    low = low >= 0 && size > 0 ? Math.max(0, low - margin) : low - margin;
    high += margin;
    double step = Math.max(dates ? 1 : 0, roundStep((high - low) / TICKS));
    return new ChartAxis(axis, Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }

  boolean hasCategories() {
    return axis.scale() == Plot.Scale.CATEGORY;
  }

  /**
   * @param id 1 or 2; it crosses the other
   * @param between whether the other axis has categories, each with room on both sides
   */
  String xml(int id, boolean upright, boolean between, Language language) {
    String gridlines =
        Xml.element("majorGridlines", Xml.element("spPr", Xml.line("E4E8ED", 0.5, false)));
    return Xml.element(
        "valAx",
        Xml.value("axId", id),
        Xml.element(
            "scaling",
            step == 0 ? Xml.value("logBase", 10) : "",
            Xml.value("orientation", "minMax"),
            Xml.value("max", max),
            Xml.value("min", min)),
        place(upright),
        hasCategories() ? "" : gridlines + title(axis, upright, language),
        Xml.format(format()),
        ticks(!hasCategories(), 0),
        Xml.value("crossAx", 3 - id),
        Xml.value("crosses", "min"),
        Xml.value("crossBetween", between ? "between" : "midCat"),
        step == 0 ? "" : Xml.value("majorUnit", step));
  }

  /** The axis along which bars stand, or lie if it is upright. Its id is 1. */
  static String ofBars(
      Plot.Axis axis, boolean upright, int labelEvery, int degrees, Language language) {
    return Xml.element(
        "catAx",
        Xml.value("axId", 1),
        Xml.element("scaling", Xml.value("orientation", "minMax")),
        place(upright),
        title(axis, upright, language),
        ticks(true, degrees == 0 && (upright || labelEvery > 1) ? ALL_BUT_LEVEL : degrees),
        Xml.value("crossAx", 2),
        Xml.value("crosses", "autoZero"),
        Xml.value("tickLblSkip", labelEvery),
        Xml.value("noMultiLvlLbl", 1));
  }

  /** The place at which multiples of this step differ. */
  static Digits digitsOf(double step) {
    return Digits.decimals(Math.max(0, (int) -Math.floor(Math.log10(step) + 1e-9)));
  }

  private String format() {
    if (axis.scale() == Plot.Scale.DATE) {
      return "yyyy\\-mm\\-dd";
    }
    return step < 1e-6 ? "General" : Styles.format(digitsOf(step).of(step));
  }

  private static String place(boolean upright) {
    return Xml.value("delete", 0) + Xml.value("axPos", upright ? "l" : "b");
  }

  private static String title(Plot.Axis axis, boolean upright, Language language) {
    String label = axis.label().in(language);
    return label.isBlank()
        ? ""
        : Xml.element(
            "title", Xml.words(label, 9, false, upright ? -90 : 0), Xml.value("overlay", 0));
  }

  private static String ticks(boolean labelled, double degrees) {
    return Xml.value("majorTickMark", "none")
        + Xml.value("minorTickMark", "none")
        + Xml.value("tickLblPos", labelled ? "low" : "none")
        + Xml.element("spPr", Xml.line("9AA5B1", 0.75, false))
        + Xml.type(8, degrees);
  }

  private static double roundStep(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(n -> n * decade >= least).findFirst().orElse(10);
  }
}
