package org.plusminus.importing.table;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** A column that an importer looks for. Columns are constants, and each equals only itself. */
public final class Column {
  /** What its cells hold. */
  public enum Type {
    TEXT,
    NUMBER,
    DATE,
    TIME
  }

  private enum Trait {
    REQUIRED,
    FILLED,
    CARRIED_DOWN,
    WITH_DECIMALS
  }

  private final String id;
  private final Set<String> keys;
  private final Type type;
  private final WrittenUnit unit;
  private final Set<Trait> traits;

  private Column(String id, Set<String> keys, Type type, WrittenUnit unit, Set<Trait> traits) {
    this.id = id;
    this.keys = keys;
    this.type = type;
    this.unit = unit;
    this.traits = traits;
  }

  /**
   * An optional column of text.
   *
   * @param names the id and then the English and German aliases, separated by {@code |}; case,
   *     spaces and punctuation do not count
   */
  public static Column text(String names) {
    return of(names, Type.TEXT, "");
  }

  /**
   * An optional column of numbers.
   *
   * @param unit into which the numbers are converted if the heading gives another; if empty, they
   *     stay as they are and {@link InputTable#unit} tells the heading's
   */
  public static Column number(String names, String unit) {
    return of(names, Type.NUMBER, unit);
  }

  /** An optional column of dates, each with or without a time. */
  public static Column date(String names) {
    return of(names, Type.DATE, "");
  }

  /** An optional column of times of day. */
  public static Column time(String names) {
    return of(names, Type.TIME, "");
  }

  /** The table must have this column, though its cells may be empty. */
  public Column required() {
    return with(Trait.REQUIRED);
  }

  /** The table must have this column, and a row without a value in it gets an error. */
  public Column filled() {
    return required().with(Trait.FILLED);
  }

  /** For a label that is often written only where it changes: an empty cell repeats the last. */
  public Column carriedDown() {
    return with(Trait.CARRIED_DOWN);
  }

  /** Its numbers are useless without decimals, so 146,067 is never a whole number. */
  public Column withDecimals() {
    return with(Trait.WITH_DECIMALS);
  }

  /** The same column, found by these names as well. */
  public Column alsoNamed(String names) {
    Set<String> more = new HashSet<>(keys);
    more.addAll(Words.keys(names));
    return new Column(id, Set.copyOf(more), type, unit, traits);
  }

  public String id() {
    return id;
  }

  @Override
  public String toString() {
    return id;
  }

  Set<String> keys() {
    return keys;
  }

  public Type type() {
    return type;
  }

  WrittenUnit unit() {
    return unit;
  }

  public boolean isRequired() {
    return traits.contains(Trait.REQUIRED);
  }

  public boolean isFilled() {
    return traits.contains(Trait.FILLED);
  }

  boolean hasDecimals() {
    return traits.contains(Trait.WITH_DECIMALS);
  }

  public boolean isCarriedDown() {
    return traits.contains(Trait.CARRIED_DOWN);
  }

  private static Column of(String names, Type type, String unit) {
    String id = names.split("\\|", -1)[0];
    return new Column(
        id, Words.keys(names), type, WrittenUnit.of(unit), EnumSet.noneOf(Trait.class));
  }

  private Column with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Column(id, keys, type, unit, more);
  }
}
