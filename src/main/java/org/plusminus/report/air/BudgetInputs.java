package org.plusminus.report.air;

import static org.plusminus.gum.Expression.constant;
import static org.plusminus.gum.Expression.variable;
import static org.plusminus.report.budget.LiveBudget.figure;
import static org.plusminus.report.budget.LiveBudget.quantity;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Curve;
import org.plusminus.air.FieldBlanks;
import org.plusminus.air.Regression;
import org.plusminus.air.Term;
import org.plusminus.air.ValueEntry;
import org.plusminus.air.display.SampleViews;
import org.plusminus.gum.Expression;
import org.plusminus.report.budget.LiveBudget;
import org.plusminus.report.parts.Entry;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The Budget sheet's measured and nominal values, from which its formulas start. */
final class BudgetInputs {
  private static final String FLOW_BEFORE = "flow.before";
  private static final String FLOW_AFTER = "flow.after";

  /** A measured value as the sheet shows it; its formula is null if it is a given number. */
  private record Measured(
      String id, String symbol, Text label, double value, @Nullable Expression formula) {}

  private final AirResult result;
  private final LiveBudget live;
  private final Settings settings;
  private final List<Regression> calibrations;
  private final List<Double> blanks;
  private final Text unit;

  BudgetInputs(AirResult result, LiveBudget live) {
    this.result = result;
    this.live = live;
    settings = result.calculator().settings();
    calibrations = result.calculator().calibrations();
    blanks = FieldBlanks.of(settings).map(FieldBlanks::values).orElse(List.of());
    unit = result.unitOfMeasured().label();
  }

  void add() {
    for (Term term : result.calculator().equation().terms()) {
      switch (term.name()) {
        case AirEquation.SIGNAL -> front(term, 0);
        case AirEquation.SECOND_SIGNAL -> front(term, 1);
        case AirEquation.BACK_SIGNAL -> {
          Text label = SampleViews.plainLabel(AirSettings.BACK, settings);
          reading(
              term,
              calibrations.get(0),
              new Measured("measured.back", "x_b", label, result.back(), null));
        }
        case AirEquation.BLANK_SIGNAL -> {
          listBlanks();
          double mean = settings.get(AirSettings.BLANK).mean();
          reading(
              term,
              calibrations.get(0),
              new Measured(
                  "measured.blank",
                  "x_0",
                  Text.of("equation.blank-mean"),
                  mean,
                  ofBlanks("AVERAGE")));
        }
        case AirEquation.BLANK_MEAN -> {
          listBlanks();
          live.exact(term.name(), term.description(), term.name(), unit, ofBlanks("AVERAGE"));
        }
        case AirEquation.FLOW -> flow(term);
        default -> {
          if (term.stage() == null) {
            live.exact(term.name(), term.description(), term.name(), term.unit(), null);
          }
        }
      }
    }
  }

  /** Half the change of the flow, as a fraction of its mean. */
  Expression flowChange() {
    return figure(FLOW_BEFORE)
        .minus(figure(FLOW_AFTER))
        .abs()
        .over(figure(FLOW_BEFORE).plus(figure(FLOW_AFTER)));
  }

  /** Empty but for the inputs that stand for the field blanks. */
  Optional<Expression> uncertaintyOfBlank(String input) {
    Expression s = calibrations.isEmpty() ? figure(BlanksSheet.DEVIATION) : ofBlanks("STDEV");
    return switch (input) {
      case AirEquation.ONLY_BLANK ->
          Optional.of(figure(idOfBlank(0)).abs().over(constant(3).sqrt()));
      case AirEquation.MEAN_OF_BLANKS -> Optional.of(s.over(constant(blanks.size()).sqrt()));
      case AirEquation.OWN_BLANK -> Optional.of(s);
      default -> Optional.empty();
    };
  }

  private void front(Term signal, int index) {
    Regression line = calibrations.get(index);
    String id = "measured." + (index + 1);
    String x = index == 0 ? "x" : "x2";
    Text label = SampleViews.plainLabel(ValueEntry.VALUE.settings().get(index), settings);
    double value = result.measured().get(index);
    if (!result.isFromSignals()) {
      reading(signal, line, new Measured(id, x, label, value, null));
      return;
    }
    String y = signal.name();
    live.exact(y, ValueEntry.SIGNAL.settings().get(index).label(), y, signal.unit(), null);
    String inWords = line.readBack(symbols(line), variable(y)).named(x).equation();
    live.beside(id, value, label, inWords, unit, line.readBack(fitted(line), quantity(y)));
  }

  /** The signal follows the curve as it was fitted, so that a changed coefficient acts on β. */
  private void reading(Term signal, Regression line, Measured x) {
    live.beside(x.id(), x.value(), x.label(), x.symbol(), unit, x.formula());
    live.exact(
        signal.name(),
        signal.description(),
        line.curve().at(symbols(line), variable(x.symbol())).named(signal.name()).equation(),
        signal.unit(),
        line.curve().at(fitted(line), figure(x.id())));
  }

  private void flow(Term flow) {
    List<Double> flows = result.flows();
    if (flows.size() == 1) {
      live.exact(flow.name(), flow.description(), flow.name(), flow.unit(), null);
      return;
    }
    live.beside(
        FLOW_BEFORE,
        flows.get(0),
        Text.of("airreport.budget.flow-before"),
        "q₁",
        flow.unit(),
        null);
    live.beside(FLOW_AFTER, flows.get(1), AirSettings.FLOW_AFTER.label(), "q₂", flow.unit(), null);
    Expression mean = figure(FLOW_BEFORE).plus(figure(FLOW_AFTER)).over(constant(2));
    live.exact(flow.name(), flow.description(), "q = (q₁ + q₂) / 2", flow.unit(), mean);
  }

  private void listBlanks() {
    for (int i = 0; i < blanks.size(); i++) {
      live.beside(
          idOfBlank(i), blanks.get(i), Text.of("airreport.budget.blank", i + 1), "", unit, null);
    }
  }

  /** A spreadsheet's function of all field blanks, which stand one below the other. */
  private Expression ofBlanks(String function) {
    String last = blanks.size() > 1 ? ":" + Entry.cellOf(idOfBlank(blanks.size() - 1)) : "";
    return variable(function + "(" + Entry.cellOf(idOfBlank(0)) + last + ")");
  }

  private static String idOfBlank(int index) {
    return "blank." + (index + 1);
  }

  private static List<Expression> symbols(Regression line) {
    return line.symbols().stream().map(Expression::variable).toList();
  }

  private static List<Expression> fitted(Regression line) {
    return Curve.NAMES.stream()
        .map(name -> figure(RegressionSheet.coefficient(line.table(), name)))
        .toList();
  }
}
