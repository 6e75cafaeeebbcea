package org.plusminus.ui.air.calculate;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.BooleanProperty;
import static org.plusminus.air.AirSettings.BLANK_DILUTION;
import static org.plusminus.air.AirSettings.EXTRACT_DILUTION;
import static org.plusminus.air.AirSettings.BLANK;
import static org.plusminus.air.AirSettings.FLOW_AFTER;
import static org.plusminus.air.AirSettings.BACK;
import static org.plusminus.air.AirSettings.DURATION;
import static org.plusminus.air.AirSettings.FLOW;
import static org.plusminus.air.AirSettings.K;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.VALUE;
import static org.plusminus.air.AirSettings.VALUE2;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Coverage;
import org.plusminus.air.DataTable;
import org.plusminus.air.Regression;
import org.plusminus.air.Validation;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.ui.air.data.DataTab;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.AirTab;
import org.plusminus.ui.air.state.Calculation;
import org.plusminus.ui.air.state.Fits;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** What few samples need. It is folded away, but never while one of its fields holds a value. */
final class MoreFields {
  private static final List<Setting<?>> SETTINGS =
      List.of(BACK, FLOW_AFTER, BLANK, EXTRACT_DILUTION, BLANK_DILUTION);

  private final AirInputs inputs;
  private final Entries entries;
  private final BooleanProperty open = new SimpleBooleanProperty();

  private MoreFields(AirInputs inputs) {
    this.inputs = inputs;
    entries = inputs.entries();
  }

  static Node create(AirInputs inputs) {
    return new MoreFields(inputs).view();
  }

  private Node view() {
    // Before the fields' own guides, since a hidden field cannot take the focus.
    entries.onLead(setting -> open.set(open.get() || SETTINGS.contains(setting)));
    ObservableValue<Boolean> filled =
        entries.derived(values -> SETTINGS.stream().anyMatch(this::isFilled));
    Controls.follow(filled, any -> open.set(open.get() || any));

    Text name = Text.of("workplace.more");
    Hyperlink toggle =
        InputColumn.link(
            "more",
            name,
            Text.of("workplace.more.help"),
            () -> open.set(!open.get() || filled.getValue()));
    toggle.textProperty().bind(Words.live(name));
    toggle
        .graphicProperty()
        .bind(open.map(is -> new FontIcon(is ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN)));
    Controls.shownIf(filled.map(any -> !any), Controls.styled(toggle, "small"));

    ObservableValue<Boolean> diluted =
        entries.derived(values -> AirSettings.dilution(values).isPresent());
    Node fields =
        new VBox(
            Layouts.evenly(field(BACK).withUnit(inputs.valueUnit()), field(FLOW_AFTER)),
            Controls.styled(
                new VBox(
                    field(BLANK)
                        .withUnit(inputs.valueUnit())
                        .withPrompt(Text.of("workplace.more.blanks")),
                    Controls.shownIf(
                        diluted, Controls.label(Text.of("workplace.more.before-dilution"), "note"))),
                "lines"),
            Controls.shownIf(diluted, Layouts.evenly(field(EXTRACT_DILUTION), field(BLANK_DILUTION))));
    Controls.named("more-fields", Controls.styled(fields, "group-fields"));
    return Controls.styled(new VBox(Controls.shownIf(open, fields), toggle), "lines");
  }

  private Field field(Setting<?> setting) {
    return Controls.shownIf(inputs.applying(setting), Field.of(entries, setting));
  }

  private boolean isFilled(Setting<?> setting) {
    return inputs.applies(setting)
        && (entries.values().isGiven(setting) || entries.problem(setting).isPresent());
  }
}
