package org.plusminus.finding;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The code of a kind of finding and the keys of its wordings, spelt once for a batch's many rows.
 */
record FindingKeys(String code, String meaning, String action) {
  private static final Map<FindingKind, FindingKeys> KNOWN = new ConcurrentHashMap<>();

  static FindingKeys of(FindingKind kind) {
    FindingKeys known = KNOWN.get(kind);
    return known != null ? known : KNOWN.computeIfAbsent(kind, FindingKeys::spell);
  }

  private static FindingKeys spell(FindingKind kind) {
    String key = kind.bundle() + "." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new FindingKeys(kind.code(), key + ".meaning", key + ".action");
  }
}
