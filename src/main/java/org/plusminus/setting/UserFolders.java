package org.plusminus.setting;

import java.nio.file.Path;

/** Where the program keeps its own files, by each system's convention. They may not exist yet. */
public final class UserFolders {
  /** A system property that puts all of these folders below one of the user's choice. */
  private static final String HOME = "plusminus.home";

  private UserFolders() {}

  /** For preferences. */
  public static Path settings() {
    return folder(
        "settings", "APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config");
  }

  /** For unsaved work. */
  public static Path recovery() {
    return state("recovery", "Library/Application Support");
  }

  public static Path logs() {
    return state("logs", "Library/Logs");
  }

  private static Path state(String name, String mac) {
    return folder(name, "LOCALAPPDATA", mac, "XDG_STATE_HOME", ".local/state");
  }

  private static Path folder(
      String name, String windowsVariable, String mac, String unixVariable, String unix) {
    String home = System.getProperty(HOME, "");
    if (!home.isBlank()) {
      return Path.of(home, name);
    }
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return variableOr(windowsVariable, "AppData").resolve("Plusminus").resolve(name);
    }
    if (system.startsWith("Mac")) {
      return Path.of(System.getProperty("user.home"), mac, "Plusminus", name);
    }
    return variableOr(unixVariable, unix).resolve("plusminus").resolve(name);
  }

  private static Path variableOr(String variable, String belowHome) {
    String value = System.getenv(variable);
    return value == null || value.isBlank()
        ? Path.of(System.getProperty("user.home"), belowHome)
        : Path.of(value);
  }
}
