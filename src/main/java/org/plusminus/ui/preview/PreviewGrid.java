package org.plusminus.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Preview;
import org.plusminus.importing.table.Preview.Fate;
import org.plusminus.importing.table.Preview.Line;
import org.plusminus.importing.table.Range;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Grids;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Typeface;
import org.plusminus.ui.part.Words;

/** The file's first rows under their roles. Columns outlast a choice, so that nothing jumps. */
final class PreviewGrid {
  /** Each has controls of its own, and a sheet may have thousands. */
  private static final int MOST_COLUMNS = 702;

  private static final double NUMBERS_WIDTH = 48;
  private static final double NARROWEST = 80;
  private static final double WIDEST = 260;

  private final PreviewModel model;
  private final TableView<Line> table = Controls.named("preview-rows", new TableView<>());
  private final List<ColumnHead> heads = new ArrayList<>();

  PreviewGrid(PreviewModel model) {
    this.model = model;
    table.setPlaceholder(Controls.label(Text.of("window.table.empty"), "muted"));
    table.accessibleTextProperty().bind(Words.live(Text.of("preview.first-rows")));
    addColumn(-1, line -> String.valueOf(line.number())).setPrefWidth(NUMBERS_WIDTH);
    Controls.follow(model.shown(), trial -> show(trial.preview()));
  }

  Node view() {
    return Controls.styled(
        new VBox(Controls.paragraph(Text.of("preview.hint"), "muted"), Layouts.growing(table)),
        "lines");
  }

  /** Brings a finding's column into view. */
  void lead(Finding finding) {
    Range.parse(finding.where().cell())
        .map(range -> range.firstColumn() + 1)
        .filter(index -> index < table.getColumns().size())
        .ifPresent(table::scrollToColumnIndex);
  }

  private void show(Preview preview) {
    int headed = Math.min(MOST_COLUMNS, preview.columns().size());
    int filled = preview.rows().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    int width = Math.min(MOST_COLUMNS, Math.max(headed, filled));
    if (headed != heads.size() || width + 1 != table.getColumns().size()) {
      rebuild(headed, width);
    }
    for (int i = 0; i < width; i++) {
      int index = i;
      double words =
          preview.rows().stream()
              .mapToDouble(line -> Typeface.width(cell(line, index), true) + Grids.CELL_PADDING)
              .max()
              .orElse(0);
      double least = i < headed ? heads.get(i).refresh() : NARROWEST;
      table
          .getColumns()
          .get(i + 1)
          .setPrefWidth(Math.ceil(Math.max(least, Math.min(WIDEST, words))));
    }
    table.getItems().setAll(preview.rows());
    table.refresh();
  }

  private void rebuild(int headed, int width) {
    table.getColumns().remove(1, table.getColumns().size());
    heads.clear();
    for (int i = 0; i < width; i++) {
      int index = i;
      TableColumn<Line, Line> column = addColumn(index, line -> cell(line, index));
      if (index < headed) {
        ColumnHead head = new ColumnHead(model, index);
        heads.add(head);
        column.setGraphic(head.view());
        head.view().prefWidthProperty().bind(column.widthProperty());
        // The Tab key may lead to a column that is out of sight.
        head.view()
            .addEventHandler(
                KeyEvent.KEY_RELEASED,
                event -> {
                  if (event.getCode() == KeyCode.TAB) {
                    table.scrollToColumnIndex(Math.max(0, index - 1));
                  }
                });
      } else {
        column.setText(Location.columnName(index));
      }
    }
  }

  private TableColumn<Line, Line> addColumn(int index, Function<Line, String> words) {
    TableColumn<Line, Line> column = new TableColumn<>();
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
    column.setCellFactory(same -> new FatedCell(index, words));
    table.getColumns().add(column);
    return column;
  }

  private static String cell(Line line, int index) {
    return index < line.cells().size() ? line.cells().get(index) : "";
  }

  private final class FatedCell extends TableCell<Line, Line> {
    private final int index;
    private final Function<Line, String> words;

    /**
     * @param index of the file's column; negative for the rows' numbers
     */
    FatedCell(int index, Function<Line, String> words) {
      this.index = index;
      this.words = words;
      setOnMouseEntered(event -> setTooltip(Grids.isCut(this) ? new Tooltip(getText()) : null));
    }

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
      super.updateItem(line, empty);
      setText(line == null ? null : words.apply(line));
      Preview preview = model.shown().getValue().preview();
      Fate fate = line == null ? null : line.fate();
      boolean hasRole =
          index >= 0
              && index < preview.columns().size()
              && model
                  .shown()
                  .getValue()
                  .choices()
                  .roleOf(preview.columns().get(index))
                  .isPresent();
      mark("heading", fate == Fate.HEADING);
      mark("read", fate == Fate.READ && hasRole);
      mark("muted", index < 0);
      // While the table is refused, no row is read, and striking all would only hide them.
      mark("excluded", fate == Fate.NOT_READ && !preview.refused() && index >= 0);
    }

    private void mark(String state, boolean holds) {
      pseudoClassStateChanged(PseudoClass.getPseudoClass(state), holds);
    }
  }
}
