package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.VALUE;
import static org.plusminus.air.AirSettings.VALUE2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plusminus.air.DataTable;
import org.plusminus.air.Regression;
import org.plusminus.air.ValueEntry;
import org.plusminus.air.display.SampleViews;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Fits;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** What was measured of the sample, in the way that is chosen, and what follows from it. */
final class ValueFields {
  private static final Digits FIGURE = Digits.significant(6);

  private final AirSession session;
  private final AirInputs inputs;
  private final Entries entries;

  ValueFields(AirSession session) {
    this.session = session;
    inputs = session.inputs();
    entries = inputs.entries();
  }

  Node view() {
    Region[] fields =
        Stream.of(ValueEntry.values())
            .flatMap(way -> way.settings().stream().map(setting -> field(way, setting)))
            .toArray(Region[]::new);
    // Two labels side by side have no room to say it.
    Label beforeDilution =
        Controls.shownIf(
            inputs.applying(VALUE2), Controls.label(Text.of("workplace.before-dilution"), "note"));
    Label reading = Controls.paragraph(session.fitted(ValueFields::reading), "note");
    Controls.described(reading, Text.EMPTY, Text.of("workplace.signal.help"));
    reading.accessibleTextProperty().bind(reading.textProperty());
    return Controls.styled(
        new VBox(Layouts.evenly(fields), beforeDilution, Controls.named("reading", reading)),
        "lines");
  }

  /** A link to each way that the procedure offers besides the chosen one. */
  List<Node> otherWays() {
    return Stream.of(ValueEntry.values()).map(this::linkTo).toList();
  }

  private Node linkTo(ValueEntry way) {
    Hyperlink link =
        InputColumn.link(
            "enter-" + way.id(),
            way.label(),
            Text.of("workplace.way.help"),
            () -> inputs.choose(way));
    link.textProperty().bind(Words.live(entries.derived(values -> invitationTo(way))));
    return Controls.shownIf(
        entries.derived(values -> inputs.offers(way) && inputs.way() != way),
        Controls.styled(link, "small"));
  }

  private Text invitationTo(ValueEntry way) {
    return Text.of(
        switch (way) {
          case VALUE ->
              inputs.offers(ValueEntry.WEIGHINGS) ? "workplace.way.gain" : "workplace.way.value";
          case SIGNAL -> "workplace.way.signal";
          case WEIGHINGS -> "workplace.way.weighings";
        });
  }

  private Field field(ValueEntry way, Setting<Double> setting) {
    Field field =
        Field.of(entries, setting)
            .withLabel(
                entries.derived(
                    values ->
                        inputs.applies(VALUE2)
                            ? setting.label()
                            : SampleViews.plainLabel(setting, values)));
    return Controls.shownIf(
        inputs.applying(setting),
        way == ValueEntry.SIGNAL ? field : field.withUnit(inputs.valueUnit()));
  }

  /** The signal of a value, the value of a signal or the gain, to compare with the instrument's. */
  private static Optional<Text> reading(Fits fits) {
    Settings settings = fits.project().settings();
    String unit = fits.unitOf(DataTable.CALIBRATION);
    ValueEntry way = ValueEntry.of(settings);
    List<Double> typed =
        way.needed(settings).stream()
            .map(settings::find)
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    if (way == ValueEntry.WEIGHINGS) {
      return Optional.of(typed)
          .filter(both -> both.size() == 2)
          .map(both -> Digits.AS_GIVEN.of(ValueEntry.gain(both.get(0), both.get(1))))
          .map(gain -> Text.of("workplace.gain", gain, unit));
    }
    Optional<Regression> first = fits.validation().regression(DataTable.CALIBRATION);
    if (typed.isEmpty() || first.isEmpty()) {
      return Optional.empty();
    }
    List<Regression> curves =
        List.of(first.get(), fits.validation().calibrationOfSecondValue().orElseThrow());
    List<Object> words = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      OptionalDouble read = read(way, curves.get(i), typed.get(i));
      if (read.isEmpty()) {
        return Optional.of(Text.of("workplace.beyond-curve"));
      }
      words.add(FIGURE.of(read.getAsDouble()));
    }
    boolean one = words.size() == 1;
    if (way == ValueEntry.VALUE) {
      return Optional.of(new Text(one ? "workplace.signal" : "workplace.signals", words));
    }
    words.add(unit);
    return Optional.of(new Text(one ? "workplace.value" : "workplace.values", words));
  }

  /** Empty past the curve's turning point. */
  private static OptionalDouble read(ValueEntry way, Regression curve, double typed) {
    if (way == ValueEntry.SIGNAL) {
      return curve.targetAt(typed);
    }
    return curve.turnsBefore(typed)
        ? OptionalDouble.empty()
        : OptionalDouble.of(curve.valueAt(typed));
  }
}
