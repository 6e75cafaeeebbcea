package org.plusminus.present;

import java.util.List;
import org.plusminus.text.Text;

/** A plot of results. Every coordinate is finite. */
public record Plot(Text title, Axis x, Axis y, List<Series> series) {
  public Plot {
    series = List.copyOf(series);
  }

  /** What a coordinate means. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** Days since 1970-01-01, with the time of day as the fraction. */
    DATE,
    /** The index of a category; on the y axis the first one is at the top. */
    CATEGORY
  }

  /** An axis; its label holds the unit. */
  public record Axis(Text label, Scale scale, List<Text> categories) {
    public Axis {
      categories = List.copyOf(categories);
    }

    public static Axis linear(Text label) {
      return new Axis(label, Scale.LINEAR, List.of());
    }

    public static Axis logarithmic(Text label) {
      return new Axis(label, Scale.LOGARITHMIC, List.of());
    }

    public static Axis dates(Text label) {
      return new Axis(label, Scale.DATE, List.of());
    }

    public static Axis categories(Text label, List<Text> categories) {
      return new Axis(label, Scale.CATEGORY, categories);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    /** Markers, with error bars where points have them; each series has its own marker shape. */
    POINTS,
    /** Hollow grey markers for values that were left out. */
    EXCLUDED,
    LINE,
    /** A dashed line in the colour of a warning. */
    LIMIT,
    /** A thin grey line, such as zero or y = x. */
    GUIDE,
    /**
     * Bars from zero: lying if the y axis has categories, else standing; a histogram if neither.
     */
    BARS
  }

  /** A series named {@link Text#EMPTY} stays out of the legend. */
  public record Series(Text name, Style style, List<Point> points) {
    public Series {
      points = List.copyOf(points);
    }

    /** A horizontal line. */
    public static Series level(Text name, Style style, double y, double fromX, double toX) {
      return new Series(name, style, List.of(new Point(fromX, y), new Point(toX, y)));
    }
  }

  /**
   * @param error the half-length of the error bar along y; 0 for none
   * @param label what the point stands for, shown on pointing at it
   */
  public record Point(double x, double y, double error, Text label) {
    public Point(double x, double y) {
      this(x, y, 0, Text.EMPTY);
    }
  }
}
