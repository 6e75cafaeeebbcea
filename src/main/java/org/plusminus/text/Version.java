package org.plusminus.text;

import java.util.Locale;
import java.util.ResourceBundle;

/** The program's version, as the build recorded it. */
public final class Version {
  private Version() {}

  public static String number() {
    return ResourceBundle.getBundle("org.plusminus.text.version", Locale.ROOT).getString("version");
  }
}
