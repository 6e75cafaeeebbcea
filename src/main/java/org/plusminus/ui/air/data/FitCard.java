package org.plusminus.ui.air.data;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Blanks;
import org.plusminus.air.DataTable;
import org.plusminus.air.Evidence;
import org.plusminus.air.Level;
import org.plusminus.air.PrecisionMethod;
import org.plusminus.air.Regression;
import org.plusminus.air.display.BlanksViews;
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.air.display.ModelViews;
import org.plusminus.air.display.RegressionViews;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Fits;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;
import org.plusminus.ui.plot.PlotPane;

/** What follows from the table that is shown: figures, plots, and the edits behind them. */
final class FitCard {
  private final AirSession session;
  private final ObservableValue<DataTable> table;

  /** What the lower part of the card can show. */
  enum View implements Choice {
    FIT,
    VALUES,
    RESIDUALS,
    VARIANCE,
    LEVELS,
    EDITS;

    @Override
    public Text label() {
      return labelUnder("workplace.view");
    }
  }

  private FitCard(AirSession session, ObservableValue<DataTable> table) {
    this.session = session;
    this.table = table;
  }

  static Region create(AirSession session, ObservableValue<DataTable> table) {
    return new FitCard(session, table).regression();
  }

  static Region ofBlanks(AirSession session) {
    return new FitCard(session, new SimpleObjectProperty<>(DataTable.BLANKS)).blanks();
  }

  static Region ofEvidence(AirSession session, DataTable table) {
    return new FitCard(session, new SimpleObjectProperty<>(table)).evidence();
  }

  private Region evidence() {
    DataTable own = table.getValue();
    ObservableValue<Text> effect =
        ofFigure((fits, figure) -> EvidenceViews.effect(own, figure, isUsed(fits)));
    ObservableValue<Boolean> warns =
        ofFigure((fits, figure) -> EvidenceViews.warns(figure, isUsed(fits)));
    VBox card =
        card(
            Text.of("evidence.card"),
            ofFigure((fits, figure) -> EvidenceViews.figures(own, figure)),
            List.of(View.VALUES, View.EDITS),
            Layouts.emptyState(
                Feather.CIRCLE, Text.of("evidence.empty"), EvidenceViews.method(own)));
    Node said =
        new VBox(
            Layouts.notice(Severity.WARNING, warns.flatMap(is -> is ? effect : null)),
            Layouts.notice(Severity.INFO, warns.flatMap(is -> is ? null : effect)));
    card.getChildren()
        .add(1, Controls.shownIf(Controls.present(effect), Controls.named("effect", said)));
    return card;
  }

  /** Until there is a model, nothing overrules the table. */
  private boolean isUsed(Fits fits) {
    return fits.applied().stream().allMatch(model -> model.uses(table.getValue()));
  }

  private <T> ObservableValue<T> ofFigure(BiFunction<Fits, Evidence.Figure, T> view) {
    return session.fitted(
        fits ->
            Optional.ofNullable(fits.validation().evidence().figures().get(table.getValue()))
                .map(figure -> view.apply(fits, figure)));
  }

  private Node values() {
    DataTable own = table.getValue();
    return own.isEvidence()
        ? new PlotPane(
            own.id() + "-plot",
            ofFigure(
                (fits, figure) ->
                    EvidenceViews.plot(
                        own, figure, fits.project().datasheet().current().rows(own))))
        : new PlotPane("blanks-plot", session.fitted(FitCard::valuesOfBlanks));
  }

  private Region regression() {
    return card(
        Text.of("workplace.regression"),
        ofLine((fits, line) -> RegressionViews.coefficients(line)),
        table.getValue() == DataTable.RECOVERY
            ? List.of(View.FIT, View.RESIDUALS, View.VARIANCE, View.LEVELS, View.EDITS)
            : List.of(View.FIT, View.RESIDUALS, View.VARIANCE, View.EDITS),
        Layouts.emptyState(
            Feather.TRENDING_UP,
            Text.of("workplace.empty.fit"),
            Text.of("workplace.empty.fit.hint")));
  }

  private Region blanks() {
    return card(
        Text.of("workplace.blanks.scatter"),
        session.fitted(
            fits ->
                fits.validation()
                    .blanks()
                    .map(blanks -> BlanksViews.figures(blanks, unitOfBlanks(fits)))),
        List.of(View.VALUES, View.EDITS),
        Layouts.emptyState(
            Feather.CIRCLE,
            Text.of("workplace.empty.blanks"),
            Text.of("workplace.empty.blanks.hint")));
  }

  private VBox card(Text title, ObservableValue<Table> figures, List<View> views, Node empty) {
    Node fit =
        Layouts.column(
            new TablePane("coefficients", figures).fitted(),
            Layouts.growing(
                Layouts.tabs(new SimpleObjectProperty<>(views.get(0)), views, this::content)));
    ObservableValue<List<Finding>> errors =
        session.findings().map(all -> all.stream().filter(Finding::isError).toList());
    ObservableValue<Boolean> hindered =
        table.flatMap(
            t ->
                errors.flatMap(
                    found ->
                        session
                            .inputs()
                            .tables()
                            .present()
                            .map(now -> !found.isEmpty() && !now.data().rows(t).isEmpty())));
    Node none = Layouts.either(hindered, new FindingsList(errors, session::show), empty);
    return Controls.named(
        "fit", Layouts.card(title, Layouts.either(Controls.present(figures), fit, none)));
  }

  private Node content(View view) {
    Node content =
        switch (view) {
          case FIT -> new PlotPane("fit-plot", ofLine(FitCard::points));
          case VALUES -> values();
          case RESIDUALS ->
              new PlotPane(
                  "residuals",
                  ofLine(
                      (fits, line) -> RegressionViews.residuals(line, fits.unitOf(line.table()))));
          case LEVELS ->
              new TablePane(
                  "levels",
                  ofLine(
                      (fits, line) ->
                          RegressionViews.levels(
                              line, fits.unitOf(line.table()), precision(fits))));
          case VARIANCE -> variance();
          case EDITS ->
              new TablePane(
                  "edits", table.flatMap(t -> session.fitted(fits -> Optional.of(edits(fits, t)))));
        };
    return Controls.styled(new VBox(Layouts.growing(content)), "inner-body");
  }

  private Node variance() {
    return new PlotPane(
        "variance",
        ofLine(
            (fits, line) ->
                line.table() == DataTable.RECOVERY
                    ? RegressionViews.precision(line, fits.unitOf(line.table()), precision(fits))
                    : RegressionViews.variance(line, fits.unitOf(line.table()))));
  }

  private static PrecisionMethod precision(Fits fits) {
    return fits.project().settings().get(AirSettings.PRECISION);
  }

  private static Plot points(Fits fits, Regression line) {
    List<Level> rows = fits.project().datasheet().current().rows(line.table());
    String unit = fits.unitOf(line.table());
    return line.table() == DataTable.RECOVERY
        ? RegressionViews.recovery(line, rows, unit)
        : RegressionViews.calibration(line, rows, unit);
  }

  private static Optional<Plot> valuesOfBlanks(Fits fits) {
    List<Level> rows = fits.project().datasheet().current().blanks();
    return fits.validation().blanks().map(blanks -> BlanksViews.plot(rows, unitOfBlanks(fits)));
  }

  private static String unitOfBlanks(Fits fits) {
    return Blanks.unit(fits.project().settings());
  }

  private static Table edits(Fits fits, DataTable table) {
    return ModelViews.edits(
        fits.project().datasheet().edits().stream().filter(edit -> edit.table() == table).toList());
  }

  private <T> ObservableValue<T> ofLine(BiFunction<Fits, Regression, T> view) {
    return table.flatMap(
        t ->
            session.fitted(
                fits -> fits.validation().regression(t).map(line -> view.apply(fits, line))));
  }
}
