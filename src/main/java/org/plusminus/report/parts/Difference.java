package org.plusminus.report.parts;

import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/**
 * A cell of a report that no longer agrees.
 *
 * @param recorded what stands in the cell
 * @param recomputed what should: recomputed for a figure, else as it was saved
 */
public record Difference(Location where, Kind kind, Text recorded, Text recomputed) {
  /** What it is that differs. */
  public enum Kind implements Choice {
    INPUT,
    FIGURE,
    FORMULA,
    CELL,
    SHEET;

    @Override
    public Text label() {
      return labelUnder("report.difference");
    }
  }

  Finding finding() {
    ReportFinding finding =
        switch (kind) {
          case INPUT -> ReportFinding.REPORT_INPUT_CHANGED;
          case FIGURE -> ReportFinding.REPORT_FIGURE_DIFFERS;
          case FORMULA -> ReportFinding.REPORT_FORMULA_CHANGED;
          case CELL -> ReportFinding.REPORT_CELL_CHANGED;
          case SHEET -> ReportFinding.REPORT_SHEET_CHANGED;
        };
    return finding.at(where, where.inFile(), recorded, recomputed);
  }
}
