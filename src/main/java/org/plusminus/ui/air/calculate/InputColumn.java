package org.plusminus.ui.air.calculate;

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

/** From top to bottom in the order of the work: data, sample, Model OK, Calculate, Save. */
final class InputColumn {
  private static final Digits SIGNAL_DIGITS = Digits.significant(6);

  private final AirSession session;
  private final AirInputs inputs;
  private final Entries entries;

  private InputColumn(AirSession session) {
    this.session = session;
    inputs = session.inputs();
    entries = inputs.entries();
  }

  static Node create(AirSession session, Runnable showFindings) {
    InputColumn column = new InputColumn(session);
    Region cards = Layouts.column(column.data(showFindings), Layouts.growing(column.sample()));
    return Controls.styled(
        Layouts.column(Layouts.growing(Layouts.scrolling(cards)), column.actions()), "side-column");
  }

  private Node data(Runnable showFindings) {
    Hyperlink findings =
        link(
            "show-findings",
            Text.of("window.findings"),
            Text.of("workplace.findings.help"),
            showFindings);
    findings.textProperty().bind(Words.live(session.findings().map(FindingsList::count)));
    findings.graphicProperty().bind(session.findings().map(InputColumn::gravest));
    ObservableValue<Text> counts = session.fitted(fits -> Optional.of(counts(fits.validation())));
    VBox status =
        Controls.styled(
            new VBox(
                Controls.label(inputs.snapshot().map(now -> DataTab.origin(inputs)), "strong"),
                Controls.shownIf(
                    session.hasData(),
                    Controls.styled(
                        new VBox(
                            Controls.paragraph(counts, "note"),
                            Controls.paragraph(inputs.snapshot().map(this::overruled), "note"),
                            findings),
                        "lines"))),
            "lines");
    return Layouts.card(
        Text.of("workplace.provision"),
        List.of(DataButtons.importer("import", session)),
        Controls.named("data-status", status));
  }

  private Region sample() {
    Field value = Field.of(entries, VALUE).withUnit(inputs.valueUnit());
    Field second =
        Controls.shownIf(
            inputs.applying(VALUE2), Field.of(entries, VALUE2).withUnit(inputs.valueUnit()));

    Field coverage =
        Field.offering(
            entries,
            K,
            () -> List.of(Coverage.USUAL, Coverage.of(2), Coverage.FROM_DEGREES_OF_FREEDOM));
    Label signal = Controls.paragraph(session.fitted(InputColumn::signals), "note");
    Controls.described(signal, Text.of("workplace.signal.help"), Text.of("workplace.signal.help"));
    signal.accessibleTextProperty().bind(signal.textProperty());
    VBox card =
        Layouts.card(
            Text.of("workplace.sample"),
            Controls.styled(
                new VBox(Layouts.evenly(value, second), Controls.named("signal", signal)), "lines"),
            Layouts.evenly(Field.of(entries, FLOW), Field.of(entries, DURATION)),
            scaling(),
            coverage);
    card.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            session.calculation().calculate();
          }
        });
    return card;
  }

  /**
   * The volumes and the dilution. A default among them holds with a warning until it is confirmed.
   */
  private Node scaling() {
    Region[] fields =
        AirTab.SCALING.stream()
            .map(s -> Controls.shownIf(inputs.applying(s), Field.of(entries, s)))
            .toArray(Region[]::new);
    ObservableValue<List<Setting<Double>>> assumed =
        entries.derived(
            values ->
                AirTab.SCALING.stream()
                    .filter(
                        s ->
                            inputs.applies(s) && !values.isGiven(s) && entries.problem(s).isEmpty())
                    .toList());
    Text name = Text.of("workplace.confirm");
    Hyperlink confirm =
        link(
            "confirm-assumed",
            name,
            Text.of("workplace.confirm.help"),
            () -> assumed.getValue().forEach(s -> entries.set(s, entries.values().get(s))));
    confirm.textProperty().bind(Words.live(name));
    confirm.setMinWidth(Region.USE_PREF_SIZE);
    Label which =
        Controls.paragraph(
            assumed.map(
                all -> Text.of("workplace.assumed", all.stream().map(Setting::label).toList())),
            "note");
    Node hint = Layouts.row(Layouts.icon(Severity.WARNING), which, confirm);
    return Controls.shownIf(
        entries.derived(values -> AirTab.SCALING.stream().anyMatch(inputs::applies)),
        Controls.styled(
            new VBox(
                Layouts.evenly(fields), Controls.shownIf(assumed.map(all -> !all.isEmpty()), hint)),
            "lines"));
  }

  /** Names the entries on other tabs that say something else than the datasheet. */
  private Text overruled(AirInputs.Snapshot now) {
    Settings ofFile = now.imported().settings();
    List<Text> names =
        AirSettings.ALL.stream()
            .filter(s -> AirTab.of(s) != AirTab.CALCULATE && inputs.applies(s) && ofFile.isGiven(s))
            .filter(s -> !ofFile.find(s).equals(now.entries().values().find(s)))
            .map(Setting::label)
            .toList();
    return names.isEmpty() ? Text.EMPTY : Text.of("workplace.overruled", names);
  }

  private Node actions() {
    Calculation calculation = session.calculation();
    Hyperlink model =
        link(
            "show-model",
            AirTab.MODEL.label(),
            Text.of("workplace.model.review"),
            () -> session.tab().set(AirTab.MODEL));
    model.textProperty().bind(Words.live(session.models().name()));
    Field confirmed = Field.of(entries, MODEL_OK);
    confirmed.setMinWidth(Region.USE_PREF_SIZE);
    Button save =
        Controls.button(
            "save",
            Text.of("workplace.save"),
            Text.of("workplace.save.help"),
            Feather.SAVE,
            () -> session.files().saveReport(() -> {}));
    Button calculate =
        Controls.button(
            "calculate",
            Text.of("workplace.calculate"),
            Text.of("workplace.calculate.help"),
            Feather.PLAY,
            calculation::calculate);
    return Controls.styled(
        new VBox(
            Controls.styled(Layouts.row(confirmed, Layouts.spacer(), model), "panel-head"),
            Controls.named("obstacle", Layouts.notice(Severity.WARNING, calculation.obstacle())),
            Layouts.evenly(
                Controls.styled(calculate, Styles.ACCENT),
                Controls.enabledIf(calculation.current(), save))),
        "panel");
  }

  static Hyperlink link(String id, Text name, Text help, Runnable action) {
    Hyperlink link = Controls.named(id, new Hyperlink());
    link.setMnemonicParsing(false);
    link.setOnAction(event -> action.run());
    return Controls.described(link, name, help);
  }

  private static Node gravest(List<Finding> findings) {
    return findings.stream()
        .map(Finding::severity)
        .min(Comparator.naturalOrder())
        .map(Layouts::icon)
        .orElseGet(() -> Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), "good-icon"));
  }

  private static Text counts(Validation validation) {
    List<Text> counts = new ArrayList<>();
    for (DataTable table : DataTable.values()) {
      Optional<Regression> line = validation.regression(table);
      if (line.isPresent()) {
        counts.add(Text.of("workplace.count", table, line.get().observations().size()));
      } else if (table == DataTable.CALIBRATION || table == DataTable.RECOVERY) {
        counts.add(Text.of("workplace.count.none", table));
      }
    }
    return Text.literal(counts);
  }

  /** The signal that each measured value stands for, to compare with the instrument's. */
  private static Optional<Text> signals(Fits fits) {
    Settings settings = fits.project().settings();
    Validation lines = fits.validation();
    Optional<Digits.Figure> first =
        signal(lines.regression(DataTable.CALIBRATION), settings.find(VALUE));
    Optional<Digits.Figure> second =
        signal(lines.calibrationOfSecondValue(), settings.find(VALUE2));
    return first.map(
        one ->
            second
                .map(two -> Text.of("workplace.signals", one, two))
                .orElse(Text.of("workplace.signal", one)));
  }

  private static Optional<Digits.Figure> signal(Optional<Regression> line, Optional<Double> value) {
    return line.flatMap(fit -> value.map(fit::valueAt)).map(SIGNAL_DIGITS::of);
  }
}
