package org.plusminus.weighing;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups that keep the order of the table. */
public final class Groups {
  private Groups() {}

  public static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  public static Map<String, List<Score>> byLaboratory(Collection<Score> scores) {
    return by(scores, score -> score.filter().laboratory());
  }
}
