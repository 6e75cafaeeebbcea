package org.plusminus.ui.preview;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A few typed characters, which count once Enter is pressed or the field is left. */
final class ShortEntry {
  private final TextField field = new TextField();
  private final Consumer<String> taker;
  private String shown = "";

  ShortEntry(Consumer<String> taker) {
    this.taker = taker;
    field.focusedProperty().addListener((property, before, focused) -> commit());
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // Else the same key would confirm the dialog.
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            commit();
          }
        });
  }

  TextField field() {
    return field;
  }

  void show(String text) {
    shown = text;
    field.setText(text);
  }

  /** The field shows what holds, so the typed text returns only once it has taken effect. */
  private void commit() {
    String typed = field.getText().strip();
    field.setText(shown);
    if (!typed.equals(shown)) {
      taker.accept(typed);
    }
  }
}
