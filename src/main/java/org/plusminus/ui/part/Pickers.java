package org.plusminus.ui.part;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import org.plusminus.setting.Setting;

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
    Picker<T> picker = new Picker<>(setting::show);
    Runnable show = () -> picker.show(setting.choices(), entries.values().find(setting));
    Controls.follow(entries.state(), state -> show.run());
    picker.onPick(
        value -> {
          chosen.accept(value);
          show.run();
        });
    return picker::box;
  }
}
