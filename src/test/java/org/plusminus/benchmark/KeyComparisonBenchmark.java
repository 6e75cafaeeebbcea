package org.plusminus.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.plusminus.finding.Progress;
import org.plusminus.keycomparison.ComparisonSettings;
import org.plusminus.keycomparison.ReferenceMethod;
import org.plusminus.report.keycomparison.KeyComparisonStudy;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.report.study.StudyReport;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/**
 * How a key comparison scales, on copies of the published one: as ten times the measurands, and as
 * eight times the laboratories, which is the limit of 200. Run it with {@code -Xmx512m}.
 */
public final class KeyComparisonBenchmark {
  private static final Study STUDY = new KeyComparisonStudy();
  private static final Path PUBLISHED = Path.of("sample-datasheets/examples/euromet-m-k2.csv");
  private static final int LINES_ABOVE_THE_DATA = 2;
  private static final double MOST_TIME_FOR_SIZE = 1.2;

  private KeyComparisonBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path measurands = copied("measurands", 10, (row, copy) -> "copy " + copy + " of " + row);
    Path laboratories = copied("laboratories", 8, KeyComparisonBenchmark::inFurtherLoop);
    System.out.println("Heap: " + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB");

    double[] evaluating =
        Bench.medians(30, 31, evaluate(PUBLISHED), evaluate(measurands), evaluate(laboratories));
    Bench.report(
        "Import and evaluate, 10 x measurands",
        evaluating[1],
        evaluating[0],
        10 * MOST_TIME_FOR_SIZE);
    Bench.report(
        "Import and evaluate, 8 x laboratories",
        evaluating[2],
        evaluating[0],
        8 * MOST_TIME_FOR_SIZE);

    double[] saving = Bench.medians(1, 3, save(PUBLISHED), save(measurands));
    Bench.report(
        "With the report and all pairs, 10 x measurands",
        saving[1],
        saving[0],
        10 * MOST_TIME_FOR_SIZE);

    Settings cox =
        Settings.NONE.with(ComparisonSettings.REFERENCE, ReferenceMethod.MONTE_CARLO_MEDIAN);
    double[] largest =
        Bench.medians(
            0,
            1,
            save(laboratories),
            KeyComparisonBenchmark::verify,
            () -> read(laboratories).with(cox).evaluate(Progress.NONE));
    System.out.printf(
        Locale.ROOT,
        "200 laboratories: report %.1f s, verifying it %.1f s, Monte Carlo median %.1f s%n",
        largest[0],
        largest[1],
        largest[2]);
    Bench.finish();
  }

  /** Empty for the rows that a measurand has only once. */
  private static String inFurtherLoop(String row, int copy) {
    String[] cells = row.split(",", -1);
    if (cells[1].isEmpty()) {
      return "";
    }
    cells[1] += copy;
    cells[2] += cells[3].equals("participant") ? "-" + copy : "";
    return String.join(",", cells);
  }

  private static Path copied(String name, int times, BiFunction<String, Integer, String> copier)
      throws IOException {
    List<String> published = Files.readAllLines(PUBLISHED);
    List<String> lines = new ArrayList<>(published);
    for (int copy = 1; copy < times; copy++) {
      for (String row : published.subList(LINES_ABOVE_THE_DATA, published.size())) {
        lines.add(copier.apply(row, copy));
      }
    }
    return Files.write(Bench.folder().resolve("key-comparison-" + name + ".csv"), lines);
  }

  private static StudyProject read(Path file) {
    return StudyImport.read(StudyProject.empty(STUDY), file, Progress.NONE);
  }

  /** The pairs are made only when they are shown or saved. */
  private static Bench.Work evaluate(Path file) {
    return () -> read(file).evaluate(Progress.NONE);
  }

  private static Bench.Work save(Path file) {
    return () -> {
      StudyProject project = read(file);
      StudyReport.save(project, project.evaluate(Progress.NONE), report(), Language.EN, true);
    };
  }

  private static void verify() throws IOException {
    if (!StudyReport.of(STUDY).verify(report()).agrees()) {
      throw new IllegalStateException("The report does not verify");
    }
  }

  private static Path report() throws IOException {
    return Bench.folder().resolve("key-comparison.xlsx");
  }
}
