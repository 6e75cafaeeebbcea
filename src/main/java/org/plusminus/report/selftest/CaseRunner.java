package org.plusminus.report.selftest;

import static org.plusminus.report.study.Json.object;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.MonteCarloCheck;
import org.plusminus.air.Regression;
import org.plusminus.finding.Progress;
import org.plusminus.gum.Simulation;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.report.Studies;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.parts.Verification;
import org.plusminus.report.study.Outcome;
import org.plusminus.report.study.RecordSettings;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.report.study.StudyReport;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/** Takes a case the way of a user's file: from the disk, through import and calculation. */
record CaseRunner(ReferenceCase subject, Path folder, Language language) {
  private record Evaluated(
      Map<String, ?> figures, Consumer<Path> save, Function<Path, Verification> verify) {}

  /** The computed figures by name. */
  Map<String, Object> run() throws IOException {
    Path file = folder.resolve(subject.id() + "-" + subject.fileName());
    try (InputStream content = ShippedCases.open(subject.file())) {
      Files.copy(content, file);
    }
    Optional<Study> study =
        Studies.ALL.stream().filter(each -> each.id().equals(subject.job())).findFirst();
    Evaluated evaluated = study.isPresent() ? study(study.get(), file) : air(file);
    return FigureNames.of(
        subject.origin() == Origin.ROUND_TRIP ? roundTrip(evaluated) : evaluated.figures());
  }

  private Evaluated study(Study study, Path file) {
    StudyProject empty = StudyProject.empty(study).with(settings(RecordSettings.allOf(study)));
    StudyProject project = StudyImport.read(empty, file, Progress.NONE);
    Outcome outcome = project.evaluate(Progress.NONE);
    return new Evaluated(
        outcome.json(),
        report -> StudyReport.save(project, outcome, report, language, false),
        report -> StudyReport.verify(study, report, Progress.NONE));
  }

  private Evaluated air(Path file) {
    Settings given = settings(AirSettings.ALL);
    AirEvaluation evaluation =
        AirEvaluation.of(
            new AirProject(DatasheetReader.read(file, given), ModelReader.shipped(), given));
    AirResult result = evaluation.result().orElseThrow();
    Map<String, ?> budget =
        object(
            "beta", result.beta(),
            "u", result.uncertainty(),
            "k", result.k(),
            "U", result.expanded(),
            "relativeU", result.relativeExpanded(),
            "signals", result.signals(),
            "stages", result.stages(),
            "monteCarlo",
                evaluation.monteCarlo().map(MonteCarloCheck::simulation).map(CaseRunner::draws));
    List<Regression> calibrations = evaluation.calculator().calibrations();
    return new Evaluated(
        object(
            "results", List.of(budget),
            "calibrations", calibrations.stream().map(CaseRunner::line).toList(),
            "recovery", evaluation.calculator().validation().recovery().map(CaseRunner::line)),
        report -> AirReport.save(evaluation, report, language, false),
        AirReport::verify);
  }

  private static Map<String, ?> draws(Simulation simulation) {
    return object(
        "mean", simulation.mean(),
        "u", simulation.uncertainty(),
        "low", simulation.symmetric().low(),
        "high", simulation.symmetric().high());
  }

  private static Map<String, ?> line(Regression line) {
    return object(
        "intercept", line.intercept(),
        "slope", line.slope(),
        "uIntercept", line.interceptError(),
        "uSlope", line.slopeError(),
        "n", line.observations().size(),
        "variance", line.varianceName());
  }

  /** Verifying must accept the saved report, and must notice one changed number. */
  private Map<String, ?> roundTrip(Evaluated evaluated) throws IOException {
    Path saved = folder.resolve(subject.id() + ".xlsx");
    Path altered = folder.resolve(subject.id() + "-altered.xlsx");
    evaluated.save().accept(saved);
    try (InputStream in = Files.newInputStream(saved);
        XSSFWorkbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(altered)) {
      Cell number =
          StreamSupport.stream(workbook.spliterator(), false)
              .flatMap(sheet -> StreamSupport.stream(sheet.spliterator(), false))
              .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
              .filter(cell -> cell.getCellType() == CellType.NUMERIC)
              .findFirst()
              .orElseThrow();
      number.setCellValue(number.getNumericCellValue() + 1);
      workbook.write(out);
    }
    return object(
        "savedReport.agrees", evaluated.verify().apply(saved).agrees(),
        "alteredReport.agrees", evaluated.verify().apply(altered).agrees());
  }

  private Settings settings(List<Setting<?>> known) {
    Settings given = Settings.NONE;
    for (String option : subject.options().split("--", -1)) {
      if (!option.isBlank()) {
        String[] words = option.strip().split(" ", 2);
        String id = words[0].replaceFirst("^no-", "");
        Setting<?> setting =
            known.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
        given =
            given.withTyped(
                setting, words.length == 2 ? words[1] : String.valueOf(id.equals(words[0])));
      }
    }
    return given;
  }
}
