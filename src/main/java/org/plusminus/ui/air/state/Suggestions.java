package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.APPLICATION;
import static org.plusminus.air.AirSettings.ASSESSMENT_STANDARD;
import static org.plusminus.air.AirSettings.LABORATORY;
import static org.plusminus.air.AirSettings.OPERATOR;
import static org.plusminus.air.AirSettings.SOP;

import java.util.List;
import java.util.stream.Stream;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Preferences;
import org.plusminus.ui.part.Words;

/** The entries of the lists that accept free text: the user's own, then the usual ones. */
public final class Suggestions {
  private static final List<Setting<String>> LISTED =
      List.of(LABORATORY, OPERATOR, ASSESSMENT_STANDARD, APPLICATION, SOP);

  private final Preferences preferences;

  public Suggestions(Preferences preferences) {
    this.preferences = preferences;
  }

  public List<String> of(Setting<String> setting) {
    return Stream.concat(preferences.list(key(setting)).stream(), usual(setting))
        .distinct()
        .toList();
  }

  /** Adds what the user typed to the lists. */
  void learn(Settings given) {
    for (Setting<String> setting : LISTED) {
      given.find(setting).ifPresent(entry -> preferences.remember(key(setting), entry));
    }
  }

  private static Stream<String> usual(Setting<String> setting) {
    if (setting.equals(ASSESSMENT_STANDARD)) {
      return Words.now(Text.of("workplace.usual.standards")).lines();
    }
    return setting.equals(APPLICATION)
        ? Words.now(Text.of("workplace.usual.applications")).lines()
        : Stream.empty();
  }

  private static String key(Setting<String> setting) {
    return "air-list-" + setting.id();
  }
}
