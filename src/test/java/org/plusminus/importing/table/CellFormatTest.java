package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.finding.Finding;
import org.plusminus.testing.Sheets;

class CellFormatTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.07|0%|7 %",
        "0.45678|0.0 %|45.678 %",
        "7|0000|0007",
        "-7.25|000|-007.25",
        "7|\"S-\"000|S-007",
        "200.5|0 \"mL/min\"|200.5 mL/min",
        "3|General\\ \\m\\g|3 mg",
        "1234.56789|#,##0.00|1234.56789",
        "1234|0,\" k\"|1234",
        "0.00012345|0.0E+00|0.00012345",
        "1.5|[h]:mm:ss|36:00",
        "1|[h]:mm|24:00",
        "0.03125|[mm]:ss|00:45",
        "0.515625|h:mm|12:22:30",
        "45717.5|h:mm|2025-03-01 12:00"
      })
  void aCellIsShownWithWhatItsFormatAddsAndIsNotRounded(double value, String code, String shown) {
    for (Workbook workbook : List.of(new HSSFWorkbook(), new XSSFWorkbook())) {
      var cell = workbook.createSheet().createRow(0).createCell(0);
      cell.setCellValue(value);
      cell.setCellStyle(BookTest.style(workbook, code));
      assertThat(grid(Sheets.save(workbook, folder.resolve("a"))).cell(0, 0).shown())
          .isEqualTo(shown);
    }
  }

  @Test
  void aRowOfSamplesIsShownAsItsOwnerSeesIt() {
    assertThat(grid(TABLES.resolve("cell-formats.xlsx")).row(1).cells())
        .extracting(Cell::shown)
        .containsExactly("A", "18.4", "2025-03-01 08:30", "45 %", "0007", "26:00");
  }

  @ParameterizedTest
  @CsvSource({"over-24-hours.xlsx,1,1560", "over-24-hours.xlsx,2,1440", "duration-h-mm.csv,1,50"})
  void aTimeIsADurationOfAnyLength(String file, int row, double minutes) {
    Value read = new Numbers().read(grid(TABLES.resolve(file)).cell(row, 3));
    Value duration = read.in(WrittenUnit.of("min"), WrittenUnit.NONE);
    assertThat(duration.number()).hasValue(minutes);
    assertThat(duration.finding()).map(Finding::code).hasValue("time-as-duration");
    assertThat(read.in(WrittenUnit.NONE, WrittenUnit.NONE).number()).isEmpty();
  }

  private static Grid grid(Path file) {
    try (Book book = Book.open(file)) {
      return book.sheets().get(0).grid();
    }
  }
}
