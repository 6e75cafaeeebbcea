package org.plusminus.report.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plusminus.importing.table.Column;
import org.plusminus.text.Choice;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * A column of a study's table. It is found by its names and by its label in any language. Columns
 * are constants, and each equals only itself.
 */
public final class DataColumn {
  /** The reason for which a row is left out. Every main table has it without declaring it. */
  public static final DataColumn EXCLUDE =
      text(
          "exclude|excluded|exclusion|Ausschluss|ausschließen|ausgeschlossen|Ausschlussgrund",
          "study.column.exclude",
          "study.column.exclude.help");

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
    CARRIED_DOWN
  }

  private record Wording(String names, String unit, Text label, Text help) {}

  private final Type type;
  private final Wording wording;
  private final Set<Trait> traits;
  private final List<Choice> offered;

  private DataColumn(Type type, Wording wording, Set<Trait> traits, List<Choice> offered) {
    this.type = type;
    this.wording = wording;
    this.traits = traits;
    this.offered = offered;
  }

  /**
   * @param names the id, under which reports store it, and then aliases, separated by {@code |}
   * @param helpKey of the template's instruction for this column
   */
  public static DataColumn text(String names, String labelKey, String helpKey) {
    return of(Type.TEXT, names, "", labelKey, helpKey);
  }

  /**
   * @param unit as for {@link Column#number}; if it is empty, {@link Data#unit} tells the file's
   */
  public static DataColumn number(String names, String unit, String labelKey, String helpKey) {
    return of(Type.NUMBER, names, unit, labelKey, helpKey);
  }

  /** Dates, each with or without a time. */
  public static DataColumn date(String names, String labelKey, String helpKey) {
    return of(Type.DATE, names, "", labelKey, helpKey);
  }

  /** Times of day. */
  public static DataColumn time(String names, String labelKey, String helpKey) {
    return of(Type.TIME, names, "", labelKey, helpKey);
  }

  /** See {@link Column#required}. */
  public DataColumn required() {
    return with(Trait.REQUIRED);
  }

  /** See {@link Column#filled}. */
  public DataColumn filled() {
    return required().with(Trait.FILLED);
  }

  /** See {@link Column#carriedDown}. */
  public DataColumn carriedDown() {
    return with(Trait.CARRIED_DOWN);
  }

  /** The template offers these in a list, by their labels, which the study must then understand. */
  public DataColumn offering(Choice... choices) {
    return new DataColumn(type, wording, traits, List.of(choices));
  }

  public String id() {
    return wording.names().split("\\|", 2)[0];
  }

  public Type type() {
    return type;
  }

  public Text label() {
    return wording.label();
  }

  @Override
  public String toString() {
    return id();
  }

  Text help() {
    return wording.help();
  }

  String unit() {
    return wording.unit();
  }

  boolean isRequired() {
    return traits.contains(Trait.REQUIRED);
  }

  boolean isFilled() {
    return traits.contains(Trait.FILLED);
  }

  boolean isCarriedDown() {
    return traits.contains(Trait.CARRIED_DOWN);
  }

  List<Choice> offered() {
    return offered;
  }

  /** A new column for the table reader. */
  Column forReading() {
    StringBuilder all = new StringBuilder(wording.names());
    for (Language language : Language.values()) {
      all.append('|').append(label().in(language));
    }
    String names = all.toString();
    Column column =
        switch (type) {
          case TEXT -> Column.text(names);
          case NUMBER -> Column.number(names, unit());
          case DATE -> Column.date(names);
          case TIME -> Column.time(names);
        };
    column = isRequired() ? column.required() : column;
    column = isFilled() ? column.filled() : column;
    return isCarriedDown() ? column.carriedDown() : column;
  }

  private DataColumn with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new DataColumn(type, wording, more, offered);
  }

  private static DataColumn of(Type type, String names, String unit, String label, String help) {
    Wording wording = new Wording(names, unit, Text.of(label), Text.of(help));
    return new DataColumn(type, wording, Set.of(), List.of());
  }
}
