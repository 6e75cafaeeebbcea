package org.plusminus.report.study;

import java.util.List;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A piece of a section. */
public sealed interface Part {
  /**
   * A table. A checklist is one whose statuses are marked choices, which verifying compares too.
   *
   * @param ids no two tables of an outcome share a name
   */
  record Figures(Table table, FigureIds ids) implements Part {}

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
      implements Part {}

  /**
   * @param heat the value as a signed multiple of its limit; beyond 1 either way it is marked
   * @param label what the tile stands for, shown on pointing at it
   */
  record Tile(double value, double heat, Text label) {}
}
