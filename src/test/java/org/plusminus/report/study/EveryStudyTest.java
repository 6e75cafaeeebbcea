package org.plusminus.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.Severity;
import org.plusminus.report.Studies;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.Verification;
import org.plusminus.report.parts.Workbooks;
import org.plusminus.text.Language;

/** What must hold for each example of each study. */
class EveryStudyTest {
  @TempDir Path folder;

  static Stream<Named<StudyProject>> examples() {
    return Studies.ALL.stream()
        .flatMap(
            study ->
                study.examples().stream()
                    .map(
                        example ->
                            Named.of(
                                example.path(), StudyImport.example(study, example, Language.EN))));
  }

  static Stream<Arguments> inEachForm() {
    return examples()
        .flatMap(
            example -> Arrays.stream(TableForm.values()).map(form -> arguments(example, form)));
  }

  static Stream<Arguments> inEachLanguage() {
    return examples()
        .flatMap(
            example ->
                Arrays.stream(Language.values()).map(language -> arguments(example, language)));
  }

  @ParameterizedTest
  @MethodSource("inEachForm")
  void itsTablesGiveTheSameResultHoweverTheyAreSaved(StudyProject example, TableForm form)
      throws IOException {
    List<Path> files = form.save(example.tables(), folder);
    StudyProject read =
        StudyImport.read(StudyProject.empty(example.study()), files.get(0), Progress.NONE);
    for (int i = 1; i < files.size(); i++) {
      read = StudyImport.read(read, example.tables().get(i).kind(), files.get(i), Progress.NONE);
    }
    assertSameResult(read, example);
  }

  @ParameterizedTest
  @MethodSource("inEachLanguage")
  void theTemplateFilledInGivesTheSameResult(StudyProject example, Language language)
      throws IOException {
    Study study = example.study();
    Path blank = folder.resolve("blank.xlsx");
    try (OutputStream out = Files.newOutputStream(blank)) {
      Template.write(study, language, out);
    }
    Path filled =
        Workbooks.edit(
            blank,
            folder.resolve("filled.xlsx"),
            workbook ->
                example
                    .tables()
                    .forEach(
                        data ->
                            fill(
                                workbook.getSheet(data.kind().title().in(language)),
                                data,
                                study,
                                language)));
    assertSameResult(StudyImport.read(StudyProject.empty(study), filled, Progress.NONE), example);
  }

  @ParameterizedTest
  @MethodSource("inEachLanguage")
  void itsReportIsValidAndReopensAndVerifies(StudyProject example, Language language)
      throws Exception {
    StudyProject project =
        example.leavingOut(List.of(example.main().rows().get(3).index()), "=damaged, \"wet\"");
    Path report = folder.resolve("report.xlsx");
    StudyReport.save(project, project.evaluate(Progress.NONE), report, language, false);
    assertThat(Workbooks.schemaErrors(report)).isEmpty();
    Opened<StudyProject> opened = StudyReport.of(project.study()).open(report);
    assertThat(opened.warnings()).isEmpty();
    assertThat(opened.project()).isEqualTo(project);
    Verification verification = StudyReport.verify(project.study(), report, Progress.NONE);
    assertThat(verification.agrees()).isTrue();
    assertThat(verification.figures()).isGreaterThan(project.main().rows().size());
    assertThat(Workbooks.cells(Workbooks.read(report)))
        .map(String::valueOf)
        .contains("=damaged, \"wet\"");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void nothingOfAnExampleOutlastsTheNextImport(StudyProject example) throws IOException {
    Path own = TableForm.CSV_UTF_8.save(example.tables(), folder).get(0);
    assertThat(StudyImport.read(example, own, Progress.NONE))
        .isEqualTo(StudyImport.read(StudyProject.empty(example.study()), own, Progress.NONE));
  }

  private static void assertSameResult(StudyProject read, StudyProject example) {
    Outcome expected = example.evaluate(Progress.NONE);
    Outcome actual = read.with(example.settings()).evaluate(Progress.NONE);
    assertThat(read.tables()).hasSameSizeAs(example.tables());
    assertThat(warnings(actual)).isEqualTo(warnings(expected));
    assertThat(withoutRows(actual)).isEqualTo(withoutRows(expected));
  }

  /** Titles and empty rows move a row, and rightly so. */
  private static String withoutRows(Outcome outcome) {
    return outcome.json().toString().replaceAll("\\brow=\\d+", "");
  }

  private static List<String> warnings(Outcome outcome) {
    return outcome.findings().stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .map(Finding::code)
        .toList();
  }

  private static void fill(Sheet sheet, Data data, Study study, Language language) {
    List<DataColumn> columns = data.kind().columnsIn(study);
    for (DataRow row : data.rows()) {
      Row line = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int i = 0; i < columns.size(); i++) {
        DataColumn column = columns.get(i);
        if (row.value(column) instanceof Double number) {
          line.createCell(i).setCellValue(number);
        } else if (row.value(column) instanceof LocalDateTime moment) {
          line.createCell(i).setCellValue(moment.toLocalDate().toString());
        } else if (row.value(column) instanceof String text) {
          line.createCell(i).setCellValue(asOffered(text, column, language));
        }
      }
    }
    for (int i = 0; i < columns.size(); i++) {
      String unit = columns.get(i).unit().isEmpty() ? data.unit(columns.get(i)) : "";
      if (!unit.isEmpty()) {
        sheet.getRow(0).getCell(i).setCellValue(columns.get(i).label().withUnit(unit).in(language));
      }
    }
  }

  /** What a user would pick from the template's list for this value. */
  private static String asOffered(String text, DataColumn column, Language language) {
    return column.offered().stream()
        .filter(choice -> choice.id().equalsIgnoreCase(text.replace('_', '-')))
        .map(choice -> choice.label().in(language))
        .findFirst()
        .orElse(text);
  }
}
