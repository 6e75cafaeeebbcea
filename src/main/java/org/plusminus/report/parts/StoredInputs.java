package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Row;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/** The inputs that a report keeps, as an {@link InputStore} took them. */
public final class StoredInputs {
  private static final String TAG = "tag";
  private static final String ID = "id";
  private static final String VALUE = "value";
  private static final String SHA_256 = "sha-256";
  private static final List<String> PAIR = List.of(TAG, ID, VALUE, SHA_256);

  private final Location sheet;
  private final Map<String, StoredRow> named;
  private final Map<String, List<StoredRow>> tables;

  private final Set<String> asked;
  private final String prefix;
  private final String digest;
  private List<String> columns = List.of();
  private List<StoredRow> table = new ArrayList<>();
  private List<String> previous = new ArrayList<>();

  StoredInputs(org.plusminus.importing.table.Sheet stored) {
    sheet = stored.location();
    named = new LinkedHashMap<>();
    tables = new HashMap<>();
    asked = new HashSet<>();
    prefix = "";
    Sha256 sha256 = new Sha256();
    stored.visit(
        row -> {
          List<String> cells = texts(row);
          sha256.add(cells);
          cells.replaceAll(StoredFormat::unescape);
          take(row.index(), cells);
          return true;
        });
    digest = sha256.finish();
  }

  private StoredInputs(StoredInputs whole, String prefix) {
    sheet = whole.sheet;
    named = whole.named;
    tables = whole.tables;
    asked = whole.asked;
    digest = whole.digest;
    this.prefix = prefix;
  }

  /** What was stored {@linkplain InputStore#within within} a part. */
  @Internal
  public StoredInputs within(String part) {
    return new StoredInputs(this, prefix + part);
  }

  static List<String> texts(Row row) {
    List<String> cells = new ArrayList<>(row.width());
    for (int column = 0; column < row.width(); column++) {
      cells.add(row.cell(column).text());
    }
    return cells;
  }

  /** The values that were given, and the defaults of that time where today's differ. */
  public Settings settings(List<? extends Setting<?>> all) {
    Settings values = Settings.NONE;
    for (Setting<?> setting : all) {
      StoredRow given = ask(StoredFormat.SETTING, setting.id());
      StoredRow fallback = ask(StoredFormat.DEFAULT, setting.id());
      StoredRow row = given != null || isTodaysDefault(setting, fallback) ? given : fallback;
      if (row != null) {
        values = read(setting, row).over(values);
      }
    }
    return values;
  }

  /** A second set of settings, by the id under which it was stored. */
  public Settings settings(String id, List<? extends Setting<?>> all) {
    Settings values = Settings.NONE;
    for (StoredRow row : table(id)) {
      Optional<? extends Setting<?>> setting =
          all.stream().filter(each -> each.id().equals(row.text(ID))).findFirst();
      if (setting.isPresent()) {
        values = read(setting.get(), row).over(values);
      } else {
        named.put(prefix + id + " " + row.text(ID), row);
      }
    }
    return values;
  }

  public List<Finding> findings(String id) {
    return table(id).stream().map(StoredFindings::finding).toList();
  }

  /** {@link ColumnAccount#NONE} if the report has none for this table. */
  @Internal
  public ColumnAccount account(String id) {
    return new ColumnAccount(
        table(id + StoredFormat.ACCOUNT).stream()
            .map(
                row ->
                    new ColumnUse(
                        row.text("letter"),
                        row.text("heading"),
                        row.text("role"),
                        row.choice("how", ColumnUse.How.class)))
            .toList(),
        table(id + StoredFormat.FILTER).stream().map(row -> row.text("condition")).toList(),
        table(id + StoredFormat.CHOICES).stream().map(row -> row.text("option")).toList(),
        table(id + StoredFormat.OTHER_ROWS).stream().mapToInt(row -> row.whole("count")).sum());
  }

  /** Empty if the report has no such value. */
  public String value(String id) {
    StoredRow row = ask(StoredFormat.VALUE, id);
    return row == null ? "" : row.text(VALUE);
  }

  /** No rows if the report has no such table. */
  public List<StoredRow> table(String id) {
    asked.add(StoredFormat.TABLE + " " + prefix + id);
    return List.copyOf(tables.getOrDefault(prefix + id, List.of()));
  }

  /** {@link SourceFile#NONE} if the report names no such file. */
  public SourceFile file(String id) {
    StoredRow row = ask(StoredFormat.FILE, id);
    return row == null ? SourceFile.NONE : new SourceFile(row.text(VALUE), row.text(SHA_256));
  }

  String digest() {
    return digest;
  }

  /**
   * What a later release stored and this one has no use for. Leaving it out may change the result.
   */
  List<Finding> unread() {
    return named.entrySet().stream()
        .filter(
            input ->
                !asked.contains(input.getKey()) && !input.getKey().startsWith(StoredFormat.DEFAULT))
        .map(Map.Entry::getValue)
        .map(row -> ReportFinding.REPORT_INPUT_UNKNOWN.at(row.damaged(ID).where(), row.text(ID)))
        .toList();
  }

  private @Nullable StoredRow ask(String tag, String id) {
    asked.add(tag + " " + prefix + id);
    return named.get(tag + " " + prefix + id);
  }

  private static Settings read(Setting<?> setting, StoredRow row) {
    return row.parse(VALUE, typed -> Settings.NONE.withTyped(setting, typed));
  }

  private static <T> boolean isTodaysDefault(Setting<T> setting, @Nullable StoredRow stored) {
    return stored == null
        || setting.fallback().equals(Optional.of(stored.parse(VALUE, setting::parse)));
  }

  private void take(int index, List<String> cells) {
    StoredRow pair = new StoredRow(sheet, index, PAIR, cells);
    String tag = pair.text(TAG);
    switch (tag) {
      case StoredFormat.MARK -> {}
      case StoredFormat.SETTING, StoredFormat.DEFAULT, StoredFormat.VALUE, StoredFormat.FILE ->
          named.put(tag + " " + pair.text(ID), pair);

      case StoredFormat.TABLE -> {
        named.put(tag + " " + pair.text(ID), pair);
        table = tables.computeIfAbsent(pair.text(ID), id -> new ArrayList<>());
        columns = new ArrayList<>(List.of("", ""));
        columns.addAll(cells.subList(Math.min(2, cells.size()), cells.size()));
      }
      case StoredFormat.ROW -> table.add(new StoredRow(sheet, index, columns, cells));
      case StoredFormat.MORE -> {
        for (int i = 1; i < Math.min(cells.size(), previous.size()); i++) {
          previous.set(i, previous.get(i) + cells.get(i));
        }
        return;
      }
      default -> throw new RefusedException(pair.damaged(TAG));
    }
    previous = cells;
  }
}
