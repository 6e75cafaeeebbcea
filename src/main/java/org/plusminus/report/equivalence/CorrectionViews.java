package org.plusminus.report.equivalence;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.Calibration;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Correction;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Fit;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** All corrections side by side. */
record CorrectionViews(Equivalence result) {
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

  Section section() {
    return Section.of(Text.of("equivalence.corrections"), List.of(sideBySide(), coefficients()));
  }

  /** The highest W under each correction. */
  Part overview() {
    Table.Builder table =
        Table.titled(Text.of("equivalence.corrections"))
            .words(EquivalenceSettings.CORRECTION.label())
            .words(Text.of("equivalence.formula"))
            .numbers(Text.of("equivalence.highest-w").withUnit("%"), Cells.PERCENT)
            .words(Cells.objective(result))
            .words(Text.of("equivalence.highest-in"));
    for (Assessment assessment : result.assessments()) {
      Fit worst = assessment.worstAt(result.limitValue());
      table.row(
          name(assessment),
          formula(assessment.calibration()),
          result.shownW(worst),
          Cells.meets(result, worst),
          worst.label());
    }
    return new Part.Figures(
        table.build(),
        FigureIds.of("overview", "", "", "W", "status", "").withRows(correctionIds()));
  }

  private Part sideBySide() {
    double limit = result.limitValue();
    Table.Builder table = Cells.ofFits(Text.of("equivalence.side-by-side", limit));
    result.assessments().forEach(assessment -> table.numbers(name(assessment), Cells.PERCENT));
    addRow(table, Cells.objective(result), "", each -> Cells.meets(result, each.worstAt(limit)));
    addRow(
        table,
        Text.of("equivalence.highest-w"),
        "",
        each -> marked(each.worstAt(limit), Table.Mark.STRONG));
    for (Fit chosen : result.chosen().fits()) {
      addRow(
          table,
          chosen.dataset().label(),
          chosen.candidate(),
          each ->
              each.find(chosen.dataset(), chosen.candidate())
                  .map(fit -> marked(fit, Table.Mark.NONE))
                  .orElse(Table.marked(null, Table.Mark.NONE)));
    }
    List<String> rows =
        Stream.concat(Stream.of("status", "highest"), Cells.ids(result.chosen().fits()).stream())
            .toList();
    List<String> columns = Stream.concat(Stream.of("", ""), correctionIds().stream()).toList();
    return new Part.Figures(table.build(), new FigureIds("W", rows, columns));
  }

  private void addRow(
      Table.Builder table, Text name, Object candidate, Function<Assessment, Table.Cell> cell) {
    table.row(
        Stream.concat(Stream.of(name, candidate), result.assessments().stream().map(cell))
            .toArray());
  }

  private Table.Cell marked(Fit fit, Table.Mark ifMet) {
    return Table.marked(result.shownW(fit), result.meetsObjective(fit) ? ifMet : Table.Mark.BAD);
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

  private List<String> correctionIds() {
    return result.assessments().stream().map(assessment -> assessment.correction().id()).toList();
  }

  private Text name(Assessment assessment) {
    Correction correction = assessment.correction();
    return correction == result.chosen().correction()
        ? Text.of("equivalence.chosen", correction)
        : correction.label();
  }
}
