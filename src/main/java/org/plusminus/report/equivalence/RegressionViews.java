package org.plusminus.report.equivalence;

import static org.plusminus.report.equivalence.Cells.CONCENTRATION;
import static org.plusminus.report.equivalence.Cells.concentration;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Correction;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.Fit;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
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
    return Cells.ofFits(id, Text.of("equivalence.lines", assessment.correction().applied()))
        .numbers("n", Text.literal("n"), Cells.COUNT, fit -> fit.line().n())
        .numbers("slope", Text.of("equivalence.slope"), Cells.SLOPE, fit -> fit.line().slope())
        .numbers("uSlope", Text.literal("u(b)"), Cells.SLOPE, fit -> fit.line().uSlope())
        .numbers(
            "intercept",
            concentration("equivalence.intercept"),
            CONCENTRATION,
            fit -> fit.line().intercept())
        .numbers(
            "uIntercept",
            Text.literal("u(a)").withUnit(Channel.UNIT),
            CONCENTRATION,
            fit -> fit.line().uIntercept())
        .words(Text.of("equivalence.significant"), RegressionViews::significant)
        .numbers("W", Text.literal("W").withUnit("%"), Cells.PERCENT, result::shownW)
        .verdicts("status", Cells.objective(result), fit -> Cells.meets(result, fit))
        .note(Text.of("equivalence.lines.note", result.limitValue()))
        .of(assessment.fits());
  }

  private Part budget() {
    double limit = result.limitValue();
    Fit first = result.chosen().fits().get(0);
    return Cells.ofFits("budget", Text.of("equivalence.budget", limit))
        .numbers(
            "rss", Text.literal("RSS").withUnit("(µg/m³)²"), Cells.PERCENT, fit -> fit.line().rss())
        .numbers("random", concentration("equivalence.random"), CONCENTRATION, Fit::random)
        .numbers("bias", concentration("equivalence.bias"), CONCENTRATION, fit -> fit.biasAt(limit))
        .numbers(
            "correction",
            concentration("equivalence.of-correction"),
            CONCENTRATION,
            fit -> fit.calibration().uncertaintyAt(limit))
        .numbers(
            "u",
            concentration("equivalence.combined"),
            CONCENTRATION,
            fit -> fit.uncertaintyAt(limit))
        .numbers("W", Text.literal("W").withUnit("%"), Cells.PERCENT, result::shownW)
        .note(
            Text.of(
                "equivalence.budget.note",
                result.chosen().correction().equation(),
                Cells.SLOPE.of(first.uReference()),
                first.uAdded(),
                limit))
        .of(result.chosen().fits());
  }

  private static Text significant(Fit fit) {
    if (fit.slopeDiffers()) {
      return Text.literal(fit.interceptDiffers() ? List.of("b", "a") : "b");
    }
    return Text.literal(fit.interceptDiffers() ? "a" : "–");
  }
}
