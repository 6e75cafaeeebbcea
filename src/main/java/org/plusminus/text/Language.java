package org.plusminus.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** The languages that the program speaks. */
public enum Language implements Choice {
  EN('.', ""),
  DE(',', "_de");

  private static final Map<String, ResourceBundle> BUNDLES = new ConcurrentHashMap<>();

  private final char decimalMark;
  private final String bundleSuffix;

  Language(char decimalMark, String bundleSuffix) {

    this.decimalMark = decimalMark;
    this.bundleSuffix = bundleSuffix;
  }

  public static Language ofSystem() {
    return Locale.getDefault(Locale.Category.DISPLAY).getLanguage().equals("de") ? DE : EN;
  }

  public char decimalMark() {
    return decimalMark;
  }

  @Override
  public Text label() {
    return labelUnder("common.language");
  }

  /** The wording of a key, from the bundle that its first segment names. */
  String pattern(String key) {
    String bundle = key.substring(0, key.indexOf('.')) + bundleSuffix;
    return BUNDLES.computeIfAbsent(bundle, Language::load).getString(key);
  }

  // ResourceBundle.getBundle would fall back to the system's language, and is slow from cold.
  private static ResourceBundle load(String bundle) {
    try (InputStream in = Language.class.getResourceAsStream(bundle + ".properties")) {
      if (in == null) {
        throw new MissingResourceException("No bundle " + bundle, bundle, "");
      }
      return new PropertyResourceBundle(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
