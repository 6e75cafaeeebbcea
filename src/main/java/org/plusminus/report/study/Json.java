package org.plusminus.report.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the maps of an {@link Outcome}'s JSON. */
public final class Json {
  private Json() {}

  /** Keys and values in turn, kept in that order. An empty optional gives null. */
  public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      Object value = keysAndValues[i + 1];
      object.put(
          String.valueOf(keysAndValues[i]),
          value instanceof Optional<?> maybe ? maybe.orElse(null) : value);
    }
    return object;
  }
}
