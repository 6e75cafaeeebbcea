package org.plusminus.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.importing.table.LayoutFinding;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Picker;

/** Where the table is and how it is written. A field is there only if there is a choice. */
final class PlaceFields {
  /** The empty one leaves it to the reader. */
  private static final List<String> ENCODINGS =
      List.of(
          "",
          "UTF-8",
          "UTF-16LE",
          "windows-1250",
          "windows-1251",
          "windows-1252",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "IBM850",
          "Shift_JIS",
          "GB2312");

  private final PreviewModel model;

  private PlaceFields(PreviewModel model) {
    this.model = model;
  }

  static Node create(PreviewModel model) {
    PlaceFields fields = new PlaceFields(model);
    FlowPane row =
        Controls.styled(
            new FlowPane(
                fields.table(),
                fields.sheet(),
                fields.headingRows(),
                fields.block(),
                fields.encoding()),
            "preview-fields");
    row.setMinHeight(Region.USE_PREF_SIZE);
    return row;
  }

  static VBox labelled(String id, Text name, Text help, Control control) {
    return Controls.styled(
        new VBox(
            Controls.label(name, "field-label"),
            Controls.described(Controls.named(id, control), name, help)),
        "field");
  }

  private Node table() {
    Picker<WantedTable> picker = new Picker<>(WantedTable::title);
    picker.onPick(model::show);
    List<WantedTable> tables = model.trials().stream().map(Trial::table).toList();
    Controls.follow(model.shown(), trial -> picker.show(tables, Optional.of(trial.table())));
    return Controls.shownIf(
        model.shown().map(trial -> tables.size() > 1),
        labelled(
            "preview-table",
            Text.of("preview.table"),
            Text.of("preview.table.help"),
            picker.box()));
  }

  private Node sheet() {
    return list(
        Kind.SHEET,
        Text.of("preview.sheet"),
        Text::literal,
        trial -> trial.preview().sheets(),
        trial -> Optional.of(trial.preview().sheet()).filter(sheet -> hasSheet(trial)));
  }

  /** While the sheet is in question none is shown as chosen, so that each can be picked. */
  private static boolean hasSheet(Trial trial) {
    List<String> open =
        List.of(TableFinding.SHEETS_AMBIGUOUS.code(), LayoutFinding.SHEET_UNKNOWN.code());
    return trial.found()
        && trial.preview().findings().stream().noneMatch(finding -> open.contains(finding.code()));
  }

  private Node block() {
    return list(
        Kind.BLOCK,
        Text.of("preview.block"),
        title ->
            title.equals(ImportLayout.ALL_BLOCKS)
                ? Text.of("preview.block.all")
                : Text.literal(title),
        trial ->
            trial.found() && !trial.preview().blocks().isEmpty()
                ? Stream.concat(
                        trial.preview().blocks().stream().filter(title -> !title.isEmpty()),
                        Stream.of(ImportLayout.ALL_BLOCKS))
                    .toList()
                : List.of(),
        trial -> trial.preview().layout().find(Kind.BLOCK));
  }

  private Node encoding() {
    return list(
        Kind.ENCODING,
        Text.of("preview.encoding"),
        name -> name.isEmpty() ? Text.of("preview.encoding.found") : Text.literal(name),
        trial -> trial.preview().sheets().isEmpty() ? ENCODINGS : List.of(),
        trial -> Optional.of(trial.preview().layout().find(Kind.ENCODING).orElse("")));
  }

  private Node list(
      Kind kind,
      Text name,
      Function<String, Text> words,
      Function<Trial, List<String>> offered,
      Function<Trial, Optional<String>> value) {
    Picker<String> picker = new Picker<>(words);
    picker.onPick(picked -> model.choose(choices -> choices.place(kind, picked)));
    Controls.follow(model.shown(), trial -> picker.show(offered.apply(trial), value.apply(trial)));
    ObservableValue<Boolean> applies = model.shown().map(trial -> offered.apply(trial).size() > 1);
    return Controls.shownIf(
        applies, labelled("preview-" + kind.id(), name, kind.label(), picker.box()));
  }

  private Node headingRows() {
    ShortEntry entry = new ShortEntry(this::takeHeadingRows);
    Controls.follow(model.shown(), trial -> entry.show(trial.preview().headingRows()));
    return Controls.shownIf(
        model.shown().map(Trial::found),
        labelled(
            "preview-heading-rows",
            Text.of("preview.heading-rows"),
            Text.of("preview.heading-rows.help"),
            entry.field()));
  }

  private void takeHeadingRows(String typed) {
    String rows = Choices.exactly(typed.replaceAll("\\s*\\p{Pd}\\s*", "-"));
    if (rows.isEmpty() || Entry.parse(Kind.HEADING_ROW, rows, List.of()).isPresent()) {
      model.choose(choices -> choices.place(Kind.HEADING_ROW, rows));
    }
  }
}
