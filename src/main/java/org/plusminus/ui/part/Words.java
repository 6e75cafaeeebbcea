package org.plusminus.ui.part;

import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** The language of the window. What is bound here follows a switch at once. */
public final class Words {
  private static final ObjectProperty<Language> LANGUAGE =
      new SimpleObjectProperty<>(Language.ofSystem());

  private Words() {}

  public static ObjectProperty<Language> language() {
    return LANGUAGE;
  }

  public static String now(Text text) {
    return text.in(LANGUAGE.get());
  }

  public static ObservableValue<String> live(Text text) {
    return Bindings.createStringBinding(() -> now(text), LANGUAGE);
  }

  public static ObservableValue<String> live(ObservableValue<Text> text) {
    return Bindings.createStringBinding(
        () -> now(Objects.requireNonNullElse(text.getValue(), Text.EMPTY)), LANGUAGE, text);
  }

  /** Runs the action after each switch of language, for as long as its owner lives. */
  public static void onSwitch(Node owner, Runnable action) {
    ChangeListener<Language> listener = (property, before, after) -> action.run();
    owner.getProperties().put(listener, listener);
    LANGUAGE.addListener(new WeakChangeListener<>(listener));
  }
}
