package org.plusminus.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.plusminus.equivalence.SimulatedFieldTest;

/** The equivalence command on simulated hourly rows, as whole processes in a heap of 256 MB. */
public final class EquivalenceBenchmark {
  private static final List<String> SMALL_HEAP = List.of("-Xmx256m");
  private static final double MOST_RATIO = 12;

  private EquivalenceBenchmark() {}

  public static void main(String[] none) throws Exception {
    Path one = rows(1);
    Path ten = rows(10);
    double[] seconds =
        Bench.medians(
            0, 3, evaluate(one), evaluate(ten), save(one), save(ten), verify(one), verify(ten));
    Bench.report("Ten years against one, to JSON", seconds[1], seconds[0], MOST_RATIO);
    Bench.report("Ten years against one, to a report", seconds[3], seconds[2], MOST_RATIO);
    Bench.report("Ten years against one, verifying it", seconds[5], seconds[4], MOST_RATIO);
    Bench.finish();
  }

  private static Path rows(int years) throws IOException {
    return Files.writeString(
        Bench.folder().resolve("hourly-" + years + ".csv"),
        new SimulatedFieldTest(years).hourly(years));
  }

  private static Bench.Work evaluate(Path rows) {
    return Bench.jar(SMALL_HEAP, "equivalence", rows, "--json");
  }

  private static Bench.Work save(Path rows) {
    return Bench.jar(SMALL_HEAP, "equivalence", rows, "--report", rows + ".xlsx", "--force");
  }

  private static Bench.Work verify(Path rows) {
    return Bench.jar(SMALL_HEAP, "verify", rows + ".xlsx");
  }
}
