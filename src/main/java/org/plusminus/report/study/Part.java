package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A piece of a section. */
public sealed interface Part {
  /** What it holds of figures, in tables narrow enough to print. */
  default List<Figures> tables() {
    return List.of();
  }

  /**
   * A table. A checklist is one whose statuses are marked choices, which verifying compares too.
   *
   * @param ids no two tables of an outcome share a name
   */
  record Figures(Table table, FigureIds ids) implements Part {
    @Override
    public List<Figures> tables() {
      return List.of(this);
    }
  }

  record Chart(Plot plot) implements Part {}

  record Heading(Text words) implements Part {}

  record Paragraph(Text words) implements Part {}

  /**
   * Room for what only a person can state.
   *
   * @param stated what they gave in a setting; if it is empty, the report leaves lines to write on
   */
  record Room(Text prompt, String stated) implements Part {}

  /**
   * A value for each pair of names: coloured tiles on the page, a marked table in the report.
   *
   * @param id as that of a table in {@link FigureIds}
   * @param tiles a row for each name, each with a tile for each name; the diagonal is not shown
   */
  record HeatMap(
      String id, Text title, List<String> names, List<List<Tile>> tiles, Digits digits, Text note)
      implements Part {
    private static final int COLUMNS_ON_A_PAGE = 9;

    @Override
    public List<Figures> tables() {
      List<Figures> blocks = new ArrayList<>();
      int count = (names.size() + COLUMNS_ON_A_PAGE - 1) / COLUMNS_ON_A_PAGE;
      for (int i = 0; i < count; i++) {
        blocks.add(block(i * names.size() / count, (i + 1) * names.size() / count));
      }
      return blocks;
    }

    private Figures block(int from, int to) {
      Table.Builder table =
          Table.titled(from == 0 ? title : Text.of("study.continued", title))
              .words(Text.EMPTY)
              .note(to == names.size() ? note : Text.EMPTY);
      List<String> ids = new ArrayList<>(List.of(""));
      for (int column = from; column < to; column++) {
        table.numbers(Text.literal(names.get(column)), digits);
        ids.add(String.valueOf(column + 1));
      }
      for (int row = 0; row < names.size(); row++) {
        List<Table.Cell> cells = new ArrayList<>();
        cells.add(Table.marked(names.get(row), Table.Mark.STRONG));
        for (int column = from; column < to; column++) {
          Tile tile = tiles.get(row).get(column);
          Table.Mark mark = tile.isBeyondLimit() ? Table.Mark.BAD : Table.Mark.NONE;
          cells.add(
              column == row
                  ? Table.marked(null, Table.Mark.NONE)
                  : Table.marked(tile.value(), mark));
        }
        table.row(cells.toArray());
      }
      return new Figures(table.build(), new FigureIds(id, List.of(), ids));
    }
  }

  /**
   * @param heat the value as a signed multiple of its limit; beyond 1 either way it is marked
   * @param label what the tile stands for, shown on pointing at it
   */
  record Tile(double value, double heat, Text label) {
    public boolean isBeyondLimit() {
      return Math.abs(heat) > 1;
    }
  }
}
