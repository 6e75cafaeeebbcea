package org.plusminus.importing.table;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** A column that an importer looks for. Columns are constants, and each equals only itself. */
public final class Column {
  /** What its cells hold. */
  public enum Type {
    TEXT,
    NUMBER,
    DATE,
    TIME
  }

  enum Trait {
    REQUIRED,
    FILLED,
    CARRIED_DOWN,
    WITH_DECIMALS,
    FIRST_OF_SEVERAL,
    BY_CONTENT,
    MEASURED,
    GIVES_UNITS,
    TENTATIVE,
    LONG
  }

  private record Names(String id, Set<String> keys, Set<String> tentative, Text label) {}

  private final Names names;
  private final Type type;
  private final WrittenUnit unit;
  private final Set<Trait> traits;

  private Column(Names names, Type type, WrittenUnit unit, Set<Trait> traits) {
    this.names = names;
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
  public Column alsoNamed(String others) {
    Set<String> more = new HashSet<>(names.keys);
    more.addAll(Words.keys(others));
    return with(new Names(names.id, Set.copyOf(more), names.tentative, names.label));
  }

  /** Further names, which count only in a table that has none of the others. */
  @Internal
  public Column orElse(String others) {
    return with(new Names(names.id, names.keys, Words.keys(others), names.label));
  }

  /** All of its names count as those of {@link #orElse} do, and none may refuse a table. */
  @Internal
  public Column tentative() {
    return with(new Names(names.id, Set.of(), names.keys, names.label))
        .with(Trait.TENTATIVE)
        .firstOfSeveral();
  }

  /** The same column in a table that may lack it. */
  @Internal
  public Column optional() {
    Set<Trait> fewer = EnumSet.noneOf(Trait.class);
    fewer.addAll(traits);
    fewer.removeAll(Set.of(Trait.REQUIRED, Trait.FILLED));
    return new Column(names, type, unit, fewer);
  }

  /** Under these words the preview offers it. */
  @Internal
  public Column labelled(Text label) {
    return with(new Names(names.id, names.keys, names.tentative, label));
  }

  /** If several headings fit, the first is read and the others are unread. */
  @Internal
  public Column firstOfSeveral() {
    return with(Trait.FIRST_OF_SEVERAL);
  }

  /** For dates: if no heading fits, it is the one column that holds dates. */
  @Internal
  public Column foundByContent() {
    return with(Trait.BY_CONTENT);
  }

  /** For numbers: a column that {@link #givingUnits} may tell their unit row by row. */
  @Internal
  public Column measured() {
    return with(Trait.MEASURED);
  }

  /** For text: each cell is the unit of its row's {@link #measured} numbers. */
  @Internal
  public Column givingUnits() {
    return with(Trait.GIVES_UNITS);
  }

  /**
   * One of the two columns of a long table, which has a row for each instrument: as text it names
   * the instrument, and as numbers it has the values. The layout gives each instrument its role.
   * Such a column is only looked for in a table that lacks a required one.
   */
  @Internal
  public Column ofLongTable() {
    return with(Trait.LONG);
  }

  public String id() {
    return names.id;
  }

  @Internal
  public Text label() {
    return names.label;
  }

  @Override
  public String toString() {
    return id();
  }

  Set<String> keys() {
    return names.keys;
  }

  Set<String> tentativeKeys() {
    return names.tentative;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether it is one of the two columns of {@link #ofLongTable a long table}. */
  @Internal
  public boolean isOfLongTable() {
    return has(Trait.LONG);
  }

  @Internal
  public boolean isTentative() {
    return has(Trait.TENTATIVE);
  }

  @Internal
  public boolean isMeasured() {
    return has(Trait.MEASURED);
  }

  public Type type() {
    return type;
  }

  @Internal
  public WrittenUnit unit() {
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
        new Names(id, Words.keys(names), Set.of(), Text.literal(id)),
        type,
        WrittenUnit.of(unit),
        EnumSet.noneOf(Trait.class));
  }

  private Column with(Names other) {
    return new Column(other, type, unit, traits);
  }

  private Column with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Column(names, type, unit, more);
  }
}
