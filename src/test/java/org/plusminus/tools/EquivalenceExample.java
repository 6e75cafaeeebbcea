package org.plusminus.tools;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.equivalence.SimulatedFieldTest;
import org.plusminus.report.equivalence.EquivalenceStudy;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.Template;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** Fills the template of the equivalence study with a simulated field test. */
final class EquivalenceExample {

  private static final long SEED = 1;

  private EquivalenceExample() {}

  static void write(Path file) {
    Study study = new EquivalenceStudy();
    SimulatedFieldTest simulated = new SimulatedFieldTest(SEED);
    ByteArrayOutputStream blank = new ByteArrayOutputStream();
    try {
      Template.write(study, Language.EN, blank);
      XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(blank.toByteArray()));
      // The column of times stays empty.
      String field = simulated.field().replaceAll("(?m)^([^,]*),", "$1,,");
      fill(workbook.getSheetAt(0), field);
      fill(workbook.getSheetAt(1), simulated.longTerm());

      workbook
          .getSheetAt(2)
          .getRow(0)
          .getCell(0)
          .setCellValue(study.examples().get(0).credit().in(Language.EN));
      Sheets.save(workbook, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Below the headings, which stand in the same order. */
  private static void fill(Sheet sheet, String csv) {
    CellStyle date = sheet.getWorkbook().createCellStyle();
    date.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("yyyy-mm-dd"));
    for (String line : csv.lines().skip(1).toList()) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      String[] fields = line.split(",", -1);
      for (int i = 0; i < fields.length; i++) {
        if (Sheets.isNumber(fields[i])) {
          row.createCell(i).setCellValue(Double.parseDouble(fields[i]));
        } else if (fields[i].matches("[\\d-]{10}")) {
          Cell cell = row.createCell(i);
          cell.setCellValue(LocalDate.parse(fields[i]));
          cell.setCellStyle(date);
        } else if (!fields[i].isEmpty()) {
          row.createCell(i).setCellValue(fields[i]);
        }
      }
    }
  }
}
