package org.plusminus.ui.air.calculate;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.Unit;
import org.plusminus.finding.Severity;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Calculation;
import org.plusminus.ui.part.Clipboards;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;

/** The result as a statement, its figures, and in words whether it is out of date. */
final class ResultCard {
  private static final Digits FIGURE = Digits.significant(4);
  private static final String AIR = Unit.MG_PER_M3.symbol();

  private ResultCard() {}

  static Node create(AirSession session) {
    Calculation calculation = session.calculation();
    ObservableValue<AirResult> result = calculation.part(AirEvaluation::result);
    Label stale = Controls.label(Text.of("workplace.stale"), "badge");
    stale.setGraphic(Layouts.icon(Severity.WARNING));
    Label statement =
        Controls.label(result.map(AirResult::statement).orElse(Text.literal("β = –")), "statement");
    statement.setFocusTraversable(true);
    statement.setContextMenu(
        new ContextMenu(
            Controls.item(
                Text.of("workplace.data.copy"),
                () -> Clipboards.put(List.of(List.of(statement.getText()))))));
    HBox figures =
        Controls.styled(
            new HBox(
                figure(Text.of("workplace.figure.beta"), AIR, result.map(r -> FIGURE.of(r.beta()))),
                figure(
                    Text.of("workplace.figure.combined"),
                    AIR,
                    result.map(r -> FIGURE.of(r.uncertainty()))),
                figure(
                    Text.of("workplace.figure.expanded"),
                    AIR,
                    result.map(r -> FIGURE.of(r.expanded()))),
                figure(
                    Text.of("workplace.figure.relative"),
                    "%",
                    result.map(r -> Digits.decimals(1).of(r.relativeExpanded())))),
            "figures");
    Label limit = Controls.paragraph(calculation.part(AirEvaluation::limitSentence), "note");
    VBox body =
        Controls.styled(new VBox(Controls.named("statement", statement), figures, limit), "lines");
    return Controls.named(
        "result",
        Layouts.card(
            Text.of("workplace.result"),
            List.of(Controls.shownIf(calculation.stale(), stale)),
            Controls.fadedIf(calculation.current().map(current -> !current), body)));
  }

  private static Node figure(Text name, String unit, ObservableValue<Digits.Figure> value) {
    ObservableValue<Text> words =
        value.map(figure -> Text.of("workplace.quantity", figure, unit)).orElse(Text.literal("–"));
    return new VBox(Controls.label(name, "note"), Controls.label(words, "figure"));
  }
}
