package org.plusminus.ui.air.data;

import static org.plusminus.air.AirSettings.LIMITS;
import static org.plusminus.air.AirSettings.LOD;
import static org.plusminus.air.AirSettings.LOQ;
import static org.plusminus.air.AirSettings.PROCEDURE;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.DetectionLimits;
import org.plusminus.air.display.BlanksViews;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;

/**
 * The limits of detection and quantification, and how they were found. Beneath a calibration, which
 * needs the room, their fields stay folded away until they are asked for.
 */
final class LimitsCard {
  private LimitsCard() {}

  static Region create(AirSession session, ObservableValue<DataTable> shown) {
    AirInputs inputs = session.inputs();
    BooleanProperty open = new SimpleBooleanProperty();
    Controls.follow(shown, table -> open.set(table == DataTable.BLANKS));
    // Before the fields are made, since a hidden one cannot take the focus.
    inputs
        .entries()
        .onLead(setting -> open.set(open.get() || List.of(LIMITS, LOD, LOQ).contains(setting)));
    Button unfold =
        Controls.button(
            "set-limits",
            Text.of("workplace.limits.set"),
            Text.of("workplace.limits.set.help"),
            Feather.SLIDERS,
            () -> open.set(true));
    Node fields =
        Layouts.evenly(
            limit(inputs, LOD),
            limit(inputs, LOQ),
            Controls.shownIf(inputs.applying(LIMITS), Field.of(inputs.entries(), LIMITS)));
    return Controls.styled(
        new VBox(
            Layouts.row(
                Layouts.growing(words(session)),
                Controls.shownIf(open.not(), Controls.styled(unfold, Styles.FLAT))),
            Controls.shownIf(open, fields)),
        "panel");
  }

  private static Node words(AirSession session) {
    ObservableValue<Text> statement =
        session.fitted(
            fits ->
                fits.validation()
                    .limits()
                    .map(limits -> BlanksViews.statement(limits, fits.project().settings())));
    ObservableValue<Text> how =
        session.fitted(fits -> fits.validation().limits().map(DetectionLimits::how));
    ObservableValue<Text> advice = session.inputs().entries().derived(LimitsCard::advice);
    VBox words =
        new VBox(
            Controls.label(statement.orElse(Text.of("workplace.limits.none")), "strong"),
            Controls.paragraph(advice.flatMap(how::orElse), "note"));
    return Controls.named("limits-found", Controls.styled(words, "lines"));
  }

  private static Text advice(Settings settings) {
    if (!settings.isGiven(PROCEDURE)) {
      return Text.of("workplace.limits.need-procedure");
    }
    return Text.of(
        AirSettings.applies(LIMITS, settings)
            ? "workplace.limits.need-data"
            : "workplace.limits.need-blanks");
  }

  private static Field limit(AirInputs inputs, Setting<Double> setting) {
    return Field.of(inputs.entries(), setting)
        .withUnit(inputs.valueUnit())
        .withPrompt(Text.of("workplace.limits.optional"));
  }
}
