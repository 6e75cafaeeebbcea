package org.plusminus.ui.air.fundamentals;

import static org.plusminus.air.AirSettings.ANALYTE;
import static org.plusminus.air.AirSettings.APPLICATION;
import static org.plusminus.air.AirSettings.ASSESSMENT_STANDARD;
import static org.plusminus.air.AirSettings.AVERAGE;
import static org.plusminus.air.AirSettings.DIGESTION;
import static org.plusminus.air.AirSettings.DILUTION;
import static org.plusminus.air.AirSettings.EXTRACTION_VOLUME;
import static org.plusminus.air.AirSettings.FRACTION;
import static org.plusminus.air.AirSettings.HUMIDITY;
import static org.plusminus.air.AirSettings.LABORATORY;
import static org.plusminus.air.AirSettings.LIMIT;
import static org.plusminus.air.AirSettings.OPERATOR;
import static org.plusminus.air.AirSettings.PARTICLES;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.SOP;
import static org.plusminus.air.AirSettings.STANDARD_TYPE;
import static org.plusminus.air.AirSettings.TEMPERATURE;
import static org.plusminus.air.AirSettings.VALIDATION_DATE;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.air.calculate.DataButtons;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.AirTab;
import org.plusminus.ui.air.state.Suggestions;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;

/** Who validated what, and by which procedure. Fields of other procedures are disabled. */
public final class FundamentalsTab {
  private final AirSession session;
  private final AirInputs inputs;
  private final Suggestions suggestions;

  private FundamentalsTab(AirSession session) {
    this.session = session;
    inputs = session.inputs();
    suggestions = new Suggestions(session.host().preferences());
  }

  public static Node create(AirSession session) {
    return new FundamentalsTab(session).view();
  }

  private Node view() {
    Node start =
        Layouts.notice(
            Severity.INFO,
            inputs
                .snapshot()
                .map(now -> inputs.hasData() ? Text.EMPTY : Text.of("workplace.start")),
            DataButtons.examples(session),
            Controls.styled(DataButtons.importer("start-import", session), Styles.ACCENT));
    Button next =
        Controls.button(
            "next",
            Text.of("workplace.next", AirTab.CALCULATE),
            Text.of("workplace.next.help"),
            Feather.ARROW_RIGHT,
            () -> session.tab().set(AirTab.CALCULATE));
    next.setContentDisplay(ContentDisplay.RIGHT);
    return Layouts.scrolling(
        Controls.styled(
            new VBox(
                start,
                Layouts.evenly(basics(), procedure()),
                Layouts.evenly(vapours(), metals()),
                Layouts.row(Layouts.spacer(), next)),
            "tab-body",
            "roomy"));
  }

  private Region basics() {
    return Layouts.card(
        Text.of("workplace.basics"),
        Layouts.evenly(listed(LABORATORY), listed(OPERATOR)),
        Layouts.evenly(listed(ASSESSMENT_STANDARD), field(VALIDATION_DATE)),
        Layouts.evenly(listed(APPLICATION), listed(SOP)));
  }

  private Region procedure() {
    return Layouts.card(
        Text.of("workplace.procedure"),
        Field.choice(inputs.entries(), PROCEDURE, session::switchProcedure),
        Layouts.evenly(field(ANALYTE), field(LIMIT)),
        Controls.paragraph(
            inputs.entries().derived(values -> summary(values.find(PROCEDURE))), "muted", "prose"));
  }

  private Region vapours() {
    return Layouts.card(
        Text.of("workplace.vapours"),
        List.of(unusedHint(HUMIDITY, Text.of("workplace.vapours.only"))),
        Layouts.evenly(field(HUMIDITY), field(TEMPERATURE)),
        Layouts.evenly(field(PARTICLES), field(AVERAGE)),
        Layouts.evenly(
            field(STANDARD_TYPE), offering(EXTRACTION_VOLUME, 2.0, 2.5, 3.0, 4.0, 5.0, 10.0)));
  }

  private Region metals() {
    return Layouts.card(
        Procedure.METALS.label(),
        List.of(unusedHint(FRACTION, Text.of("workplace.metals.only"))),
        Layouts.evenly(field(FRACTION), field(DIGESTION)),
        Layouts.evenly(offering(DILUTION, 1.0, 10.0, 100.0, 1000.0), new Region()));
  }

  private static Text summary(Optional<Procedure> procedure) {
    return Text.of(
        procedure
            .map(
                chosen ->
                    switch (chosen) {
                      case THERMODESORPTION -> "workplace.about.thermodesorption";
                      case EXTRACTION -> "workplace.about.extraction";
                      case METALS -> "workplace.about.metals";
                    })
            .orElse("workplace.about.none"));
  }

  private Node unusedHint(Setting<?> setting, Text hint) {
    return Controls.shownIf(inputs.applying(setting).map(on -> !on), Controls.label(hint, "note"));
  }

  private Field field(Setting<?> setting) {
    return Controls.enabledIf(inputs.applying(setting), Field.of(inputs.entries(), setting));
  }

  private Field offering(Setting<Double> setting, Double... usual) {
    return Controls.enabledIf(
        inputs.applying(setting), Field.offering(inputs.entries(), setting, () -> List.of(usual)));
  }

  private Field listed(Setting<String> setting) {
    return Field.offering(inputs.entries(), setting, () -> suggestions.of(setting));
  }
}
