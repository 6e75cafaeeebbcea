package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/** Back sections, blanks, flows and bounds. In the benzene example 10 µg/mL give about 1 mg/m³. */
class RealSampleTest {
  private static AirProject example(Example example, String settings) {
    return Projects.set(
        new AirProject(example.read(), ModelReader.shipped(), Settings.NONE), settings);
  }

  private static AirProject benzene(String settings) {
    return example(Example.BENZENE, settings);
  }

  private static AirResult result(String settings) {
    return Projects.result(benzene(settings));
  }

  private static List<String> codes(AirProject project) {
    return Projects.findings(project).stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "value=26 back=2.6, 9, '', below,",
    "value=26 back=2.7, 9, >, undecided, breakthrough",
    "value=26 back=9, 3, >, above, breakthrough",
    "value=26 back=9 extract-dilution=10, 90, '', below,",
    "value=26 back=9 loq=10, 9, '', below,",
    "value=26 back=>1, 9, >, undecided, lower-bound",
    "value=>25, 3.25, >, undecided, lower-bound",
    "value=>25, 1, >, above, lower-bound",
    "value=<20, 3.25, <, below, upper-bound",
    "value=<20, 0.1, <, undecided, upper-bound",
    "value=n.d., 3.25, <, below, loq-assumed",
    "value=5 loq=16, 3.25, <, below, below-loq",
    "value=5 loq=16, 1.7, <, undecided, below-loq",
    "value=15 back=14 loq=16, 2.5, <, undecided, below-loq",
    "value=<16 back=9, 2, >, undecided, front-at-bound",
    "value=<16 back=9, 0.5, >, above, front-at-bound",
    "value=90, 100, '', undecided, outside-calibration",
    "value=90, 5, '', above, outside-calibration",
    "value=30 blank=5;5.1;4.9, 3.2, '', undecided, blank-high",
    "value=30 blank=5;5.1;4.9, 3.6, '', below, blank-high",
    "value=30 blank=5;5.1;4.9 loq=6, 3.2, '', below,",
    "value=30 flow-after=0.21, 9, '', below,",
    "value=30 flow-after=0.189, 9, '', , flow-unsteady",
    "value=30 dilution=10, 9, '', , amount-ignored",
    "value=60 blank=4;4.1 blank-dilution=10 loq=16, 3.25, '', undecided, blank-high",
    "value=30 flow=200, 9, '', , sampling-implausible",
    "value=52 value2=17, 9, '', , values-disagree",
    "value=30 value2=32, 9, '', below,",
    "value=0.5 value2=0.7, 9, '', below,",
    "value=<16 value2=12, 9, <, below, upper-bound",
    "value=<16 value2=40, 9, <, , values-disagree",
  })
  void givesItsQualifierVerdictAndFinding(
      String settings, double limit, String sign, String verdict, String code) {
    AirResult result = result(settings);

    assertThat(result.qualifier().sign()).isEqualTo(sign);
    assertThat(result.against(limit).verdict().map(LimitVerdict::id))
        .isEqualTo(Optional.ofNullable(verdict));
    List<String> codes = codes(benzene(settings));
    if (code == null) {
      assertThat(codes)
          .doesNotContain("breakthrough", "blank-high", "flow-unsteady", "values-disagree");
    } else {
      assertThat(codes).contains(code);
    }
  }

  @ParameterizedTest
  @CsvSource({"back=0", "back=n.d.", "back=<3", "blank=<1;n.n.", "extract-dilution=1"})
  void whatAddsNothingChangesNoDraw(String nothing) {
    String plain = "value=32.08 monte-carlo=20000";

    assertThat(AirEvaluation.of(benzene(plain + " " + nothing)).monteCarlo())
        .isEqualTo(AirEvaluation.of(benzene(plain)).monteCarlo());
  }

  @Test
  void aValueUnderTheLoqKeepsItsNumberAndStatesTheBound() {
    AirResult under = result("value=5 loq=16 back=0.2 blank=1");

    assertThat(under.beta()).isEqualTo(result("value=5 back=0.2 blank=1").beta());
    assertThat(under.bound())
        .isEqualTo(result("value=16").beta())
        .isEqualTo(under.loq().orElseThrow());
    assertThat(under.statement().in(Language.EN)).isEqualTo("β < 1.61 mg/m³");
    assertThat(under.probabilityAbove(3)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "value=<16",
    "value=<16 blank=3;4 back=1",
    "value=<LOQ loq=16",
    "value=<0 loq=16",
    "value=<2 loq=16"
  })
  void aCensoredValueHasTheFiguresOfItsBound(String settings) {
    assertThat(result(settings).beta()).isEqualTo(result("value=16").beta());
    assertThat(result(settings).expanded()).isEqualTo(result("value=16").expanded());
  }

  @Test
  void aPositiveInterceptOfTheRecoveryIsNotTakenFromABound() {
    // 0.15 ng/mL in 10 mL are 1.5 ng, against an intercept of 7.4 ng.
    assertThat(Projects.result(example(Example.CADMIUM, "value=0.15")).beta()).isNegative();
    assertThat(Projects.result(example(Example.CADMIUM, "value=<0.15")).beta())
        .isCloseTo(1.5e-6 / 0.8841809 / 0.06, withinPercentage(1e-4));
  }

  @Test
  void aStatedBoundIsNeverUnderTheSumThatWasMeasured() {
    AirResult both = result("value=15 back=15 loq=16");

    assertThat(both.bound()).isEqualTo(both.beta()).isGreaterThan(both.loq().orElseThrow());
    assertThat(
            Projects.result(example(Example.SIMULATED_DUST, "value=<0.5 blank=-0.9;-0.8")).bound())
        .isCloseTo(1.35 / 2.4, withinPercentage(1e-9));
  }

  @Test
  void swappedWeighingsAndADilutionBelowOneGetNoVerdict() {
    assertThat(
            Projects.result(example(Example.SIMULATED_DUST, "value=-4.7")).against(1.25).verdict())
        .isEmpty();
    assertThatThrownBy(() -> benzene("extract-dilution=0.1")).isInstanceOf(RefusedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "before=0.08512 after=0.08979,",
    "before=85.12 after=89.79, above",
    "before=0 after=4.67, above"
  })
  void weighingsInGramsGetNoVerdict(String weighings, String verdict) {
    AirProject dust = example(Example.SIMULATED_DUST, weighings);
    Datasheet sheet = dust.datasheet();
    AirResult result =
        Projects.result(dust.with(sheet.with(sheet.settings().without(AirSettings.VALUE))));

    assertThat(result.against(1.25).verdict().map(LimitVerdict::id))
        .isEqualTo(Optional.ofNullable(verdict));
  }

  @Test
  void aCensoredBlankCountsAsZero() {
    assertThat(result("value=30 blank=1.2;<0.5").expanded())
        .isEqualTo(result("value=30 blank=1.2;0").expanded());
  }

  @Test
  void bothInputsOfTheBlanksShareTheirDegreesOfFreedom() {
    AirProject low = benzene("value=1 blank=0;2");

    assertThat(Projects.result(low).effectiveDof()).isCloseTo(1, within(0.05));
    assertThat(Projects.influenceNames(low))
        .contains("Δ_blank_mean", "Δ_blank_own")
        .noneMatch(name -> name.startsWith("cov(Δ"));
    assertThat(codes(low)).contains("blanks-few");
    assertThat(codes(benzene("value=1 blank=0;2;1"))).doesNotContain("blanks-few");
  }

  @Test
  void aBlankAtAnotherDilutionIsScaled() {
    assertThat(result("value=30 extract-dilution=10 blank=1;2;3 blank-dilution=5").beta())
        .isCloseTo(
            result("value=30 extract-dilution=10 blank=5;10;15").beta(), withinPercentage(1e-9));
  }

  @Test
  void aTableOfDriftIsEnteredWithTheFrontsValue() {
    AirResult result = result("value=20 back=10 drift=20=6;30=12");
    Influence drift =
        result.influences().stream()
            .filter(row -> row.stage() == Stage.DRIFT)
            .findFirst()
            .orElseThrow();

    assertThat(drift.uncertainty()).isCloseTo(30 * 0.06 / Math.sqrt(3), withinPercentage(1e-9));
  }

  @Test
  void monteCarloDrawsTheNewInputs() {
    AirEvaluation checked =
        AirEvaluation.of(
            benzene(
                "value=8 back=0.5 blank=1;3;2 extract-dilution=2 flow-after=0.17 monte-carlo=200000"));

    // The flow's 9 % in the denominator add about 2 % to the spread.
    assertThat(checked.monteCarlo().orElseThrow().simulation().uncertainty())
        .isCloseTo(checked.result().orElseThrow().uncertainty(), withinPercentage(3));
  }

  @Test
  void aModelWithoutRowsForTheNewInputsTakesTheShippedOnes() {
    AirProject shipped = benzene("value=30 extract-dilution=10 flow-after=0.15");
    AirProject older =
        Projects.withModel(shipped, rows -> rows.filter(row -> !row.name().matches("F_.*|q_stab")));

    assertThat(Projects.result(older).expanded())
        .isCloseTo(Projects.result(shipped).expanded(), withinPercentage(1e-9));
    assertThat(codes(older)).contains("model-rows-shipped");
  }

  @Test
  void theProbabilityOfExceedingIsNormal() {
    AirResult result = result("value=30");

    assertThat(result.probabilityAbove(result.beta()).orElseThrow()).isCloseTo(0.5, within(1e-12));
    assertThat(result.probabilityAbove(result.beta() + 1.96 * result.uncertainty()).orElseThrow())
        .isCloseTo(0.025, within(1e-5));
  }

  @Test
  void aLimitInPpmNeedsTheMolarMass() {
    assertThat(benzene("limit=1ppm molar-mass=78.11").settings().get(AirSettings.LIMIT))
        .isCloseTo(78.11 / 24.06, within(1e-5));
    assertThatThrownBy(() -> result("limit=1ppm")).isInstanceOf(RefusedException.class);
    assertThat(codes(benzene("limit=1ppm"))).contains("molar-mass-missing");
    assertThat(codes(example(Example.CADMIUM, "limit=1ppm molar-mass=112")))
        .contains("ppm-not-of-procedure");
  }

  @ParameterizedTest
  @CsvSource({
    "standard=oel limit=3, not-assessed",
    "standard=oel limit=3 loq=2, suitable",
    "standard=oel limit=3 loq=2 flow=200, not-assessed",
    "standard=oel limit=3 loq=2 required-upper=10, not-suitable",
    "standard=oel limit=3 loq=10, conditionally-suitable",
    "standard=oel limit=3 loq=16 required-lower=1, conditionally-suitable",
    "standard=oel limit=3 loq=10 required-lower=1, not-suitable",
    "standard=oel limit=3 loq=31, not-suitable",
    "standard=ac ac=3 loq=5, suitable",
    "standard=ac ac=3 loq=10 required-upper=10, conditionally-suitable",
    "standard=ac ac=3 loq=10 drift=60, not-suitable",
    "standard=ac ac=3 loq=31, not-suitable",
    "standard=tc ac=1 tc=3 loq=9, suitable",
    "standard=tc ac=1 tc=3 loq=11, not-assessed",
    "standard=ac-tc ac=1 tc=3 loq=3, not-assessed",
  })
  void theRangeIsRatedByItsLoqAsWell(String settings, String suitability) {
    MeasuringRange range = AirEvaluation.of(benzene("range=yes " + settings)).range().orElseThrow();

    assertThat(range.suitability().id()).isEqualTo(suitability);
  }

  @Test
  void aGivenLoqComesFirst() {
    DetectionLimits limits =
        Validation.of(benzene("limits=din-32645 loq=3")).limits().orElseThrow();

    assertThat(limits.source()).isEqualTo("given");
    assertThat(limits.loq()).isEqualTo(3);
  }
}
