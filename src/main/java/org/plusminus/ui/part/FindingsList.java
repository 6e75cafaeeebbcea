package org.plusminus.ui.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.text.Text;

/** Findings with severity, place, meaning and cure. A click or Enter chooses one. */
public final class FindingsList extends ListView<Finding> {
  /** The room beside the words: paddings and scroll bar. */
  private static final double MARGIN = 36;

  public FindingsList(ObservableValue<List<Finding>> findings, Consumer<Finding> chosen) {
    setId("findings");
    getStyleClass().add("findings");
    Controls.described(this, Text.of("window.findings"), Text.of("window.findings.help"));
    setPlaceholder(Controls.label(Text.of("window.findings.none"), "muted"));
    setCellFactory(list -> new Entry(chosen));
    Controls.follow(findings, now -> getItems().setAll(Finding.ranked(now)));
    setOnKeyPressed(
        event -> {
          Finding selected = getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && selected != null) {
            event.consume();
            chosen.accept(selected);
          }
        });
  }

  /** A list only to be read. */
  public static FindingsList of(List<Finding> findings) {
    return new FindingsList(new SimpleObjectProperty<>(findings), finding -> {});
  }

  /** How many there are of each severity, in words. */
  public static Text count(List<Finding> findings) {
    List<Text> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      long n = findings.stream().filter(finding -> finding.severity() == severity).count();
      String key =
          switch (severity) {
            case ERROR -> n == 1 ? "window.count.error" : "window.count.errors";
            case WARNING -> n == 1 ? "window.count.warning" : "window.count.warnings";
            case INFO -> n == 1 ? "window.count.note" : "window.count.notes";
          };
      if (n > 0) {
        counts.add(Text.of(key, n));
      }
    }
    return counts.isEmpty() ? Text.of("window.findings.none") : Text.literal(counts);
  }

  /** One finding in full. */
  static VBox describe(Finding finding) {
    Label place = Controls.label(Text.literal(finding.where()), "place");
    Label severity = Controls.label(finding.severity().label(), "strong");
    severity.setMinWidth(USE_PREF_SIZE);
    return Controls.styled(
        new VBox(
            Layouts.row(
                Layouts.icon(finding.severity()),
                severity,
                place,
                Layouts.spacer(),
                Controls.label(Text.literal(finding.code()), "code")),
            Controls.paragraph(finding.meaning(), "indented"),
            Controls.paragraph(PreviewCures.reworded(finding.action()), "indented", "muted")),
        "finding");
  }

  private final class Entry extends ListCell<Finding> {
    Entry(Consumer<Finding> chosen) {
      setPrefWidth(0);
      setOnMouseClicked(
          event -> {
            if (getItem() != null && event.getButton() == MouseButton.PRIMARY) {
              chosen.accept(getItem());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Finding finding, boolean empty) {
      super.updateItem(finding, empty);
      accessibleTextProperty().unbind();
      if (empty || finding == null) {
        setGraphic(null);
        return;
      }
      VBox words = describe(finding);
      words.prefWidthProperty().bind(FindingsList.this.widthProperty().subtract(MARGIN));
      accessibleTextProperty().bind(Words.live(PreviewCures.reworded(finding.message())));
      setGraphic(new Group(words));
    }

    @Override
    protected double computePrefHeight(double width) {
      if (getGraphic() != null) {
        getGraphic().applyCss();
      }
      return super.computePrefHeight(width);
    }
  }
}
