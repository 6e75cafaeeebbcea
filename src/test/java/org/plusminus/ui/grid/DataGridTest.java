package org.plusminus.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.plusminus.importing.table.Value;
import org.plusminus.text.Text;
import org.plusminus.ui.WindowTestBase;
import org.plusminus.ui.grid.GridModel.Position;
import org.plusminus.ui.part.Clipboards;
import org.plusminus.ui.part.History;

/** The grid over a table of names and masses. */
class DataGridTest extends WindowTestBase {
  private static final class Masses implements GridModel {
    private static final List<String> BLANK = List.of("", "");

    private final History<List<List<String>>> history = new History<>(List.of());

    @Override
    public History<List<List<String>>> history() {
      return history;
    }

    @Override
    public int rowCount() {
      return history.now().size() + 1;
    }

    @Override
    public List<Column> columns() {
      return List.of(
          new Column(Text.literal("Name"), false, List.of()),
          new Column(Text.literal("Mass"), true, List.of()));
    }

    @Override
    public Shown shown(Position cell) {
      List<String> row = cell.row() < history.now().size() ? history.now().get(cell.row()) : BLANK;
      return new Shown(Text.literal(row.get(cell.column())), 0, false, false, false, Text.EMPTY);
    }

    @Override
    public Optional<Position> firstUnreadable() {
      return Optional.empty();
    }

    @Override
    public void type(List<Position> cells, String text) {
      List<List<String>> rows = new ArrayList<>(history.now());
      cells.forEach(cell -> put(rows, cell.row(), cell.column(), text));
      history.change(rows);
    }

    @Override
    public void paste(Position corner, List<List<Value>> block) {
      List<List<String>> rows = new ArrayList<>(history.now());
      for (int down = 0; down < block.size(); down++) {
        for (int right = 0; right < block.get(down).size(); right++) {
          String text = block.get(down).get(right).cell().text();
          put(rows, corner.row() + down, corner.column() + right, text);
        }
      }
      history.change(rows);
    }

    @Override
    public Position addRow(int below) {
      List<List<String>> rows = new ArrayList<>(history.now());
      int index = Math.min(below + 1, rows.size());
      rows.add(index, BLANK);
      history.change(rows);
      return new Position(index, 0);
    }

    @Override
    public void removeRows(List<Integer> removed) {
      List<List<String>> rows = new ArrayList<>(history.now());
      removed.stream().filter(row -> row < rowCount() - 1).forEach(row -> rows.remove((int) row));
      history.change(rows);
    }

    private static void put(List<List<String>> rows, int row, int column, String text) {
      while (rows.size() <= row) {
        rows.add(BLANK);
      }
      List<String> cells = new ArrayList<>(rows.get(row));
      cells.set(column, text);
      rows.set(row, cells);
    }
  }

  @Test
  void anyTableTakesTypingPastingAndUndoing() {
    Masses masses = new Masses();
    Text title = Text.literal("Masses");
    DataGrid grid = get(() -> new DataGrid("masses", title, title, masses, window.dialogs()));
    window.act(() -> ((Pane) window.front().lookup(".pages")).getChildren().setAll(grid));
    assertThat(window.isEnabled("undo")).isFalse();
    assertThat(get(() -> grid.lookup("#exclude"))).isNull();

    window.act(() -> grid.select(new Position(0, 0)));
    window.write("Filter A").press(KeyCode.TAB).write("1.5").press(KeyCode.ENTER);
    List<String> typed = List.of("Filter A", "1.5");
    assertThat(get(masses.history::now)).containsExactly(typed);

    List<List<String>> block = List.of(List.of("Filter B", "2.5"), List.of("Filter C", "3.5"));
    window.press(KeyCode.LEFT).act(() -> Clipboards.put(block)).click("paste");
    assertThat(get(masses.history::now)).containsExactly(typed, block.get(0), block.get(1));
    assertThat(window.wordsOf("masses")).contains("Name", "Mass", "Filter C", "3.5");

    window.act(() -> grid.select(new Position(1, 0))).press(KeyCode.SHIFT, KeyCode.RIGHT);
    window.press(KeyCode.SHORTCUT, KeyCode.C);
    assertThat(get(Clipboards::text)).isEqualTo("Filter B\t2.5\n");

    window.click("undo");
    assertThat(window.wordsOf("masses")).contains("Filter A").doesNotContain("Filter B", "3.5");
    window.act(() -> grid.select(new Position(0, 0)));
    window.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z).click("remove-rows");
    assertThat(get(masses.history::now)).isEqualTo(block);
    window.click("add-row").write("Blank").press(KeyCode.ENTER);
    assertThat(get(masses.history::now))
        .containsExactly(block.get(0), List.of("Blank", ""), block.get(1));
  }
}
