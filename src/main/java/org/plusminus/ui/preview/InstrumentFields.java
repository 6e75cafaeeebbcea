package org.plusminus.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.importing.table.Preview.Proposal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Picker;

/** For a table with a row for each instrument: which entry is which instrument. */
final class InstrumentFields {
  private InstrumentFields() {}

  static Node create(PreviewModel model) {
    FlowPane fields = PlaceFields.row();
    model.looks().stream()
        .flatMap(look -> look.table().request().columns().stream())
        .filter(role -> role.type() == Column.Type.NUMBER && !role.isOfLongTable())
        .distinct()
        .forEach(role -> fields.getChildren().add(field(model, role)));
    return Controls.shownIf(model.shown().map(look -> namesOf(look).isPresent()), fields);
  }

  private static Node field(PreviewModel model, Column role) {
    Picker<String> picker = new Picker<>(entry -> Text.literal(entry.isEmpty() ? "–" : entry));
    picker.onPick(entry -> model.choose(choices -> choices.instrument(role, entry)));
    Controls.follow(
        model.shown(),
        look -> {
          List<String> entries = namesOf(look).map(Proposal::entries).orElse(List.of());
          picker.show(
              Stream.concat(Stream.of(""), entries.stream()).distinct().toList(),
              Optional.of(look.choices().instrumentOf(role)));
        });
    return Controls.shownIf(
        model.shown().map(look -> isOpen(role, look)),
        PlaceFields.labelled(
            "instrument-" + role.id(), role.label(), Kind.INSTRUMENT.label(), picker.box()));
  }

  /** The column that names the instruments. */
  private static Optional<Proposal> namesOf(Look look) {
    return look.preview().columns().stream()
        .filter(
            column ->
                look.found()
                    && look.choices()
                        .roleOf(column)
                        .filter(role -> role.isOfLongTable() && role.type() == Column.Type.TEXT)
                        .isPresent())
        .findFirst();
  }

  /** Whether the table has this role, and no column of its own for it. */
  private static boolean isOpen(Column role, Look look) {
    return look.table().request().columns().contains(role)
        && look.preview().columns().stream().noneMatch(each -> each.use().role().equals(role.id()));
  }
}
