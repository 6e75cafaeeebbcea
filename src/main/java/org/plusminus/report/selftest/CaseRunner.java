package org.plusminus.report.selftest;

import static org.plusminus.report.study.Json.object;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirResult;
import org.plusminus.air.Influence;
import org.plusminus.air.ShippedModel;
import org.plusminus.air.Stage;
import org.plusminus.finding.Progress;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.report.Job;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/** Takes a case the way of a user's file: from the disk, through import and calculation. */
record CaseRunner(ReferenceCase subject, Path folder, Language language) {
  private static final String DGUV = "--model dguv";
  private static final Pattern METHOD = Pattern.compile("--method (\\S+)");

  /** The computed figures by name. */
  Map<String, Object> run() throws IOException {
    List<Path> files = new ArrayList<>(List.of(copy(subject.file())));
    for (MatchResult method : METHOD.matcher(subject.options()).results().toList()) {
      files.add(copy(subject.file().replace(subject.fileName(), method.group(1))));
    }
    String options = METHOD.matcher(subject.options()).replaceAll("");
    Job job = Job.withId(subject.job());
    if (options.startsWith(DGUV)) {
      return samplingAfterDguv(files.get(0), settings(job.settings(), options.replace(DGUV, "")));
    }
    Job.Evaluated evaluated = job.evaluate().apply(files, settings(job.settings(), options));
    return FigureNames.of(
        subject.origin() == Origin.ROUND_TRIP ? roundTrip(job, evaluated) : evaluated.json());
  }

  private Path copy(String resource) throws IOException {
    Path file =
        folder.resolve(subject.id() + "-" + resource.substring(resource.lastIndexOf('/') + 1));
    try (InputStream content = ShippedCases.open(resource)) {
      Files.copy(content, file);
    }
    return file;
  }

  /** DGUV prints the relative u of sampler and air volume together, without transport. */
  private static Map<String, Object> samplingAfterDguv(Path file, Settings given) {
    AirProject project =
        new AirProject(
            DatasheetReader.read(file, given), ModelReader.shipped(ShippedModel.DGUV), given);
    AirResult result = AirEvaluation.of(project).result().orElseThrow();
    double share =
        result.influences().stream()
            .filter(row -> row.stage() == Stage.SAMPLING || row.stage() == Stage.SAMPLER)
            .filter(row -> !row.name().equals("s_transport"))
            .mapToDouble(Influence::share)
            .sum();
    return Map.of(
        "samplerAndAirVolume", 100 * result.uncertainty() / result.beta() * Math.sqrt(share / 100));
  }

  /** Verifying must accept the saved report, and must notice one changed number. */
  private Map<String, ?> roundTrip(Job job, Job.Evaluated evaluated) throws IOException {
    Path saved = folder.resolve(subject.id() + ".xlsx");
    Path altered = folder.resolve(subject.id() + "-altered.xlsx");
    evaluated.saveReport().accept(saved, language);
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
        "savedReport.agrees", job.verify().apply(saved, Progress.NONE).agrees(),
        "alteredReport.agrees", job.verify().apply(altered, Progress.NONE).agrees());
  }

  private Settings settings(List<Setting<?>> known, String options) {
    Settings given = Settings.NONE;
    for (String option : options.split("--", -1)) {
      if (!option.isBlank()) {
        String[] words = option.strip().split("[ =]", 2);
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
