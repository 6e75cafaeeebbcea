package org.plusminus.report.parts;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;

/** Looks into workbooks and edits them as another program would. */
public final class Workbooks {
  private Workbooks() {}

  public static XSSFWorkbook read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new XSSFWorkbook(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Saves a changed copy. */
  public static Path edit(Path file, Path copy, Consumer<XSSFWorkbook> change) {
    try (XSSFWorkbook workbook = read(file);
        OutputStream out = Files.newOutputStream(copy)) {
      change.accept(workbook);
      workbook.write(out);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<XSSFCell> cells(XSSFSheet sheet) {
    List<XSSFCell> cells = new ArrayList<>();
    for (Row row : sheet) {
      for (Cell cell : row) {
        cells.add((XSSFCell) cell);
      }
    }
    return cells;
  }

  public static List<XSSFCell> cells(XSSFWorkbook workbook) {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(index -> cells(workbook.getSheetAt(index)))
        .flatMap(List::stream)
        .toList();
  }

  public static List<String> texts(XSSFSheet sheet) {
    return cells(sheet).stream()
        .filter(cell -> cell.getCellType() == CellType.STRING)
        .map(XSSFCell::getStringCellValue)
        .toList();
  }

  /** The first cell whose text begins like this. */
  public static XSSFCell find(XSSFSheet sheet, String start) {
    return cells(sheet).stream()
        .filter(
            cell ->
                cell.getCellType() == CellType.STRING
                    && cell.getStringCellValue().startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + start + " on " + sheet.getSheetName()));
  }

  /** The next cell to the right that is not blank. */
  public static XSSFCell beside(XSSFCell cell) {
    XSSFCell next = cell.getRow().getCell(cell.getColumnIndex() + 1);
    return next.getCellType() == CellType.BLANK ? beside(next) : next;
  }

  /** Replaces a cell's content with text; POI would leave an inline string in place. */
  public static void type(XSSFCell cell, String text) {
    cell.setBlank();
    cell.setCellValue(text);
  }

  public static String address(XSSFCell cell) {
    return cell.getSheet().getSheetName() + "!" + cell.getReference();
  }

  /** What POI's schemas object to in the workbook, its styles, sheets, drawings and charts. */
  public static List<XmlError> schemaErrors(XSSFWorkbook workbook) {
    List<XmlObject> parts = new ArrayList<>();
    parts.add(workbook.getCTWorkbook());
    parts.add(workbook.getStylesSource().getCTStylesheet());
    for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
      parts.add(workbook.getSheetAt(i).getCTWorksheet());
      for (POIXMLDocumentPart part : workbook.getSheetAt(i).getRelations()) {
        if (part instanceof XSSFDrawing drawing) {
          parts.add(drawing.getCTDrawing());
          drawing.getCharts().forEach(chart -> parts.add(chart.getCTChartSpace()));
        }
      }
    }
    List<XmlError> errors = new ArrayList<>();
    parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(errors)));
    return errors;
  }
}
