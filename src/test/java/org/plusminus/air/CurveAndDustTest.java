package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.finding.Finding;

/** The simulated detector's curve turns at 75, and its top level is 50. */
class CurveAndDustTest {
  private static final AirProject CURVED =
      Projects.set(
          new SimulatedLaboratory(Procedure.METALS, 7).saturating().validate(), "curve=quadratic");
  private static final AirProject DUST = Projects.clean(Procedure.GRAVIMETRY);

  private static List<String> codes(AirProject project) {
    return Projects.findings(project).stream().map(Finding::code).toList();
  }

  @Test
  void eachPairOfCoefficientsHasARowAndTheSharesAddUp() {
    AirResult result = Projects.result(CURVED);

    assertThat(Projects.influenceNames(CURVED))
        .startsWith("a", "b", "cov(a, b)", "κ", "cov(a, κ)", "cov(b, κ)");
    assertThat(result.influences().stream().mapToDouble(Influence::share).sum())
        .isCloseTo(100, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void aSignalGivesTheResultOfItsValue(Curve curve) {
    AirProject project = Projects.set(CURVED, "curve=" + curve.id());
    AirResult ofValue = Projects.result(project);
    AirResult ofSignal =
        Projects.result(Projects.set(project, "value= signal=" + ofValue.signals().get(0)));

    assertThat(ofSignal.measured().get(0)).isCloseTo(15, withinPercentage(1e-9));
    assertThat(ofSignal.expanded()).isCloseTo(ofValue.expanded(), withinPercentage(1e-9));
  }

  @Test
  void aFallingCurveGivesTheSameResult() {
    AirProject falling =
        Projects.withRows(
            CURVED,
            DataTable.CALIBRATION,
            rows -> rows.map(row -> Projects.withValues(row, y -> 1e6 - y)));

    assertThat(Projects.result(falling).beta())
        .isCloseTo(Projects.result(CURVED).beta(), withinPercentage(1e-6));
    assertThat(Projects.result(falling).expanded())
        .isCloseTo(Projects.result(CURVED).expanded(), withinPercentage(1e-4));
  }

  @Test
  void theRangeFindsItsPointsOnACurveAndForDust() {
    for (AirProject project : List.of(CURVED, DUST)) {
      MeasuringRange range =
          AirEvaluation.of(Projects.set(project, "range=yes standard=oel limit=15"))
              .range()
              .orElseThrow();

      assertThat(range.curve())
          .allSatisfy(
              point ->
                  assertThat(point.result().beta())
                      .isCloseTo(point.beta(), withinPercentage(1e-6)));
      assertThat(range.meets()).isTrue();
    }
  }

  @Test
  void theRangeFailsWhereTheCurveFlattens() {
    double turn = Validation.of(CURVED).calibrations().get(0).turningPoint();
    double limit = Projects.result(Projects.set(CURVED, "value=" + 0.995 * turn)).beta() / 2;
    MeasuringRange range =
        AirEvaluation.of(Projects.set(CURVED, "range=yes standard=oel limit=" + limit))
            .range()
            .orElseThrow();

    assertThat(range.points())
        .extracting(MeasuringRange.Point::meets)
        .containsExactly(true, true, true, false);
    assertThat(range.meets()).isFalse();
  }

  @Test
  void dustHasTheSamplerAndNeitherDriftNorClimate() {
    assertThat(Projects.result(DUST).stages().keySet())
        .containsExactly(Stage.PRECISION, Stage.SAMPLING, Stage.SAMPLER);
    assertThat(codes(DUST)).isEmpty();
  }

  @Test
  void twoWeighingsGiveTheResultOfTheirDifference() {
    assertThat(Projects.result(Projects.set(DUST, "value= before=120.1 after=122.1")).beta())
        .isEqualTo(Projects.result(DUST).beta())
        .isCloseTo(2 / 1.2, withinPercentage(1e-9));
  }

  @Test
  void theLoqOfDustHoldsForTheGainLessTheBlanks() {
    AirProject withBlanks = Projects.set(DUST, "blank=0.09;0.11");
    Validation validation = Validation.of(withBlanks);
    double loq = validation.limits().orElseThrow().loq();
    AirResult under = Projects.result(Projects.set(withBlanks, "value=" + (loq + 0.099)));

    assertThat(loq)
        .isCloseTo(
            10 * validation.blanks().orElseThrow().deviation() * Math.sqrt(1.5),
            withinPercentage(1e-9));
    assertThat(under.qualifier()).isEqualTo(Qualifier.LESS);
    assertThat(under.bound()).isCloseTo(loq / 1.2, withinPercentage(1e-9));
    assertThat(Projects.result(Projects.set(withBlanks, "value=" + (loq + 0.101))).qualifier())
        .isEqualTo(Qualifier.NONE);
  }
}
