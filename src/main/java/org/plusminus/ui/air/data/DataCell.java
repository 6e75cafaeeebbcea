package org.plusminus.ui.air.data;

import java.util.Optional;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Side;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Condition;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.Spot;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Words;

/** A cell of a table of data. Whatever ends an edit keeps it; only Escape drops it. */
final class DataCell extends TableCell<Integer, TableEditor.Shown> {
  private static final Set<KeyCode> TEXT_SHORTCUTS =
      Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Z, KeyCode.Y);

  private final DataGrid grid;
  private final TableEditor editor;
  private final int column;
  private @Nullable Runnable keep;

  DataCell(DataGrid grid, TableEditor editor, int column) {
    this.grid = grid;
    this.editor = editor;
    this.column = column;
  }

  @Override
  public void startEdit() {
    if (isEditing() || isEmpty()) {
      return;
    }
    super.startEdit();
    Spot spot = new Spot(editor.table(), getIndex(), column);
    if (isEditing() && column == Spot.CONDITION) {
      offerConditions(spot);
    } else if (isEditing()) {
      edit(spot);
    }
  }

  @Override
  public void cancelEdit() {
    Runnable pending = keep;
    keep = null;
    super.cancelEdit();
    setGraphic(null);
    setContentDisplay(ContentDisplay.TEXT_ONLY);
    if (pending != null) {
      pending.run();
    }
  }

  @Override
  protected void updateItem(TableEditor.@Nullable Shown shown, boolean empty) {
    super.updateItem(shown, empty);
    setText(shown == null ? "" : shown.aligned());
    mark("excluded", shown != null && shown.excluded());
    mark("edited", shown != null && shown.edited());
    mark("bad", shown != null && shown.unreadable());
    String remark = shown == null ? "" : Words.now(shown.remark());
    setTooltip(remark.isEmpty() ? null : new Tooltip(remark));
    setAccessibleHelp(remark);
  }

  private void mark(String name, boolean on) {
    pseudoClassStateChanged(PseudoClass.getPseudoClass(name), on);
  }

  private void offerConditions(Spot spot) {
    ContextMenu menu = new ContextMenu();
    for (Condition condition : editor.conditions()) {
      menu.getItems().add(Controls.item(condition.label(), () -> editor.choose(spot, condition)));
    }
    menu.setOnHidden(event -> cancelEdit());
    menu.show(this, Side.BOTTOM, 0, 0);
  }

  private void edit(Spot spot) {
    Optional<String> firstKey = grid.takeFirstKey();
    TextField input = new TextField(firstKey.orElse(Words.now(getItem().text())));
    Controls.described(input, TableEditor.heading(column), Text.of("workplace.data.cell.help"));
    input.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
    input
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused && input.equals(getGraphic())) {
                cancelEdit();
              }
            });
    // Menus and the window's close button take no focus, yet must see what was typed.
    Window window = getScene().getWindow();
    EventHandler<Event> elsewhere =
        event -> {
          boolean outside = event.getEventType() == MouseEvent.MOUSE_PRESSED && !input.isHover();
          if (outside || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
            finish();
          }
        };
    window.addEventFilter(Event.ANY, elsewhere);
    keep =
        () -> {
          window.removeEventFilter(Event.ANY, elsewhere);
          editor.type(spot, input.getText());
        };

    setGraphic(input);
    setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    // A field takes no keys until it has its skin, and the next digit may come before a pulse.
    applyCss();
    input.requestFocus();
    if (firstKey.isPresent()) {
      input.end();
    } else {
      input.selectAll();
    }
  }

  private void steer(KeyEvent event) {
    KeyCode key = event.getCode();
    int step = event.isShiftDown() ? -1 : 1;
    switch (key) {
      case ESCAPE -> {
        ((TextField) getGraphic()).setText(Words.now(getItem().text()));
        leave(event, 0, 0);
      }
      case ENTER -> leave(event, step, 0);
      case TAB -> leave(event, 0, step);
      case UP -> leave(event, -1, 0);
      case DOWN -> leave(event, 1, 0);
      default -> {
        boolean command =
            event.isShortcutDown()
                && (key.isLetterKey() || key.isDigitKey())
                && !TEXT_SHORTCUTS.contains(key);
        if (command || key.isFunctionKey() || key == KeyCode.ALT) {
          finish();
        }
      }
    }
  }

  private void leave(KeyEvent event, int down, int right) {
    event.consume();
    Spot next = new Spot(editor.table(), getIndex(), column).moved(down, right);
    finish();
    grid.select(next);
  }

  private void finish() {
    getTableView().requestFocus();
    cancelEdit();
  }
}
