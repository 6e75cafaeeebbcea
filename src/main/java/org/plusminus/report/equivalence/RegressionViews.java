package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.Calibration;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Correction;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Fit;
import org.plusminus.equivalence.Status;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.stats.OrthogonalLine;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The regressions under the chosen correction, and all corrections side by side. */
record RegressionViews(Equivalence result) {
  private static final Digits COEFFICIENT = Digits.decimals(4);

  /** The correction as it is applied to a result y. */
  static Text formula(Calibration calibration) {
    Correction correction = calibration.correction();
    Text shifted =
        Text.of(
            calibration.intercept() < 0 ? "equivalence.formula.plus" : "equivalence.formula.minus",
            Cells.SLOPE.of(Math.abs(calibration.intercept())));
    if (!correction.scales()) {
      return correction.shifts() ? shifted : Text.literal("y");
    }
    Digits.Figure slope = COEFFICIENT.of(calibration.slope());
    return correction.shifts()
        ? Text.of("equivalence.formula.both", shifted, slope)
        : Text.of("equivalence.formula.slope", slope);
  }

  Section regressions() {
    List<Part> parts = new ArrayList<>(List.of(lines(), budget()));
    result
        .chosen()
        .ofAllPairs()
        .forEach(fit -> parts.add(new Part.Chart(new Plots(result).scatter(fit))));
    return Section.of(Text.of("equivalence.regressions"), parts);
  }

  Section corrections() {
    return Section.of(Text.of("equivalence.corrections"), List.of(sideBySide(), coefficients()));
  }

  /** The highest W under each correction. */
  Part overview() {
    Table.Builder table =
        Table.titled(Text.of("equivalence.corrections"))
            .words(EquivalenceSettings.CORRECTION.label())
            .words(Text.of("equivalence.formula"))
            .numbers(Text.of("equivalence.highest-w").withUnit("%"), Cells.PERCENT)
            .words(objective())
            .words(Text.of("equivalence.highest-in"));
    for (Assessment assessment : result.assessments()) {
      Fit worst = assessment.worstAt(result.limitValue());
      table.row(
          name(assessment),
          formula(assessment.calibration()),
          result.shownW(worst),
          meets(worst),
          worst.label());
    }
    return new Part.Figures(
        table.build(),
        FigureIds.of("overview", "", "", "W", "status", "").withRows(correctionIds()));
  }

  private Part lines() {
    Table.Builder table =
        ofFits(Text.of("equivalence.lines", result.chosen().correction()))
            .numbers(Text.literal("n"), Cells.COUNT)
            .numbers(Text.of("equivalence.slope"), Cells.SLOPE)
            .numbers(Text.literal("u(b)"), Cells.SLOPE)
            .numbers(Cells.concentration("equivalence.intercept"), Cells.CONCENTRATION)
            .numbers(Text.literal("u(a)").withUnit(Channel.UNIT), Cells.CONCENTRATION)
            .words(Text.of("equivalence.significant"))
            .numbers(Text.literal("W").withUnit("%"), Cells.PERCENT)
            .words(objective())
            .note(Text.of("equivalence.lines.note", result.limitValue()));
    for (Fit fit : result.chosen().fits()) {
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
          meets(fit));
    }
    return figures(
        table, "regressions", "n", "slope", "uSlope", "intercept", "uIntercept", "", "W", "status");
  }

  private Part budget() {
    double limit = result.limitValue();
    Fit first = result.chosen().fits().get(0);
    Table.Builder table =
        ofFits(Text.of("equivalence.budget", limit))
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
    return figures(table, "budget", "rss", "random", "bias", "correction", "u", "W");
  }

  private Part sideBySide() {
    Table.Builder table =
        ofFits(Text.of("equivalence.side-by-side", result.limitValue()))
            .note(
                Text.of(
                    "equivalence.side-by-side.note",
                    result.settings().get(EquivalenceSettings.OBJECTIVE)));
    result.assessments().forEach(assessment -> table.numbers(name(assessment), Cells.PERCENT));
    table.words(Text.of("equivalence.over-objective"));
    for (Fit chosen : result.chosen().fits()) {
      List<@Nullable Object> row =
          new ArrayList<>(List.of(chosen.dataset().label(), chosen.candidate()));
      List<Correction> over = new ArrayList<>();
      for (Assessment assessment : result.assessments()) {
        Fit fit = assessment.find(chosen.dataset(), chosen.candidate()).orElse(null);
        boolean bad = fit != null && !result.meetsObjective(fit);
        row.add(
            fit == null
                ? null
                : Table.marked(result.shownW(fit), bad ? Table.Mark.BAD : Table.Mark.NONE));
        if (bad) {
          over.add(assessment.correction());
        }
      }
      row.add(
          over.size() == Correction.values().length
              ? Text.of("equivalence.every-correction")
              : Text.literal(over));
      table.row(row.toArray());
    }
    return figures(
        table, "W", Stream.concat(correctionIds().stream(), Stream.of("")).toArray(String[]::new));
  }

  private Part coefficients() {
    Table.Builder table =
        Table.titled(Text.of("equivalence.coefficients"))
            .words(EquivalenceSettings.CORRECTION.label())
            .numbers(Text.of("equivalence.slope"), COEFFICIENT)
            .numbers(Text.literal("u(b)"), COEFFICIENT)
            .numbers(Cells.concentration("equivalence.intercept"), Cells.SLOPE)
            .numbers(Text.literal("u(a)").withUnit(Channel.UNIT), Cells.SLOPE)
            .words(Text.of("equivalence.formula"))
            .numbers(Text.of("equivalence.equation"), Cells.COUNT)
            .note(Text.of("equivalence.coefficients.note"));
    for (Assessment assessment : result.assessments()) {
      Calibration by = assessment.calibration();
      boolean scales = by.correction().scales();
      boolean shifts = by.correction().shifts();
      table.row(
          name(assessment),
          scales ? by.slope() : null,
          scales ? by.uSlope() : null,
          shifts ? by.intercept() : null,
          shifts ? by.uIntercept() : null,
          formula(by),
          by.correction().equation());
    }
    return new Part.Figures(
        table.build(),
        FigureIds.of("corrections", "", "slope", "uSlope", "intercept", "uIntercept", "", "")
            .withRows(correctionIds()));
  }

  private static Table.Builder ofFits(Text title) {
    return Table.titled(title)
        .words(Text.of("equivalence.dataset"))
        .words(Text.of("equivalence.candidate"));
  }

  private Part figures(Table.Builder ofFits, String id, String... columns) {
    List<String> rows =
        result.chosen().fits().stream()
            .map(fit -> fit.dataset().id() + "." + fit.candidate().id())
            .toList();
    return new Part.Figures(
        ofFits.build(),
        new FigureIds(id, rows, Stream.concat(Stream.of("", ""), Stream.of(columns)).toList()));
  }

  private List<String> correctionIds() {
    return result.assessments().stream().map(assessment -> assessment.correction().id()).toList();
  }

  private Text name(Assessment assessment) {
    Correction correction = assessment.correction();
    return correction == result.chosen().correction()
        ? Text.of("equivalence.chosen", correction)
        : correction.label();
  }

  private Text objective() {
    return Text.of(
        "equivalence.within-objective", result.settings().get(EquivalenceSettings.OBJECTIVE));
  }

  private Table.Cell meets(Fit fit) {
    return Cells.status(Status.of(result.meetsObjective(fit)));
  }
}
