package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.text.Internal;

/**
 * One row of a datasheet's table: the repeats at one target value, or one batch of blanks.
 *
 * @param where the row's identity in the imported file, unique in its table; {@link
 *     Location#NOWHERE} for a row that was added in the program
 * @param setting the relative humidity in % or the temperature in °C
 * @param name that of a batch of blanks, or of a row of evidence; else empty
 */
public record Level(
    Location where,
    Condition condition,
    Entry setting,
    Entry target,
    List<Entry> values,
    @Internal String name) {
  public static final Level BLANK =
      new Level(Location.NOWHERE, Condition.NORMAL, Entry.BLANK, Entry.BLANK, List.of());

  public Level {
    values = List.copyOf(values);
  }

  public Level(
      Location where, Condition condition, Entry setting, Entry target, List<Entry> values) {
    this(where, condition, setting, target, values, "");
  }

  /** The repeat with this index, from 0; blank past the row's end. */
  public Entry value(int repeat) {
    return repeat < values.size() ? values.get(repeat) : Entry.BLANK;
  }

  public Level withValue(int repeat, Entry entry) {
    List<Entry> changed = new ArrayList<>(values);
    while (changed.size() <= repeat) {
      changed.add(Entry.BLANK);
    }
    changed.set(repeat, entry);
    return new Level(where, condition, setting, target, changed, name);
  }

  public Level withCondition(Condition other) {
    return new Level(where, other, setting, target, values, name);
  }

  public Level withSetting(@Nullable Double other) {
    return new Level(where, condition, setting.withValue(other), target, values, name);
  }

  public Level withTarget(@Nullable Double other) {
    return new Level(where, condition, setting, target.withValue(other), values, name);
  }

  @Internal
  public Level withName(String other) {
    return new Level(where, condition, setting, target, values, other);
  }

  boolean hasUsedValues() {
    return values.stream().anyMatch(Entry::isUsed);
  }
}
