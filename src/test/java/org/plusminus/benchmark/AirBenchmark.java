package org.plusminus.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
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
            batch(List.of(), many, "out.csv"),
            batch(SMALL_HEAP, realSamples(100_000), "out.csv", "--loq", 0.8));
    Bench.report("calculate against opening with POI", cold[1], cold[0], 1);
    Bench.report("100,000 samples against calculate", cold[2], cold[1], 3);
    Bench.report(
        "100,000 samples with every column against calculate, 256 MB", cold[3], cold[1], 4);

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

  private static Bench.Work batch(List<String> jvmOptions, Path samples, String out, Object... more)
      throws IOException {
    Path results = Bench.folder().resolve(out);
    Stream<Object> usual =
        Stream.of(
            "batch",
            DATASHEET,
            "--samples",
            samples,
            "--out",
            results,
            "--limit",
            0.003,
            "--force");
    return Bench.jar(jvmOptions, Stream.concat(usual, Stream.of(more)).toArray());
  }

  /** Three field blanks; one sample in ten is a bound, and one in twenty has broken through. */
  private static Path realSamples(int count) throws IOException {
    Random random = new Random(count);
    Path file = Bench.folder().resolve("real-samples-" + count + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("sample,type,value,qualifier,back,dilution,flow before,flow after,start,stop\n");
      for (int i = 1; i <= count; i++) {
        if (i % (count / 3) == 0) {
          out.write(
              String.format(
                  Locale.ROOT, "B%d,blank,%.3f,,,10,,,,\n", i, 0.1 + 0.2 * random.nextDouble()));
          continue;
        }
        double value = 0.5 + 50 * random.nextDouble();
        int kind = random.nextInt(40);
        double flow = 9.5 + random.nextDouble();
        LocalTime start = LocalTime.MIDNIGHT.plusMinutes(random.nextInt(1440));
        out.write(
            String.format(
                Locale.ROOT,
                "S%07d,sample,%s,%s,%s,%d,%.2f,%.2f,%s,%s\n",
                i,
                kind < 2 ? List.of("<1", "n.d.").get(kind) : threeDecimals(value),
                kind >= 38 ? List.of("<", ">").get(kind - 38) : "",
                random.nextBoolean() ? "n.d." : threeDecimals(0.11 * value * random.nextDouble()),
                List.of(1, 10, 100).get(random.nextInt(3)),
                flow,
                flow * (0.97 + 0.06 * random.nextDouble()),
                start,
                start.plusMinutes(110 + random.nextInt(20))));
      }
    }
    return file;
  }

  private static String threeDecimals(double number) {
    return String.format(Locale.ROOT, "%.3f", number);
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
