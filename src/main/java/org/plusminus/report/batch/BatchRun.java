package org.plusminus.report.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Batch;
import org.plusminus.air.BatchCalculator;
import org.plusminus.air.Calculator;
import org.plusminus.air.SampleResult;
import org.plusminus.air.Unit;
import org.plusminus.air.Validation;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.batch.SampleTable;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableRow;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/**
 * One batch from file to file. Rows are streamed, so their number does not count against memory.
 */
public final class BatchRun implements AutoCloseable {
  /** The kinds of file that results are written to. */
  public static final List<String> ENDINGS = List.of(".csv", ".xlsx");

  private static final int ROWS_BETWEEN_REPORTS = 500;

  private final AirProject project;
  private final Path file;
  private final Book book;
  private final SampleTable samples;
  private final BatchCalculator calculator;
  private final List<Finding> findings = new ArrayList<>();

  private BatchRun(AirProject project, Path file, Book book) {
    this.project = project;
    this.file = file;
    this.book = book;
    Settings settings = project.settings();
    Unit unit =
        settings
            .find(AirSettings.CALIBRATION_UNIT)
            .orElseThrow(() -> new RefusedException(Validation.of(project).findings()));
    samples = new SampleTable(book, unit);
    calculator = new BatchCalculator(project, samples.hasSecondValues());
    findings.addAll(calculator.calculator().findings());
    findings.addAll(samples.findings());
    for (Setting<Double> absent : samples.absent()) {
      if (!settings.isGiven(absent)) {
        findings.add(
            BatchFinding.SAMPLES_COLUMN_MISSING.at(book.location(), absent.label(), absent.id()));
      } else {
        // A misspelt heading would otherwise give every sample the usual value in silence.
        Finding filled =
            BatchFinding.SAMPLES_COLUMN_FILLED.at(
                book.location(), absent.id(), settings.get(absent), absent.unit());
        findings.add(project.given().isGiven(absent) ? filled.withSeverity(Severity.INFO) : filled);
      }
    }
    RefusedException.throwOnError(findings);
  }

  /**
   * Finds the table of samples, and checks that the project can give results for it.
   *
   * @throws RefusedException if it cannot, for any sample
   */
  public static BatchRun open(AirProject project, Path samples) {
    Book book = Book.open(samples);
    try {
      return new BatchRun(project, samples, book);
    } catch (RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** The warning for a user who asked for a Monte Carlo check of a batch. */
  public static Finding withoutMonteCarlo() {
    return BatchFinding.BATCH_WITHOUT_MONTE_CARLO.with();
  }

  public Calculator calculator() {
    return calculator.calculator();
  }

  /**
   * @throws RefusedException if there are more samples than a report holds
   */
  public void requireFitForReport() {
    requireAtMost(Batch.MOST_IN_A_PROJECT, BatchFinding.BATCH_TOO_LARGE_FOR_REPORT);
  }

  /**
   * Writes the results, whole or not at all: as a workbook if the name ends in .xlsx, else as CSV.
   * A bad row gets its finding in its own row, and the others go on.
   *
   * @throws RefusedException if the file cannot be written
   */
  public BatchSummary write(Path out, boolean replace, Language language, Progress progress) {
    InputGuard.refuseToReplace(List.of(file), out);
    boolean workbook = out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    if (workbook) {
      requireAtMost(XlsxResults.MOST_ROWS, BatchFinding.BATCH_TOO_LARGE_FOR_XLSX);
    }
    InputTable table = samples.table();
    ResultColumns columns =
        new ResultColumns(
            table.headings(),
            table.width(),
            project.settings().isGiven(AirSettings.LIMIT),
            language);
    BatchTally tally = new BatchTally();
    int total = table.rowCount();
    try (Stream<TableRow> rows = table.rows()) {
      Iterator<ResultRow> results =
          rows.map(row -> calculate(row, tally, total, progress)).iterator();
      SafeFile.write(
          out,
          replace,
          stream -> {
            if (workbook) {
              new XlsxResults(columns, samples, project, Finding.ranked(findings))
                  .write(results, stream);
            } else {
              new CsvResults(columns, book.csvFormat(), table.decimalMark()).write(results, stream);
            }
          });
    }
    return tally.summary(
        total > Batch.MOST_IN_A_PROJECT
            ? SourceFile.NONE
            : new SourceFile(book.name(), book.sha256()),
        findings);
  }

  @Override
  public void close() {
    book.close();
  }

  private ResultRow calculate(TableRow row, BatchTally tally, int total, Progress progress) {
    SampleResult result = calculator.calculate(samples.sample(row));
    int done = tally.add(result);
    if (done % ROWS_BETWEEN_REPORTS == 0) {
      progress.reached((double) done / total);
    }
    return new ResultRow(row, result);
  }

  private void requireAtMost(int most, BatchFinding tooLarge) {
    if (samples.table().rowCount() > most) {
      throw new RefusedException(tooLarge.at(book.location(), samples.table().rowCount(), most));
    }
  }
}
