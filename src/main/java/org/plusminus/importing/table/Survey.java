package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;

/**
 * A first pass over a table, which learns how it writes numbers and dates, which rows count, and
 * what the unread columns hold.
 */
final class Survey {
  /** So that a file of notes cannot fill the memory with findings. */
  private static final int MOST_FINDINGS = 100;

  private final Header header;
  private final List<Field> fields;
  private final IntPredicate block;
  private final RowFilter filter;
  private final Repeats repeats;
  private final Numbers numbers = new Numbers();
  private final Numbers elsewhere = new Numbers();
  private final Set<Character> decimalMarks = new HashSet<>();
  private final BitSet declared = new BitSet();
  private final BitSet decided = new BitSet();
  private final BitSet filled = new BitSet();
  private final BitSet records = new BitSet();
  private final BitSet rows = new BitSet();
  private final Map<Integer, Entries> unread = new TreeMap<>();
  private final Set<String> statistics = new HashSet<>();
  private final List<Cell> shortLabels = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Range> merged;
  private int previousRow;
  private boolean hiddenSeen;
  private boolean interrupted;

  /**
   * @param block the rows that may belong to the table
   */
  Survey(Header header, List<Field> fields, Optional<CsvFormat> format, IntPredicate block) {
    this.header = header;
    this.fields = fields;
    this.block = block;
    fields.forEach(field -> declared.set(field.index()));
    for (int index = 0; index < header.rows().width(); index++) {
      decided.set(index, header.use(index).how() != ColumnUse.How.UNREAD);
    }
    previousRow = header.rows().lastRow();
    filter = new RowFilter(header);
    // A workbook tells its merged cells after its last row, which is too late for a filter.
    boolean needsMerged = format.isEmpty() && !filter.columns().isEmpty();
    repeats = new Repeats(fields, needsMerged ? header.sheet().visit(row -> true) : List.of());
    merged = header.sheet().visit(this::look);
    if (statistics.size() > 1) {
      shortLabels.forEach(this::skipSummary);
    }
    fields.forEach(
        field -> field.dates().suspect().ifPresent(cell -> note(TableFinding.DATES_MIXED, cell)));
    numbers.presume(elsewhere.decimalMark());
    numbers.presume(format.filter(csv -> csv.delimiter() == ',').map(csv -> '.'));
    numbers.presume(
        decimalMarks.size() == 1 ? decimalMarks.stream().findFirst() : Optional.empty());
  }

  Numbers numbers() {
    return numbers;
  }

  /** Whether the row has data, though the filter may drop it. */
  boolean isRecord(int row) {
    return records.get(row);
  }

  boolean isRead(int row) {
    return rows.get(row);
  }

  int rowCount() {
    return rows.cardinality();
  }

  /** The columns in which any row that is read has something. */
  BitSet filled() {
    return filled;
  }

  /** By their index; only those that hold anything. */
  Map<Integer, Entries> unread() {
    return unread;
  }

  /** Whether headings or a word alone stand among the rows, so that it may have {@link Blocks}. */
  boolean isInterrupted() {
    return interrupted;
  }

  List<Range> merged() {
    return merged;
  }

  List<Finding> findings() {
    return Stream.concat(findings.stream(), filter.findings(rowCount()).stream()).toList();
  }

  private boolean look(Row row) {
    if (row.index() <= header.rows().lastRow() || !block.test(row.index())) {
      return true;
    }
    boolean hasNumber = false;
    boolean hasValue = false;
    for (Field field : fields) {
      Cell cell = row.cell(field.index());
      hasValue |= !cell.isBlank();
      if (field.column().type() == Column.Type.NUMBER) {
        hasNumber |= numbers.learn(cell);
        learnDecimalMark(field, cell);
      } else if (field.column().type() == Column.Type.DATE) {
        field.dates().learn(cell);
      }
    }
    if (numbers.decimalMark().isEmpty()) {
      row.cells().stream().filter(cell -> !declared.get(cell.column())).forEach(elsewhere::learn);
    }
    if (!isSummary(row) && (hasNumber || isDataWithoutNumbers(row, hasValue))) {
      records.set(row.index());
      if (filter.columns().isEmpty() || filter.accepts(repeats.fill(row))) {
        take(row);
      }
    }
    previousRow = row.index();
    return true;
  }

  private void take(Row row) {
    rows.set(row.index());
    List<Cell> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      filled.set(cell.column());
      if (!decided.get(cell.column())) {
        unread.computeIfAbsent(cell.column(), first -> new Entries()).add(cell);
      }
    }
    if (!hiddenSeen && cells.get(0).isHidden() && cells.stream().allMatch(Cell::isHidden)) {
      hiddenSeen = true;
      note(TableFinding.HIDDEN_CELLS_READ, cells.get(0));
    }
  }

  private void learnDecimalMark(Field field, Cell cell) {
    NumberText number =
        field.column().hasDecimals() && cell.kind() == Cell.Kind.TEXT
            ? NumberText.scan(cell.text())
            : null;
    if (number != null && number.form() == NumberText.Form.AMBIGUOUS) {
      decimalMarks.add(number.decimalMark());
    }
  }

  private boolean isSummary(Row row) {
    Cell first = row.cells().get(0);
    // "Total" may also be a dust fraction, in a row that has a name or a date of its own.
    if (!Statistics.isLabel(first)
        || fields.stream()
            .anyMatch(
                field ->
                    field.column().type() != Column.Type.NUMBER
                        && field.index() != first.column()
                        && !row.cell(field.index()).isBlank())) {
      return false;
    }
    statistics.add(Words.key(first.text()));
    if (Statistics.isPlain(first)) {
      skipSummary(first);
    } else if (shortLabels.size() < MOST_FINDINGS) {
      shortLabels.add(first);
    }
    return Statistics.isPlain(first);
  }

  private void skipSummary(Cell label) {
    records.clear(label.row());
    rows.clear(label.row());
    note(TableFinding.SUMMARY_ROW_SKIPPED, label);
  }

  private boolean isDataWithoutNumbers(Row row, boolean hasValue) {
    Cell first = row.cells().get(0);
    if (row.cells().stream().allMatch(cell -> cell.trimmed().matches("[-=_ ]{3,}"))) {
      return false;
    }
    if (row.cells().size() > 1 || header.columns().size() == 1 || header.rows().isRepeatedBy(row)) {
      Optional<Boolean> repeated = header.isRepeatedBy(row);
      if (repeated.isPresent() && !repeated.get()) {
        throw new RefusedException(TableFinding.SECOND_TABLE.at(first.location()));
      }
      if (repeated.isPresent()) {
        interrupted = true;
        return false;
      }
    }
    String text = first.trimmed();
    boolean prose =
        row.index() > previousRow + 1 || text.split(" ", -1).length > 3 || text.contains(": ");
    boolean alone = row.cells().size() == 1 && first.kind() == Cell.Kind.TEXT;
    interrupted |= alone && records.isEmpty();
    if (text.startsWith("# ")
        || (alone && prose && !Character.isDigit(text.charAt(0)))
        || (alone && !hasValue && first.column() > 0)) {
      note(TableFinding.NOTE_SKIPPED, first);
      return false;
    }
    return true;
  }

  private void note(TableFinding kind, Cell cell) {
    if (findings.size() < MOST_FINDINGS) {
      findings.add(kind.at(cell.location(), Words.quote(cell)));
    }
  }
}
