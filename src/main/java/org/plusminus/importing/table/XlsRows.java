package org.plusminus.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;

/** One sheet of an Excel 97-2003 workbook. It is read whole, as its cells may come in any order. */
final class XlsRows implements RowCursor {
  private final Location sheet;
  private final XlsContent book;
  private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
  private final List<Range> merged = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private @Nullable FormulaRecord awaitingText;

  /** The workbook's globals are substream 0. */
  XlsRows(Location sheet, XlsContent book, int substream) throws IOException {
    this.sheet = sheet;
    this.book = book;
    try (InputStream in = book.openStream()) {
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
      int finished = 0;
      int depth = 0;
      while (finished <= substream) {
        Object record = Objects.requireNonNull(records.nextRecord());
        // An embedded chart is a substream within its sheet's.
        if (record instanceof BOFRecord) {
          depth++;
        } else if (record instanceof EOFRecord) {
          depth--;
          finished += depth == 0 ? 1 : 0;
        } else if (finished == substream && depth == 1) {
          read(record);
        }
      }
    }
  }

  @Override
  public @Nullable Row next() {
    Map.Entry<Integer, List<Cell>> row = rows.pollFirstEntry();
    if (row == null) {
      return null;
    }
    row.getValue().sort(Comparator.comparingInt(Cell::column));
    return new Row(sheet, row.getKey(), row.getValue());
  }

  @Override
  public List<Range> merged() {
    return merged;
  }

  @Override
  public void close() {
    rows.clear();
  }

  private void read(Object record) {
    if (record instanceof RowRecord row) {
      hiddenRows.set(row.getRowNumber(), row.getZeroHeight());
    } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
      hiddenColumns.set(columns.getFirstColumn(), columns.getLastColumn() + 1);
    } else if (record instanceof MergeCellsRecord regions) {
      for (int i = 0; i < regions.getNumAreas(); i++) {
        Range.parse(regions.getAreaAt(i).formatAsString()).ifPresent(merged::add);
      }
    } else if (record instanceof NumberRecord number) {
      addNumber(number, number.getValue());
    } else if (record instanceof LabelSSTRecord label) {
      RichText text = book.sharedString(label.getSSTIndex());
      add(text.toCell(sheet, label.getRow(), label.getColumn(), marks(label)));
    } else if (record instanceof LabelRecord label) {
      addWords(label, Cell.Kind.TEXT, label.getValue());
    } else if (record instanceof BoolErrRecord value && value.isBoolean()) {
      addBoolean(value, value.getBooleanValue());
    } else if (record instanceof BoolErrRecord value) {
      addError(value, value.getErrorValue());
    } else if (record instanceof FormulaRecord formula) {
      readFormula(formula);
    } else if (record instanceof StringRecord text && awaitingText != null) {
      addWords(awaitingText, Cell.Kind.TEXT, text.getString());
      awaitingText = null;
    }
  }

  private void readFormula(FormulaRecord formula) {
    switch (formula.getCachedResultType()) {
      case NUMERIC -> addNumber(formula, formula.getValue());
      case BOOLEAN -> addBoolean(formula, formula.getCachedBooleanValue());
      case ERROR -> addError(formula, formula.getCachedErrorValue());
      default -> awaitingText = formula;
    }
  }

  private void addBoolean(CellValueRecordInterface at, boolean value) {
    addWords(at, Cell.Kind.BOOLEAN, value ? "TRUE" : "FALSE");
  }

  private void addError(CellValueRecordInterface at, int code) {
    boolean known = FormulaError.isValidCode(code);
    addWords(at, Cell.Kind.ERROR, known ? FormulaError.forInt(code).getString() : "#ERROR");
  }

  private void addNumber(CellValueRecordInterface at, double number) {
    add(
        Cell.ofNumber(sheet, at.getRow(), at.getColumn(), number, marks(at))
            .shownIn(book.styles().format(at.getXFIndex())));
  }

  private void addWords(CellValueRecordInterface at, Cell.Kind kind, String text) {
    add(Cell.ofWords(sheet, at.getRow(), at.getColumn(), kind, text, marks(at)));
  }

  private int marks(CellValueRecordInterface at) {
    boolean hidden = hiddenRows.get(at.getRow()) || hiddenColumns.get(at.getColumn());
    return book.styles().marks(at.getXFIndex())
        | (hidden ? Cell.HIDDEN : 0)
        | (at instanceof FormulaRecord ? Cell.FORMULA : 0);
  }

  private void add(Cell cell) {
    if (!cell.isBlank()) {
      rows.computeIfAbsent(cell.row(), row -> new ArrayList<>()).add(cell);
    }
  }
}
