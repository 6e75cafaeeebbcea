package org.plusminus.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** The air commands as whole processes from cold: one budget, and batches of simulated samples. */
public final class AirBenchmark {
  private static final String DATASHEET =
      "src/main/resources/org/plusminus/cases/air/simulated-metals-open.xlsx";
  private static final List<String> SMALL_HEAP = List.of("-Xmx256m");

  private AirBenchmark() {}

  /** The baseline, which only opens a workbook with POI's user model. */
  public static final class OpenWithPoi {
    private OpenWithPoi() {}

    public static void main(String[] file) throws IOException {
      try (Workbook workbook = WorkbookFactory.create(new File(file[0]), null, true)) {
        System.out.println(workbook.getNumberOfSheets());
      }
    }
  }

  public static void main(String[] none) throws Exception {
    Path few = samples(10_000);
    Path many = samples(100_000);
    Path million = samples(1_000_000);
    double[] cold =
        Bench.medians(
            1,
            9,
            () -> Bench.output(Bench.mainClass(OpenWithPoi.class, DATASHEET)),
            Bench.jar(
                List.of(), "calculate", DATASHEET, "--value", 25, "--flow", 10, "--duration", 120),
            batch(List.of(), many, "out.csv"));
    Bench.report("calculate against opening with POI", cold[1], cold[0], 1);
    Bench.report("100,000 samples against calculate", cold[2], cold[1], 3);

    double[] large =
        Bench.medians(
            0,
            3,
            batch(SMALL_HEAP, many, "out.csv"),
            batch(SMALL_HEAP, million, "out.csv"),
            batch(SMALL_HEAP, few, "out.xlsx"),
            batch(SMALL_HEAP, many, "out.xlsx"));
    Bench.report("1,000,000 against 100,000 samples to CSV, 256 MB", large[1], large[0], 10);
    Bench.report("100,000 against 10,000 samples to xlsx, 256 MB", large[3], large[2], 10);
    Bench.finish();
  }

  private static Bench.Work batch(List<String> jvmOptions, Path samples, String out)
      throws IOException {
    return Bench.jar(
        jvmOptions,
        "batch",
        DATASHEET,
        "--samples",
        samples,
        "--out",
        Bench.folder().resolve(out),
        "--limit",
        0.003,
        "--force");
  }

  /** About one sample in six lies outside the validation and draws a warning. */
  private static Path samples(int count) throws IOException {
    Random random = new Random(count);
    Path file = Bench.folder().resolve("samples-" + count + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("sample,value,flow,duration\n");
      for (int i = 0; i < count; i++) {
        out.write(
            String.format(
                Locale.ROOT,
                "S%07d,%.3f,%.2f,%d\n",
                i,
                0.5 + 50 * random.nextDouble(),
                9.5 + random.nextDouble(),
                110 + random.nextInt(20)));
      }
    }
    return file;
  }
}
