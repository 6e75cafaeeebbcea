package org.plusminus.report.study;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.plusminus.importing.table.Column;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** The ways in which people write and save a study's tables without changing what they say. */
enum TableForm {
  CSV_UTF_8,
  CSV_WITH_BOM,
  CSV_UTF_16_WITH_TABS,
  CSV_FROM_GERMAN_EXCEL,
  CSV_WITH_SEP_LINE,
  CSV_WITH_CARRIAGE_RETURNS,
  XLSX,
  XLSM,
  XLS,
  NUMBERS_AS_TEXT,
  DECIMAL_COMMAS,
  EXPONENTS_WITH_UNICODE_MINUS,
  NO_BREAK_SPACES,
  NUMBERS_AS_FORMULAS,
  DATES_AS_CELLS,
  DATES_WITH_SLASHES,
  IN_GERMAN,
  IN_CAPITALS_WITH_ASCII_UNITS,
  BELOW_TITLES_AWAY_FROM_A1,
  EMPTY_ROWS_AND_NOTES,
  SHEETS_AND_COLUMNS_REVERSED,
  EXTRA_COLUMNS,
  MISSING_VALUE_MARKS,
  REPEATED_LABELS_LEFT_OUT,
  REPEATED_LABELS_MERGED;

  /** One workbook with all tables, or a CSV file for each. */
  List<Path> save(List<Data> tables, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    if (!name().startsWith("CSV")) {
      return List.of(
          Sheets.save(
              workbook(tables),
              folder.resolve(
                  "tables."
                      + (name().startsWith("XLS") ? name().toLowerCase(Locale.ROOT) : "xlsx"))));
    }
    for (Data data : tables) {
      files.add(Files.write(folder.resolve(data.kind().id() + ".csv"), csv(rows(data))));
    }
    return files;
  }

  private byte[] csv(List<List<String>> rows) throws IOException {
    CSVFormat.Builder format = CSVFormat.DEFAULT.builder().setRecordSeparator("\n");
    StringBuilder text = new StringBuilder();
    Charset charset = UTF_8;
    switch (this) {
      case CSV_WITH_BOM -> text.append('\ufeff');
      case CSV_UTF_16_WITH_TABS -> {
        text.append('\ufeff');
        format.setDelimiter('\t').setRecordSeparator("\r\n");
        charset = UTF_16LE;
      }
      case CSV_FROM_GERMAN_EXCEL -> {
        format.setDelimiter(';').setRecordSeparator("\r\n");
        charset = Charset.forName("windows-1252");
      }
      case CSV_WITH_SEP_LINE -> {
        text.append("sep=;\n");
        format.setDelimiter(';');
      }
      case CSV_WITH_CARRIAGE_RETURNS -> format.setRecordSeparator("\r");
      default -> {}
    }
    new CSVPrinter(text, format.get()).printRecords(rows);
    return text.toString().getBytes(charset);
  }

  private Workbook workbook(List<Data> tables) {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    List<Data> ordered = new ArrayList<>(tables);
    if (this == SHEETS_AND_COLUMNS_REVERSED) {
      sheets.put("Notes", List.of(List.of("Received", "by post")));
      Collections.reverse(ordered);
    }
    ordered.forEach(
        data ->
            sheets.put(
                data.kind().title().in(this == IN_GERMAN ? Language.DE : Language.EN), rows(data)));
    Workbook workbook = Sheets.fill(this == XLS ? new HSSFWorkbook() : new XSSFWorkbook(), sheets);
    switch (this) {
      case XLSM -> ((XSSFWorkbook) workbook).setWorkbookType(XSSFWorkbookType.XLSM);
      case NUMBERS_AS_FORMULAS ->
          workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      case DATES_AS_CELLS -> workbook.forEach(TableForm::makeDates);
      case REPEATED_LABELS_MERGED -> workbook.forEach(TableForm::mergeFirstColumn);
      default -> {}
    }
    return workbook;
  }

  private List<List<String>> rows(Data data) {
    List<DataColumn> columns =
        new ArrayList<>(data.kind().all().stream().filter(data::has).toList());
    if (this == SHEETS_AND_COLUMNS_REVERSED) {
      Collections.reverse(columns);
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(columns.stream().map(column -> heading(data, column)).toList()));
    for (int i = 0; i < data.rows().size(); i++) {
      DataRow row = data.rows().get(i);
      List<String> cells = new ArrayList<>();
      for (DataColumn column : columns) {
        boolean repeated =
            i > 0 && Objects.equals(row.value(column), data.rows().get(i - 1).value(column));
        boolean omitted =
            this == REPEATED_LABELS_LEFT_OUT && repeated && column.forReading().isCarriedDown();
        cells.add(omitted ? "" : field(row, column));
      }
      rows.add(cells);
    }
    rearrange(rows);
    return rows;
  }

  private void rearrange(List<List<String>> rows) {
    switch (this) {
      case BELOW_TITLES_AWAY_FROM_A1 -> {
        rows.forEach(row -> row.addAll(0, List.of("", "")));
        rows.addAll(
            0, List.of(List.of("Results as received"), List.of("Checked in 2025"), List.of("")));
      }
      case EMPTY_ROWS_AND_NOTES -> {
        for (int i = rows.size() - 1; i > 0; i -= 5) {
          rows.add(i, List.of(""));
        }
        rows.addAll(List.of(List.of(""), List.of("Note: all values as reported")));
      }
      case EXTRA_COLUMNS -> {
        for (int i = 0; i < rows.size(); i++) {
          rows.get(i).addAll(1, i == 0 ? List.of("Checked by", "Box") : List.of("QA", "12"));
        }
      }
      default -> {}
    }
  }

  private String heading(Data data, DataColumn column) {
    String written = data.heading(column);
    return switch (this) {
      case IN_GERMAN, CSV_FROM_GERMAN_EXCEL ->
          column.label().withUnit(data.unit(column)).in(Language.DE);
      case IN_CAPITALS_WITH_ASCII_UNITS ->
          // A capital U is another quantity than u.
          (column.id().equals("u") ? "u" : column.id().toUpperCase(Locale.ROOT).replace('_', ' '))
              + (data.unit(column).isEmpty() || written.contains("_mg")
                  ? ""
                  : " (" + data.unit(column).replace('µ', 'u').replace("³", "^3") + ")");
      case NO_BREAK_SPACES -> "\u00a0" + written + " ";
      default -> written;
    };
  }

  private String field(DataRow row, DataColumn column) {
    Object value = row.value(column);
    if (value instanceof Double number) {
      return number(BigDecimal.valueOf(number));
    } else if (value instanceof LocalDateTime moment) {
      String day =
          switch (this) {
            case IN_GERMAN, CSV_FROM_GERMAN_EXCEL -> "dd.MM.uuuu";
            case DATES_WITH_SLASHES -> "dd/MM/uuuu";
            default -> "uuuu-MM-dd";
          };
      return DateTimeFormatter.ofPattern(day + (moment.getHour() == 0 ? "" : " HH:mm"), Locale.ROOT)
          .format(moment);
    } else if (value == null) {
      boolean marked = this == MISSING_VALUE_MARKS && column.type() == Column.Type.NUMBER;
      return marked ? List.of("-", "n.a.").get(row.index() % 2) : "";
    }
    return this == NO_BREAK_SPACES ? "\u00a0" + value + " " : value.toString();
  }

  private String number(BigDecimal value) {
    String plain = value.toPlainString();
    return switch (this) {
      case CSV_FROM_GERMAN_EXCEL -> plain.replace('.', ',');
      case NUMBERS_AS_TEXT -> "'" + plain;
      case DECIMAL_COMMAS -> "'" + plain.replace('.', ',');
      case EXPONENTS_WITH_UNICODE_MINUS ->
          "'"
              + (value.movePointRight(2).toPlainString() + "E-2")
                  .replace('.', ',')
                  .replace('-', '−');
      case NO_BREAK_SPACES -> "\u00a0" + plain + "\u00a0";
      case NUMBERS_AS_FORMULAS -> "=" + plain + "+0";
      default -> plain;
    };
  }

  private static void makeDates(Sheet sheet) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("d/m/yyyy"));
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.STRING
            && cell.toString().matches("\\d{4}-\\d\\d-\\d\\d")) {
          cell.setCellValue(LocalDateTime.parse(cell + "T00:00"));
          cell.setCellStyle(style);
        }
      }
    }
  }

  private static void mergeFirstColumn(Sheet sheet) {
    int first = 1;
    for (int row = 2; row <= sheet.getLastRowNum() + 1; row++) {
      String label = sheet.getRow(first).getCell(0).toString();
      if (row <= sheet.getLastRowNum() && sheet.getRow(row).getCell(0).toString().equals(label)) {
        sheet.getRow(row).getCell(0).setBlank();
      } else {
        if (row - first > 1) {
          sheet.addMergedRegion(new CellRangeAddress(first, row - 1, 0, 0));
        }
        first = row;
      }
    }
  }
}
