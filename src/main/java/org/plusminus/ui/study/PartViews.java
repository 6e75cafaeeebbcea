package org.plusminus.ui.study;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.study.Part;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.TablePane;
import org.plusminus.ui.plot.PlotPane;

/** Draws the parts of a section. */
final class PartViews {
  private static final int ROWS_WITHOUT_SCROLLING = 32;
  private static final int MOST_WRAPPED_ROWS = 80;
  private static final int LONGEST_UNWRAPPED = 48;
  private static final int LONGEST_UNBROKEN = 20;
  private static final double NARROWEST_WRAPPED = 110;
  private static final double PLOT_HEIGHT = 270;

  /** More labels than this stand on end, and take room from the plot. */
  private static final int LEVEL_LABELS = 12;

  private static final double TALL_PLOT_HEIGHT = 370;
  private static final double CATEGORY_HEIGHT = 18;

  private PartViews() {}

  static List<Node> of(List<Part> parts) {
    return IntStream.range(0, parts.size()).mapToObj(i -> of(parts.get(i), i + 1)).toList();
  }

  static String styleOf(Table.Mark mark) {
    return "mark-" + mark.name().toLowerCase(Locale.ROOT);
  }

  private static Node of(Part part, int place) {
    if (part instanceof Part.Figures figures) {
      return titled(
          figures.table().title(), table(figures.table(), "table-" + figures.ids().table()));
    } else if (part instanceof Part.Chart chart) {
      return plot(chart.plot(), "plot-" + place);
    } else if (part instanceof Part.HeatMap map) {
      return titled(map.title(), new HeatMapPane(map));
    } else if (part instanceof Part.Heading heading) {
      return Controls.paragraph(heading.words(), "panel-title");
    } else if (part instanceof Part.Room room) {
      return titled(room.prompt(), Controls.paragraph(Text.literal(room.stated())));
    }
    return Controls.paragraph(((Part.Paragraph) part).words(), "prose");
  }

  private static Node titled(Text title, Node content) {
    return Controls.styled(new VBox(Controls.paragraph(title, "strong"), content), "lines");
  }

  private static Node plot(Plot plot, String id) {
    PlotPane pane = new PlotPane(id, new SimpleObjectProperty<>(plot));
    double least = plot.x().categories().size() > LEVEL_LABELS ? TALL_PLOT_HEIGHT : PLOT_HEIGHT;
    pane.setPrefHeight(Math.max(least, CATEGORY_HEIGHT * (plot.y().categories().size() + 5)));
    pane.setMinHeight(Region.USE_PREF_SIZE);
    return pane;
  }

  private static Node table(Table table, String id) {
    int rows = table.rows().size();
    if (rows <= MOST_WRAPPED_ROWS
        && IntStream.range(0, table.columns().size())
            .anyMatch(column -> longest(table, column) > LONGEST_UNWRAPPED)) {
      return Controls.styled(
          new VBox(Controls.named(id, wrapped(table)), Controls.paragraph(table.note(), "note")),
          "lines");
    }
    TablePane pane = TablePane.of(id, table);
    return rows <= ROWS_WITHOUT_SCROLLING ? pane.fitted() : Controls.styled(pane, "long-table");
  }

  /**
   * For a table of sentences, such as a checklist, which must be read in full. Figures never wrap.
   */
  private static GridPane wrapped(Table table) {
    GridPane grid = Controls.styled(new GridPane(), "wrapped-table");
    for (int column = 0; column < table.columns().size(); column++) {
      int longest = longest(table, column);
      boolean wraps = longest > LONGEST_UNBROKEN;
      ColumnConstraints width = new ColumnConstraints();
      if (wraps) {
        width.setMinWidth(NARROWEST_WRAPPED);
        width.setPrefWidth(NARROWEST_WRAPPED + longest);
        width.setHgrow(Priority.ALWAYS);
      } else {
        width.setMinWidth(Region.USE_PREF_SIZE);
      }
      grid.getColumnConstraints().add(width);
      String side = table.columns().get(column).digits() == null ? "words" : "numbers";
      grid.add(cell(table.columns().get(column).heading(), side, "heading"), column, 0);
      for (int row = 0; row < table.rows().size(); row++) {
        Table.Cell cell = table.rows().get(row).get(column);
        Object value = cell.value();
        grid.add(
            cell(value == null ? Text.EMPTY : Text.literal(value), side, styleOf(cell.mark())),
            column,
            row + 1);
      }
    }
    return grid;
  }

  private static Label cell(Text words, String... styles) {
    Label label = Controls.label(words, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    return label;
  }

  private static int longest(Table table, int column) {
    return table.rows().stream()
        .mapToInt(row -> row.get(column).in(Language.EN).length())
        .max()
        .orElse(0);
  }
}
