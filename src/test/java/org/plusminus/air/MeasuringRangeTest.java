package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.air.Projects.set;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.gum.Interval;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;

class MeasuringRangeTest {
  private static final AirProject THERMO =
      set(Projects.clean(Procedure.THERMODESORPTION), "range=yes value=");

  private static MeasuringRange range(AirProject project, String settings) {
    return AirEvaluation.of(set(project, settings)).range().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "standard=oel limit=10, 1 5 10 20, 50 30 30 30",
    "standard=ac ac=10, 2 10 20, 50 30 30",
    "standard=tc ac=1 tc=10, 1 10 20, 50 30 30",
    "standard=tc ac=6 tc=10, 6 10 20, 30 30 30",
    "standard=ac-tc ac=5 tc=10 required-lower=40 required-upper=25, 1 5 20, 40 25 25"
  })
  void eachStandardHasItsPointsAndLimits(String settings, String concentrations, String limits) {
    for (Procedure procedure : Procedure.values()) {
      List<MeasuringRange.Point> points =
          range(set(Projects.clean(procedure), "range=yes"), settings).points();

      assertThat(
              points.stream()
                  .map(point -> Digits.atMost(10).format(point.result().beta(), Language.EN)))
          .containsExactly(concentrations.split(" ", -1));
      assertThat(
              points.stream().map(point -> Digits.AS_GIVEN.format(point.required(), Language.EN)))
          .containsExactly(limits.split(" ", -1));
    }
  }

  @Test
  void aPointIsTheResultOfItsMeasuredValue() {
    MeasuringRange range = range(THERMO, "standard=oel limit=0.083");
    AirResult point = range.points().get(0).result();

    assertThat(range.meets()).isTrue();
    assertThat(Projects.result(set(THERMO, "range=no value=" + point.measured().get(0))).expanded())
        .isEqualTo(point.expanded());
  }

  @Test
  void theVerdictLooksBetweenThePoints() {
    MeasuringRange range = range(THERMO, "standard=oel limit=0.083 drift=26=5;26.1=40;26.2=5");

    assertThat(range.points()).allMatch(MeasuringRange.Point::meets);
    assertThat(range.meets()).isFalse();
    assertThat(range.holds()).hasSize(2);
  }

  @Test
  void theRequirementHoldsFromWhereUReachesIt() {
    MeasuringRange range = range(THERMO, "standard=oel limit=0.002");
    double from = range.holds().get(0).low();

    assertThat(from).isGreaterThan(range.requirement().boundary());
    assertThat(range.verdict().toString()).contains("holds only", "extrapolation");
    assertThat(range.extrapolated()).containsExactly(range.requirement().range());
    assertThat(
            range(THERMO, "standard=oel limit=" + 10 * from)
                .points()
                .get(0)
                .result()
                .relativeExpanded())
        .isCloseTo(30, withinPercentage(1e-8));
  }

  @Test
  void extrapolationEndsWhereTheRecoveryTestsDo() {
    List<Interval> parts = range(THERMO, "standard=ac-tc ac=0.02 tc=0.1").extrapolated();

    assertThat(parts).hasSize(2);
    assertThat(parts.get(0).high()).isCloseTo(2.0 / 240, withinPercentage(1e-9));
    assertThat(parts.get(1).low()).isCloseTo(40.0 / 240, withinPercentage(1e-9));
  }

  @Test
  void aRequirementMetNowhereSaysSo() {
    assertThat(range(THERMO, "standard=oel limit=0.083 drift=90").verdict().toString())
        .contains("not met anywhere");
  }
}
