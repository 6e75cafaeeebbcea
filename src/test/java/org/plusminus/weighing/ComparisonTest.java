package org.plusminus.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Precision;

/** Properties of simulated rounds. */
@PropertyDefaults(tries = 25)
class ComparisonTest {
  private static final double WITHIN = 0.008;
  private static final double BETWEEN = 0.012;

  /** In percent: a ratio near 1 keeps some eleven digits of a difference of micrograms. */
  private static final double NOISE = 1e-6;

  @Property(seed = "1")
  void theOrderOfTheRowsChangesNothing(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int laboratories) {
    List<Filter> filters = round(seed, laboratories, 12);
    Comparison sorted = evaluate(filters);
    Collections.shuffle(filters, new Random(seed));
    Comparison shuffled = evaluate(filters);
    assertThat(shuffled.scores()).containsExactlyInAnyOrderElementsOf(sorted.scores());
    assertThat(shuffled.expanded().orElseThrow())
        .isCloseTo(sorted.expanded().orElseThrow(), withinPercentage(NOISE));
    for (int i = 0; i < sorted.levels().size(); i++) {
      assertThat(shuffled.levels().get(i).cells())
          .map(Level.Cell::scores)
          .containsExactlyInAnyOrderElementsOf(
              sorted.levels().get(i).cells().stream().map(Level.Cell::scores).toList());
    }
  }

  @Property(seed = "2")
  void exchangingPilotAndParticipantTurnsTheSignOfEn(@ForAll long seed) {
    List<Filter> filters = round(seed, 3, 6);
    Comparison plain = evaluate(filters);
    Comparison turned =
        evaluate(
            changed(
                filters,
                filter ->
                    with(
                        filter,
                        /* pilot= */ filter.weighings(),
                        /* weighings= */ filter.pilot(),
                        false)));
    for (int i = 0; i < filters.size(); i++) {
      assertThat(turned.scores().get(i).en())
          .isCloseTo(-plain.scores().get(i).en(), withinPercentage(NOISE));
    }
    assertThat(turned.expandedFromDifferences()).isEqualTo(plain.expandedFromDifferences());
  }

  @Property(seed = "3")
  void aFilterThatIsLeftOutCountsAsOneThatWasNeverThere(
      @ForAll long seed, @ForAll @IntRange(max = 23) int row) {
    List<Filter> filters = round(seed, 4, 6);
    Comparison leftOut =
        evaluate(
            changed(
                filters,
                filter -> with(filter, filter.pilot(), filter.weighings(), filter.row() == row)));
    filters.remove(row);
    assertThat(leftOut.performance()).isEqualTo(evaluate(filters).performance());
  }

  @Property(seed = "4")
  void mandelsStatisticsAddUpAsTheirDefinitionsRequire(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int p) {
    for (Level level : evaluate(round(seed, p, 4)).levels()) {
      double[] h =
          level.cells().stream().mapToDouble(cell -> cell.h().orElseThrow().value()).toArray();
      assertThat(Arrays.stream(h).sum()).isCloseTo(0, within(p * NOISE));
      assertThat(Arrays.stream(h).map(each -> each * each).sum())
          .isCloseTo(p - 1, withinPercentage(NOISE));
      assertThat(
              level.cells().stream()
                  .mapToDouble(cell -> Math.pow(cell.k().orElseThrow().value(), 2))
                  .sum())
          .isCloseTo(p, withinPercentage(NOISE));
    }
  }

  @Property(seed = "5")
  void disagreementsAreThoseOfComparingEveryPair(@ForAll long seed) {
    Settings narrow =
        Settings.NONE
            .with(WeighingSettings.HUMIDITY_TERM, false)
            .with(WeighingSettings.BASE_UNCERTAINTY, 0.001);
    Comparison comparison = Comparison.of(round(seed, 4, 6), List.of(), narrow);
    List<Integer> counted = new ArrayList<>();
    for (Score one : comparison.scores()) {
      counted.add(
          (int)
              comparison.scores().stream()
                  .filter(other -> !other.filter().laboratory().equals(one.filter().laboratory()))
                  .filter(
                      other ->
                          Math.abs(other.normalised() - one.normalised())
                              > other.normalisedExpanded() + one.normalisedExpanded())
                  .count());
    }
    assertThat(comparison.disagreements()).isEqualTo(counted);
  }

  @Property(seed = "6")
  void anyTwoSwappedFiltersAreFound(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int other) {
    List<Filter> filters = round(seed, 3, 12);
    Filter first = filters.get(0);
    Filter second = filters.get(other);
    filters.set(0, with(first, first.pilot(), second.weighings(), false));
    filters.set(other, with(second, second.pilot(), first.weighings(), false));
    assertThat(evaluate(filters).findings())
        .filteredOn(finding -> finding.code().equals("filters-swapped"))
        .map(Finding::toString)
        .singleElement()
        .asString()
        .contains(first.code() + " and " + second.code());
  }

  @Property(seed = "7", tries = 3)
  void theSimulatedStandardDeviationsAreRecovered(@ForAll long seed) {
    Precision precision = evaluate(round(seed, 200, 12)).precision(FilterSet.ALL).orElseThrow();
    // Four standard errors, of 1/√(2ν): ν is 2200 within the laboratories and 199 between them.
    assertThat(precision.repeatability()).isCloseTo(WITHIN / Math.sqrt(2), withinPercentage(6));
    assertThat(precision.betweenLaboratories()).isCloseTo(BETWEEN, withinPercentage(20));
  }

  private static List<Filter> round(long seed, int laboratories, int each) {
    Random random = new Random(seed);
    List<Filter> filters = new ArrayList<>();
    for (int laboratory = 0; laboratory < laboratories; laboratory++) {
      double bias = BETWEEN * random.nextGaussian();
      for (int i = 0; i < each; i++) {
        double mass = 140 + i + random.nextDouble() / 2;
        double drift = 0.02 * random.nextDouble();
        List<Double> weighings =
            List.of(
                mass + bias + WITHIN * random.nextGaussian(),
                mass + bias + WITHIN * random.nextGaussian());
        int row = filters.size();
        filters.add(
            new Filter(
                row,
                "L" + laboratory,
                "F" + (row + 1),
                i < each / 2 ? Kind.LOADED : Kind.BLANK,
                "",
                "",
                OptionalDouble.empty(),
                List.of(mass + drift, mass - drift),
                weighings,
                false,
                Location.ofCell("round.csv", "", row, 0)));
      }
    }
    return filters;
  }

  private static Filter with(
      Filter filter, List<Double> pilot, List<Double> weighings, boolean leftOut) {
    return new Filter(
        filter.row(),
        filter.laboratory(),
        filter.code(),
        filter.kind(),
        "",
        "",
        filter.loading(),
        pilot,
        weighings,
        leftOut,
        filter.where());
  }

  private static List<Filter> changed(List<Filter> filters, UnaryOperator<Filter> change) {
    return filters.stream().map(change).toList();
  }

  private static Comparison evaluate(List<Filter> filters) {
    return Comparison.of(filters, List.of(), Settings.NONE);
  }

  @Example
  void anOutlierIsShownWithTheDigitsThatSetItApartFromItsLimit() {
    assertThat(new Statistic(2e-6, 1.9e-4, 7.5e-6).digits().count()).isEqualTo(6);
    assertThat(new Statistic(1.15469, 1.1543, 1.15468).digits().count()).isBetween(5, 6);
    assertThat(new Statistic(2.5, 2.1, 2.2).digits().count()).isEqualTo(3);
  }
}
