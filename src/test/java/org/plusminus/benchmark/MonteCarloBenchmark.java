package org.plusminus.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Datasheet;
import org.plusminus.finding.Progress;
import org.plusminus.gum.Budget;
import org.plusminus.gum.MonteCarlo;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;

/**
 * 10⁶ draws of a metals budget with both intervals, warm. The arguments, if any, are the command of
 * a baseline that prints its own seconds first.
 */
public final class MonteCarloBenchmark {
  private static final int DRAWS = 1_000_000;

  private MonteCarloBenchmark() {}

  public static void main(String[] baseline) throws Exception {
    Datasheet datasheet =
        DatasheetReader.read(
            Path.of("src/main/resources/org/plusminus/cases/air/simulated-metals-open.xlsx"),
            Settings.NONE);
    Settings sample =
        Settings.NONE
            .with(AirSettings.VALUE, 25.0)
            .with(AirSettings.FLOW, 10.0)
            .with(AirSettings.DURATION, 120.0);
    Budget budget =
        AirEvaluation.of(new AirProject(datasheet, ModelReader.shipped(), sample))
            .result()
            .orElseThrow()
            .budget();

    double seconds =
        Bench.medians(30, 15, () -> MonteCarlo.run(budget, DRAWS, 1, 0.95, Progress.NONE))[0];
    if (baseline.length == 0) {
      System.out.printf(Locale.ROOT, "Monte Carlo: %.4f s%n", seconds);
    } else {
      Bench.report(
          "Monte Carlo against the baseline",
          seconds,
          Double.parseDouble(Bench.output(List.of(baseline)).split("\\s", -1)[0]),
          1.0 / 3);
    }
    Bench.finish();
  }
}
