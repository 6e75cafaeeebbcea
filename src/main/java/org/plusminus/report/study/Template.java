package org.plusminus.report.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** A blank workbook for a study: a sheet of headings for each table, and one of instructions. */
public final class Template {
  private static final int ROWS_WITH_LISTS = 10_000;

  /** In 256ths of a character; wide enough for a date with its time. */
  private static final int NARROWEST = 17 * 256;

  private Template() {}

  public static void write(Study study, Language language, OutputStream out) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    Sheet instructions =
        Sheet.named(Text.of("study.template.instructions"))
            .title(study.title())
            .paragraph(study.purpose())
            .paragraph(Text.of("study.template.how"));
    for (TableKind kind : study.tables()) {
      List<DataColumn> columns = kind.columnsIn(study);
      List<Table.Column> headings = columns.stream().map(Template::heading).toList();
      sheets.add(Sheet.named(kind.title()).longTable(headings, Collections.emptyIterator()));
      instructions
          .heading(sheets.size() == 1 ? kind.title() : Text.of("study.optional", kind.title()))
          .paragraph(kind.help())
          .table(explained(columns));
    }
    sheets.add(instructions);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    WorkbookWriter.write(sheets, study.title(), language, plain);
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(plain.toByteArray()))) {
      for (int i = 0; i < study.tables().size(); i++) {
        prepare(workbook.getSheetAt(i), study.tables().get(i).columnsIn(study), language);
      }
      workbook.write(out);
    }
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

  private static void prepare(XSSFSheet sheet, List<DataColumn> columns, Language language) {
    // Or a spreadsheet program would take a code such as 3-1 for a date, and 007 for 7.
    CellStyle text = sheet.getWorkbook().createCellStyle();
    text.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("@"));
    DataValidationHelper lists = sheet.getDataValidationHelper();
    sheet.setDisplayGridlines(true);
    for (int i = 0; i < columns.size(); i++) {
      DataColumn column = columns.get(i);
      sheet.setColumnWidth(i, Math.max(NARROWEST, sheet.getColumnWidth(i)));
      if (column.type() == Column.Type.TEXT) {
        sheet.setDefaultColumnStyle(i, text);
      }
      String[] offered =
          column.offered().stream().map(each -> each.label().in(language)).toArray(String[]::new);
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
