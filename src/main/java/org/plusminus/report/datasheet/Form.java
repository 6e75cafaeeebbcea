package org.plusminus.report.datasheet;

import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.plusminus.report.datasheet.FormStyles.Role;
import org.plusminus.report.parts.CellText;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * A sheet that people fill in, written row by row. Unlike a report's sheet it has one cell for each
 * value, so that blocks can be pasted and rows added.
 */
public final class Form {
  private static final int WIDTH_UNITS = 256;
  private static final float LINE_POINTS = 13;
  private static final float PADDING_POINTS = 4;
  private static final float TITLE_POINTS = 26;
  private static final int MOST_LINES = 30;

  private final FormStyles styles;
  private final XSSFSheet sheet;
  private final Language language;
  private List<Integer> widths = List.of();
  private int row = -1;

  public Form(FormStyles styles, Text name, Language language) {
    this.styles = styles;
    this.language = language;
    sheet = styles.workbook().createSheet(name.in(language));
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
  }

  /**
   * Fills rows 1 to 3, so that the headings follow in row 4.
   *
   * @param columnWidths in characters
   */
  public void start(List<Integer> columnWidths, int firstColumn, Text title, Text instructions) {
    widths = List.copyOf(columnWidths);
    for (int column = 0; column < widths.size(); column++) {
      sheet.setColumnWidth(column, widths.get(column) * WIDTH_UNITS);
    }
    nextRow();
    cell(firstColumn, Role.TITLE).setCellValue(title.in(language));
    sheet.getRow(row).setHeightInPoints(TITLE_POINTS);
    nextRow();
    cell(firstColumn, Role.NOTE).setCellValue(instructions.in(language));
    sheet.addMergedRegion(new CellRangeAddress(row, row, firstColumn, widths.size() - 1));
    fit(
        instructions.in(language),
        widths.stream().skip(firstColumn).mapToInt(Integer::intValue).sum());
    nextRow();
  }

  /** A row of headings, which stays in view. */
  public void headings(int firstColumn, List<Text> headings) {
    nextRow();
    for (int i = 0; i < headings.size(); i++) {
      words(firstColumn + i, Role.HEADING, headings.get(i).in(language));
    }
    sheet.createFreezePane(0, row + 1);
  }

  public void nextRow() {
    row++;
    sheet.createRow(row).setHeightInPoints(LINE_POINTS + PADDING_POINTS);
  }

  /** Text stays text, whatever it starts with. */
  public void words(int column, Role role, String text) {
    XSSFCell cell = cell(column, role);
    if (!text.isEmpty()) {
      cell.setCellValue(CellText.escaped(text));
      fit(text, widths.get(column));
    }
  }

  /** An empty input if there is no number. */
  public XSSFCell number(int column, Role role, @Nullable Double number) {
    XSSFCell cell = cell(column, role);
    if (number != null) {
      cell.setCellValue(number);
    }
    return cell;
  }

  /** A drop-down list in the current row. It warns of other entries, as most spellings are read. */
  public void offer(int column, List<Text> choices) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    String[] words = choices.stream().map(choice -> choice.in(language)).toArray(String[]::new);
    DataValidation list =
        helper.createValidation(
            helper.createExplicitListConstraint(words),
            new CellRangeAddressList(row, row, column, column));
    list.setErrorStyle(DataValidation.ErrorStyle.WARNING);
    list.setShowErrorBox(true);
    sheet.addValidationData(list);
  }

  Language language() {
    return language;
  }

  private XSSFCell cell(int column, Role role) {
    XSSFCell cell = sheet.getRow(row).createCell(column);
    cell.setCellStyle(styles.of(role));
    return cell;
  }

  /** Heightens the row for a wrapped text; measuring it exactly would need the system's fonts. */
  private void fit(String text, int width) {
    int lines = text.lines().mapToInt(line -> 1 + (line.length() - 1) / width).sum();
    XSSFRow current = sheet.getRow(row);
    float needed = Math.min(lines, MOST_LINES) * LINE_POINTS + PADDING_POINTS;
    current.setHeightInPoints(Math.max(current.getHeightInPoints(), needed));
  }
}
