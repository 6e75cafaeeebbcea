package org.plusminus.ui.part;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;

/** The controls of settings that are picked, not typed. */
final class Pickers {
  private Pickers() {}

  static Field.Editor checkBox(Entries entries, Setting<?> setting) {
    CheckBox box = new CheckBox();
    box.textProperty().bind(Words.live(setting.label()));
    Runnable show = () -> box.setSelected(entries.values().find(setting).equals(Optional.of(true)));
    Controls.follow(entries.state(), state -> show.run());
    box.setOnAction(
        event -> {
          entries.type(setting, String.valueOf(box.isSelected()));
          show.run();
        });
    return () -> box;
  }

  static <T> Field.Editor list(Entries entries, Setting<T> setting, Consumer<T> chosen) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(setting.choices()));
    box.setCellFactory(list -> new WordsCell<>(setting::show, Text.EMPTY));
    box.setButtonCell(new WordsCell<>(setting::show, Text.of("window.field.choose")));
    box.promptTextProperty().bind(Words.live(Text.of("window.field.choose")));
    Runnable show = () -> box.setValue(entries.values().find(setting).orElse(null));
    Controls.follow(entries.state(), state -> show.run());
    Runnable take =
        () -> {
          T value = box.getValue();
          if (value != null
              && !box.isShowing()
              && !entries.values().find(setting).equals(Optional.of(value))) {
            chosen.accept(value);
            show.run();
          }
        };
    // Later, because the list is still changing its selection, and we may ask or take it back.
    box.valueProperty().addListener((property, before, after) -> Platform.runLater(take));
    box.setOnHidden(event -> Platform.runLater(take));
    return () -> box;
  }
}
