package org.plusminus.ui.preview;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Preview.Proposal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Picker;

/** For a table with a row for each instrument: which entry is which instrument. */
final class InstrumentFields {
  private final PreviewModel model;
  private final HBox fields = Controls.styled(Layouts.row(), "preview-fields", "instruments");
  private final Map<String, Picker<Optional<Column>>> pickers = new LinkedHashMap<>();

  private InstrumentFields(PreviewModel model) {
    this.model = model;
    Controls.follow(model.shown(), this::show);
  }

  static Node create(PreviewModel model) {
    ScrollPane pane = new ScrollPane(new InstrumentFields(model).fields);
    pane.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.setMinHeight(Region.USE_PREF_SIZE);
    return Controls.shownIf(model.shown().map(trial -> !entriesOf(trial).isEmpty()), pane);
  }

  private void show(Trial trial) {
    List<String> entries = entriesOf(trial);
    if (!entries.equals(List.copyOf(pickers.keySet()))) {
      pickers.clear();
      fields.getChildren().setAll(entries.stream().map(this::field).toList());
    }
    List<Column> roles =
        trial.table().request().columns().stream()
            .filter(role -> role.type() == Column.Type.NUMBER && !role.isOfLongTable())
            .toList();
    List<Optional<Column>> offered =
        Stream.concat(Stream.of(Optional.<Column>empty()), roles.stream().map(Optional::of))
            .toList();
    pickers.forEach(
        (entry, picker) ->
            picker.show(
                offered,
                Optional.of(
                    roles.stream()
                        .filter(role -> trial.choices().instrumentOf(role).equalsIgnoreCase(entry))
                        .findFirst())));
  }

  private Node field(String entry) {
    Picker<Optional<Column>> picker =
        new Picker<>(role -> role.map(Column::label).orElse(Text.of("preview.instrument.none")));
    picker.onPick(role -> model.choose(choices -> choices.instrument(entry, role)));
    pickers.put(entry, picker);
    return PlaceFields.labelled(
        "instrument-" + entry,
        Text.of("preview.instrument", entry),
        Text.of("preview.instrument.help"),
        picker.box());
  }

  /** Those of the column that names the instruments, and any that only the layout has. */
  private static List<String> entriesOf(Trial trial) {
    Choices choices = trial.choices();
    List<String> present =
        trial.preview().columns().stream()
            .filter(
                column ->
                    choices
                        .roleOf(column)
                        .filter(role -> role.isOfLongTable() && role.type() == Column.Type.TEXT)
                        .isPresent())
            .map(Proposal::entries)
            .findFirst()
            .orElse(List.of());
    Stream<String> absent =
        choices.instruments().filter(entry -> present.stream().noneMatch(entry::equalsIgnoreCase));
    return trial.found() ? Stream.concat(present.stream(), absent).distinct().toList() : List.of();
  }
}
