package org.plusminus.keycomparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.keycomparison.ComparisonSettings.LABORATORY_CORRELATION;
import static org.plusminus.keycomparison.ComparisonSettings.LINK_CORRELATION;
import static org.plusminus.keycomparison.Readings.plain;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.plusminus.finding.Progress;
import org.plusminus.setting.Settings;

class LinkTest {
  /** For figures that follow from a few operations on small numbers. */
  private static final Percentage EXACT = withinPercentage(1e-10);

  private static Difference degree(Readings readings, Settings settings, int laboratory) {
    return readings.evaluate(settings).link().orElseThrow().degrees().get(laboratory).difference();
  }

  private static List<String> proposed(Readings readings) {
    return KeyComparison.of(readings.list(), Settings.NONE, Progress.NONE).proposals().stream()
        .map(proposal -> proposal.reading().label().toString())
        .toList();
  }

  @Test
  void oneLinkingLaboratoryHandsItsDegreeOn() {
    Readings readings = plain(10, 1, 13, 2).link("L1", 0.5, 3);
    Difference second = degree(readings, Settings.NONE, 1);
    assertThat(second.value()).isCloseTo(13 - 10 + 0.5, EXACT);
    assertThat(second.u()).isCloseTo(Math.sqrt(4 + 1 + 9 - 2 * 0.4 * 3), EXACT);
    assertThat(degree(readings, Settings.NONE.with(LABORATORY_CORRELATION, 0.0), 1).u())
        .isCloseTo(Math.sqrt(14), EXACT);
    assertThat(readings.evaluate(Settings.NONE).link().orElseThrow().test().passes()).isTrue();
  }

  @Test
  void correlatedLinkValuesDoNotAverageOut() {
    Readings readings = plain(0, 1, 0, 1, 1, 1).link("L1", 0, 2).link("L2", 0, 2);
    Settings settings = Settings.NONE.with(LABORATORY_CORRELATION, 0.0).with(LINK_CORRELATION, 0.5);
    assertThat(degree(readings, settings, 2).u()).isCloseTo(Math.sqrt(1 + 0.5 + 3), EXACT);
  }

  @Test
  void anExcludedResultIsComparedWithItsArtefactAndTakesItsLinkValueAlong() {
    Readings readings = plain(10, 1, 30, 2).link("L1", 0.5, 3).link("L2", 99, 0.1).excluding(2);
    assertThat(degree(readings, Settings.NONE, 1).value()).isCloseTo(20.5, EXACT);
    assertThat(readings.evaluate(Settings.NONE).link().orElseThrow().values()).isEqualTo(2);
  }

  @Test
  void aPilotThatIsNoParticipantCanLink() {
    Readings readings =
        new Readings().loop("A", 10, 10, 1).result("L1", 12, 1).result("L2", 13, 1).link("P", 1, 1);
    assertThat(degree(readings, Settings.NONE, 0).value()).isCloseTo(3, EXACT);
    // The pilot's mean has the variance 0.9, and the covariance 0.4 with its link value.
    assertThat(degree(readings, Settings.NONE, 0).u())
        .isCloseTo(Math.sqrt(1 + 0.9 + 1 - 0.8), EXACT);
  }

  @Test
  void proposesTheWorstUntilTheRestAgree() {
    assertThat(proposed(plain(0, 1, 9, 1, 0.5, 1, -30, 1, -0.5, 1))).containsExactly("L4", "L2");
    assertThat(proposed(plain(0, 1, 0, 1, 0, 1).link("L1", 0, 1).link("L2", 9, 1).link("L3", 0, 1)))
        .containsExactly("Link value of L2");
  }

  @Test
  void ofTwoThatDisagreeOnlyThePilotsLaterValueIsProposed() {
    assertThat(proposed(plain(0, 1, 9, 1))).isEmpty();
    // The difference of two values with u = 1 and a correlation of 0.8 has U = 1.265.
    assertThat(proposed(new Readings().loop("A", 0, 1.27, 1).result("L1", 0, 1).result("L2", 0, 1)))
        .containsExactly("Pilot after, loop A");
    assertThat(proposed(new Readings().loop("A", 0, 1.26, 1).result("L1", 0, 1).result("L2", 0, 1)))
        .isEmpty();
  }
}
