package org.plusminus.report.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Curve;
import org.plusminus.air.DataTable;
import org.plusminus.air.Edit;
import org.plusminus.air.Level;
import org.plusminus.air.LevelPrecision;
import org.plusminus.air.PrecisionMethod;
import org.plusminus.air.Regression;
import org.plusminus.air.Regression.Observation;
import org.plusminus.air.display.ModelViews;
import org.plusminus.air.display.RegressionViews;
import org.plusminus.gum.Expression;
import org.plusminus.present.Table;
import org.plusminus.report.budget.LiveBudget;
import org.plusminus.report.budget.ResultFigure;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Fact;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.parts.Sheet;
import org.plusminus.stats.VarianceFunction;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A calibration or the recovery: its fit, its plots, and every value as it was used. */
final class RegressionSheet {
  private static final Digits FINE = Digits.significant(6);
  static final int PLOT_HEIGHT = 225;

  private final Regression line;
  private final DataTable table;
  private final AirProject project;
  private final List<Level> levels;
  private final boolean recovery;
  private final String unit;

  RegressionSheet(Regression line, AirProject project) {
    this.line = line;
    this.table = line.table();
    this.project = project;
    this.levels = project.datasheet().current().rows(table);
    this.recovery = table == DataTable.RECOVERY;
    this.unit = project.settings().get(table.unit()).symbol();
  }

  static String coefficient(DataTable table, String name) {
    return table.id() + "." + name + ".value";
  }

  static String varianceParameter(DataTable table, String name) {
    return table.id() + "-variance." + name + ".value";
  }

  /** A column of the table of the precision level by level, for a formula. */
  static List<Expression> ofLevels(LevelPrecision levels, String column) {
    return IntStream.rangeClosed(1, levels.targets().size())
        .mapToObj(row -> LiveBudget.figure("precision." + row + "." + column))
        .toList();
  }

  Sheet sheet() {
    Sheet sheet = Sheet.titled(table.label()).subtitle(origin());
    List<String> rows = new ArrayList<>(Curve.NAMES.subList(0, line.curve().size()));
    line.shifts().forEach(shift -> rows.add(shift.condition().id()));
    Table coefficients = RegressionViews.coefficients(line);
    Text model =
        recovery
            ? Text.of("airreport.fit.recovery", unit)
            : Text.of("airreport.fit.calibration", unit, formula());
    sheet.table(
        new Table(model, coefficients.columns(), coefficients.rows(), coefficients.note()),
        FigureIds.of(table.id(), "", "value", "u").withRows(rows));
    sheet.factsSideBySide(statistics());
    if (recovery) {
      sheet.plot(RegressionViews.recovery(line, levels, unit), PLOT_HEIGHT);
      PrecisionMethod method = project.settings().get(AirSettings.PRECISION);
      sheet.plot(RegressionViews.precision(line, unit, method), PLOT_HEIGHT);
      sheet.table(
          RegressionViews.levels(line, unit, method),
          FigureIds.of("precision", "target", "function", "s", "dof"));
    } else {
      sheet.plot(RegressionViews.calibration(line, levels, unit), PLOT_HEIGHT);
    }
    sheet.plot(RegressionViews.residuals(line, unit), PLOT_HEIGHT);
    List<Edit> edits =
        project.datasheet().edits().stream().filter(edit -> edit.table() == table).toList();
    for (Table extra : List.of(excluded(), ModelViews.edits(edits))) {
      if (!extra.rows().isEmpty()) {
        sheet.table(extra);
      }
    }
    return data(sheet);
  }

  private String formula() {
    List<Expression> symbols = line.symbols().stream().map(Expression::variable).toList();
    return line.curve().at(symbols, Expression.variable("x")).printed();
  }

  /** Where the data came from. */
  static Text source(AirProject project) {
    String file = project.datasheet().source().name();
    return file.isEmpty() ? Text.of("airreport.data.typed") : Text.of("airreport.data.from", file);
  }

  private Text origin() {
    Text source = source(project);
    boolean ignored =
        table == DataTable.SECOND_CALIBRATION && !AirSettings.averages(project.settings());
    return ignored ? Text.of("airreport.data.ignored", source) : source;
  }

  private List<Fact> statistics() {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        statistic("covariance", Text.of("airreport.fit.covariance"), FINE.of(line.covariance())));
    facts.add(
        statistic(
            "correlation", Text.of("airreport.fit.correlation"), FINE.of(line.correlation())));
    List<String> symbols = line.symbols();
    for (int later = 2; later < symbols.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        facts.add(
            statistic(
                "covariance-" + earlier + "-" + later,
                Text.of("airreport.fit.covariance-of", symbols.get(earlier), symbols.get(later)),
                FINE.of(line.covariance(earlier, later))));
      }
    }
    facts.add(
        statistic(
            "deviation", Text.of("airreport.fit.deviation"), FINE.of(line.residualDeviation())));
    facts.add(statistic("dof", Text.of("airreport.fit.dof"), Digits.AS_GIVEN.of(line.dof())));
    line.variance()
        .filter(v -> recovery || v.shape() != VarianceFunction.Shape.CONSTANT)
        .ifPresent(v -> facts.addAll(variance(v)));
    return facts;
  }

  private List<Fact> variance(VarianceFunction variance) {
    if (variance.shape() == VarianceFunction.Shape.CONSTANT) {
      return List.of(parameter("p", Text.of("airreport.variance.largest"), FINE.of(variance.p())));
    }
    String form = variance.shape() == VarianceFunction.Shape.LINEAR ? "p + q·x" : "p + q·x²";
    return List.of(
        Fact.of(Text.of("views.variance"), "v = " + form),
        parameter("p", Text.literal("p"), FINE.of(variance.p())),
        parameter("q", Text.literal("q"), FINE.of(variance.q())),
        parameter(
            "lowest", Text.of("airreport.variance.lowest"), Digits.AS_GIVEN.of(variance.lowest())));
  }

  private Fact statistic(String name, Text label, Digits.Figure figure) {
    return Fact.of(label, Entry.of(figure).withId(table.id() + "." + name));
  }

  private Fact parameter(String name, Text label, Digits.Figure figure) {
    return Fact.of(label, Entry.of(figure).withId(varianceParameter(table, name)));
  }

  private Table.Builder withPointColumns(Text title) {
    Table.Builder builder = Table.titled(title);
    if (recovery) {
      builder.words(Text.of("airreport.data.condition"));
    }
    return builder
        .numbers(Text.of("views.target").withUnit(unit), Digits.AS_GIVEN)
        .numbers(
            recovery ? Text.of("airreport.data.found").withUnit(unit) : Text.of("views.signal"),
            Digits.atMost(10));
  }

  /** A row whose first value is the condition, which a calibration has no column for. */
  private void addRow(Table.Builder builder, @Nullable Object... values) {
    builder.row(recovery ? values : Arrays.copyOfRange(values, 1, values.length));
  }

  private Table excluded() {
    Table.Builder builder =
        withPointColumns(Text.of("airreport.data.excluded"))
            .words(Text.of("airreport.data.cell"))
            .words(Text.of("airreport.data.reason"));
    for (Level level : levels) {
      level.values().stream()
          .filter(value -> value.isExcluded())
          .forEach(
              value ->
                  addRow(
                      builder,
                      condition(level),
                      level.target().value(),
                      value.value(),
                      value.where().inFile(),
                      value.exclusion()));
    }
    return builder.build();
  }

  private Sheet data(Sheet sheet) {
    Digits ofFit = placeOfResiduals();
    Table.Builder builder =
        withPointColumns(Text.EMPTY)
            .numbers(Text.of("airreport.data.weight"), ResultFigure.DIGITS)
            .numbers(Text.of("views.line"), ofFit)
            .numbers(Text.of("airreport.data.residual"), ofFit)
            .numbers(Text.of("views.standardised"), Digits.decimals(2))
            .words(Text.of("airreport.data.cell"));
    IdentityHashMap<Object, Level> levelOf = new IdentityHashMap<>();
    levels.forEach(level -> level.values().forEach(value -> levelOf.put(value, level)));
    for (Observation each : line.observations()) {
      Level level = levelOf.get(each.entry());
      double value = each.entry().number();
      addRow(
          builder,
          level == null ? each.condition() : condition(level),
          each.target(),
          value,
          each.weight(),
          value - each.residual(),
          each.residual(),
          each.standardised(),
          each.entry().where().inFile());
    }
    List<String> ids =
        List.of("", "target", "value", "weight", "fitted", "residual", "standardised", "");
    return sheet
        .heading(Text.of("airreport.data.used"))
        .note(dataNote())
        .table(
            builder.build(),
            new FigureIds(
                table.id() + "-data", List.of(), ids.subList(recovery ? 0 : 1, ids.size())));
  }

  /** Two digits of the most precise values' scatter, for the whole column. */
  private Digits placeOfResiduals() {
    double heaviest = line.observations().stream().mapToDouble(Observation::weight).max().orElse(1);
    double scatter = line.residualDeviation() / Math.sqrt(heaviest);
    double largest =
        line.observations().stream()
            .mapToDouble(each -> Math.abs(each.entry().number()))
            .max()
            .orElse(1);
    return Digits.decimals(
        Math.max(0, Digits.ofUncertainty(Math.max(scatter, 1e-8 * largest)).count()));
  }

  private Text dataNote() {
    long usable =
        levels.stream()
            .flatMap(level -> level.values().stream())
            .filter(value -> value.isUsed())
            .count();
    long idle = usable - line.observations().size();
    Text note = Text.of("airreport.data.note");
    return idle > 0 ? Text.of("airreport.data.idle", note, idle) : note;
  }

  private static Text condition(Level level) {
    Double setting = level.setting().value();
    String settingUnit =
        switch (level.condition()) {
          case HUMIDITY_LOW, HUMIDITY_HIGH -> "%";
          case TEMPERATURE_LOW, TEMPERATURE_HIGH -> "°C";
          default -> "";
        };
    return setting == null || settingUnit.isEmpty()
        ? level.condition().label()
        : Text.of("airreport.data.condition-at", level.condition(), setting, settingUnit);
  }
}
