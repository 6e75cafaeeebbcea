package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.LABORATORY;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.MONTE_CARLO;
import static org.plusminus.air.AirSettings.OPERATOR;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.VALUE;
import static org.plusminus.air.AirSettings.VALUE2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Procedure;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** What passes from one datasheet's entries to the next, and what a datasheet may fix. */
final class Carryover {
  /** What says nothing about one procedure or one set of data. */
  static final List<Setting<?>> OF_USER = List.of(LABORATORY, OPERATOR);

  /** What a datasheet can propose and the user must be able to take away again. */
  static final List<Setting<?>> REMOVABLE = List.of(VALUE, VALUE2, MONTE_CARLO);

  private Carryover() {}

  /**
   * The entries that stay when a datasheet is imported. Those made before any data was there were
   * meant for it, as were those for a file that is read again. Otherwise only the user's own stay.
   */
  static List<Setting<?>> kept(AirInputs before, Datasheet next) {
    Optional<Procedure> theirs = next.settings().find(PROCEDURE);
    boolean again =
        before.datasheet().source().name().equals(next.source().name())
            && (theirs.isEmpty() || theirs.equals(before.procedure()));
    List<Setting<?>> kept = new ArrayList<>(again || !before.hasData() ? AirSettings.ALL : OF_USER);
    kept.removeAll(List.of(PROCEDURE, MODEL_OK));
    kept.removeIf(
        setting ->
            AirSettings.OF_DATA.contains(setting) && (!again || next.settings().isGiven(setting)));
    return kept;
  }

  static Datasheet withoutRemovable(Datasheet sheet) {
    Settings settings = sheet.settings();
    for (Setting<?> setting : REMOVABLE) {
      settings = settings.without(setting);
    }
    return new Datasheet(
        sheet.source(),
        settings,
        sheet.settingCells(),
        sheet.imported(),
        sheet.current(),
        sheet.readingFindings());
  }
}
