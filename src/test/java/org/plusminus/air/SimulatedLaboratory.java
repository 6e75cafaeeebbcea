package org.plusminus.air;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;

/**
 * A simulated laboratory whose truth is known. It validates a procedure and measures samples by
 * following the physical steps forwards, and shares no code with the model equation.
 */
public final class SimulatedLaboratory {
  public static final double FLOW = 2;
  public static final double DURATION = 120;

  private static final double[] CALIBRATION_LEVELS = {1, 2.5, 5, 10, 20, 30, 40, 50};
  private static final double[] RECOVERY_LEVELS = {2, 20, 40};
  private static final double RECOVERY = 0.96;
  private static final double HUMIDITY_SHIFT = 0.04;
  private static final double TEMPERATURE_SHIFT = 0.025;

  private final Procedure procedure;
  private final Random random;
  private double curvature;

  public SimulatedLaboratory(Procedure procedure, long seed) {
    this.procedure = procedure;
    random = new Random(seed);
  }

  /** Gives it a detector whose signal at the top level is a third short of the line. */
  public SimulatedLaboratory saturating() {
    curvature = -20;
    return this;
  }

  /** A new validation: 8 levels × 3 calibration values, and 3 levels × 6 for each condition. */
  public AirProject validate() {
    List<Level> calibration = new ArrayList<>();
    for (double level : CALIBRATION_LEVELS) {
      calibration.add(
          row(
              "Calibration",
              calibration.size(),
              Condition.NORMAL,
              null,
              level,
              3,
              () -> detected(level + noise(0.01, 0.015, level))));
    }
    List<Level> recovery = new ArrayList<>();
    addRecovery(recovery, Condition.NORMAL, null, 0);
    if (procedure != Procedure.METALS) {
      addRecovery(recovery, Condition.HUMIDITY_LOW, 20.0, HUMIDITY_SHIFT);
      addRecovery(recovery, Condition.HUMIDITY_HIGH, 80.0, -HUMIDITY_SHIFT);
      addRecovery(recovery, Condition.TEMPERATURE_LOW, 10.0, TEMPERATURE_SHIFT);
      addRecovery(recovery, Condition.TEMPERATURE_HIGH, 40.0, -TEMPERATURE_SHIFT);
    }
    Settings method =
        Settings.NONE
            .with(AirSettings.PROCEDURE, procedure)
            .with(
                AirSettings.CALIBRATION_UNIT,
                procedure == Procedure.THERMODESORPTION ? Unit.UG : Unit.UG_PER_ML)
            .with(
                AirSettings.RECOVERY_UNIT,
                procedure == Procedure.EXTRACTION ? Unit.MG_PER_M3 : Unit.UG)
            .with(AirSettings.VALIDATION_AIR_VOLUME, FLOW * DURATION)
            .with(AirSettings.EXTRACTION_VOLUME, 2.0)
            .with(AirSettings.DIGESTION_VOLUME, 20.0)
            .with(AirSettings.DILUTION, 10.0)
            .with(AirSettings.FLOW, FLOW)
            .with(AirSettings.DURATION, DURATION);
    Datasheet datasheet =
        Datasheet.imported(
            new SourceFile("simulated.xlsx", ""),
            method,
            Map.of(),
            new Measurements(calibration, List.of(), recovery),
            List.of());
    return new AirProject(
        datasheet, ModelReader.shipped(), Settings.NONE.with(AirSettings.VALUE, 15.0));
  }

  /** A concentration in mg/m³, anywhere in the validated range on a log scale. */
  public double concentration() {
    return 2.5 * Math.pow(14, random.nextDouble()) * millilitres() / (FLOW * DURATION);
  }

  /** Samples air of this concentration, and returns the signal of the instrument. */
  public double signal(double beta) {
    return detected(atInstrument(beta) * within(10));
  }

  /**
   * Samples on a tube whose back section takes 4 %, from a lot with a blank. All is measured in one
   * run. Returns the signals of the front, the back and three field blanks.
   */
  public double[] signalsOfTubeAndBlanks(double beta) {
    double analyte = atInstrument(beta);
    double drift = within(10);
    return DoubleStream.of(0.96 * analyte + blank(), 0.04 * analyte, blank(), blank(), blank())
        .map(level -> detected(level * drift))
        .toArray();
  }

  /** The errors that hold for a whole day: each a factor, or a shift of the recovery. */
  public record Day(double flowMeter, double drift, double climate) {
    /** Another instrument's and another substance's, on the same day and with the same pumps. */
    public Day withOwn(Day other) {
      return new Day(flowMeter, other.drift, other.climate);
    }
  }

  public Day day() {
    return new Day(within(5.2), within(10), HUMIDITY_SHIFT * uniform() + TEMPERATURE_SHIFT * uniform());
  }

  /** The air that one pump truly draws on that day. */
  public double litres(Day day) {
    return FLOW * day.flowMeter() * within(2.3, 5) * (DURATION + random.nextDouble() - random.nextDouble());
  }

  /** The signal of an extracted tube from a lot with a blank. Without air, it is a field blank. */
  public double signalOfTube(double beta, double litres, Day day) {
    double analyte = litres == 0 ? 0 : found(beta * litres / 2, day.climate()) / within(0.09, 0.33);
    return detected((analyte + blank()) * day.drift());
  }

  private double blank() {
    return 0.5 + 0.15 * random.nextGaussian();
  }

  private double detected(double level) {
    return 500 + 3000 * level + curvature * level * level;
  }

  private double atInstrument(double beta) {
    double litres =
        FLOW * within(2.3, 5.2, 5) * (DURATION + random.nextDouble() - random.nextDouble());
    double collected = beta * litres * (procedure == Procedure.METALS ? within(12) : 1);
    double climate =
        procedure == Procedure.METALS
            ? 0
            : HUMIDITY_SHIFT * uniform() + TEMPERATURE_SHIFT * uniform();
    double found = millilitres() * found(collected / millilitres(), climate);
    return switch (procedure) {
      case THERMODESORPTION -> found;
      case EXTRACTION -> found / (2 * within(0.09, 0.33));
      default -> found / (20 * within(5)) / dilution();
    };
  }

  private double dilution() {
    double aliquot = within(0.85, 0.37);
    return (aliquot + 0.1 * within(0.12, 1.42) + 8.9 * within(0.003, 0.23)) / aliquot;
  }

  /** The µg on the sampler for each unit at the instrument. */
  private double millilitres() {
    return switch (procedure) {
      case THERMODESORPTION -> 1;
      case EXTRACTION -> 2;
      default -> 200;
    };
  }

  private double found(double level, double shift) {
    return (RECOVERY + shift) * level + noise(0.02, 0.025, level);
  }

  private void addRecovery(List<Level> rows, Condition condition, Double setting, double shift) {
    double scale = millilitres() / (procedure == Procedure.EXTRACTION ? FLOW * DURATION : 1);
    for (double level : RECOVERY_LEVELS) {
      rows.add(
          row(
              "Recovery",
              rows.size(),
              condition,
              setting,
              scale * level,
              6,
              () -> scale * found(level, shift)));
    }
  }

  private static Level row(
      String sheet,
      int index,
      Condition condition,
      Double setting,
      double target,
      int repeats,
      DoubleSupplier value) {
    IntFunction<Location> cell =
        column -> Location.ofCell("simulated.xlsx", sheet, index + 1, column);
    List<Entry> values =
        IntStream.range(0, repeats)
            .mapToObj(i -> Entry.of(value.getAsDouble(), cell.apply(3 + i)))
            .toList();
    return new Level(
        cell.apply(0),
        condition,
        Entry.of(setting, cell.apply(1)),
        Entry.of(target, cell.apply(2)),
        values);
  }

  private double noise(double floor, double relative, double level) {
    return random.nextGaussian() * Math.hypot(floor, relative * level);
  }

  /** A factor near 1, with a rectangular error for each limit in percent. */
  private double within(double... limits) {
    return 1 + Arrays.stream(limits).map(limit -> limit / 100 * uniform()).sum();
  }

  private double uniform() {
    return 2 * random.nextDouble() - 1;
  }
}
