package org.plusminus.ui.part;

import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import org.plusminus.text.Internal;

/** The measures that tables of results and tables of data share. */
public final class Grids {
  public static final double ROW_HEIGHT = 26;
  public static final double CELL_PADDING = 14;

  private static final double HEADING = 31;
  private static final double SECOND_LINE = 14;
  private static final double BORDERS = 2;
  static final double SCROLL_BAR = 8;
  private static final String DIGIT_SPACE = "\u2007";
  private static final String MARK_SPACE = "\u2008";

  private Grids() {}

  static double height(int rows, boolean twoLines) {
    return HEADING + (twoLines ? SECOND_LINE : 0) + ROW_HEIGHT * rows;
  }

  /** The width that the columns can fill without scrolling sideways. */
  public static double room(TableView<?> view, boolean twoLines) {
    boolean scrolls = height(view.getItems().size(), twoLines) > view.getHeight();
    return view.getWidth() - BORDERS - (scrolls ? SCROLL_BAR : 0);
  }

  /** Sets whole widths that add up to no more than the given ones. */
  public static void setWidths(TableView<?> view, double[] widths) {
    double edge = 0;
    for (int i = 0; i < widths.length; i++) {
      double from = Math.floor(edge);
      edge += widths[i];
      view.getColumns().get(i).setPrefWidth(Math.floor(edge) - from);
    }
  }

  /** Whether a cell is too narrow for its words. */
  @Internal
  public static boolean isCut(Labeled cell) {
    return cell.getText() != null
        && Typeface.width(cell.getText(), false) + CELL_PADDING > cell.getWidth() + 1;
  }

  /** The characters of a figure from its decimal mark on. */
  public static int places(String figure) {
    int mark = figure.indexOf(Words.language().get().decimalMark());
    return mark < 0 ? 0 : figure.length() - mark;
  }

  /** Fills a figure to so many places, so that decimal marks line up when it is set flush right. */
  public static String padded(String figure, int places) {
    int own = places(figure);
    return own >= places
        ? figure
        : figure + (own == 0 ? MARK_SPACE : "") + DIGIT_SPACE.repeat(places - Math.max(1, own));
  }
}
