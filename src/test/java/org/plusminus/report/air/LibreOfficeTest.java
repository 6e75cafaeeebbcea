package org.plusminus.report.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.report.parts.Workbooks.address;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirResult;
import org.plusminus.air.Influence;
import org.plusminus.report.parts.LibreOffice;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.Workbooks;

/** What a reviewer without the program gets: LibreOffice loads each report and saves it again. */
class LibreOfficeTest {
  /** In percent. Both calculate in doubles, and differ only in the order of operations. */
  private static final double TOLERANCE = 1e-7;

  @TempDir static Path folder;
  private static Map<Path, AirEvaluation> reports;
  private static Path savedAgain;

  @BeforeAll
  static void recalculateAll() throws Exception {
    reports = ExampleReports.writeAll(folder);
    List<Path> files = new ArrayList<>(reports.keySet());
    for (Path report : reports.keySet()) {
      files.add(
          Workbooks.edit(
              report,
              folder.resolve(stripped(report)),
              book -> formulas(book).forEach(cell -> cell.getCTCell().unsetV())));
    }
    savedAgain = LibreOffice.saveAgain(files, folder);
  }

  private static String stripped(Path report) {
    return "stripped-" + report.getFileName();
  }

  private static List<XSSFCell> formulas(XSSFWorkbook book) {
    return Workbooks.cells(book).stream()
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .toList();
  }

  @Test
  void recalculatingFromNothingGivesOurFigures() {
    reports.forEach(
        (report, evaluation) -> {
          XSSFWorkbook recalculated = Workbooks.read(savedAgain.resolve(stripped(report)));
          List<Double> live = new ArrayList<>();
          for (XSSFCell ours : formulas(Workbooks.read(report))) {
            XSSFCell theirs =
                recalculated
                    .getSheet(ours.getSheet().getSheetName())
                    .getRow(ours.getRowIndex())
                    .getCell(ours.getColumnIndex());
            String where = report.getFileName() + " " + address(ours);
            assertThat(theirs.getCachedFormulaResultType())
                .as(where)
                .isEqualTo(ours.getCachedFormulaResultType());
            if (ours.getCachedFormulaResultType() == CellType.NUMERIC) {
              assertThat(theirs.getNumericCellValue())
                  .as(where)
                  .isCloseTo(ours.getNumericCellValue(), withinPercentage(TOLERANCE));
              live.add(ours.getNumericCellValue());
            } else {
              assertThat(theirs.getStringCellValue())
                  .as(where)
                  .isEqualTo(ours.getStringCellValue());
            }
          }
          AirResult result = evaluation.result().orElseThrow();
          assertThat(live)
              .contains(result.beta(), result.uncertainty(), result.expanded())
              .containsAll(result.influences().stream().map(Influence::share).toList())
              .containsAll(result.stages().values());
        });
  }

  @Test
  void aReportSavedAgainOpensAndVerifies() {
    reports.forEach(
        (report, evaluation) -> {
          Path again = savedAgain.resolve(report.getFileName());
          assertThat(AirReport.open(again))
              .isEqualTo(new Opened<>(evaluation.project(), List.of()));
          assertThat(AirReport.verify(again).findings()).isEmpty();
          assertThat(AirReport.verify(savedAgain.resolve(stripped(report))).findings()).isEmpty();
        });
  }
}
