package org.plusminus.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plusminus.finding.Progress;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.report.weighing.WeighingStudy;

/** RIVM's 208 filters of 2025 against ten copies of them, in a heap of 512 MB. */
public final class WeighingBenchmark {
  private static final Path PUBLISHED =
      Path.of("sample-datasheets/examples/weighing-rivm-2025.csv");
  private static final int COPIES = 10;
  private static final double MOST_RATIO = 12;

  private WeighingBenchmark() {}

  public static void main(String[] none) throws Exception {
    Path laboratories = copies("more-laboratories.csv", true);
    Path filters = copies("more-filters.csv", false);
    double[] cold =
        Bench.medians(1, 3, command(PUBLISHED), command(laboratories), command(filters));
    Bench.report("80 against 8 laboratories, command with report", cold[1], cold[0], MOST_RATIO);
    Bench.report("260 against 26 filters each, command with report", cold[2], cold[0], MOST_RATIO);
    // Starting the program would hide how the work itself grows.
    double[] warm =
        Bench.medians(
            100, 51, evaluation(PUBLISHED), evaluation(laboratories), evaluation(filters));
    Bench.report("80 against 8 laboratories, import and evaluation", warm[1], warm[0], MOST_RATIO);
    Bench.report(
        "260 against 26 filters each, import and evaluation", warm[2], warm[0], MOST_RATIO);
    Bench.finish();
  }

  private static Bench.Work command(Path table) throws IOException {
    Path report = Bench.folder().resolve("weighing.xlsx");
    return Bench.jar(
        List.of("-Xmx512m"), "weighing", table, "--json", "--report", report, "--force");
  }

  private static Bench.Work evaluation(Path table) {
    StudyProject empty = StudyProject.empty(new WeighingStudy());
    return () -> StudyImport.read(empty, table, Progress.NONE).evaluate(Progress.NONE);
  }

  private static Path copies(String name, boolean asLaboratories) throws IOException {
    List<String> published = Files.readAllLines(PUBLISHED);
    List<String> lines = new ArrayList<>(published.subList(0, 1));
    for (int copy = 1; copy <= COPIES; copy++) {
      String between = (asLaboratories ? "-" + copy : "") + "," + copy + "-";
      published.stream().skip(1).forEach(row -> lines.add(row.replaceFirst(",", between)));
    }
    return Files.write(Bench.folder().resolve(name), lines);
  }
}
