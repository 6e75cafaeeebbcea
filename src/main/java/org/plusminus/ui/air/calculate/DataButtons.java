package org.plusminus.ui.air.calculate;

import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Words;

/** The two ways to get data, wherever there is none yet. */
public final class DataButtons {
  private DataButtons() {}

  public static Button importer(String id, AirSession session) {
    return Controls.button(
        id,
        Text.of("workplace.import"),
        Text.of("workplace.import.help"),
        Feather.DOWNLOAD,
        session.host()::chooseData);
  }

  public static MenuButton examples(AirSession session) {
    MenuButton button =
        Controls.named("examples", new MenuButton("", new FontIcon(Feather.BOOK_OPEN)));
    button.textProperty().bind(Words.live(Text.of("workplace.examples")));
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnShowing(
        event ->
            button
                .getItems()
                .setAll(
                    session.files().examples().stream()
                        .map(a -> Controls.item(a.label(), a.run()))
                        .toList()));
    return Controls.described(
        button, Text.of("workplace.examples"), Text.of("workplace.examples.help"));
  }
}
