package org.plusminus.text;

import java.util.Locale;
import java.util.Optional;

/** An enum constant that users choose or read. */
public interface Choice {
  String name();

  /** The name in options, JSON and stored files; the same in every language and release. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Text label();

  /** The label kept under {@code prefix.id}. */
  default Text labelUnder(String prefix) {
    return Text.of(prefix + "." + id());
  }

  static <E extends Enum<E> & Choice> Optional<E> withId(Class<E> type, String id) {
    for (E constant : type.getEnumConstants()) {
      if (constant.id().equalsIgnoreCase(id)) {
        return Optional.of(constant);
      }
    }
    return Optional.empty();
  }
}
