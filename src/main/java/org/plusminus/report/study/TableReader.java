package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Validity;
import org.plusminus.importing.table.Words;
import org.plusminus.text.Text;

/** Reads one table of a study from an open book, once. */
final class TableReader {
  /** What loggers write for a time without a valid value. */
  private static final Set<String> STATUS_WORDS =
      Words.keys(
          "InVld|invalid|void|Calib|cal|calibration|OutCal|zero|span|purge|audit|Maint|maintenance"
              + "|service|down|off|offline|OffScan|standby|warm-up|alarm|fail|failed|failure|fault"
              + "|err|error|FailPwr|PwrFail|power fail|power failure|<Samp|RS232|ungültig|Ausfall"
              + "|Stromausfall|Störung|Fehler|Wartung|Kalibrierung|außer Betrieb");

  private static final int MOST_OF_A_CODE = 100;
  private static final int ROWS_BETWEEN_REPORTS = 2000;

  private final Study study;
  private final TableKind kind;
  private final Book book;
  private final ImportLayout layout;
  private final Optional<Notation> notation;
  private final List<DataRow> rows = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Tally invalid = new Tally(StudyFinding.ROWS_INVALID);
  private final Tally statusWords = new Tally(StudyFinding.STATUS_WORDS);
  private Roles roles;
  private @Nullable InputTable found;
  private boolean rowsLost;

  TableReader(Study study, TableKind kind, Book book, ImportLayout layout) {
    this.study = study;
    this.kind = kind;
    this.book = book;
    this.layout = layout;
    notation = study.notation(kind);
    roles = Roles.of(study, kind, false);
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
    Set<String> usual = Words.keys(roles.request().sheetNames());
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
        found = InputTable.findIfPresent(book, roles.request()).orElse(null);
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
    roles
        .columns()
        .forEach(
            (column, wanted) -> {
              if (table.has(wanted)) {
                Location cell = table.location(wanted);
                String text = table.title(range(cell).firstColumn()).strip();
                headings.put(
                    column, new Data.Heading(text, table.unit(wanted).symbol(), cell.cell()));
              }
            });
    DataRow.Shape shape = DataRow.Shape.of(kind, where, headings);
    int total = table.rowCount();
    table.findings().forEach(this::note);
    table.doubts().stream()
        .filter(doubt -> !doubt.isError())
        .forEach(doubt -> note(Withholding.noteOn(doubt, isMain() ? Text.EMPTY : kind.title())));
    table.unreadColumns().ifPresent(this::note);
    Set<Integer> dispensable = dispensable(table);
    table.forEach(
        row -> {
          take(row, shape, dispensable);
          if (rows.size() % ROWS_BETWEEN_REPORTS == 0) {
            progress.reached((double) rows.size() / total);
          }
        });
    invalid.finding().ifPresent(findings::add);
    statusWords.finding().ifPresent(findings::add);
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

  /** The columns that nobody asked for by name, and whose wrong cells refuse no table. */
  private Set<Integer> dispensable(InputTable table) {
    return roles.columns().values().stream()
        .filter(table::has)
        .filter(
            column ->
                column.isTentative()
                    || (!isMain() && !column.isRequired() && isFoundByContent(table, column)))
        .map(column -> range(table.location(column)).firstColumn())
        .collect(Collectors.toSet());
  }

  private boolean isFoundByContent(InputTable table, Column column) {
    Cell heading = table.headings().cell(range(table.location(column)).firstColumn());
    return column.type() == Column.Type.DATE
        && roles.request().role(Heading.of(heading).name()).isEmpty();
  }

  private void take(TableRow row, DataRow.Shape shape, Set<Integer> dispensable) {
    @Nullable Object[] values = new Object[shape.columns().size()];
    boolean complete = true;
    for (Map.Entry<DataColumn, Column> column : roles.columns().entrySet()) {
      Object value = value(row, column.getKey(), column.getValue());
      values[shape.columns().indexOf(column.getKey())] = value;
      complete &= value != null || !column.getKey().isFilled();
    }
    DataRow taken = new DataRow(shape, row.cells().index(), values);
    if (!taken.isLeftOut() && row.validity() == Validity.INVALID) {
      taken = taken.with(DataColumn.EXCLUDE, shared(row.flag()));
      invalid.add(row.location(Validity.COLUMN), row.flag());
    }
    Optional<Notation> written = notationOf(row, table());
    Location kept = Location.NOWHERE;
    if (written.isPresent()) {
      Column column = roles.of(written.get().column());
      taken = taken.with(written.get().keptIn(), row.text(column));
      kept = row.location(column);
    }
    // A row is often left out just because a cell says "faulty" in the place of a number.
    boolean excused = complete && taken.isLeftOut();
    boolean lost = false;
    for (Finding finding : row.findings()) {
      Cell cell = row.cells().cell(range(finding.where()).firstColumn());
      if (isNoNumber(finding) && STATUS_WORDS.contains(Words.key(cell.text()))) {
        statusWords.add(finding.where(), Words.quote(cell));
      } else if (!isNoNumber(finding) || !finding.where().equals(kept)) {
        boolean forgiven = excused || dispensable.contains(cell.column());
        note(forgiven && finding.isError() ? finding.withSeverity(Severity.WARNING) : finding);
        lost |= finding.isError() && !forgiven;
      }
    }
    if (lost) {
      rowsLost = true;
    } else {
      rows.add(taken);
    }
  }

  /** Empty unless the row has a cell in it, with no other decimal mark than the table's. */
  private Optional<Notation> notationOf(TableRow row, InputTable table) {
    return notation.filter(
        each -> {
          String text = row.text(roles.of(each.column()));
          return each.form().matcher(text).matches()
              && table
                  .decimalMark()
                  .filter(mark -> text.contains(mark == '.' ? "," : "."))
                  .isEmpty();
        });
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
    if (Reasons.isBare(text)) {
      note(StudyFinding.REASON_MISSING.at(row.location(wanted), text));
    }
    return Reasons.leavesOut(text) ? shared(text) : null;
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
      try {
        found = InputTable.find(book, roles.request(), layout);
      } catch (RefusedException refusal) {
        found = inNotation().orElseThrow(() -> refusal);
      }
    }
    return found;
  }

  /** The table without the column that its notation spares, if it has a cell in that notation. */
  private Optional<InputTable> inNotation() {
    if (notation.isEmpty()) {
      return Optional.empty();
    }
    roles = Roles.of(study, kind, true);
    try {
      InputTable table = InputTable.find(book, roles.request(), layout);
      try (Stream<TableRow> all = table.rows()) {
        return all.anyMatch(row -> notationOf(row, table).isPresent())
            ? Optional.of(table)
            : Optional.empty();
      }
    } catch (RefusedException noBetter) {
      return Optional.empty();
    }
  }

  private boolean isMain() {
    return kind.equals(study.tables().get(0));
  }

  private static boolean isNoNumber(Finding finding) {
    return finding.code().equals(TableFinding.NOT_A_NUMBER.code())
        || finding.code().equals(TableFinding.VALUE_CENSORED.code());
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
