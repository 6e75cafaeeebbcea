package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;
import org.plusminus.text.Language;

/** Reads one table of a study from an open book, once. */
final class TableReader {
  private static final Set<String> NO =
      Words.keys(
          "|no|n|nein|false|falsch|0|na|none|keine|keiner|null|nan"
              + "|ok|in|include|included|use|used|keep|valid|verwenden|verwendet|gültig");
  private static final Set<String> YES = Words.keys("yes|y|ja|j|true|wahr|x|1");
  private static final int MOST_OF_A_CODE = 100;
  private static final int ROWS_BETWEEN_REPORTS = 2000;

  private final Study study;
  private final TableKind kind;
  private final Book book;
  private final ImportLayout layout;
  private final TableRequest request;
  private final Map<DataColumn, Column> columns = new LinkedHashMap<>();
  private final List<DataRow> rows = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private @Nullable InputTable found;
  private boolean rowsLost;

  TableReader(Study study, TableKind kind, Book book, ImportLayout layout) {
    this.study = study;
    this.kind = kind;
    this.book = book;
    this.layout = layout;
    request = request(study, kind);
    kind.rolesIn(study)
        .forEach(column -> columns.put(column, request.role(column.id()).orElseThrow()));
  }

  static TableRequest request(Study study, TableKind kind) {
    List<String> sheets = new ArrayList<>();
    Arrays.stream(Language.values()).map(kind.title()::in).forEach(sheets::add);
    sheets.addAll(List.of(kind.id(), kind.sheetNames()));
    return new TableRequest(
        String.join("|", sheets),
        kind.rolesIn(study).stream().map(DataColumn::forReading).toList(),
        List.of());
  }

  /** The name of the sheet on which the table is. */
  String sheet() {
    return table().location().sheet();
  }

  /** The layout that the table is read by, in the form in which to save it. */
  ImportLayout layout() {
    return table().layout();
  }

  /** Empty if no other sheet has the table, or if it has only its headings, as in a template. */
  Optional<Data> readIfPresent(String otherThanSheet, Progress progress) {
    Set<String> usual = Words.keys(request.sheetNames());
    List<String> others =
        book.sheets().stream()
            .map(Sheet::name)
            .filter(name -> !name.equals(otherThanSheet))
            .toList();
    try {
      if (!layout.entries().isEmpty()
          || others.stream().map(Words::key).anyMatch(usual::contains)) {
        found = table();
      } else if (!others.isEmpty()) {
        found = InputTable.findIfPresent(book, request).orElse(null);
      }
    } catch (RefusedException refusal) {
      if (!is(refusal, TableFinding.TABLE_EMPTY)) {
        throw refusal;
      }
    }
    return found == null || sheet().equals(otherThanSheet)
        ? Optional.empty()
        : Optional.of(read(progress));
  }

  Data read(Progress progress) {
    InputTable table = table();
    Location where = new Location(book.name(), sheet(), "");
    Map<DataColumn, Data.Heading> headings = new HashMap<>();
    columns.forEach(
        (column, wanted) -> {
          if (table.has(wanted)) {
            Location cell = table.location(wanted);
            String text = table.title(range(cell).firstColumn()).strip();
            headings.put(column, new Data.Heading(text, table.unit(wanted).symbol(), cell.cell()));
          }
        });
    DataRow.Shape shape = DataRow.Shape.of(kind, where, headings);
    int total = table.rowCount();
    table.findings().forEach(this::note);
    table.unreadColumns().ifPresent(this::note);
    table.forEach(
        row -> {
          take(row, shape);
          if (rows.size() % ROWS_BETWEEN_REPORTS == 0) {
            progress.reached((double) rows.size() / total);
          }
        });
    counts.forEach(
        (code, count) -> {
          if (count > MOST_OF_A_CODE) {
            findings.add(StudyFinding.MORE_FINDINGS.at(where, count - MOST_OF_A_CODE, code));
          }
        });
    SourceFile file = new SourceFile(book.name(), book.sha256());
    return checked(new Data(kind, file, where, headings, rows, findings, table.account()));
  }

  private Data checked(Data read) {
    if (rows.isEmpty()) {
      throw new RefusedException(findings);
    }
    Data data = study.reduce(read);
    List<Finding> all = new ArrayList<>(data.findings());
    // What is said of the table as a whole may only be due to the rows that could not be read.
    study.check(data).stream()
        .filter(finding -> !rowsLost || !finding.where().cell().isEmpty())
        .forEach(all::add);
    all.sort(Comparator.comparingInt(finding -> rowOf(finding.where())));
    RefusedException.throwOnError(all);
    return data;
  }

  private void take(TableRow row, DataRow.Shape shape) {
    @Nullable Object[] values = new Object[shape.columns().size()];
    boolean complete = true;
    for (Map.Entry<DataColumn, Column> column : columns.entrySet()) {
      Object value = value(row, column.getKey(), column.getValue());
      values[shape.columns().indexOf(column.getKey())] = value;
      complete &= value != null || !column.getKey().isFilled();
    }
    DataRow taken = new DataRow(shape, row.cells().index(), values);
    // A row is often left out just because a cell says "faulty" in the place of a number.
    boolean excused = complete && taken.isLeftOut();
    for (Finding finding : row.findings()) {
      note(excused && finding.isError() ? finding.withSeverity(Severity.WARNING) : finding);
    }
    if (row.hasError() && !excused) {
      rowsLost = true;
    } else {
      rows.add(taken);
    }
  }

  private @Nullable Object value(TableRow row, DataColumn column, Column wanted) {
    if (column.equals(DataColumn.EXCLUDE)) {
      return reason(row, wanted);
    }
    return switch (column.type()) {
      case TEXT -> row.text(wanted).isEmpty() ? null : shared(row.text(wanted));
      case NUMBER -> row.number(wanted).isPresent() ? row.number(wanted).getAsDouble() : null;
      case DATE -> row.dateTime(wanted).orElse(null);
      case TIME -> row.time(wanted).orElse(null);
    };
  }

  private @Nullable String reason(TableRow row, Column wanted) {
    String text = row.text(wanted);
    String key = Words.key(text);
    // A mark such as * or ✓ has no letters, just as a dash has none, but does not mean "no".
    boolean mark = key.isEmpty() && !text.matches("[\\p{Pd}./\\s]*");
    if (mark || YES.contains(key)) {
      note(StudyFinding.REASON_MISSING.at(row.location(wanted), text));
      return text;
    }
    return NO.contains(key) ? null : shared(text);
  }

  /** A long table repeats a few names in every row. */
  private String shared(String text) {
    return texts.computeIfAbsent(text, same -> same);
  }

  private void note(Finding finding) {
    boolean firstError = finding.isError() && !rowsLost;
    if (counts.merge(finding.code(), 1, Integer::sum) <= MOST_OF_A_CODE || firstError) {
      findings.add(finding);
    }
  }

  private InputTable table() {
    if (found == null) {
      found = InputTable.find(book, request, layout);
    }
    return found;
  }

  private static boolean is(RefusedException refusal, TableFinding kind) {
    return refusal.findings().get(0).code().equals(kind.code());
  }

  private static int rowOf(Location where) {
    return where.cell().isEmpty() ? -1 : range(where).firstRow();
  }

  private static Range range(Location where) {
    return Range.parse(where.cell()).orElseThrow();
  }
}
