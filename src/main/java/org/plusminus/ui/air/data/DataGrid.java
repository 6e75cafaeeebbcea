package org.plusminus.ui.air.data;

import static org.plusminus.ui.part.Grids.ROW_HEIGHT;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Separator;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.Spot;
import org.plusminus.ui.air.state.Tables;
import org.plusminus.ui.part.Clipboards;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Grids;
import org.plusminus.ui.part.History;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Typeface;
import org.plusminus.ui.part.Words;

/** A table of data to type in, with its tools and a line that explains the selected cell. */
final class DataGrid extends VBox {

  private static final int SAMPLED_ROWS = 100;

  private final TableEditor editor;
  private final TableView<Integer> view = new TableView<>();
  private final ObjectProperty<List<Spot>> selected = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Text> remark = new SimpleObjectProperty<>(Text.EMPTY);
  private final BooleanProperty hasPoints = new SimpleBooleanProperty();
  private final BooleanProperty leftOut = new SimpleBooleanProperty();
  private Optional<String> firstKey = Optional.empty();

  DataGrid(TableEditor editor) {
    this.editor = editor;
    view.setId("data-" + editor.table().id());
    view.getStyleClass().add(Styles.BORDERED);
    view.setEditable(true);
    view.setFixedCellSize(ROW_HEIGHT);
    view.getSelectionModel().setCellSelectionEnabled(true);
    view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    view.getSelectionModel()
        .getSelectedCells()
        .addListener((InvalidationListener) cells -> describeSelection());
    view.focusVisibleProperty()
        .addListener(
            (property, before, byKeyboard) -> {
              if (byKeyboard && selected.get().isEmpty()) {
                select(corner());
              }
            });
    view.addEventFilter(KeyEvent.KEY_PRESSED, this::command);
    view.addEventFilter(KeyEvent.KEY_TYPED, this::startTyping);
    view.layoutBoundsProperty().addListener((property, before, after) -> fitColumns());
    view.setContextMenu(
        new ContextMenu(
            Controls.item(Text.of("workplace.data.copy"), this::copy),
            Controls.item(Text.of("workplace.data.paste"), this::paste),
            Controls.item(Text.of("workplace.data.toggle"), this::toggleExclusion)));
    Controls.described(view, editor.table().label(), Text.of("workplace.data.help"));
    Controls.follow(editor.history().present(), tables -> resize());
    Words.onSwitch(
        this,
        () -> {
          view.refresh();
          fitColumns();
        });
    getStyleClass().add("table-pane");
    getChildren().addAll(tools(), Layouts.growing(view), Controls.paragraph(remark, "note"));
  }

  /** Selects a cell, or the nearest one that there is. */
  void select(Spot spot) {
    int row = Math.max(0, Math.min(spot.row(), view.getItems().size() - 1));
    int index = spot.column() - Spot.firstColumn(editor.table());
    TableColumn<Integer, ?> column =
        view.getColumns().get(Math.max(0, Math.min(index, view.getColumns().size() - 1)));
    view.getSelectionModel().clearAndSelect(row, column);
    view.scrollTo(Math.max(0, row + 3 - (int) (view.getHeight() / ROW_HEIGHT)));
    view.scrollToColumn(column);
    view.requestFocus();
  }

  /** The character that began the edit, which replaces the cell's text. */
  Optional<String> takeFirstKey() {
    Optional<String> key = firstKey;
    firstKey = Optional.empty();
    return key;
  }

  private Node tools() {
    History<Tables> history = editor.history();
    Button exclude =
        tool("exclude", "workplace.data.leave-out", Feather.EYE_OFF, this::toggleExclusion);
    exclude.setContentDisplay(ContentDisplay.LEFT);
    exclude.getStyleClass().remove(Styles.BUTTON_ICON);
    Controls.described(
        exclude, Text.of("workplace.data.toggle"), Text.of("workplace.data.toggle.help"));
    exclude
        .textProperty()
        .bind(
            Words.live(
                leftOut.map(
                    out -> Text.of(out ? "workplace.data.take-in" : "workplace.data.leave-out"))));
    return Controls.styled(
        Layouts.row(
            Controls.enabledIf(
                history.canUndo(),
                tool("undo", "workplace.data.undo", Feather.ROTATE_CCW, editor::undo)),
            Controls.enabledIf(
                history.canRedo(),
                tool("redo", "workplace.data.redo", Feather.ROTATE_CW, editor::redo)),
            new Separator(Orientation.VERTICAL),
            tool("paste", "workplace.data.paste", Feather.CLIPBOARD, this::paste),
            tool("add-row", "workplace.data.add-row", Feather.PLUS, this::addRow),
            Controls.enabledIf(
                selected.map(spots -> !spots.isEmpty()),
                tool(
                    "remove-rows",
                    "workplace.data.remove-rows",
                    Feather.TRASH_2,
                    () -> editor.removeRows(selected.get()))),
            new Separator(Orientation.VERTICAL),
            Controls.enabledIf(hasPoints, exclude)),
        "grid-tools");
  }

  private static Button tool(String id, String key, Ikon icon, Runnable action) {
    return Controls.iconButton(id, Text.of(key), Text.of(key), icon, action);
  }

  private void resize() {
    List<Integer> rows = view.getItems();
    rows.addAll(IntStream.range(rows.size(), editor.rowCount()).boxed().toList());
    view.getItems().remove(editor.rowCount(), rows.size());
    int first = Spot.firstColumn(editor.table());
    int count = editor.repeatCount() - first;
    while (view.getColumns().size() < count) {
      view.getColumns().add(column(first + view.getColumns().size()));
    }
    view.getColumns().remove(count, view.getColumns().size());
    fitColumns();
    describeSelection();
  }

  private TableColumn<Integer, TableEditor.Shown> column(int index) {
    TableColumn<Integer, TableEditor.Shown> column = new TableColumn<>();
    column.textProperty().bind(Words.live(TableEditor.heading(index)));
    column.setSortable(false);
    column.setReorderable(false);
    column.getStyleClass().add(index == Spot.CONDITION ? "words" : "numbers");
    column.setCellValueFactory(
        row ->
            Bindings.createObjectBinding(
                () -> editor.shown(new Spot(editor.table(), row.getValue(), index)),
                editor.history().present(),
                Words.language()));
    column.setCellFactory(same -> new DataCell(this, editor, index));
    return column;
  }

  private void fitColumns() {
    double[] widths = new double[view.getColumns().size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Typeface.width(view.getColumns().get(i).getText(), true);
      for (int row = 0; row < Math.min(editor.rowCount(), SAMPLED_ROWS); row++) {
        TableEditor.Shown cell = editor.shown(spot(row, i));
        widths[i] =
            Math.max(widths[i], Typeface.width(cell.aligned(), cell.edited() || cell.unreadable()));
      }
      widths[i] += Grids.CELL_PADDING;
    }
    double spare = Math.max(0, Grids.room(view, false) - Arrays.stream(widths).sum());
    Grids.setWidths(
        view, Arrays.stream(widths).map(width -> width + spare / widths.length).toArray());
  }

  private void describeSelection() {
    List<Spot> spots = new ArrayList<>();
    for (TablePosition<?, ?> cell : view.getSelectionModel().getSelectedCells()) {
      if (cell.getRow() >= 0 && cell.getColumn() >= 0) {
        spots.add(spot(cell.getRow(), cell.getColumn()));
      }
    }
    spots.sort(Comparator.comparingInt(Spot::row).thenComparingInt(Spot::column));
    selected.set(spots);
    hasPoints.set(!editor.points(spots).isEmpty());
    leftOut.set(editor.areLeftOut(spots));
    Optional<Spot> unreadable =
        editor.history().now().firstUnreadable().filter(spot -> spot.table() == editor.table());
    remark.set(
        Stream.concat(spots.stream().limit(1), unreadable.stream())
            .map(spot -> editor.shown(spot).remark())
            .filter(words -> !words.equals(Text.EMPTY))
            .findFirst()
            .orElse(Text.of("workplace.data.hint")));
  }

  private void command(KeyEvent event) {
    if (view.getEditingCell() != null) {
      return;
    }
    KeyCode key = event.getCode();
    if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
      editor.clear(selected.get());
    } else if (event.isShortcutDown()) {
      switch (key) {
        case C -> copy();
        case V -> paste();
        case Y -> editor.redo();
        case Z -> {
          if (event.isShiftDown()) {
            editor.redo();
          } else {
            editor.undo();
          }
        }
        default -> {}
      }
    }
  }

  private void startTyping(KeyEvent event) {
    boolean begins =
        event.getCharacter().matches("[\\p{L}\\d.,+<−-]")
            && !event.isShortcutDown()
            && !event.isAltDown();
    if (begins && view.getEditingCell() == null && !selected.get().isEmpty()) {
      Spot spot = corner();
      firstKey = Optional.of(event.getCharacter());
      view.layout();
      view.edit(spot.row(), view.getColumns().get(spot.column() - Spot.firstColumn(spot.table())));
      firstKey = Optional.empty();
      event.consume();
    }
  }

  private void copy() {
    Map<Integer, List<String>> rows =
        selected.get().stream()
            .collect(
                Collectors.groupingBy(
                    Spot::row, TreeMap::new, Collectors.mapping(this::words, Collectors.toList())));
    Clipboards.put(List.copyOf(rows.values()));
  }

  private void paste() {
    editor.paste(corner(), Clipboards.text());
  }

  private void addRow() {
    Spot above = corner();
    editor.addRow(above);
    select(new Spot(above.table(), Math.min(above.row() + 1, editor.rowCount() - 2), Spot.TARGET));
  }

  private void toggleExclusion() {
    editor.toggleExclusion(selected.get());
  }

  /** The first selected cell; without a selection, the start of the spare row. */
  private Spot corner() {
    return selected.get().isEmpty() ? spot(editor.rowCount() - 1, 0) : selected.get().get(0);
  }

  private Spot spot(int row, int columnIndex) {
    return new Spot(editor.table(), row, columnIndex + Spot.firstColumn(editor.table()));
  }

  private String words(Spot spot) {
    return Words.now(editor.shown(spot).text());
  }
}
