package org.plusminus.importing.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;

/**
 * A first pass over a table, which learns how it writes numbers and dates, which rows count, and
 * what the unread columns hold.
 */
final class Survey {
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
  private final Entries units = new Entries();
  private final int unitColumn;
  private final @Nullable Field categories;
  private final Entries categoriesRead = new Entries();
  private final Entries categoriesDropped = new Entries();
  private final RareRows rare = new RareRows();
  private final RowSorter sorter;
  private final UnnamedColumns unnamed;
  private final List<Range> merged;
  private boolean hiddenSeen;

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
    unitColumn =
        fields.stream()
            .filter(field -> field.column().has(Column.Trait.GIVES_UNITS))
            .mapToInt(Field::index)
            .findFirst()
            .orElse(-1);
    categories =
        fields.stream()
            .filter(field -> field.column().has(Column.Trait.CATEGORY))
            .findFirst()
            .orElse(null);
    sorter = new RowSorter(header, this::drop);
    unnamed = new UnnamedColumns(header, format);
    filter = new RowFilter(header);
    // A workbook tells its merged cells after its last row, which is too late for a filter.
    boolean needsMerged = format.isEmpty() && !filter.columns().isEmpty();
    repeats = new Repeats(fields, needsMerged ? header.sheet().visit(row -> true) : List.of());
    merged = header.sheet().visit(this::look);
    if (categories != null) {
      keepUnknown(categories);
    }
    fields.forEach(
        field ->
            field.dates().suspect().ifPresent(cell -> sorter.note(TableFinding.DATES_MIXED, cell)));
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

  /** How many rows of data the filter drops. */
  int otherRows() {
    return records.cardinality() - rowCount();
  }

  /** The columns in which any row that is read has something. */
  BitSet filled() {
    return filled;
  }

  /** By their index; only those that hold anything. */
  Map<Integer, Entries> unread() {
    return unread;
  }

  /** What each column that only filters holds, in all rows. */
  Map<Integer, Entries> filters() {
    Map<Integer, Entries> filters = new TreeMap<>(filter.seen());
    filters.keySet().removeIf(index -> declared.get(index) || header.said().how(index).isPresent());
    return filters;
  }

  /** What a column of categories holds in the rows that the filter drops. */
  Entries droppedCategories() {
    return categoriesDropped;
  }

  RareRows rare() {
    return rare;
  }

  boolean isInterrupted() {
    return sorter.isInterrupted();
  }

  List<Row> notes() {
    return sorter.notes();
  }

  /** What the column of units holds, if there is one. */
  Entries units() {
    return units;
  }

  UnnamedColumns unnamed() {
    return unnamed;
  }

  List<Range> merged() {
    return merged;
  }

  List<Finding> findings() {
    return Stream.concat(
            sorter.findings().stream(), filter.findings(rowCount(), otherRows()).stream())
        .toList();
  }

  private boolean look(Row row) {
    if (row.index() <= header.rows().lastRow() || !block.test(row.index())) {
      return true;
    }
    boolean hasNumber = false;
    for (Field field : fields) {
      Cell cell = row.cell(field.index());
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
    if (sorter.isData(row, hasNumber)) {
      records.set(row.index());
      if (filter.columns().isEmpty() || filter.accepts(repeats.fill(row))) {
        take(row);
      } else if (categories != null) {
        categoriesDropped.add(row.cell(categories.index()));
      }
    }
    return true;
  }

  private void take(Row row) {
    rows.set(row.index());
    unnamed.learn(row);
    List<Cell> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      filled.set(cell.column());
      if (!decided.get(cell.column())) {
        unread.computeIfAbsent(cell.column(), first -> new Entries()).add(cell);
      } else if (cell.column() == unitColumn) {
        units.add(cell);
      } else if (categories != null && cell.column() == categories.index()) {
        categoriesRead.add(cell);
        rare.add(cell.trimmed(), row);
      }
    }
    if (!hiddenSeen && cells.get(0).isHidden() && cells.stream().allMatch(Cell::isHidden)) {
      hiddenSeen = true;
      sorter.note(TableFinding.HIDDEN_CELLS_READ, cells.get(0));
    }
  }

  /** A column with categories of unknown meaning is doubted as if it were not read. */
  private void keepUnknown(Field field) {
    if (header.said().how(field.index()).isEmpty()
        && !filter.columns().contains(field.index())
        && !categoriesRead.distinct().stream().allMatch(field.column()::knows)) {
      unread.put(field.index(), categoriesRead);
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

  private void drop(int row) {
    records.clear(row);
    rows.clear(row);
  }
}
