package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.plusminus.importing.table.Book;

/**
 * The hidden sheet in which a report records every cell of its other sheets: a row for each of
 * their rows, and a last row with the digest of those before it.
 */
final class CellRecord {
  static final String SHEET = "Plusminus cells";

  private static final String DIGEST = "sha-256";
  private static final String SEPARATOR = ";";
  private static final int CELLS_IN_A_PIECE = 10;

  private final Map<String, NavigableMap<Integer, String>> sheets = new LinkedHashMap<>();
  private final Sha256 digest = new Sha256();
  private boolean whole;

  private CellRecord() {}

  /** Empty if the record is missing or was itself changed. */
  static Optional<CellRecord> read(Book book) {
    CellRecord record = new CellRecord();
    book.sheet(SHEET).ifPresent(sheet -> sheet.visit(row -> record.take(StoredInputs.texts(row))));
    return record.whole ? Optional.of(record) : Optional.empty();
  }

  /** For each sheet by name, its rows from 0, still packed. */
  Map<String, NavigableMap<Integer, String>> sheets() {
    return sheets;
  }

  static List<RecordedCell> unpack(String row) {
    return Arrays.stream(row.split(SEPARATOR, -1)).map(RecordedCell::parse).toList();
  }

  private boolean take(List<String> row) {
    if (row.size() == 2 && row.get(0).equals(DIGEST)) {
      whole = row.get(1).equals(digest.finish());
      return false;
    }
    if (row.size() < 3 || !row.get(1).matches("\\d{1,7}")) {
      return false;
    }
    digest.add(row);
    sheets
        .computeIfAbsent(row.get(0), name -> new TreeMap<>())
        .put(Integer.parseInt(row.get(1)) - 1, String.join(SEPARATOR, row.subList(2, row.size())));
    return true;
  }

  /** Records rows as they are written. */
  static final class Writer implements Written.Listener {
    private final HiddenSheet target;
    private final Sha256 digest = new Sha256();

    Writer(SXSSFWorkbook workbook) {
      target = new HiddenSheet(workbook, SHEET, Written.Listener.NONE);
    }

    @Override
    public void row(String sheet, int row, List<Written> cells) {
      if (cells.isEmpty()) {
        return;
      }
      List<String> line = new ArrayList<>(List.of(sheet, String.valueOf(row + 1)));
      for (int from = 0; from < cells.size(); from += CELLS_IN_A_PIECE) {
        line.add(
            cells.subList(from, Math.min(cells.size(), from + CELLS_IN_A_PIECE)).stream()
                .map(cell -> RecordedCell.of(cell).packed())
                .collect(Collectors.joining(SEPARATOR)));
      }
      digest.add(line);
      target.add(line);
    }

    void finish() {
      target.add(List.of(DIGEST, digest.finish()));
    }
  }
}
