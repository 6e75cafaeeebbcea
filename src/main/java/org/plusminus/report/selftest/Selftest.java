package org.plusminus.report.selftest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.present.Table;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.report.parts.WorkbookWriter;
import org.plusminus.report.study.Json;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.text.Version;

/** One run of the reference cases on this computer. */
public final class Selftest {
  private final ZonedDateTime time =
      ZonedDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
  private final Computer computer = Computer.current();
  private final List<CheckedCase> cases;

  private Selftest(List<CheckedCase> cases) {
    this.cases = List.copyOf(cases);
  }

  /**
   * Runs every shipped case.
   *
   * @param language that of the reports which are saved and verified on the way
   * @throws RefusedException if there is no folder for temporary files
   */
  public static Selftest run(Language language, Progress progress) {
    try {
      return run(ShippedCases.all(), language, progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Selftest run(List<ReferenceCase> all, Language language, Progress progress) {
    Path folder = temporaryFolder();
    try {
      List<CheckedCase> checked = new ArrayList<>();
      for (ReferenceCase each : all) {
        progress.reached((double) checked.size() / all.size());
        checked.add(CheckedCase.run(each, folder, language));
      }
      return new Selftest(checked);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("plusminus-selftest");
    } catch (IOException e) {
      throw new RefusedException(
          SelftestFinding.SELFTEST_NO_FOLDER.with(System.getProperty("java.io.tmpdir")));
    }
  }

  public boolean agrees() {
    return cases.stream().allMatch(CheckedCase::agrees);
  }

  public LocalDate date() {
    return time.toLocalDate();
  }

  /** The verdict, in a sentence. */
  public Text summary() {
    int figures = cases.stream().mapToInt(each -> each.figures().size()).sum();
    long off = cases.stream().mapToLong(CheckedCase::disagreements).sum();
    return agrees()
        ? Text.of("selftest.passed", figures, cases.size())
        : Text.of("selftest.failed", off, figures);
  }

  /** A row for each case. */
  public Table table() {
    return RecordTables.cases(cases);
  }

  /** The figures that do not agree, if there are any. */
  public Optional<Table> disagreements() {
    return agrees() ? Optional.empty() : Optional.of(RecordTables.disagreements(cases));
  }

  /** An error for each case that does not agree, and whatever kept it from running. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (CheckedCase each : cases) {
      if (!each.agrees()) {
        findings.add(
            SelftestFinding.SELFTEST_DISAGREES.with(
                each.subject().id(), each.disagreements(), each.figures().size()));
        findings.addAll(each.obstacles());
      }
    }
    return findings;
  }

  /** Scripts rely on these keys: add to them, and rename none. */
  public Map<String, ?> json() {
    return Json.object(
        "agrees", agrees(),
        "version", Version.number(),
        "time", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time),
        "computer", computer.name(),
        "system", computer.system(),
        "java", computer.java(),
        "cases", cases.stream().map(CheckedCase::json).toList());
  }

  /**
   * Saves the record, whatever the verdict.
   *
   * @throws RefusedException if the file cannot be written
   */
  public void save(Path file, Language language, boolean replace) {
    RecordSheets sheets = new RecordSheets(this, cases, computer, time);
    SafeFile.write(
        file, replace, out -> WorkbookWriter.write(sheets.all(), sheets.header(), language, out));
  }
}
