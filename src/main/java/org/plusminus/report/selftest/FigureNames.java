package org.plusminus.report.selftest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Choice;

/** Names each value in a tree of maps and lists by its path, such as {@code filters[A7].en}. */
final class FigureNames {
  /** An element of a list is named by the first of these sets of keys that it has. */
  private static final List<List<String>> NAMING =
      List.of(
          List.of("filter"),
          List.of("name"),
          List.of("laboratory"),
          List.of("dataset", "candidate"),
          List.of("correction"),
          List.of("sample", "analyte"),
          List.of("group", "analyte"),
          List.of("group"));

  private FigureNames() {}

  /** A choice becomes its id; a null is left out. */
  static Map<String, Object> of(Map<?, ?> tree) {
    Map<String, Object> named = new LinkedHashMap<>();
    tree.forEach((key, value) -> add(word(key), value, named));
    return named;
  }

  private static void add(String path, @Nullable Object value, Map<String, Object> named) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, inner) -> add(path + "." + word(key), inner, named));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        Object element = list.get(i);
        add(path + "[" + nameOf(element, i) + "]", element, named);
      }
    } else if (value != null) {
      named.put(path, value instanceof Number ? value : word(value));
    }
  }

  private static String nameOf(@Nullable Object element, int index) {
    for (List<String> keys : NAMING) {
      if (element instanceof Map<?, ?> map && map.keySet().containsAll(keys)) {
        return keys.stream().map(key -> word(map.get(key))).collect(Collectors.joining(", "));
      }
    }
    return String.valueOf(index);
  }

  private static String word(@Nullable Object value) {
    return value instanceof Choice choice ? choice.id() : String.valueOf(value);
  }
}
