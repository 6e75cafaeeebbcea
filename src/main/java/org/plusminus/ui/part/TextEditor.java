package org.plusminus.ui.part;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** Ties typed text to a setting, at each key. It leaves the user's spelling alone. */
final class TextEditor<T> implements Field.Editor {
  private final Entries entries;
  private final Setting<T> setting;
  private final Supplier<List<T>> usual;
  private final Control control;
  private final @Nullable ComboBox<String> list;
  private final TextField input;
  private boolean showing;
  private boolean typing;

  private TextEditor(
      Entries entries,
      Setting<T> setting,
      Supplier<List<T>> usual,
      @Nullable ComboBox<String> list,
      TextField input) {
    this.entries = entries;
    this.setting = setting;
    this.usual = usual;
    this.list = list;
    this.control = list == null ? input : list;
    this.input = input;
    Controls.follow(entries.state(), state -> showIfOutdated());
    // A field that was emptied shows again what holds in its place.
    control.focusedProperty().addListener((property, before, after) -> showIfOutdated());
    Words.onSwitch(control, this::show);
    input.textProperty().addListener((property, before, after) -> take());
  }

  static <T> TextEditor<T> plain(Entries entries, Setting<T> setting) {
    return new TextEditor<>(entries, setting, List::of, null, new CustomTextField());
  }

  static <T> TextEditor<T> offering(Entries entries, Setting<T> setting, Supplier<List<T>> usual) {
    ComboBox<String> box = new ComboBox<>();
    box.setEditable(true);
    TextEditor<T> editor = new TextEditor<>(entries, setting, usual, box, box.getEditor());
    box.setOnShowing(
        event -> {
          String kept = editor.text();
          editor.showing = true;
          box.getItems().setAll(usual.get().stream().map(editor::words).toList());
          editor.showing = false;
          editor.show(kept);
        });
    return editor;
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public String text() {
    return Objects.requireNonNullElse(input.getText(), "");
  }

  @Override
  public boolean needsSpellingOut() {
    char mark = Words.language().get().decimalMark();
    boolean plain = text().strip().chars().allMatch(c -> Character.isDigit(c) || c == mark);
    return !plain && !text().equals(Words.now(entries.values().show(setting)));
  }

  @Override
  public boolean isEmptied() {
    return text().isBlank();
  }

  @Override
  public void onTyping(Runnable listener) {
    input.textProperty().addListener((property, before, after) -> listener.run());
  }

  private void take() {
    if (!showing) {
      typing = true;
      entries.type(setting, meant());
      typing = false;
    }
  }

  /** The text, or the stored form of the usual value that it names. */
  private String meant() {
    return usual.get().stream()
        .filter(value -> words(value).equals(text()))
        .map(setting::store)
        .findFirst()
        .orElse(text());
  }

  private void showIfOutdated() {
    if (!typing && !isUpToDate()) {
      show();
    }
  }

  private boolean isUpToDate() {
    try {
      Settings typed = Settings.NONE.withTyped(setting, meant());
      return entries.problem(setting).isEmpty()
          && !text().isBlank()
          && entries.values().find(setting).equals(typed.find(setting))
          && entries.values().marked(setting).equals(typed.marked(setting));
    } catch (RefusedException unsuitable) {
      return text().equals(wanted());
    }
  }

  private void show() {
    show(wanted());
  }

  private void show(String text) {
    showing = true;
    // An editable list puts its value back into its editor, as when it gets its skin.
    if (list != null) {
      list.setValue(text);
    }
    input.setText(text);
    showing = false;
  }

  private String wanted() {
    return entries
        .problem(setting)
        .map(Entries.Problem::typed)
        .or(() -> entries.values().marked(setting).map(Marked::words).map(Words::now))
        .or(() -> entries.values().find(setting).map(this::typable))
        .orElse("");
  }

  /** A value in a form that can be edited and read back. */
  private String typable(T value) {
    return value instanceof Setting.Worded && !usual.get().contains(value) && !readsBack(value)
        ? setting.store(value).replace('.', Words.language().get().decimalMark())
        : words(value);
  }

  private boolean readsBack(T value) {
    try {
      return setting.parse(words(value)).equals(value);
    } catch (RefusedException onlyForReading) {
      return false;
    }
  }

  private String words(T value) {
    return Words.now(setting.show(value));
  }
}
