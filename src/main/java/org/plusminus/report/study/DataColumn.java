package org.plusminus.report.study;

import java.util.function.UnaryOperator;
import org.plusminus.importing.table.Column;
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

  private record Wording(String names, String unit, Text label, Text help) {}

  private final Type type;
  private final Wording wording;
  private final boolean required;
  private final UnaryOperator<Column> traits;

  private DataColumn(Type type, Wording wording, boolean required, UnaryOperator<Column> traits) {
    this.type = type;
    this.wording = wording;
    this.required = required;
    this.traits = traits;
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
    return new DataColumn(type, wording, true, column -> traits.apply(column).required());
  }

  /** See {@link Column#filled}. */
  public DataColumn filled() {
    return new DataColumn(type, wording, true, column -> traits.apply(column).filled());
  }

  /** See {@link Column#carriedDown}. */
  public DataColumn carriedDown() {
    return new DataColumn(type, wording, required, column -> traits.apply(column).carriedDown());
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
    return required;
  }

  /** A new column for the table reader. */
  Column forReading() {
    StringBuilder all = new StringBuilder(wording.names());
    for (Language language : Language.values()) {
      all.append('|').append(label().in(language));
    }
    String names = all.toString();
    return traits.apply(
        switch (type) {
          case TEXT -> Column.text(names);
          case NUMBER -> Column.number(names, unit());
          case DATE -> Column.date(names);
          case TIME -> Column.time(names);
        });
  }

  private static DataColumn of(Type type, String names, String unit, String label, String help) {
    Wording wording = new Wording(names, unit, Text.of(label), Text.of(help));
    return new DataColumn(type, wording, false, UnaryOperator.identity());
  }
}
