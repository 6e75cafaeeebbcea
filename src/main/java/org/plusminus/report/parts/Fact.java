package org.plusminus.report.parts;

import org.jspecify.annotations.Nullable;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** A label and its value. */
public record Fact(Text label, Entry value) {
  /**
   * @param value anything that {@link Entry#of} takes
   */
  public static Fact of(Text label, @Nullable Object value) {
    return new Fact(label, Entry.of(value));
  }

  /** A setting under its label and unit, with the value in force. */
  public static Fact of(Setting<?> setting, Settings settings) {
    Object value = settings.find(setting).orElse(null);
    return of(
        setting.label().withUnit(setting.unit()),
        value instanceof Double ? value : settings.show(setting));
  }
}
