package org.plusminus.importing.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
    LONG,
    CAUTIOUS,
    PAIRED,
    STAND_IN,
    BOUNDED,
    FACTOR,
    OR_TIME,
    CATEGORY,
    LIKE_AN_ENTRY
  }

  /**
   * What decides, besides its names, whether a column gets this role.
   *
   * @param known the texts that mean something in it
   * @param shunned words in another heading that keep it from being recognised
   * @param alternatives any one of them makes up for it
   */
  private record Terms(
      Predicate<String> known,
      Set<String> shunned,
      List<Column> standIns,
      List<Column> alternatives) {
    static final Terms NONE = new Terms(text -> true, Set.of(), List.of(), List.of());
  }

  private record Names(String id, Set<String> keys, Set<String> tentative, Text label) {}

  private final Names names;
  private final Type type;
  private final WrittenUnit unit;
  private final Set<Trait> traits;
  private final Terms terms;

  private Column(Names names, Type type, WrittenUnit unit, Set<Trait> traits, Terms terms) {
    this.terms = terms;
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
    return new Column(names, type, unit, fewer, terms);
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

  /**
   * It is recognised only if one heading alone fits, and its unit and most of its first entries do
   * too. Otherwise the column stays unread, and never refuses the table.
   */
  @Internal
  public Column cautious() {
    return with(Trait.CAUTIOUS);
  }

  /** For text: {@link #cautious}, with the entries that fit. */
  @Internal
  public Column cautious(Predicate<String> fits) {
    return cautious().with(new Terms(fits, terms.shunned, terms.standIns, terms.alternatives));
  }

  /**
   * For text that sorts rows into kinds: {@link #cautious}, but one known entry is enough. The
   * others raise the doubts of an unread column, unless the user assigns the role.
   */
  @Internal
  public Column ofCategories(Predicate<String> known) {
    return cautious(known).with(Trait.CATEGORY);
  }

  /** A table's paired columns are recognised together or not at all. */
  @Internal
  public Column paired() {
    return cautious().with(Trait.PAIRED);
  }

  /** {@link #cautious}, and not recognised where another heading has one of these words. */
  @Internal
  public Column unlessBeside(String words) {
    return cautious()
        .with(new Terms(terms.known, Words.keys(words), terms.standIns, terms.alternatives));
  }

  /** {@link #cautious}, and only looked for in a table that lacks a required column. */
  @Internal
  public Column standingIn() {
    return cautious().with(Trait.STAND_IN);
  }

  /** A table that has all of these may lack this column, though it is required. */
  @Internal
  public Column orInstead(List<Column> standIns) {
    return with(new Terms(terms.known, terms.shunned, List.copyOf(standIns), terms.alternatives));
  }

  /** Its name may also stand in a row of data, so it does not show where the headings are. */
  @Internal
  public Column namedLikeAnEntry() {
    return with(Trait.LIKE_AN_ENTRY);
  }

  /** A table that has any of these may lack this column, though it is required. */
  @Internal
  public Column orAnyOf(List<Column> alternatives) {
    return with(new Terms(terms.known, terms.shunned, terms.standIns, List.copyOf(alternatives)));
  }

  /** For numbers: a cell may be a {@linkplain TableRow#bound bound}, such as "&lt;16" or "n.d.". */
  @Internal
  public Column orBounds() {
    return with(Trait.BOUNDED);
  }

  /** For numbers: "1:10" and "10x" are 10. */
  @Internal
  public Column ofFactors() {
    return with(Trait.FACTOR);
  }

  /** For dates: each has a time, or is only a {@linkplain TableRow#time time}. */
  @Internal
  public Column orTimes() {
    return with(Trait.OR_TIME);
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

  @Internal
  public Set<String> keys() {
    return names.keys;
  }

  boolean knows(Cell cell) {
    return terms.known.test(cell.trimmed());
  }

  Set<String> shunned() {
    return terms.shunned;
  }

  List<Column> standIns() {
    return terms.standIns;
  }

  /** Whether it is among these, or something that makes up for it is. */
  boolean isMetBy(Set<Column> found) {
    return found.contains(this)
        || !Collections.disjoint(found, terms.alternatives)
        || (!terms.standIns.isEmpty() && found.containsAll(terms.standIns));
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
        EnumSet.noneOf(Trait.class),
        Terms.NONE);
  }

  private Column with(Names other) {
    return new Column(other, type, unit, traits, terms);
  }

  private Column with(Terms other) {
    return new Column(names, type, unit, traits, other);
  }

  private Column with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Column(names, type, unit, more, terms);
  }
}
