package org.plusminus.report.datasheet;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The styles of a workbook that people fill in, each made once. */
public final class FormStyles {
  /** The part that a cell plays. */
  public enum Role {
    TITLE,
    NOTE,
    HEADING,
    LABEL,
    /** An input in text format, so that a spreadsheet turns nothing into a date or a formula. */
    WORDS,
    NUMBER,
    /** A number among words. */
    NUMBER_LEFT,
    COMPUTED,
    LEFT_OUT
  }

  private final XSSFWorkbook workbook;
  private final Map<Role, XSSFCellStyle> styles = new EnumMap<>(Role.class);

  public FormStyles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  XSSFWorkbook workbook() {
    return workbook;
  }

  XSSFCellStyle of(Role role) {
    return styles.computeIfAbsent(role, this::create);
  }

  private XSSFCellStyle create(Role role) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(font(role));
    style.setWrapText(role != Role.TITLE);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    if (role == Role.WORDS) {
      style.setDataFormat(workbook.createDataFormat().getFormat("@"));
    }
    if (role == Role.COMPUTED) {
      style.setDataFormat(workbook.createDataFormat().getFormat("0.0000000"));
    }
    style.setAlignment(
        switch (role) {
          case HEADING -> HorizontalAlignment.CENTER;
          case NUMBER, COMPUTED, LEFT_OUT -> HorizontalAlignment.RIGHT;
          default -> HorizontalAlignment.LEFT;
        });
    style.setIndention((short) (style.getAlignment() == HorizontalAlignment.LEFT ? 1 : 0));
    if (role != Role.TITLE && role != Role.NOTE && role != Role.LABEL) {
      style.setFillForegroundColor(
          rgb(role == Role.HEADING || role == Role.COMPUTED ? "E9EEF5" : "FFFDF2"));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      XSSFColor rule = rgb("C4CBD4");
      style.setBorderTop(BorderStyle.THIN);
      style.setBorderBottom(BorderStyle.THIN);
      style.setBorderLeft(BorderStyle.THIN);
      style.setBorderRight(BorderStyle.THIN);
      style.setTopBorderColor(rule);
      style.setBottomBorderColor(rule);
      style.setLeftBorderColor(rule);
      style.setRightBorderColor(rule);
    }
    return style;
  }

  private XSSFFont font(Role role) {
    XSSFFont font = workbook.createFont();
    font.setFontName("Arial");
    font.setFontHeight(role == Role.TITLE ? 15 : role == Role.NOTE ? 9 : 10);
    font.setBold(role == Role.TITLE || role == Role.HEADING);
    font.setStrikeout(role == Role.LEFT_OUT);
    font.setColor(
        rgb(
            switch (role) {
              case TITLE, HEADING -> "1B3A5C";
              case NOTE, LEFT_OUT -> "5F6B7A";
              default -> "1F2933";
            }));
    return font;
  }

  private static XSSFColor rgb(String hex) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
  }
}
