package org.plusminus.setting;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plusminus.finding.RefusedException;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The values that were given for some settings. Immutable; every value suits its setting. */
public final class Settings {
  public static final Settings NONE = new Settings(Map.of());

  private final Map<Setting<?>, Object> given;

  private Settings(Map<Setting<?>, Object> given) {
    this.given = given;
  }

  /**
   * @throws RefusedException if the value does not suit the setting
   */
  public <T> Settings with(Setting<T> setting, T value) {
    return withTyped(setting, setting.store(value));
  }

  /**
   * Sets a typed or stored value; a blank one clears the setting.
   *
   * @throws RefusedException if the value does not suit the setting
   */
  public Settings withTyped(Setting<?> setting, String typed) {
    if (typed.isBlank()) {
      return without(setting);
    }
    Map<Setting<?>, Object> changed = new HashMap<>(given);
    Optional<Marked> marked = setting.parseMarked(typed);
    changed.put(setting, marked.isPresent() ? marked.get() : setting.parse(typed));
    return new Settings(changed);
  }

  public Settings without(Setting<?> setting) {
    Map<Setting<?>, Object> changed = new HashMap<>(given);
    changed.remove(setting);
    return new Settings(changed);
  }

  /** These values, and those of {@code weaker} where these have none. */
  public Settings over(Settings weaker) {
    Map<Setting<?>, Object> merged = new HashMap<>(weaker.given);
    merged.putAll(given);
    return new Settings(merged);
  }

  /** Those of the values that belong to the wanted settings. */
  @Internal
  public Settings only(Collection<? extends Setting<?>> wanted) {
    Map<Setting<?>, Object> kept = new HashMap<>(given);
    kept.keySet().retainAll(wanted);
    return new Settings(kept);
  }

  public boolean isGiven(Setting<?> setting) {
    return given.containsKey(setting);
  }

  /** The given value, else the default, if there is one. A {@link #marked} value is none. */
  public <T> Optional<T> find(Setting<T> setting) {
    Object value = given.get(setting);
    if (value instanceof Marked) {
      return Optional.empty();
    }
    return value == null ? setting.fallback() : Optional.of(setting.type().cast(value));
  }

  /** What was given, if that is no plain number but a bound or a number in ppm. */
  @Internal
  public Optional<Marked> marked(Setting<?> setting) {
    return given.get(setting) instanceof Marked marked ? Optional.of(marked) : Optional.empty();
  }

  /**
   * The given value, else the default.
   *
   * @throws RefusedException if there is neither
   */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow(() -> new RefusedException(setting.missing()));
  }

  /** The given value as {@link #withTyped} reads it back; empty if none was given. */
  public <T> String stored(Setting<T> setting) {
    return marked(setting)
        .map(Marked::toString)
        .orElseGet(() -> isGiven(setting) ? setting.store(get(setting)) : "");
  }

  /** The value in force, for a reader; empty if there is none. */
  public <T> Text show(Setting<T> setting) {
    return marked(setting)
        .map(Marked::words)
        .or(() -> find(setting).map(setting::show))
        .orElse(Text.EMPTY);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && given.equals(settings.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return given.toString();
  }
}
