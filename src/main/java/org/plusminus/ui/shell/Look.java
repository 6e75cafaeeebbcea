package org.plusminus.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.plusminus.text.Choice;
import org.plusminus.text.Language;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Preferences;
import org.plusminus.ui.part.Words;

/** Light or dark, and the language: applied, and remembered once the user has chosen. */
final class Look {
  private static final String THEME = "theme";
  private static final String LANGUAGE = "language";
  private static final String DARK = "dark";

  private final Preferences preferences;
  private final BooleanProperty dark = new SimpleBooleanProperty();

  Look(Preferences preferences) {
    this.preferences = preferences;
    Words.language()
        .set(
            preferences
                .get(LANGUAGE)
                .flatMap(id -> Choice.withId(Language.class, id))
                .orElseGet(Language::ofSystem));

    dark.set(preferences.get(THEME).equals(Optional.of(DARK)));
    Controls.follow(
        dark,
        on -> {
          Theme theme = on ? new PrimerDark() : new PrimerLight();
          Application.setUserAgentStylesheet(theme.getUserAgentStylesheetBSS());
        });
    dark.addListener((property, before, on) -> preferences.put(THEME, on ? DARK : "light"));
  }

  static String styleSheet() {
    return Objects.requireNonNull(Look.class.getResource("plusminus.css")).toExternalForm();
  }

  BooleanProperty dark() {
    return dark;
  }

  void speak(Language language) {
    Words.language().set(language);
    preferences.put(LANGUAGE, language.id());
  }
}
