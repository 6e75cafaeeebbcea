package org.plusminus.finding;

import java.util.List;
import java.util.Locale;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * An enum constant from which findings are made. {@code FILE_EMPTY} of the bundle {@code table} has
 * the code {@code file-empty} and the wordings {@code table.file-empty.meaning} and {@code
 * table.file-empty.action}, which both get the finding's arguments.
 */
public interface FindingKind {
  String name();

  String bundle();

  Severity severity();

  /** Overridden where several wordings share one code. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  default Finding at(Location where, Object... arguments) {
    FindingKeys keys = FindingKeys.of(this);
    return new Finding(
        keys.code(),
        severity(),
        Text.of(keys.meaning(), arguments),
        Text.of(keys.action(), arguments),
        where);
  }

  /** A finding that belongs to no place in a file. */
  default Finding with(Object... arguments) {
    return at(Location.NOWHERE, arguments);
  }

  @Internal
  default boolean is(Finding finding) {
    return finding.code().equals(FindingKeys.of(this).code());
  }

  @Internal
  default boolean isAmong(List<Finding> findings) {
    for (int i = 0; i < findings.size(); i++) {
      if (is(findings.get(i))) {
        return true;
      }
    }
    return false;
  }
}
