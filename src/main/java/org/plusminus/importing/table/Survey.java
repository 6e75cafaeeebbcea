package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;

/** A first pass over a table, which learns how it writes numbers and dates and which rows count. */
final class Survey {
  private static final Set<String> SUMMARIES =
      Words.keys(
          "mean|average|median|total|sum|standard deviation|Mittelwert|Durchschnitt|Summe|Gesamt"
              + "|Standardabweichung");

  /** So that a file of notes cannot fill the memory with findings. */
  private static final int MOST_FINDINGS = 100;

  private final Header header;
  private final List<Field> fields;
  private final Numbers numbers = new Numbers();
  private final Numbers elsewhere = new Numbers();
  private final Set<Character> decimalMarks = new HashSet<>();
  private final BitSet declared = new BitSet();
  private final BitSet rows = new BitSet();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Range> merged;
  private int previousRow;
  private int width;
  private boolean hiddenSeen;

  Survey(Header header, List<Field> fields, Optional<CsvFormat> format) {
    this.header = header;
    this.fields = fields;
    fields.forEach(field -> declared.set(field.index()));
    previousRow = header.lastRow();
    width = header.row().width();
    if (format.filter(csv -> !csv.charset().name().startsWith("UTF")).isPresent()) {
      findings.add(TableFinding.ENCODING_ASSUMED.at(header.sheet().location()));
    }
    merged = header.sheet().visit(this::look);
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

  boolean isData(int row) {
    return rows.get(row);
  }

  int rowCount() {
    return rows.cardinality();
  }

  int width() {
    return width;
  }

  List<Range> merged() {
    return merged;
  }

  List<Finding> findings() {
    return findings;
  }

  private boolean look(Row row) {
    if (row.index() <= header.lastRow()) {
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
      rows.set(row.index());
      width = Math.max(width, row.width());
      noteIfHidden(row.cells().get(0), row);
    }
    previousRow = row.index();
    return true;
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
    // Most rows start with a code or a date, which a digit at its end gives away cheaply.
    String text = first.kind() == Cell.Kind.TEXT ? first.text() : "0";
    if (Character.isDigit(text.charAt(text.length() - 1)) || !SUMMARIES.contains(Words.key(text))) {
      return false;
    }
    // "Total" may also be a dust fraction, in a row that has a name or a date of its own.
    if (fields.stream()
        .anyMatch(
            field ->
                field.column().type() != Column.Type.NUMBER
                    && field.index() != first.column()
                    && !row.cell(field.index()).isBlank())) {
      return false;
    }
    note(TableFinding.SUMMARY_ROW_SKIPPED, first);
    return true;
  }

  private boolean isDataWithoutNumbers(Row row, boolean hasValue) {
    Cell first = row.cells().get(0);
    if (row.cells().size() > 1 || header.columns().size() == 1) {
      Optional<Boolean> repeated = header.isRepeatedBy(row);
      if (repeated.isPresent() && !repeated.get()) {
        throw new RefusedException(TableFinding.SECOND_TABLE.at(first.location()));
      }
      if (repeated.isPresent()) {
        return false;
      }
    }
    String text = first.trimmed();
    boolean prose =
        row.index() > previousRow + 1 || text.split(" ", -1).length > 3 || text.contains(": ");
    boolean alone = row.cells().size() == 1 && first.kind() == Cell.Kind.TEXT;
    if (text.startsWith("# ")
        || (alone && prose && !Character.isDigit(text.charAt(0)))
        || (alone && !hasValue && first.column() > 0)) {
      note(TableFinding.NOTE_SKIPPED, first);
      return false;
    }
    return true;
  }

  private void noteIfHidden(Cell first, Row row) {
    if (!hiddenSeen && first.isHidden() && row.cells().stream().allMatch(Cell::isHidden)) {
      hiddenSeen = true;
      note(TableFinding.HIDDEN_CELLS_READ, first);
    }
  }

  private void note(TableFinding kind, Cell cell) {
    if (findings.size() < MOST_FINDINGS) {
      findings.add(kind.at(cell.location(), Words.quote(cell)));
    }
  }
}
