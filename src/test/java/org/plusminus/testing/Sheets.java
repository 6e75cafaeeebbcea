package org.plusminus.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks written as text: CSV rows, with each sheet's name in square brackets above its own. */
public final class Sheets {
  private Sheets() {}

  public static Map<String, List<List<String>>> parse(String text) {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
      for (CSVRecord row : parser) {
        if (row.size() == 1 && row.get(0).matches("\\[.+]")) {
          rows = new ArrayList<>();
          sheets.put(row.get(0).substring(1, row.get(0).length() - 1), rows);
        } else {
          rows.add(row.toList());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sheets;
  }

  public static XSSFWorkbook workbook(String text) {
    return fill(new XSSFWorkbook(), text);
  }

  /** Plain numbers become number cells; a leading apostrophe keeps one as text. */
  public static <W extends Workbook> W fill(W workbook, String text) {
    return fill(workbook, parse(text));
  }

  public static <W extends Workbook> W fill(W workbook, Map<String, List<List<String>>> sheets) {
    sheets.forEach(
        (name, rows) -> {
          Sheet sheet = workbook.createSheet(name);
          for (int index = 0; index < rows.size(); index++) {
            Row row = sheet.createRow(index);
            for (int column = 0; column < rows.get(index).size(); column++) {
              set(row.createCell(column), rows.get(index).get(column));
            }
          }
        });
    return workbook;
  }

  public static boolean isNumber(String field) {
    return field.matches("-?\\d+(\\.\\d+)?");
  }

  /** Formats a cell such as {@code Method!B3}. */
  public static void style(Workbook workbook, String cell, String format, boolean struck) {
    CellReference at = new CellReference(cell);
    Font font = workbook.createFont();
    font.setStrikeout(struck);
    CellStyle style = workbook.createCellStyle();
    style.setFont(font);
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    workbook
        .getSheet(at.getSheetName())
        .getRow(at.getRow())
        .getCell(at.getCol())
        .setCellStyle(style);
  }

  /** Also closes the workbook. */
  public static Path save(Workbook workbook, Path file) {
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void set(Cell cell, String field) {
    if (isNumber(field)) {
      cell.setCellValue(Double.parseDouble(field));
    } else if (field.startsWith("=")) {
      cell.setCellFormula(
          field.substring(1).replace("#", Integer.toString(cell.getRowIndex() + 1)));
    } else if (!field.isEmpty()) {
      cell.setCellValue(field.startsWith("'") ? field.substring(1) : field);
    }
  }
}
