package org.plusminus.ui.part;

import static org.plusminus.ui.part.Grids.CELL_PADDING;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.plusminus.present.Table;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Shows any table of results: sortable, copyable, with its decimal marks lined up. */
public final class TablePane extends VBox {
  /** Widths and decimal places are taken from so many rows, to stay quick with many. */
  private static final int SAMPLED_ROWS = 300;

  private static final double NARROWEST_FIRST = 160;
  private static final double NARROWEST_WORDS = 130;
  private static final PseudoClass TWO_LINES = PseudoClass.getPseudoClass("two-lines");
  private static final double NARROWEST_BARS = 90;
  private static final double MOST_FOR_BARS = 0.45;

  private final TableView<List<Table.Cell>> view = new TableView<>();
  private final ObjectProperty<Text> note = new SimpleObjectProperty<>(Text.EMPTY);
  private final DoubleProperty neededHeight = new SimpleDoubleProperty();
  private Table table = Table.titled(Text.EMPTY).build();
  private double[] cellWidths = {};
  private boolean hasBars;

  /** The table may be null while there is none. */
  public TablePane(String id, ObservableValue<Table> source) {
    getStyleClass().add("table-pane");
    getChildren().addAll(Layouts.growing(view), Controls.paragraph(note, "note"));
    view.setId(id);
    view.setFixedCellSize(Grids.ROW_HEIGHT);
    view.setPlaceholder(Controls.label(Text.of("window.table.empty"), "muted"));
    view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    view.layoutBoundsProperty().addListener((property, before, after) -> fitColumns());
    view.setContextMenu(
        new ContextMenu(
            Controls.item(Text.of("window.table.copy"), this::copySelection),
            Controls.item(Text.of("window.table.copy-all"), () -> copy(view.getItems()))));
    view.setOnKeyPressed(
        event -> {
          if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            copySelection();
          }
        });
    Controls.follow(source, now -> show(now == null ? Table.titled(Text.EMPTY).build() : now));
    Words.onSwitch(this, () -> show(table));
  }

  public static TablePane of(String id, Table table) {
    return new TablePane(id, new SimpleObjectProperty<>(table));
  }

  /** Makes a short table just as high as its rows. */
  public TablePane fitted() {
    view.prefHeightProperty().bind(neededHeight);
    // The need changes during layout, when asking for another has no effect.
    neededHeight.addListener((property, before, after) -> Platform.runLater(view::requestLayout));
    view.getStyleClass().add("fitted");
    view.setMinHeight(USE_PREF_SIZE);
    return this;
  }

  /** Draws the last column once more, as bars beside its figures that are not muted. */
  public TablePane withBars() {
    hasBars = true;
    show(table);
    return this;
  }

  /** The place of the selected row in the table, however it is sorted; null while there is none. */
  @Internal
  public ObservableValue<Integer> selectedRow() {
    return view.getSelectionModel().selectedItemProperty().map(row -> table.rows().indexOf(row));
  }

  /** Selects a row by its place in the table, and brings it into sight. */
  @Internal
  public void select(int row) {
    int shown = view.getItems().indexOf(table.rows().get(row));
    view.getSelectionModel().clearAndSelect(shown);
    view.scrollTo(Math.max(0, shown + 3 - (int) (view.getHeight() / Grids.ROW_HEIGHT)));
  }

  /** What a double click on a row does, and Enter. */
  @Internal
  public void onOpen(Runnable action) {
    view.setRowFactory(
        same -> {
          TableRow<List<Table.Cell>> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                  action.run();
                }
              });
          return row;
        });
    view.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            action.run();
          }
        });
  }

  @Override
  public void requestFocus() {
    view.requestFocus();
  }

  private void show(Table shown) {
    table = shown;
    note.set(shown.note());
    view.setAccessibleText(Words.now(shown.title()));
    view.getSortOrder().clear();
    cellWidths = new double[shown.columns().size()];
    view.getColumns().setAll(IntStream.range(0, cellWidths.length).mapToObj(this::column).toList());
    if (hasBars && cellWidths.length > 0) {
      view.getColumns().add(bars(cellWidths.length - 1));
    }
    view.setItems(FXCollections.observableArrayList(shown.rows()));
    fitColumns();
  }

  private TableColumn<List<Table.Cell>, Table.Cell> column(int index) {
    boolean numbers = isNumbers(index);
    List<Table.Cell> sample =
        table.rows().stream().limit(SAMPLED_ROWS).map(row -> row.get(index)).toList();
    int places = numbers ? sample.stream().mapToInt(TablePane::places).max().orElse(0) : 0;
    cellWidths[index] =
        sample.stream()
            .mapToDouble(c -> Typeface.width(aligned(c, places), c.mark() != Table.Mark.NONE))
            .max()
            .orElse(0);
    TableColumn<List<Table.Cell>, Table.Cell> column = new TableColumn<>(heading(index));
    column.setReorderable(false);
    column.getStyleClass().add(numbers ? "numbers" : "words");
    column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue().get(index)));
    column.setCellFactory(same -> new MarkedCell(places));
    column.setComparator(
        Comparator.comparingDouble(TablePane::number)
            .thenComparing(TablePane::words, String.CASE_INSENSITIVE_ORDER));
    return column;
  }

  private TableColumn<List<Table.Cell>, Double> bars(int index) {
    double longest =
        table.rows().stream()
            .map(row -> row.get(index))
            .filter(TablePane::hasBar)
            .mapToDouble(TablePane::number)
            .max()
            .orElse(1);
    TableColumn<List<Table.Cell>, Double> column = new TableColumn<>();
    column.setReorderable(false);
    column.setSortable(false);
    column.setCellValueFactory(
        row ->
            new SimpleObjectProperty<>(row.getValue().get(index))
                .map(cell -> hasBar(cell) ? number(cell) / longest : null));
    column.setCellFactory(same -> new BarCell<>());
    return column;
  }

  private static boolean hasBar(Table.Cell cell) {
    return cell.mark() != Table.Mark.MUTED;
  }

  /** Gives the bars what the other columns can spare, and tells how much that is. */
  private double fitBars() {
    if (view.getColumns().size() == cellWidths.length) {
      return 0;
    }
    double room = Grids.room(view, true);
    double spare = room - Arrays.stream(headedWidths(false)).sum();
    if (spare < 2 * NARROWEST_BARS) {
      spare = room - Arrays.stream(headedWidths(true)).sum();
    }
    double width = Math.floor(Math.max(NARROWEST_BARS, Math.min(spare - 1, MOST_FOR_BARS * room)));
    view.getColumns().get(cellWidths.length).setPrefWidth(width);
    return width;
  }

  /**
   * Spare width goes to all columns. Where width lacks, headings take two lines, then the widest
   * columns of words narrow, then the table scrolls.
   */
  private void fitColumns() {
    double bars = fitBars();
    double room = Grids.room(view, false) - bars;
    double[] widths =
        headedWidths(view.getWidth() > 0 && Arrays.stream(headedWidths(false)).sum() > room);
    boolean twoLines =
        view.getColumns().stream().anyMatch(column -> column.getText().contains("\n"));
    if (view.getPseudoClassStates().contains(TWO_LINES) != twoLines) {
      view.pseudoClassStateChanged(TWO_LINES, twoLines);
      // The headings keep their height unless they are laid out again once their style has changed.
      Platform.runLater(this::layOutHeadings);
    }
    double[] fitted = fittedTo(Grids.room(view, twoLines) - bars, widths);
    Grids.setWidths(view, fitted);
    boolean sideways =
        view.getWidth() > 0 && Arrays.stream(fitted).sum() > Grids.room(view, twoLines) - bars + 1;
    neededHeight.set(
        Grids.height(Math.max(1, view.getItems().size()), twoLines)
            + (sideways ? Grids.SCROLL_BAR : 0));
  }

  private double[] fittedTo(double room, double[] needed) {
    double[] widths = needed.clone();
    double widest = Arrays.stream(needed).max().orElse(0);
    double[] least = new double[needed.length];
    Arrays.setAll(least, i -> isNumbers(i) ? needed[i] : Math.min(needed[i], narrowest(i)));
    while (widest > 0 && Arrays.stream(widths).sum() > room) {
      double most = --widest;
      Arrays.setAll(widths, i -> Math.max(least[i], Math.min(needed[i], most)));
    }
    double stretch = Math.max(1, room / Arrays.stream(widths).sum());
    return Arrays.stream(widths).map(width -> width * stretch).toArray();
  }

  private void layOutHeadings() {
    view.applyCss();
    view.lookupAll(".column-header").forEach(heading -> ((Region) heading).requestLayout());
  }

  private double narrowest(int column) {
    double heading = CELL_PADDING + Typeface.width(view.getColumns().get(column).getText(), true);
    return Math.max(heading, column == 0 ? NARROWEST_FIRST : NARROWEST_WORDS);
  }

  /** Sets the headings, and gives the width that each column then needs. */
  private double[] headedWidths(boolean broken) {
    double[] widths = new double[cellWidths.length];
    for (int i = 0; i < widths.length; i++) {
      String heading = heading(i);
      if (broken && Typeface.width(heading, true) > cellWidths[i]) {
        heading = Typeface.inTwoLines(heading);
      }
      view.getColumns().get(i).setText(heading);
      widths[i] = CELL_PADDING + Math.max(cellWidths[i], Typeface.width(heading, true));
    }
    return widths;
  }

  private String heading(int column) {
    return Words.now(table.columns().get(column).heading());
  }

  private boolean isNumbers(int column) {
    return table.columns().get(column).digits() != null;
  }

  private void copySelection() {
    List<List<Table.Cell>> selected = view.getSelectionModel().getSelectedItems();
    copy(selected.isEmpty() ? view.getItems() : selected);
  }

  private void copy(List<List<Table.Cell>> rows) {
    Stream<List<String>> headings =
        Stream.of(IntStream.range(0, cellWidths.length).mapToObj(this::heading).toList());
    Stream<List<String>> body = rows.stream().map(r -> r.stream().map(TablePane::words).toList());
    Clipboards.put(Stream.concat(headings, body).toList());
  }

  private static String words(Table.Cell cell) {
    return cell.in(Words.language().get());
  }

  private static double number(Table.Cell cell) {
    return cell.value() instanceof Digits.Figure figure ? figure.value() : Double.NEGATIVE_INFINITY;
  }

  private static int places(Table.Cell cell) {
    return cell.value() instanceof Digits.Figure ? Grids.places(words(cell)) : 0;
  }

  private static String aligned(Table.Cell cell, int places) {
    return cell.value() instanceof Digits.Figure ? Grids.padded(words(cell), places) : words(cell);
  }

  private static final class MarkedCell extends TableCell<List<Table.Cell>, Table.Cell> {
    private final int places;

    MarkedCell(int places) {
      this.places = places;
      setOnMouseEntered(event -> setTooltip(Grids.isCut(this) ? new Tooltip(getText()) : null));
    }

    @Override
    protected void updateItem(Table.@Nullable Cell cell, boolean empty) {
      super.updateItem(cell, empty);
      setText(cell == null ? null : aligned(cell, places));
      for (Table.Mark mark : Table.Mark.values()) {
        pseudoClassStateChanged(
            PseudoClass.getPseudoClass(mark.name().toLowerCase(Locale.ROOT)),
            cell != null && cell.mark() == mark);
      }
    }
  }
}
