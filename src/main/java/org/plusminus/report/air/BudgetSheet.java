package org.plusminus.report.air;

import static org.plusminus.report.air.BudgetFormulas.figureOf;
import static org.plusminus.report.air.BudgetFormulas.idOfValue;
import static org.plusminus.report.parts.Entry.cellOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Calculator;
import org.plusminus.air.DataTable;
import org.plusminus.air.Influence;
import org.plusminus.air.MeasuringRange;
import org.plusminus.air.SampleResult;
import org.plusminus.air.Term;
import org.plusminus.gum.Correlation;
import org.plusminus.gum.Expression;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Sheet;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The budget as a spreadsheet that calculates: from the measured value to β, u_c and U. */
final class BudgetSheet {
  private static final Digits VALUE = Digits.atMost(6);
  private static final Digits UNCERTAINTY = Digits.significant(3);
  private static final Digits SHARE = Digits.decimals(2);

  private final Calculator calculator;
  private final AirResult result;
  private final BudgetFormulas formulas;

  private BudgetSheet(Calculator calculator, AirResult result) {
    this.calculator = calculator;
    this.result = result;
    this.formulas = new BudgetFormulas(calculator, result.influences());
  }

  /**
   * Without a measured value, the budget is that of the range's first point or of the first sample
   * with a result, so that a reviewer can still type in the others.
   */
  static Optional<Sheet> of(AirEvaluation evaluation) {
    Calculator calculator = evaluation.calculator();
    if (evaluation.result().isPresent()) {
      return Optional.of(new BudgetSheet(calculator, evaluation.result().get()).sheet(Text.EMPTY));
    }
    if (evaluation.range().isPresent()) {
      MeasuringRange.Point first = evaluation.range().get().points().get(0);
      return Optional.of(
          new BudgetSheet(calculator, first.result())
              .sheet(Text.of("airreport.budget.of-point", first.name())));
    }
    for (SampleResult row : evaluation.samples()) {
      AirResult result = row.result();
      if (result != null && result.measured().size() == calculator.calibrations().size()) {
        return Optional.of(
            new BudgetSheet(calculator, result)
                .sheet(Text.of("airreport.budget.of-sample", row.sample().name())));
      }
    }
    return Optional.empty();
  }

  private Sheet sheet(Text subtitle) {
    Sheet sheet =
        Sheet.named(Text.of("airreport.budget")).title(Text.of("views.budget")).subtitle(subtitle);
    sheet.note(Text.of("airreport.budget.legend"));
    sheet.table(influenceFrame(), influences());
    sheet.table(
        quantityFrame(Text.of("views.result"), Text.of("airreport.budget.result-note")), results());
    sheet.table(
        Table.titled(Text.of("views.stages"))
            .words(Text.of("views.stage"))
            .words(Text.of("airreport.budget.influences"))
            .numbers(Text.of("airreport.budget.share"), SHARE)
            .words(Text.of("views.unit"))
            .build(),
        stages());
    sheet.table(
        quantityFrame(Text.of("airreport.budget.inputs"), Text.of("airreport.budget.inputs-note")),
        inputs());
    return sheet.table(quantityFrame(Text.of("airreport.budget.steps"), Text.EMPTY), steps());
  }

  private static Table influenceFrame() {
    return Table.titled(Text.EMPTY)
        .words(Text.of("views.influence"))
        .words(Text.of("views.symbol"))
        .numbers(Text.of("views.value"), VALUE)
        .words(Text.of("views.unit"))
        .words(Text.of("views.distribution"))
        .numbers(Text.of("airreport.budget.relative").withUnit("%"), UNCERTAINTY)
        .numbers(Text.of("views.standard-uncertainty"), UNCERTAINTY)
        .numbers(Text.of("airreport.budget.sensitivity"), ResultFigure.DIGITS)
        .numbers(Text.of("airreport.budget.contribution").withUnit(ResultFigure.AIR), UNCERTAINTY)
        .numbers(Text.of("airreport.budget.share").withUnit("%"), SHARE)
        .note(Text.of("airreport.budget.note"))
        .build();
  }

  private static Table quantityFrame(Text title, Text note) {
    return Table.titled(title)
        .words(Text.of("views.quantity"))
        .words(Text.of("views.formula"))
        .numbers(Text.of("views.value"), VALUE)
        .words(Text.of("views.unit"))
        .note(note)
        .build();
  }

  private List<List<Entry>> influences() {
    List<List<Entry>> rows = new ArrayList<>();
    String previous = "";
    for (Influence row : result.influences()) {
      Term term = row.term();
      rows.add(term == null ? covariance(row, pairEndingIn(previous)) : influence(row, term));
      previous = row.name();
    }
    return rows;
  }

  private List<Entry> influence(Influence row, Term term) {
    Entry relative =
        term.relativeTo().isEmpty()
            ? Entry.BLANK
            : liveOrAdjustable(
                figure(row, "relative", 100 * term.uncertainty(), UNCERTAINTY),
                formulas.relativeUncertainty(term));
    return Entry.row(
        row.description(),
        row.name(),
        value(term.name()).adjustable(),
        row.unit(),
        term.input().distribution(),
        relative,
        liveOrAdjustable(
            figure(row, "u", row.uncertainty(), UNCERTAINTY), formulas.uncertainty(term)),
        figure(row, "sensitivity", row.sensitivity(), ResultFigure.DIGITS)
            .live(formulas.sensitivity(term)),
        figure(row, "contribution", row.sensitivity() * row.uncertainty(), UNCERTAINTY)
            .live(BudgetFormulas.contribution(row)),
        share(row));
  }

  private static List<Entry> covariance(Influence row, Correlation pair) {
    return Entry.row(
        row.description(),
        row.name(),
        Entry.figure(idOfValue(row.name()), pair.coefficient(), VALUE).adjustable(),
        Text.of("airreport.budget.correlation"),
        null,
        null,
        figure(row, "u", row.uncertainty(), UNCERTAINTY).live(BudgetFormulas.covariance(row, pair)),
        figure(row, "sensitivity", row.sensitivity(), ResultFigure.DIGITS)
            .live(BudgetFormulas.sensitivity(pair)),
        null,
        share(row));
  }

  private Correlation pairEndingIn(String name) {
    return result.budget().model().correlations().stream()
        .filter(pair -> pair.second().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private List<List<Entry>> results() {
    return ResultFigure.of(result).stream()
        .map(
            each ->
                switch (each.id()) {
                  case ResultFigure.BETA ->
                      resultRow(
                          each,
                          inWords(formulas.result()),
                          each.entry().live(BudgetFormulas.of(formulas.result())));
                  case ResultFigure.UNCERTAINTY ->
                      resultRow(
                          each,
                          "u_c = √(Σ (c·u)² + Σ 2·c_a·c_b·cov)",
                          each.entry().live(formulas.combined()));
                  case ResultFigure.K -> resultRow(each, "k", each.entry().adjustable());
                  case ResultFigure.EXPANDED ->
                      resultRow(
                          each,
                          "U = k · u_c",
                          each.entry()
                              .live(
                                  cellOf(ResultFigure.K) + "*" + cellOf(ResultFigure.UNCERTAINTY)));
                  case ResultFigure.RELATIVE ->
                      resultRow(
                          each,
                          "100 · U / |β|",
                          each.entry()
                              .live(
                                  "100*"
                                      + cellOf(ResultFigure.EXPANDED)
                                      + "/ABS("
                                      + cellOf(ResultFigure.BETA)
                                      + ")"));
                  default -> resultRow(each, "Welch-Satterthwaite", each.entry());
                })
        .toList();
  }

  private static List<Entry> resultRow(ResultFigure figure, String formula, Entry entry) {
    return Entry.row(figure.label(), formula, entry.marked(Table.Mark.STRONG), figure.unit());
  }

  private List<List<Entry>> stages() {
    List<List<Entry>> rows = new ArrayList<>();
    result
        .stages()
        .forEach(
            (stage, share) ->
                rows.add(
                    Entry.row(
                        stage,
                        result.influences().stream()
                            .filter(row -> row.stage() == stage && !row.isCovariance())
                            .map(Influence::name)
                            .toList(),
                        Entry.figure("stage." + stage.id() + ".share", share, SHARE)
                            .live(formulas.share(stage)),
                        "%")));
    return rows;
  }

  private List<List<Entry>> inputs() {
    List<List<Entry>> rows = new ArrayList<>();
    List<Double> measured = result.measured();
    for (int i = 0; i < measured.size(); i++) {
      rows.add(
          Entry.row(
              (i == 0 ? AirSettings.VALUE : AirSettings.VALUE2).label(),
              i == 0 ? "x" : "x2",
              Entry.figure(BudgetFormulas.measured(i), measured.get(i), VALUE).adjustable(),
              calculator.settings().get(AirSettings.CALIBRATION_UNIT)));
    }
    for (Term term : calculator.equation().terms()) {
      int signal = List.of(AirEquation.SIGNAL, AirEquation.SECOND_SIGNAL).indexOf(term.name());
      if (signal >= 0) {
        rows.add(
            Entry.row(
                term.description(),
                signalInWords(term.name(), signal),
                value(term.name()).live(formulas.signal(signal)),
                term.unit()));
      } else if (term.stage() == null) {
        rows.add(
            Entry.row(
                term.description(), term.name(), value(term.name()).adjustable(), term.unit()));
      }
    }
    return rows;
  }

  private String signalInWords(String name, int index) {
    boolean ownLine = calculator.calibrations().get(index).table() == DataTable.SECOND_CALIBRATION;
    return name + (ownLine ? " = a2 + b2 · " : " = a + b · ") + (index == 0 ? "x" : "x2");
  }

  private List<List<Entry>> steps() {
    AirEquation equation = calculator.equation();
    return equation.steps().stream()
        .map(
            step ->
                Entry.row(
                    equation.descriptionOf(step),
                    inWords(step),
                    value(step.name()).live(BudgetFormulas.of(step.definition())),
                    equation.unitOf(step)))
        .toList();
  }

  private static String inWords(Expression.Step step) {
    return step.name() + " = " + step.definition().printed();
  }

  private Entry value(String name) {
    return Entry.figure(idOfValue(name), result.budget().point().valueOf(name), VALUE);
  }

  private static Entry share(Influence row) {
    return figure(row, "share", row.share(), SHARE).live(BudgetFormulas.share(row));
  }

  private static Entry figure(Influence row, String column, double value, Digits digits) {
    return Entry.figure(figureOf(row.name(), column), value, digits);
  }

  private static Entry liveOrAdjustable(Entry entry, String formula) {
    return formula.isEmpty() ? entry.adjustable() : entry.live(formula);
  }
}
