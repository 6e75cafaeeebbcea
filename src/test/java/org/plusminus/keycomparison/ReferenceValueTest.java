package org.plusminus.keycomparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.keycomparison.Readings.plain;
import static org.plusminus.keycomparison.Readings.using;
import static org.plusminus.keycomparison.ReferenceMethod.DERSIMONIAN_LAIRD;
import static org.plusminus.keycomparison.ReferenceMethod.MONTE_CARLO_MEDIAN;
import static org.plusminus.keycomparison.ReferenceMethod.WEIGHTED_MEAN;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.plusminus.finding.Progress;
import org.plusminus.setting.Settings;
import org.plusminus.testing.ReferenceData;

class ReferenceValueTest {
  /** For figures that follow from a few operations on small numbers. */
  private static final Percentage EXACT = withinPercentage(1e-10);

  private static double u(Reference reference, int laboratory) {
    return reference.degrees().get(laboratory).difference().u();
  }

  @Test
  void medianHasMuellersUncertaintyAndACovarianceByRank() {
    Reference median = plain(1, 1, 2, 1, 4, 1, 7, 1, 11, 1).evaluate(Settings.NONE).reference();
    double u = 1.858 * 3 / 2;
    assertThat(median.value()).isEqualTo(4);
    assertThat(median.u()).isCloseTo(u, EXACT);
    assertThat(u(median, 0)).isCloseTo(Math.sqrt(1 + u * u - 2 * u / Math.sqrt(5)), EXACT);
    assertThat(u(median, 2)).isCloseTo(u - 1, EXACT);
  }

  @Test
  void differencesThatOnlyRoundingTellsApartShareTheirRank() {
    // 0.3 − 0.1 and 100.3 − 100.1 are different doubles.
    Reference median =
        new Readings()
            .loop("A", 0.1, 0.1, 1)
            .result("L1", 0.3, 1)
            .result("L2", 0.9, 1)
            .result("L3", 1.5, 1)
            .loop("B", 100.1, 100.1, 1)
            .result("L4", 100.3, 1)
            .result("L5", 102, 1)
            .evaluate(Settings.NONE)
            .reference();
    assertThat(u(median, 0)).isEqualTo(u(median, 3));
  }

  @Test
  void aResultIsNotDiscrepantByTheApproximateCovarianceAlone() {
    Reference edge = plain(0, 1, 1, 1, 2, 1, 3, 1, 4.5, 1).evaluate(Settings.NONE).reference();
    assertThat(edge.degrees().get(4).agreement()).isEqualTo(Agreement.BORDERLINE);
    assertThat(edge.discrepant()).isEmpty();
  }

  @Test
  void weightedMeanSubtractsItsVarianceInsideAndAddsItOutside() {
    MeasurandResult result = plain(10, 1, 15, 2, 40, 3).excluding(3).evaluate(using(WEIGHTED_MEAN));
    Reference mean = result.reference();
    assertThat(mean.value()).isCloseTo(11, EXACT);
    assertThat(mean.u()).isCloseTo(Math.sqrt(0.8), EXACT);
    assertThat(u(mean, 1)).isCloseTo(Math.sqrt(4 - 0.8), EXACT);
    assertThat(u(mean, 2)).isCloseTo(Math.sqrt(9 + 0.8), EXACT);
    assertThat(result.means().orElseThrow().test().birgeRatio()).isCloseTo(Math.sqrt(5), EXACT);
    assertThat(result.median().value()).as("the median takes all three").isEqualTo(15);
  }

  @Test
  void aResultWithNearlyAllTheWeightKeepsAnUncertainty() {
    Reference mean = plain(0, 1e-9, 1, 1).evaluate(using(WEIGHTED_MEAN)).reference();
    assertThat(u(mean, 0)).isCloseTo(1e-18, EXACT);
  }

  @Test
  void derSimonianLairdAddsTauToEveryResult() {
    // Q = 18 on one degree of freedom, so τ² = 17.
    Reference mean =
        plain(0, 1, 6, 1, 9, 2).excluding(3).evaluate(using(DERSIMONIAN_LAIRD)).reference();
    assertThat(mean.u()).isCloseTo(3, EXACT);
    assertThat(u(mean, 0)).isCloseTo(3, EXACT);
    assertThat(u(mean, 2)).isCloseTo(Math.sqrt(4 + 17 + 9), EXACT);
  }

  @Test
  void pcb28HasThePublishedConsensusValue() {
    double[] values = ReferenceData.column("reference/nicob_pcb28.csv", "value_ng_g");
    double[] uncertainties = ReferenceData.column("reference/nicob_pcb28.csv", "u");
    Readings readings = new Readings();
    for (int i = 0; i < values.length; i++) {
      readings.result("L" + i, values[i], uncertainties[i]);
    }
    Reference mean = readings.evaluate(using(DERSIMONIAN_LAIRD)).reference();
    ReferenceData.assertAgrees("nicob_pcb28", "dersimonian_laird", mean.value());
    // The published 0.77 is from a bootstrap; this is the plain formula's, to its four digits.
    assertThat(mean.u()).isCloseTo(0.7450, withinPercentage(0.007));
  }

  @Test
  void monteCarloMedianOfThreeEqualResultsHasTheKnownVariance() {
    Reference cox = plain(5, 1, 5, 1, 5, 1).evaluate(using(MONTE_CARLO_MEDIAN)).reference();
    // The median of three standard normal values has the variance 1 − √3/π, and the covariance 1/3
    // with each. 1 % is four standard errors of 100,000 independent draws.
    double variance = 1 - Math.sqrt(3) / Math.PI;
    assertThat(cox.value()).isCloseTo(5, EXACT);
    assertThat(cox.u()).isCloseTo(Math.sqrt(variance), withinPercentage(1));
    assertThat(u(cox, 1)).isCloseTo(Math.sqrt(1 + variance - 2.0 / 3), withinPercentage(1.5));
  }

  @Test
  void monteCarloMedianFollowsItsSeed() {
    Readings readings = plain(1, 1, 2, 1, 4, 2);
    Settings settings = using(MONTE_CARLO_MEDIAN).with(ComparisonSettings.DRAWS, 1000L);
    Reference first = readings.evaluate(settings).reference();
    assertThat(readings.evaluate(settings).reference()).isEqualTo(first);
    assertThat(readings.evaluate(settings.with(ComparisonSettings.SEED, 2L)).reference().value())
        .isNotEqualTo(first.value());
  }

  @Test
  void aResultThatIsAlwaysTheMonteCarloMedianIsConsistent() {
    Reference cox = plain(-50, 1, 0.1, 1, 70, 1).evaluate(using(MONTE_CARLO_MEDIAN)).reference();
    assertThat(cox.degrees().get(1).agreement()).isEqualTo(Agreement.CONSISTENT);
  }

  @Test
  void monteCarloMedianCanBeCancelled() {
    List<Reading> readings = plain(1, 1, 2, 1).list();
    Progress cancelling =
        fraction -> {
          if (fraction > 0) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> KeyComparison.of(readings, using(MONTE_CARLO_MEDIAN), cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void driftCountsOnceWithinALoopAndTwiceBetweenLoops() {
    List<Result> results =
        new Readings()
            .loop("A", 0, 6, 9)
            .result("L1", 4, 1)
            .result("L2", 5, 2)
            .loop("B", 20, 8, 9)
            .result("L3", 10, 3)
            .drift(0.5)
            .evaluate(Settings.NONE)
            .results();
    assertThat(results.get(0).minus(results.get(1)).u())
        .isCloseTo(Math.sqrt(1 + 4 + 0.25 + 3), EXACT);
    assertThat(results.get(0).minus(results.get(2)).u())
        .isCloseTo(Math.sqrt(1 + 9 + 0.5 + 3 + 12), EXACT);
    assertThat(results.get(0).minus(results.get(2)).value()).isEqualTo(5);
  }
}
