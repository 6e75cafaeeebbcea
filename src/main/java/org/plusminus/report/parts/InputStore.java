package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;

/**
 * Takes all inputs of a project, to be kept in its report. Every value is stored as text, because
 * spreadsheet programs cut numbers to 15 digits. Ids are stored in reports: keep each for good.
 */
public final class InputStore {
  private final List<List<String>> rows;
  private final List<SourceFile> files;
  private final int format;
  private final String prefix;

  InputStore(String kind, int format) {
    this(new ArrayList<>(), new ArrayList<>(), format, "");
    add(StoredFormat.MARK, List.of(String.valueOf(format), kind));
  }

  private InputStore(List<List<String>> rows, List<SourceFile> files, int format, String prefix) {
    this.rows = rows;
    this.files = files;
    this.format = format;
    this.prefix = prefix;
  }

  /** The same store, for a part whose ids all begin like this. */
  @Internal
  public InputStore within(String part) {
    return new InputStore(rows, files, format, prefix + part);
  }

  /**
   * Defaults are kept as well, so that a later release with other defaults gives the same result.
   */
  public void settings(List<? extends Setting<?>> all, Settings values) {
    all.forEach(setting -> setting(setting, values));
  }

  /** A second set of settings, such as those that a file gave. */
  public void settings(String id, List<? extends Setting<?>> all, Settings values) {
    table(
        id,
        List.of("id", "value"),
        all.stream().filter(values::isGiven).toList(),
        setting -> List.of(setting.id(), values.stored(setting)));
  }

  /** An input that is no {@link Setting}, of the kinds that {@link #table} takes. */
  public void value(String id, @Nullable Object value) {
    add(StoredFormat.VALUE, List.of(prefix + id, text(value)));
  }

  /**
   * @param cells gives one value for each column: null, text, a number, a flag, a date or a choice
   */
  public <T> void table(
      String id, List<String> columns, Iterable<T> items, Function<T, List<?>> cells) {
    add(StoredFormat.TABLE, Stream.concat(Stream.of(prefix + id), columns.stream()).toList());
    for (T item : items) {
      List<?> values = cells.apply(item);
      if (values.size() != columns.size()) {
        throw new IllegalArgumentException("Not one value for each column of " + id);
      }
      add(
          StoredFormat.ROW,
          Stream.concat(Stream.of(""), values.stream().map(InputStore::text)).toList());
    }
  }

  /** A table's row that ends in the columns {@code file}, {@code sheet} and {@code cell}. */
  public static List<?> located(Location where, @Nullable Object... values) {
    return Stream.concat(
            Arrays.stream(values), Stream.of(where.file(), where.sheet(), where.cell()))
        .toList();
  }

  /** Findings that cannot be made again from the other inputs, such as those of reading a file. */
  public void findings(String id, List<Finding> findings) {
    if (!findings.isEmpty()) {
      table(id, StoredFindings.COLUMNS, findings, StoredFindings::cells);
    }
  }

  /** What became of the columns of an imported table. */
  @Internal
  public void account(String id, ColumnAccount account) {
    if (!account.equals(ColumnAccount.NONE)) {
      table(
          id + StoredFormat.ACCOUNT,
          List.of("letter", "heading", "role", "how"),
          account.columns(),
          column -> List.of(column.letter(), column.heading(), column.role(), column.how()));
      table(id + StoredFormat.FILTER, List.of("condition"), account.filter(), List::of);
      table(id + StoredFormat.CHOICES, List.of("option"), account.choices(), List::of);
      table(id + StoredFormat.OTHER_ROWS, List.of("count"), List.of(account.otherRows()), List::of);
    }
  }

  /** A file that the data came from, if it is one; the Record lists it. */
  public void file(String id, SourceFile file) {
    if (!file.equals(SourceFile.NONE)) {
      files.add(file);
      add(StoredFormat.FILE, List.of(prefix + id, file.name(), file.sha256()));
    }
  }

  int format() {
    return format;
  }

  List<List<String>> rows() {
    return rows;
  }

  List<SourceFile> files() {
    return files;
  }

  String digest() {
    Sha256 digest = new Sha256();
    rows.forEach(digest::add);
    return digest.finish();
  }

  private <T> void setting(Setting<T> setting, Settings values) {
    if (values.isGiven(setting)) {
      add(StoredFormat.SETTING, List.of(prefix + setting.id(), values.stored(setting)));
    } else {
      setting
          .fallback()
          .ifPresent(
              value ->
                  add(StoredFormat.DEFAULT, List.of(prefix + setting.id(), setting.store(value))));
    }
  }

  private void add(String tag, List<String> values) {
    rows.addAll(StoredFormat.rows(tag, values));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Choice choice) {
      return choice.id();
    }

    return value == null ? "" : value.toString();
  }
}
