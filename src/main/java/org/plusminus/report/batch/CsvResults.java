package org.plusminus.report.batch;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.plusminus.importing.table.CsvFormat;
import org.plusminus.setting.TypedNumber;

/**
 * Writes a batch's results as UTF-8 CSV, with the delimiter and decimal mark of the input, so that
 * the program that wrote the one opens the other.
 */
final class CsvResults {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final int BUFFER_CHARS = 1 << 15;
  private static final int MOST_KEPT = 1000;

  private final ResultColumns columns;
  private final char delimiter;
  private final char decimalMark;
  private final boolean byteOrderMark;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> ownFields = new HashMap<>();

  CsvResults(ResultColumns columns, Optional<CsvFormat> input, Optional<Character> inputMark) {
    this.columns = columns;
    delimiter = input.map(CsvFormat::delimiter).orElse(',');
    decimalMark =
        input.isEmpty() || delimiter == ',' ? '.' : inputMark.orElse(delimiter == ';' ? ',' : '.');
    // Excel reads UTF-8 only with the mark; a script that wrote plain UTF-8 does not expect one.
    byteOrderMark =
        input
            .filter(csv -> csv.byteOrderMark() || !csv.charset().equals(StandardCharsets.UTF_8))
            .isPresent();
  }

  void write(Iterator<ResultRow> rows, OutputStream out) throws IOException {
    if (byteOrderMark) {
      text.append('\uFEFF');
    }
    columns.headings().forEach(this::words);
    endLine();
    while (rows.hasNext()) {
      row(rows.next());
      if (text.length() > BUFFER_CHARS) {
        flush(out);
      }
    }
    flush(out);
  }

  private void row(ResultRow row) {
    for (int column = 0; column < columns.inputWidth(); column++) {
      words(row.input().cells().cell(column).shown());
    }
    for (ResultColumns.Added column : columns.added()) {
      if (column.hasWords()) {
        text.append(ownField(columns.words(column, row))).append(delimiter);
      } else {
        number(columns.number(column, row.outcome()));
      }
    }
    endLine();
  }

  private void number(double number) {
    if (Double.isFinite(number)) {
      // The shortest digits that read back exactly, several times faster than the JDK 17's own.
      text.append(NumberOutput.toString(number, true).replace('.', decimalMark));
    }
    text.append(delimiter);
  }

  /** Our own words repeat, and the findings are long to look through. */
  private String ownField(String words) {
    if (ownFields.size() == MOST_KEPT) {
      ownFields.clear();
    }
    return words.isEmpty() ? words : ownFields.computeIfAbsent(words, this::field);
  }

  private void words(String given) {
    text.append(field(given)).append(delimiter);
  }

  /** An apostrophe keeps a spreadsheet program from taking the user's text for a formula. */
  private String field(String given) {
    boolean formula =
        !given.isEmpty()
            && FORMULA_STARTS.indexOf(given.charAt(0)) >= 0
            && TypedNumber.parse(given).isEmpty();
    String field = formula ? "'" + given : given;
    return needsQuotes(field) ? '"' + field.replace("\"", "\"\"") + '"' : field;
  }

  /** Also for the delimiters that a spreadsheet program in another language would split at. */
  private boolean needsQuotes(String field) {
    for (int i = 0; i < field.length(); i++) {
      char next = field.charAt(i);
      if (next == delimiter || next == '"' || next == ';' || next < ' ') {
        return true;
      }
    }
    return false;
  }

  private void endLine() {
    text.setLength(text.length() - 1);
    text.append("\r\n");
  }

  private void flush(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
