package org.plusminus.report.study;

import java.util.List;
import org.plusminus.importing.table.Column;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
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
          "exclude|excluded|exclusion|exclusion reason|reason for exclusion|omit|leave out"
              + "|Ausschluss|ausschließen|ausgeschlossen|Ausschlussgrund",
          "study.column.exclude",
          "study.column.exclude.help");

  private record Wording(String unit, Text label, Text help) {}

  private final Column column;
  private final Wording wording;
  private final List<Choice> offered;

  private DataColumn(Column column, Wording wording, List<Choice> offered) {
    this.column = column;
    this.wording = wording;
    this.offered = offered;
  }

  /**
   * @param names the id, under which reports store it, and then aliases, separated by {@code |}
   * @param helpKey of the template's instruction for this column
   */
  public static DataColumn text(String names, String labelKey, String helpKey) {
    return of(Column.text(names), "", labelKey, helpKey);
  }

  /**
   * @param unit as for {@link Column#number}; if it is empty, {@link Data#unit} tells the file's
   */
  public static DataColumn number(String names, String unit, String labelKey, String helpKey) {
    return of(Column.number(names, unit), unit, labelKey, helpKey);
  }

  /** Dates, each with or without a time. */
  public static DataColumn date(String names, String labelKey, String helpKey) {
    return of(Column.date(names), "", labelKey, helpKey);
  }

  /** Times of day. */
  public static DataColumn time(String names, String labelKey, String helpKey) {
    return of(Column.time(names), "", labelKey, helpKey);
  }

  /** A column that exports have and templates do not. Its label is no name of it. */
  @Internal
  public static DataColumn ofExports(Column column, Text label) {
    return new DataColumn(
        column, new Wording(column.unit().symbol(), label, Text.EMPTY), List.of());
  }

  /** See {@link Column#required}. */
  public DataColumn required() {
    return readAs(column.required());
  }

  /** See {@link Column#filled}. */
  public DataColumn filled() {
    return readAs(column.filled());
  }

  /** See {@link Column#carriedDown}. */
  public DataColumn carriedDown() {
    return readAs(column.carriedDown());
  }

  /** See {@link Column#withDecimals}. */
  public DataColumn withDecimals() {
    return readAs(column.withDecimals());
  }

  /** See {@link Column#foundByContent}. */
  @Internal
  public DataColumn foundByContent() {
    return readAs(column.foundByContent());
  }

  /** See {@link Column#measured}. The table may then have a column of units. */
  @Internal
  public DataColumn measured() {
    return readAs(column.measured());
  }

  /** The template offers these in a list, by their labels, which the study must then understand. */
  public DataColumn offering(Choice... choices) {
    return new DataColumn(column, wording, List.of(choices));
  }

  /** Further names, which count only in a table that would otherwise lack or repeat a column. */
  public DataColumn orElse(String names) {
    return readAs(column.orElse(names));
  }

  String id() {
    return column.id();
  }

  public Text label() {
    return wording.label();
  }

  @Override
  public String toString() {
    return id();
  }

  Column.Type type() {
    return column.type();
  }

  Text help() {
    return wording.help();
  }

  String unit() {
    return wording.unit();
  }

  boolean isRequired() {
    return column.isRequired();
  }

  boolean isFilled() {
    return column.isFilled();
  }

  boolean isInTemplate() {
    return !help().equals(Text.EMPTY);
  }

  List<Choice> offered() {
    return offered;
  }

  /** A new column for the table reader. */
  Column forReading() {
    Column named = column.labelled(label());
    if (!isInTemplate()) {
      return named;
    }
    for (Language language : Language.values()) {
      named = named.alsoNamed(label().in(language));
    }
    return named;
  }

  private DataColumn readAs(Column other) {
    return new DataColumn(other, wording, offered);
  }

  private static DataColumn of(Column column, String unit, String label, String help) {
    return new DataColumn(column, new Wording(unit, Text.of(label), Text.of(help)), List.of());
  }
}
