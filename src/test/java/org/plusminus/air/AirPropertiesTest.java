package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.air.Projects.result;
import static org.plusminus.air.Projects.set;
import static org.plusminus.air.Projects.withMethod;
import static org.plusminus.air.Projects.withRows;
import static org.plusminus.air.Projects.withValues;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.gum.Budget;
import org.plusminus.gum.Equation;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

@PropertyDefaults(tries = 40)
class AirPropertiesTest {
  /** In percent: rounding error, as the search for the variance function amplifies it. */
  private static final double SAME = 1e-7;

  private static final List<String> MASSES = List.of("ng", "ug", "mg", "g");

  private static AirProject project(Procedure procedure, long seed) {
    Random random = new Random(seed);
    String options =
        "particles=%s sampler=%s dilution=%s value=%s value2=%s"
            .formatted(
                random.nextBoolean(),
                random.nextBoolean() ? "composite" : "components",
                List.of(1, 10, 25, 1000).get(random.nextInt(4)),
                1 + 49 * random.nextDouble(),
                random.nextBoolean() ? "" : 20);
    if (procedure == Procedure.GRAVIMETRY) {
      return set(
          new SimulatedWeighingRoom(seed).validate(),
          options + (random.nextBoolean() ? " blank=0.01;0.03" : ""));
    }
    return set(
        new SimulatedLaboratory(procedure, seed).validate(),
        options + (random.nextBoolean() ? " curve=quadratic" : ""));
  }

  private static AirProject real(Procedure procedure, long seed) {
    AirProject plain = project(procedure, seed);
    return seed % 2 == 0
        ? plain
        : set(plain, "back=0.7 blank=0.2;0.5 extract-dilution=4 flow-after=1.7");
  }

  @Provide
  Arbitrary<Procedure> calibrated() {
    return Arbitraries.of(Procedure.class)
        .filter(procedure -> AirSettings.belongsTo(procedure, AirSettings.CURVE));
  }

  @Property(seed = "5")
  void sharesAddUpTo100(@ForAll Procedure procedure, @ForAll long seed) {
    AirResult result = result(real(procedure, seed));

    assertThat(result.influences().stream().mapToDouble(Influence::share).sum())
        .isCloseTo(100, withinPercentage(1e-10));
    assertThat(result.stages().values()).allMatch(share -> share >= 0);
  }

  @Property(seed = "6")
  void sensitivitiesAgreeWithFiniteDifferences(@ForAll Procedure procedure, @ForAll long seed) {
    Budget budget = result(real(procedure, seed)).budget();
    int inputs = budget.model().inputs().size();
    for (int i = 0; i < inputs; i++) {
      double[] up = IntStream.range(0, inputs).mapToDouble(budget.point()::valueIn).toArray();
      double[] down = up.clone();
      double step = 1e-6 * Math.abs(budget.value() / budget.sensitivity(i));
      up[i] += step;
      down[i] -= step;
      Equation equation = budget.model().equation();
      assertThat(budget.sensitivity(i))
          .isCloseTo(
              (equation.at(up).value() - equation.at(down).value()) / (2 * step),
              withinPercentage(1e-4));
    }
  }

  @Property(seed = "7")
  void theOrderOfRowsChangesNoResult(@ForAll("calibrated") Procedure procedure, @ForAll long seed) {
    AirProject project = project(procedure, seed);
    AirProject shuffled = Projects.withModel(project, rows -> shuffle(rows, seed));
    for (DataTable table : DataTable.values()) {
      shuffled =
          withRows(
              shuffled,
              table,
              rows -> shuffle(rows.flatMap(AirPropertiesTest::oneValueARow), seed));
    }

    assertSame(result(shuffled), result(project));
  }

  @Property(seed = "8")
  void aChangeOfUnitsChangesNoResult(
      @ForAll("calibrated") Procedure procedure,
      @ForAll long seed,
      @ForAll @IntRange(max = 7) int first,
      @ForAll @IntRange(max = 3) int second) {
    AirProject project = project(procedure, seed);
    Settings settings = project.settings();
    Unit calibration =
        Unit.parse(
                MASSES.get(first % 4)
                    + (procedure == Procedure.THERMODESORPTION ? "" : first < 4 ? "/ml" : "/l"))
            .orElseThrow();
    Unit recovery =
        Unit.parse(MASSES.get(second) + (procedure == Procedure.EXTRACTION ? "/m^3" : ""))
            .orElseThrow();
    double perMicrogram =
        List.of(1e3, 1.0, 1e-3, 1e-6).get(first % 4)
            * (calibration.symbol().endsWith("/L") ? 1000 : 1);
    double recoveryFactor =
        List.of(1e3, 1.0, 1e-3, 1e-6).get(second) * (recovery.isInAir() ? 1000 : 1);

    AirProject converted =
        withMethod(
            project,
            method ->
                method
                    .with(AirSettings.CALIBRATION_UNIT, calibration)
                    .with(AirSettings.RECOVERY_UNIT, recovery));
    converted =
        withRows(
            converted,
            DataTable.CALIBRATION,
            rows ->
                rows.map(
                    row ->
                        withValues(row, signal -> -signal / 7)
                            .withTarget(row.target().number() * perMicrogram)));
    converted =
        withRows(
            converted,
            DataTable.RECOVERY,
            rows ->
                rows.map(
                    row ->
                        withValues(row, found -> found * recoveryFactor)
                            .withTarget(row.target().number() * recoveryFactor)));
    for (Setting<Double> value : List.of(AirSettings.VALUE, AirSettings.VALUE2)) {
      converted =
          settings.isGiven(value)
              ? converted.with(converted.given().with(value, settings.get(value) * perMicrogram))
              : converted;
    }

    assertSame(result(converted), result(project));
  }

  @Property(seed = "9")
  void anyNumbersGiveAFiniteResultOrAFinding(@ForAll Procedure procedure, @ForAll long seed) {
    Random random = new Random(seed);
    DoubleSupplier odd =
        () -> List.of(0.0, -1.0, 1e-300, 1e300, 1e-160, 1e160, 5.0).get(random.nextInt(7));
    AirProject project = project(procedure, seed);
    project = project.with(project.given().with(AirSettings.VALUE, odd.getAsDouble()));
    DataTable table = random.nextBoolean() ? DataTable.CALIBRATION : DataTable.RECOVERY;
    project =
        withRows(
            project,
            table,
            rows ->
                rows.map(row -> random.nextInt(9) > 0 ? row : row.withTarget(odd.getAsDouble()))
                    .map(
                        row ->
                            withValues(
                                row, value -> random.nextInt(40) > 0 ? value : odd.getAsDouble())));

    try {
      AirResult result = result(project);
      assertThat(result.beta()).isFinite();
      assertThat(result.influences()).allMatch(row -> Double.isFinite(row.share()));
    } catch (RefusedException refusal) {
      assertThat(refusal.findings()).anyMatch(Finding::isError);
    }
  }

  private static Stream<Level> oneValueARow(Level row) {
    return row.values().stream()
        .map(
            value ->
                new Level(
                    value.where(), row.condition(), row.setting(), row.target(), List.of(value)));
  }

  private static <T> Stream<T> shuffle(Stream<T> items, long seed) {
    List<T> shuffled = new ArrayList<>(items.toList());
    Collections.shuffle(shuffled, new Random(seed));
    return shuffled.stream();
  }

  private static void assertSame(AirResult actual, AirResult expected) {
    assertThat(actual.beta()).isCloseTo(expected.beta(), withinPercentage(SAME));
    assertThat(actual.uncertainty()).isCloseTo(expected.uncertainty(), withinPercentage(SAME));
    expected
        .stages()
        .forEach(
            (stage, share) ->
                assertThat(actual.stages().get(stage))
                    .isCloseTo(share, withinPercentage(100 * SAME)));
  }
}
