package org.plusminus.ui.air.state;

import java.util.Optional;
import org.plusminus.air.Datasheet;
import org.plusminus.importing.air.ProcessSettings;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.ui.part.Entries;

/** The sheet and ranges of an IFA Process Datasheet: as they were read, and as they stand now. */
public final class Places {
  private final Entries entries = new Entries();
  private Settings read = Settings.NONE;

  Places() {}

  public Entries entries() {
    return entries;
  }

  void show(Datasheet datasheet) {
    read = Entries.only(datasheet.settings(), ProcessSettings.ALL);
    entries.reset(read, Settings.NONE);
  }

  /** The first field that says something else than was read. */
  Optional<Setting<?>> unread() {
    return ProcessSettings.ALL.stream()
        .filter(
            place ->
                entries.problem(place).isPresent()
                    || !entries.values().find(place).equals(read.find(place)))
        .findFirst();
  }
}
