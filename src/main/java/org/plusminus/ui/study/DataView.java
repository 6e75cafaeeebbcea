package org.plusminus.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Range;
import org.plusminus.present.Table;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataRow;
import org.plusminus.report.study.DataViews;
import org.plusminus.report.study.TableKind;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.History;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;
import org.plusminus.ui.part.Words;

/** The tables as they were imported. Rows of the main one can be left out and taken in again. */
final class DataView {
  private static final int ROWS_ABOVE_SELECTION = 3;

  private final StudySession session;
  private final TableKind main;
  private final ObjectProperty<TableKind> kind = new SimpleObjectProperty<>();
  private final ObjectProperty<Optional<Finding>> finding =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Table> table = new SimpleObjectProperty<>();
  private final TableView<?> rows;
  private final Node view;

  DataView(StudySession session) {
    this.session = session;
    main = session.study().tables().get(0);
    kind.set(main);
    TablePane pane = new TablePane("data", table);
    rows = (TableView<?>) pane.lookup("#data");
    pane.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.DELETE && !selected(false).isEmpty()) {
            session.leaveOut(selected(false));
          }
        });
    kind.addListener((property, before, after) -> refresh(Set.of()));
    // Row numbers mean the same only while the file is the same.
    Controls.follow(session.inputs().tables().present(), tables -> refresh(selectedNumbers()));
    session.files().name().addListener((property, before, after) -> refresh(Set.of()));
    view = Controls.styled(new VBox(tools(), notice(), Layouts.growing(pane)), "data-view");
  }

  Node view() {
    return view;
  }

  /** Selects the row that a finding is about, if there is one, and says the finding above it. */
  boolean select(Finding about) {
    Optional<Data> data = session.inputs().tableAt(about.where().file(), about.where().sheet());
    int index = Range.parse(about.where().cell()).map(Range::firstRow).orElse(-1);
    if (data.isEmpty() || data.get().rows().stream().noneMatch(row -> row.index() == index)) {
      return false;
    }
    kind.set(data.get().kind());
    selectNumbers(Set.of(index + 1));
    finding.set(Optional.of(about));
    return true;
  }

  private Node tools() {
    HBox tools = Controls.styled(Layouts.row(), "grid-tools");
    session.study().tables().forEach(each -> tools.getChildren().add(switchTo(each)));
    History<List<Data>> history = session.inputs().tables();
    Button leave =
        Controls.button(
            "leave-out",
            Text.of("study.page.leave-out"),
            Text.of("study.page.leave-out.help"),
            Feather.EYE_OFF,
            () -> session.leaveOut(selected(false)));
    Button takeIn =
        Controls.button(
            "take-in",
            Text.of("study.page.take-in"),
            Text.of("study.page.take-in.help"),
            Feather.EYE,
            () -> session.takeIn(selected(true)));
    Text undo = Text.of("study.page.undo");
    Text redo = Text.of("study.page.redo");
    tools
        .getChildren()
        .addAll(
            Layouts.spacer(),
            Controls.enabledIf(
                history.canUndo(),
                Controls.iconButton("undo", undo, undo, Feather.ROTATE_CCW, history::undo)),
            Controls.enabledIf(
                history.canRedo(),
                Controls.iconButton("redo", redo, redo, Feather.ROTATE_CW, history::redo)),
            Controls.enabledIf(anySelected(false), leave),
            Controls.enabledIf(anySelected(true), takeIn));
    return tools;
  }

  private Node switchTo(TableKind wanted) {
    ToggleButton button =
        Controls.styled(
            Controls.named("data-" + wanted.id(), new ToggleButton()), "topic", "minor");
    button.textProperty().bind(Words.live(wanted.title()));
    Controls.follow(kind, shown -> button.setSelected(shown.equals(wanted)));
    button.setOnAction(
        event -> {
          button.setSelected(true);
          kind.set(wanted);
        });
    ObservableValue<Boolean> loaded =
        session.inputs().snapshot().map(now -> now.project().table(wanted).isPresent());
    return Controls.shownIf(loaded, Controls.described(button, wanted.title(), wanted.help()));
  }

  private Node notice() {
    Button inFile =
        Controls.button(
            "in-file",
            Text.of("study.page.in-file"),
            Text.of("study.page.in-file.help"),
            Feather.FILE_TEXT,
            () -> finding.get().ifPresent(session.files()::showInFile));
    return Controls.named(
        "about-row",
        Layouts.notice(
            Severity.INFO,
            finding.map(shown -> shown.map(Finding::message).orElse(Text.EMPTY)),
            Controls.shownIf(
                finding.map(shown -> shown.filter(session.files()::canShowInFile).isPresent()),
                inFile)));
  }

  private void refresh(Set<Integer> selection) {
    finding.set(Optional.empty());
    Optional<Data> data = shown();
    if (data.isEmpty() && !kind.get().equals(main)) {
      kind.set(main);
      return;
    }
    table.set(data.map(DataViews::rows).orElse(Table.titled(Text.EMPTY).build()));
    selectNumbers(selection);
  }

  private Optional<Data> shown() {
    return session.inputs().tables().now().stream()
        .filter(data -> data.kind().equals(kind.get()))
        .findFirst();
  }

  private void selectNumbers(Set<Integer> numbers) {
    rows.getSelectionModel().clearSelection();
    int[] places =
        IntStream.range(0, numbers.isEmpty() ? 0 : rows.getItems().size())
            .filter(place -> numbers.contains(numberOf(rows.getItems().get(place))))
            .toArray();
    if (places.length > 0) {
      rows.getSelectionModel().selectIndices(places[0], places);
      rows.scrollTo(Math.max(0, places[0] - ROWS_ABOVE_SELECTION));
    }
  }

  private ObservableValue<Boolean> anySelected(boolean leftOut) {
    return Bindings.createBooleanBinding(
        () -> !selected(leftOut).isEmpty(), rows.getSelectionModel().getSelectedItems(), table);
  }

  /** The indexes of the selected rows of the main table that are, or are not, left out. */
  private List<Integer> selected(boolean leftOut) {
    Set<Integer> numbers = kind.get().equals(main) ? selectedNumbers() : Set.of();
    return shown().stream()
        .flatMap(data -> data.rows().stream())
        .filter(row -> row.isLeftOut() == leftOut && numbers.contains(row.index() + 1))
        .map(DataRow::index)
        .toList();
  }

  private Set<Integer> selectedNumbers() {
    return rows.getSelectionModel().getSelectedItems().stream()
        .map(DataView::numberOf)
        .collect(Collectors.toSet());
  }

  /** A row's number in the file stands in its first cell, however the table is sorted. */
  private static int numberOf(Object row) {
    return row instanceof List<?> cells
            && cells.get(0) instanceof Table.Cell first
            && first.value() instanceof Digits.Figure number
        ? (int) number.value()
        : 0;
  }
}
