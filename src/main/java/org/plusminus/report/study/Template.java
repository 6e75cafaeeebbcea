package org.plusminus.report.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.importing.table.Column;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Sheet;
import org.plusminus.report.parts.WorkbookWriter;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** A blank workbook for a study: a sheet of headings for each table, and one of instructions. */
public final class Template {
  private static final int ROWS_WITH_LISTS = 10_000;

  /** In 256ths of a character; wide enough for a date with its time. */
  private static final int NARROWEST = 17 * 256;

  private Template() {}

  /**
   * One column to fill in.
   *
   * @param text whether it holds names or codes
   * @param offered the entries of its list, if it has one
   */
  @Internal
  public record Blank(Table.Column heading, boolean text, List<Text> offered) {}

  public static void write(Study study, Language language, OutputStream out) throws IOException {
    Map<Text, List<Blank>> tables = new LinkedHashMap<>();
    Sheet instructions =
        Sheet.named(Text.of("study.template.instructions"))
            .title(study.title())
            .paragraph(study.purpose())
            .paragraph(Text.of("study.template.how"));
    for (TableKind kind : study.tables()) {
      List<DataColumn> columns = kind.columnsIn(study);
      tables.put(kind.title(), columns.stream().map(Template::blank).toList());
      instructions
          .heading(tables.size() == 1 ? kind.title() : Text.of("study.optional", kind.title()))
          .paragraph(kind.help())
          .table(explained(columns));
    }
    write(study.title(), tables, instructions, language, out);
  }

  /**
   * @param tables each under the name of its sheet
   */
  @Internal
  public static void write(
      Text title,
      Map<Text, List<Blank>> tables,
      Sheet instructions,
      Language language,
      OutputStream out)
      throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    tables.forEach(
        (name, columns) ->
            sheets.add(
                Sheet.named(name)
                    .longTable(
                        columns.stream().map(Blank::heading).toList(),
                        Collections.emptyIterator())));
    sheets.add(instructions);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    WorkbookWriter.write(sheets, title, language, plain);
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(plain.toByteArray()))) {
      int sheet = 0;
      for (List<Blank> columns : tables.values()) {
        prepare(workbook.getSheetAt(sheet++), columns, language);
      }
      workbook.write(out);
    }
  }

  private static Blank blank(DataColumn column) {
    return new Blank(
        heading(column),
        column.type() == Column.Type.TEXT,
        column.offered().stream().map(each -> each.label()).toList());
  }

  private static Table.Column heading(DataColumn column) {
    Digits digits = column.type() == Column.Type.NUMBER ? Digits.AS_GIVEN : null;
    return new Table.Column(column.label().withUnit(column.unit()), digits);
  }

  private static Table explained(List<DataColumn> columns) {
    Table.Builder table =
        Table.titled(Text.EMPTY)
            .words(Text.of("study.template.column"))
            .words(Text.of("study.template.needed"))
            .words(Text.of("study.template.content"));
    for (DataColumn column : columns) {
      Text needed = Text.of(column.isRequired() ? "common.yes" : "common.no");
      table.row(heading(column).heading(), needed, column.help());
    }
    return table.build();
  }

  private static void prepare(XSSFSheet sheet, List<Blank> columns, Language language) {
    // Or a spreadsheet program would take a code such as 3-1 for a date, and 007 for 7.
    CellStyle text = sheet.getWorkbook().createCellStyle();
    text.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("@"));
    DataValidationHelper lists = sheet.getDataValidationHelper();
    sheet.setDisplayGridlines(true);
    for (int i = 0; i < columns.size(); i++) {
      Blank column = columns.get(i);
      sheet.setColumnWidth(i, Math.max(NARROWEST, sheet.getColumnWidth(i)));
      if (column.text()) {
        sheet.setDefaultColumnStyle(i, text);
      }
      String[] offered =
          column.offered().stream().map(each -> each.in(language)).toArray(String[]::new);
      if (offered.length > 0) {
        DataValidation list =
            lists.createValidation(
                lists.createExplicitListConstraint(offered),
                new CellRangeAddressList(1, ROWS_WITH_LISTS, i, i));
        sheet.addValidationData(list);
      }
    }
  }
}
