package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.BACK;
import static org.plusminus.air.AirSettings.BLANK;
import static org.plusminus.air.AirSettings.BLANK_DILUTION;
import static org.plusminus.air.AirSettings.EXTRACT_DILUTION;
import static org.plusminus.air.AirSettings.FLOW_AFTER;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.air.AirSettings;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** What few samples need. It is folded away, but never while one of its fields holds a value. */
final class MoreFields {
  static final List<Setting<?>> SETTINGS =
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
    Node fields = Controls.shownIf(open, fields());
    Runnable unfold =
        () -> {
          open.set(true);
          Scrolling.reveal(fields);
        };
    ObservableValue<List<String>> held = entries.derived(values -> held());
    Controls.follow(
        held,
        texts -> {
          if (!texts.isEmpty()) {
            unfold.run();
          }
        });
    Node more = link("more", Text.of("workplace.more"), Feather.CHEVRON_DOWN, unfold);
    Node fewer =
        link("fewer", Text.of("workplace.fewer"), Feather.CHEVRON_UP, () -> open.set(false));
    return Controls.styled(
        new VBox(
            fields,
            Controls.shownIf(open.not(), more),
            // It keeps its room while it is of no use, or the fields would move under the pointer.
            Controls.shownIf(open, Controls.enabledIf(held.map(List::isEmpty), fewer))),
        "lines",
        "fold");
  }

  private Node fields() {
    ObservableValue<Boolean> diluted =
        entries.derived(values -> AirSettings.dilution(values).isPresent());
    Field blanks =
        field(BLANK).withUnit(inputs.valueUnit()).withPrompt(Text.of("workplace.more.blanks"));
    Node beforeDilution = Controls.label(Text.of("workplace.more.before-dilution"), "note");
    ObservableValue<Text> usual =
        inputs
            .applying(EXTRACT_DILUTION)
            .map(
                extract ->
                    Text.of(extract ? "workplace.more.undiluted" : "workplace.more.as-sample"));
    return Controls.styled(
        new VBox(
            Layouts.evenly(field(BACK).withUnit(inputs.valueUnit()), field(FLOW_AFTER)),
            Controls.styled(new VBox(blanks, Controls.shownIf(diluted, beforeDilution)), "lines"),
            Controls.shownIf(
                diluted,
                Layouts.evenly(field(EXTRACT_DILUTION), field(BLANK_DILUTION).withPrompt(usual)))),
        "group-fields");
  }

  private Field field(Setting<?> setting) {
    return Controls.shownIf(inputs.applying(setting), Field.of(entries, setting));
  }

  /** What the fields in use hold, understood or not. */
  private List<String> held() {
    return SETTINGS.stream()
        .filter(inputs::applies)
        .map(s -> entries.problem(s).map(Entries.Problem::typed).orElse(entries.values().stored(s)))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static Node link(String id, Text name, Feather icon, Runnable action) {
    Hyperlink link = InputColumn.link(id, name, Text.of("workplace.more.help"), action);
    link.textProperty().bind(Words.live(name));
    link.setGraphic(new FontIcon(icon));
    return Controls.styled(link, "small");
  }
}
