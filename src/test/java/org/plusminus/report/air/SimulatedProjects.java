package org.plusminus.report.air;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirResult;
import org.plusminus.air.AirSettings;
import org.plusminus.air.AssessmentStandard;
import org.plusminus.air.Batch;
import org.plusminus.air.Condition;
import org.plusminus.air.Curve;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Measurements;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.PrecisionMethod;
import org.plusminus.air.Procedure;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Sample;
import org.plusminus.air.SampleDetails;
import org.plusminus.air.SimulatedWeighingRoom;
import org.plusminus.air.Unit;
import org.plusminus.air.ValueEntry;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;

/** Projects with simulated validation data, for any procedure and seed. */
final class SimulatedProjects {
  private static final String FILE = "simulated.xlsx";

  private SimulatedProjects() {}

  static AirProject plain(Procedure procedure, long seed) {
    if (procedure == Procedure.GRAVIMETRY) {
      return new SimulatedWeighingRoom(seed).validate();
    }
    Random random = new Random(seed);
    boolean inSolution = procedure != Procedure.THERMODESORPTION;
    Settings ofFile =
        Settings.NONE
            .with(AirSettings.PROCEDURE, procedure)
            .with(AirSettings.ANALYTE, "Simulated analyte")
            .with(AirSettings.CALIBRATION_UNIT, inSolution ? Unit.UG_PER_ML : Unit.UG)
            .with(AirSettings.RECOVERY_UNIT, Unit.UG);
    double scale = procedure == Procedure.METALS ? 200 : 2;
    List<Level> recovery = new ArrayList<>();
    for (Condition condition : procedure.conditions()) {
      for (double target : List.of(scale, 10 * scale, 40 * scale)) {
        recovery.add(
            level(DataTable.RECOVERY, recovery.size(), condition, target, 0.97, 6, random));
      }
    }
    Measurements data =
        new Measurements(
            calibration(DataTable.CALIBRATION, random),
            procedure == Procedure.EXTRACTION
                ? calibration(DataTable.SECOND_CALIBRATION, random)
                : List.of(),
            recovery);
    Datasheet datasheet =
        Datasheet.imported(
            new SourceFile(FILE, "5a".repeat(32)),
            ofFile,
            Map.of("procedure", new Location(FILE, "Method", "B1")),
            data,
            List.of());
    Settings given =
        Settings.NONE
            .with(AirSettings.VALUE, 5 + 20 * random.nextDouble())
            .with(AirSettings.FLOW, 0.2)
            .with(AirSettings.DURATION, 120.0);
    return new AirProject(datasheet, model(procedure), given);
  }

  /** With edits, an exclusion, findings from reading, a range, a Monte Carlo check and a batch. */
  static AirProject withEverything(AirProject plain) {
    Datasheet sheet = plain.datasheet();
    boolean calibrated = !sheet.current().calibration().isEmpty();
    DataTable typedOver = calibrated ? DataTable.CALIBRATION : DataTable.BLANKS;
    DataTable addedTo = calibrated ? DataTable.RECOVERY : DataTable.BLANKS;
    Level first = sheet.current().rows(typedOver).get(1);
    Level last = sheet.current().rows(addedTo).get(2);
    Measurements edited =
        sheet
            .current()
            .withRow(
                typedOver,
                1,
                first.withValue(0, first.value(0).withValue(first.value(0).number() * 1.01)))
            .withRow(
                addedTo,
                2,
                last.withValue(
                    last.values().size(),
                    Entry.of(last.value(0).number() * 0.8, Location.NOWHERE)
                        .excludedFor("=Vial broke & leaked")));
    Settings given = plain.given();
    double value = plain.settings().get(AirSettings.VALUE);
    double beta = AirEvaluation.of(plain).result().orElseThrow().beta();
    boolean curved = plain.settings().get(AirSettings.CURVE) != Curve.LINE;
    Finding unreadable = AirSettings.VALUE.missing().at(new Location("samples.csv", "", "B4"));
    Double second = AirSettings.averages(plain.settings()) ? value : null;
    Batch batch =
        new Batch(
            new SourceFile("samples.csv", "c3".repeat(32)),
            List.of(
                new Sample(
                    "+A 1",
                    value / 2,
                    second,
                    null,
                    null,
                    new Location("samples.csv", "", "B2"),
                    List.of()),
                new Sample(
                    "A 2",
                    value * 100,
                    second,
                    0.25,
                    60.0,
                    new Location("samples.csv", "", "B3"),
                    List.of()),
                new Sample(
                    "A 3", null, null, null, null, unreadable.where(), List.of(unreadable))));
    return plain
        .with(sheet.with(edited))
        .with(batch)
        .with(
            given
                .with(AirSettings.LABORATORY, "Example laboratory")
                .with(AirSettings.SOP, "SOP 12-4")
                .with(AirSettings.VALIDATION_DATE, "2025-11-03")
                .with(AirSettings.MODEL_OK, true)
                .withTyped(
                    AirSettings.LIMIT,
                    Digits.atMost(1).format((curved ? 0.6 : 1.5) * beta, Language.EN))
                .withTyped(AirSettings.DRIFT, "0=12; " + 2 * value + "=5; " + 3 * value + "=4")
                .withTyped(AirSettings.K, "dof")
                .with(AirSettings.MONTE_CARLO, 20_000L)
                .with(AirSettings.RANGE, true)
                .with(AirSettings.STANDARD, AssessmentStandard.OEL));
  }

  /**
   * A sample with all the inputs that its procedure takes, and a batch with bounds.
   *
   * @param blanks how many field blanks it has. With one, it is given by its signal or weighings
   */
  static AirProject realSample(AirProject plain, int blanks) {
    Settings settings = plain.settings();
    double value = settings.get(AirSettings.VALUE);
    AirResult simple = AirEvaluation.of(plain).result().orElseThrow();
    Settings given =
        plain
            .given()
            .withTyped(
                AirSettings.BLANK,
                Stream.of(0.02, 0.035, 0.01)
                    .limit(blanks)
                    .map(share -> brief(share * value))
                    .collect(joining("; ")))
            .withTyped(AirSettings.BACK, brief(0.06 * value))
            .withTyped(
                AirSettings.FLOW_AFTER,
                brief((blanks == 1 ? 0.8 : 0.97) * settings.get(AirSettings.FLOW)))
            .withTyped(AirSettings.LOQ, brief(0.1 * value))
            .withTyped(AirSettings.LIMIT, brief(5 * simple.beta()))
            .withTyped(AirSettings.DRIFT, "0=12; " + brief(2 * value) + "=5")
            .with(AirSettings.PRECISION, PrecisionMethod.LEVEL)
            .with(AirSettings.EXTRACT_DILUTION, 3.0)
            .with(AirSettings.BLANK_DILUTION, 2.0)
            .with(AirSettings.MOLAR_MASS, 78.11);
    Datasheet datasheet = plain.datasheet();
    if (blanks == 1) {
      datasheet =
          datasheet.with(
              datasheet.settings().without(AirSettings.VALUE).without(AirSettings.VALUE2));
      given = given.without(AirSettings.VALUE);
      boolean weighed = simple.signals().isEmpty();
      List<Double> numbers = weighed ? List.of(100.0, 100 + value) : simple.signals();
      for (int i = 0; i < numbers.size(); i++) {
        given =
            given.withTyped(
                (weighed ? ValueEntry.WEIGHINGS : ValueEntry.SIGNAL).settings().get(i),
                brief(numbers.get(i)));
      }
      return plain.with(datasheet).with(given);
    }
    boolean dilutes = AirSettings.dilution(settings).isPresent();
    Double back = AirSettings.applies(AirSettings.BACK, settings) ? value / 4 : null;
    List<Sample> rows =
        List.of(
            row(2, value, Qualifier.NONE, null, dilutes ? 100.0 : null),
            row(3, value, Qualifier.NONE, back, null),
            row(4, value / 20, Qualifier.NONE, null, null),
            row(5, null, Qualifier.LESS, null, null),
            row(6, value, Qualifier.MORE, null, null));
    return plain.with(given).with(new Batch(new SourceFile("samples.csv", "c4".repeat(32)), rows));
  }

  private static Sample row(
      int row, Double value, Qualifier qualifier, Double back, Double dilution) {
    SampleDetails details =
        new SampleDetails(
            false, qualifier, Qualifier.NONE, back, Qualifier.NONE, dilution, null, false);
    return new Sample(
        "Simulated " + (row - 1),
        value,
        null,
        null,
        null,
        new Location("samples.csv", "", "B" + row),
        List.of(),
        details);
  }

  private static String brief(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(6)).toPlainString();
  }

  private static List<Level> calibration(DataTable table, Random random) {
    return IntStream.range(0, 5)
        .mapToObj(row -> level(table, row, Condition.NORMAL, Math.pow(3, row) / 2, 250, 3, random))
        .toList();
  }

  private static Level level(
      DataTable table,
      int row,
      Condition condition,
      double target,
      double slope,
      int repeats,
      Random random) {
    IntFunction<Location> cell =
        column -> Location.ofCell(FILE, table.label().toString(), row + 1, column);
    Double setting =
        switch (condition) {
          case HUMIDITY_LOW -> 20.0;
          case HUMIDITY_HIGH -> 80.0;
          case TEMPERATURE_LOW -> 10.0;
          case TEMPERATURE_HIGH -> 40.0;
          default -> null;
        };
    List<Entry> values =
        IntStream.range(0, repeats)
            .mapToObj(
                i ->
                    Entry.of(
                        slope * target * (1 + 0.02 * random.nextGaussian()), cell.apply(3 + i)))
            .toList();
    return new Level(
        cell.apply(0),
        condition,
        Entry.of(setting, cell.apply(1)),
        Entry.of(target, cell.apply(2)),
        values);
  }

  private static ModelData model(Procedure procedure) {
    List<String> names = new ArrayList<>(List.of("c_drift", "q_cal", "t_tot"));
    if (procedure != Procedure.THERMODESORPTION) {
      names.addAll(
          procedure == Procedure.METALS
              ? List.of("V_0_offen", "V_1_sys_10", "V_st_sys", "V_H2O_sys_10", "s_E")
              : List.of("V_ex_sys_2"));
    }
    List<ModelRow> rows = new ArrayList<>();
    for (String name : names) {
      Location where = Location.ofCell("model.xlsx", "Model", 4 + rows.size(), 3);
      rows.add(
          new ModelRow(
              name,
              !name.equals("t_tot"),
              0.01 * (1 + rows.size()),
              null,
              "Made up",
              "",
              ModelRow.usualDistribution(name),
              where));
    }
    return new ModelData(
        new SourceFile("model.xlsx", "7e".repeat(32)), false, Map.of(procedure, rows), Map.of());
  }
}
