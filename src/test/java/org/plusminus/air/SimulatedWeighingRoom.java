package org.plusminus.air;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;

/**
 * Simulated weighings of inhalable dust, in mg. The climate shifts all filters of a batch alike,
 * and each filter scatters as well. It shares no code with the model equation.
 */
public final class SimulatedWeighingRoom {
  static final double FLOW = 10;
  static final double DURATION = 120;

  private static final double BETWEEN_BATCHES = 0.04;
  private static final double WITHIN_A_BATCH = 0.015;

  private final Random random;

  public SimulatedWeighingRoom(long seed) {
    random = new Random(seed);
  }

  /** Five batches of five blank filters. */
  public AirProject validate() {
    List<Level> blanks = IntStream.range(0, 5).mapToObj(this::batch).toList();
    Settings method =
        Settings.NONE
            .with(AirSettings.PROCEDURE, Procedure.GRAVIMETRY)
            .with(AirSettings.CALIBRATION_UNIT, Unit.MG)
            .with(AirSettings.FLOW, FLOW)
            .with(AirSettings.DURATION, DURATION);
    Datasheet datasheet =
        Datasheet.imported(
            new SourceFile("simulated.xlsx", ""),
            method,
            Map.of(),
            Measurements.NONE.withRows(DataTable.BLANKS, blanks),
            List.of());
    return new AirProject(
        datasheet, ModelReader.shipped(), Settings.NONE.with(AirSettings.VALUE, 2.0));
  }

  private Level batch(int row) {
    double shift = shift();
    List<Entry> values =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    Entry.of(
                        blank(shift), Location.ofCell("simulated.xlsx", "Blanks", row + 1, i + 1)))
            .toList();
    Location where = Location.ofCell("simulated.xlsx", "Blanks", row + 1, 0);
    return new Level(
        where, Condition.NORMAL, Entry.BLANK, Entry.BLANK, values, "Batch " + (row + 1));
  }

  /** In mg/m³, on a log scale from about the limit of quantification to 25 times that. */
  double concentration() {
    return 0.4 * Math.pow(25, random.nextDouble()) * 1000 / (FLOW * DURATION);
  }

  /** What the climate does to a new batch. */
  double shift() {
    return BETWEEN_BATCHES * random.nextGaussian();
  }

  double blank(double shift) {
    return shift + WITHIN_A_BATCH * random.nextGaussian();
  }

  double gain(double beta, double shift) {
    double flow = FLOW * (1 + 0.023 * uniform() + 0.052 * uniform() + 0.05 * uniform());
    double litres = flow * (DURATION + random.nextDouble() - random.nextDouble());
    return beta * litres / 1000 * (1 + 0.12 * uniform()) + blank(shift);
  }

  private double uniform() {
    return 2 * random.nextDouble() - 1;
  }
}
