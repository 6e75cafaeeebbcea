package org.plusminus.stats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.testing.ReferenceData.assertAgrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.testing.ReferenceData;

class Iso5725Test {
  private static final String CREOSOTE = "iso5725_2_creosote_level";
  private static final int TRIALS = 20_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void creosotePrecisionIsAsPublished(int level) {
    Precision precision =
        Precision.of(creosote(level, row -> row.get("excluded").equals("FALSE"))).orElseThrow();
    assertAgrees(CREOSOTE + level, "m", precision.mean());
    assertAgrees(CREOSOTE + level, "s_r", precision.repeatability());
    assertAgrees(CREOSOTE + level, "s_R", precision.reproducibility());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void creosoteGrubbsStatisticsAreAsPublished(int level) {
    List<Double> means = creosote(level, row -> true).stream().map(Replicates::mean).toList();
    List<Double> h = Mandel.h(means);
    assertAgrees(CREOSOTE + level, "grubbs_high", Collections.max(h));
    assertAgrees(CREOSOTE + level, "grubbs_low", -Collections.min(h));
    // The standard makes the double test at just those levels that have no single outlier.
    boolean outlier = Collections.max(h) > Grubbs.critical(means.size(), 0.01);
    assertThat(outlier).isEqualTo(level == 3 || level == 4);
    if (!outlier) {
      assertAgrees(CREOSOTE + level, "grubbs_double_high", DoubleGrubbs.high(means));
      assertAgrees(CREOSOTE + level, "grubbs_double_low", DoubleGrubbs.low(means));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void creosoteCochranStatisticsAreAsPublished(int level) {
    List<Double> k =
        Mandel.k(creosote(level, row -> true).stream().map(Replicates::variance).toList());
    assertAgrees(CREOSOTE + level, "cochran", Mandel.cochran(Collections.max(k), k.size()));
  }

  @Test
  void mandelsStatisticsAreThoseOfMetRology() {
    List<Map<String, String>> data =
        ReferenceData.rows(ReferenceData.file("reference/rmstudy.csv"));
    int compared = 0;
    for (Map<String, String> peer :
        ReferenceData.rows(ReferenceData.file("reference/rmstudy_mandel_PEER_COMPUTED.csv"))) {
      Map<String, Replicates> cells =
          cells(
              data.stream().filter(row -> row.get("element").equals(peer.get("element"))), "value");
      int place = List.copyOf(cells.keySet()).indexOf(peer.get("lab"));
      if (place >= 0) {
        double h = Mandel.h(cells.values().stream().map(Replicates::mean).toList()).get(place);
        double k = Mandel.k(cells.values().stream().map(Replicates::variance).toList()).get(place);
        // The peer's figures have eight significant digits.
        assertThat(h)
            .as("h of %s", peer)
            .isCloseTo(Double.parseDouble(peer.get("h")), withinPercentage(1e-4));
        assertThat(k)
            .as("k of %s", peer)
            .isCloseTo(Double.parseDouble(peer.get("k")), withinPercentage(1e-4));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 9, 30})
  void normalDataExceedEachCriticalValueAsOftenAsItsLevelSays(int p) {
    double alpha = 0.05;
    double h = Mandel.criticalH(p, alpha);
    double k = Mandel.criticalK(p, 2, alpha);
    double cochran = Mandel.criticalCochran(p, 2, alpha);
    double two = DoubleGrubbs.critical(p, alpha);
    Random random = new Random(p);
    double[] shares = new double[4];
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Double> means = Stream.generate(random::nextGaussian).limit(p).toList();
      List<Double> ks = Mandel.k(means.stream().map(z -> z * z).toList());
      shares[0] += count(Math.abs(Mandel.h(means).get(0)) > h);
      shares[1] += count(ks.get(0) > k);
      shares[2] += count(Mandel.cochran(Collections.max(ks), p) > cochran);
      shares[3] += count(DoubleGrubbs.high(means) < two) + count(DoubleGrubbs.low(means) < two);
    }
    double fourStandardErrors = 4 * Math.sqrt(alpha * (1 - alpha) / TRIALS);
    assertThat(shares)
        .containsExactly(new double[] {alpha, alpha, alpha, alpha}, within(fourStandardErrors));
  }

  @Test
  void theDoubleTestHasCriticalValuesUpToTheMostLaboratories() {
    List<Double> values = new ArrayList<>();
    for (int p : List.of(4, 10, 50, 200)) {
      values.add(DoubleGrubbs.critical(p, 0.01));
      values.add(DoubleGrubbs.critical(p, 0.05));
    }
    assertThat(values).isSorted().doesNotHaveDuplicates().allMatch(value -> value > 0 && value < 1);
  }

  @Test
  void thereIsNoStatisticWhereThereIsNoScatterOrTooFewValues() {
    assertThat(Mandel.h(List.of(0.3, 0.1 + 0.2, 0.3))).isEmpty();
    assertThat(Mandel.h(List.of(1.0, 2.0))).isEmpty();
    assertThat(Mandel.k(List.of(0.0, 0.0))).isEmpty();
    assertThat(Precision.of(List.of(new Replicates(0, List.of(1.0, 2.0))))).isEmpty();
    assertThat(
            Precision.of(List.of(new Replicates(0, List.of(1.0)), new Replicates(0, List.of(2.0)))))
        .isEmpty();
  }

  @Test
  void unequalCellsAreWeightedByTheirSizes() {
    // By hand: s_r² = (2 + 2)/3, s_d² = 2·3² + 3·2² = 30, n̄ = 5 − 13/5 = 2.4.
    Precision precision =
        Precision.of(
                List.of(
                    new Replicates(0, List.of(1.0, 3.0)),
                    new Replicates(0, List.of(6.0, 7.0, 8.0))))
            .orElseThrow();
    assertThat(precision.mean()).isEqualTo(5);
    assertThat(precision.repeatability()).isCloseTo(Math.sqrt(4 / 3.0), withinPercentage(1e-10));
    assertThat(precision.betweenLaboratories())
        .isCloseTo(Math.sqrt((30 - 4 / 3.0) / 2.4), withinPercentage(1e-10));
  }

  private static double count(boolean happened) {
    return happened ? 1.0 / TRIALS : 0;
  }

  private static List<Replicates> creosote(int level, Predicate<Map<String, String>> used) {
    Stream<Map<String, String>> rows =
        ReferenceData.rows(ReferenceData.file("reference/iso5725_2_creosote.csv")).stream()
            .filter(used.and(row -> row.get("level").equals(String.valueOf(level))));
    return List.copyOf(cells(rows, "value_pct").values());
  }

  private static Map<String, Replicates> cells(Stream<Map<String, String>> rows, String column) {
    Map<String, Replicates> cells = new LinkedHashMap<>();
    rows.collect(
            groupingBy(
                row -> row.get("lab"),
                LinkedHashMap::new,
                mapping(row -> Double.valueOf(row.get(column)), toList())))
        .forEach((name, values) -> cells.put(name, new Replicates(0, values)));
    return cells;
  }
}
