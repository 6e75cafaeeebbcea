package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Correction;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.Fit;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.stats.OrthogonalLine;
import org.plusminus.text.Text;

/** The regressions under the chosen correction, and before it. */
record RegressionViews(Equivalence result) {
  Section section() {
    Assessment chosen = result.chosen();
    List<Part> parts = new ArrayList<>(List.of(lines("regressions", chosen)));
    chosen.ofAllPairs().forEach(fit -> parts.add(new Part.Chart(new Plots(result).scatter(fit))));
    parts.add(budget());
    if (chosen.correction() != Correction.NONE) {
      parts.add(lines("uncorrected", result.assessments().get(0)));
    }
    return Section.of(Text.of("equivalence.regressions"), parts);
  }

  private Part lines(String id, Assessment assessment) {
    Table.Builder table =
        Cells.ofFits(Text.of("equivalence.lines", assessment.correction().applied()))
            .numbers(Text.literal("n"), Cells.COUNT)
            .numbers(Text.of("equivalence.slope"), Cells.SLOPE)
            .numbers(Text.literal("u(b)"), Cells.SLOPE)
            .numbers(Cells.concentration("equivalence.intercept"), Cells.CONCENTRATION)
            .numbers(Text.literal("u(a)").withUnit(Channel.UNIT), Cells.CONCENTRATION)
            .words(Text.of("equivalence.significant"))
            .numbers(Text.literal("W").withUnit("%"), Cells.PERCENT)
            .words(Cells.objective(result))
            .note(Text.of("equivalence.lines.note", result.limitValue()));
    for (Fit fit : assessment.fits()) {
      OrthogonalLine line = fit.line();
      List<String> significant = new ArrayList<>();
      if (fit.slopeDiffers()) {
        significant.add("b");
      }
      if (fit.interceptDiffers()) {
        significant.add("a");
      }
      table.row(
          fit.dataset().label(),
          fit.candidate(),
          line.n(),
          line.slope(),
          line.uSlope(),
          line.intercept(),
          line.uIntercept(),
          significant.isEmpty() ? Text.literal("–") : Text.literal(significant),
          result.shownW(fit),
          Cells.meets(result, fit));
    }
    return figures(
        table,
        id,
        assessment,
        "n",
        "slope",
        "uSlope",
        "intercept",
        "uIntercept",
        "",
        "W",
        "status");
  }

  private Part budget() {
    double limit = result.limitValue();
    Fit first = result.chosen().fits().get(0);
    Table.Builder table =
        Cells.ofFits(Text.of("equivalence.budget", limit))
            .numbers(Text.literal("RSS").withUnit("(µg/m³)²"), Cells.PERCENT)
            .numbers(Cells.concentration("equivalence.random"), Cells.CONCENTRATION)
            .numbers(Cells.concentration("equivalence.bias"), Cells.CONCENTRATION)
            .numbers(Cells.concentration("equivalence.of-correction"), Cells.CONCENTRATION)
            .numbers(Cells.concentration("equivalence.combined"), Cells.CONCENTRATION)
            .numbers(Text.literal("W").withUnit("%"), Cells.PERCENT)
            .note(
                Text.of(
                    "equivalence.budget.note",
                    result.chosen().correction().equation(),
                    Cells.SLOPE.of(first.uReference()),
                    first.uAdded(),
                    limit));
    for (Fit fit : result.chosen().fits()) {
      table.row(
          fit.dataset().label(),
          fit.candidate(),
          fit.line().rss(),
          fit.random(),
          fit.biasAt(limit),
          fit.calibration().uncertaintyAt(limit),
          fit.uncertaintyAt(limit),
          result.shownW(fit));
    }
    return figures(
        table, "budget", result.chosen(), "rss", "random", "bias", "correction", "u", "W");
  }

  private static Part figures(
      Table.Builder table, String id, Assessment assessment, String... columns) {
    List<String> all = Stream.concat(Stream.of("", ""), Stream.of(columns)).toList();
    return new Part.Figures(table.build(), new FigureIds(id, Cells.ids(assessment.fits()), all));
  }
}
