package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.air.Projects.result;
import static org.plusminus.air.Projects.set;
import static org.plusminus.testing.Benzene.CONTROL;
import static org.plusminus.testing.Benzene.PUMPS;
import static org.plusminus.testing.Benzene.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.air.display.ResultViews;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Progress;
import org.plusminus.finding.Severity;
import org.plusminus.finding.SourceFile;
import org.plusminus.gum.Distribution;
import org.plusminus.gum.Input;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Benzene;

class EvidenceTest {
  /** The expected figures are exact. */
  private static final Percentage ROUNDING = withinPercentage(1e-8);

  @TempDir Path folder;

  private AirProject benzene(String sheets) {
    return new AirProject(
        DatasheetReader.read(Benzene.with(sheets, folder), Settings.NONE),
        ModelReader.shipped(),
        Settings.NONE);
  }

  private static Term term(AirProject project, String name) {
    return result(project).influences().stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow()
        .term();
  }

  private static List<String> codes(AirProject project) {
    return Projects.findings(project).stream().map(Finding::code).toList();
  }

  @Test
  void withoutEvidenceNearlyAllRestsOnDefaults() {
    AirResult result = result(benzene(""));
    assertThat(result.origins())
        .containsOnlyKeys(Origin.values())
        .containsEntry(Origin.LABORATORY, 0.0);
    assertThat(ResultViews.defaults(result).toString())
        .startsWith("Defaults make up 99.85 % of the variance")
        .contains("c_drift");
  }

  @Test
  void controlAndPumpsGiveTheirRootMeanSquaresUnderTheOldNames() {
    AirProject project = benzene(CONTROL + PUMPS);
    assertThat(Projects.influenceNames(project)).isEqualTo(Projects.influenceNames(benzene("")));
    assertThat(term(project, "c_drift").uncertainty()).isCloseTo(0.05 / Math.sqrt(2), ROUNDING);
    assertThat(term(project, "c_drift").input())
        .isEqualTo(new Input("c_drift", Distribution.NORMAL, 12));
    assertThat(term(project, "q_stab").uncertainty()).isCloseTo(0.02, ROUNDING);
    assertThat(term(project, "q_stab").input())
        .isEqualTo(new Input("q_stab", Distribution.NORMAL, 10));
    assertThat(term(project, "q_stab").origin()).isEqualTo(Origin.DATA);
    assertThat(result(project).beta()).isEqualTo(result(benzene("")).beta());
    assertThat(codes(project)).contains("evidence-used").doesNotContain("evidence-few-values");
  }

  @Test
  void aTypedDriftWinsAndTheTableIsNamed() {
    AirProject project = set(benzene(CONTROL), "drift=2");
    assertThat(result(project).uncertainty())
        .isEqualTo(result(set(benzene(""), "drift=2")).uncertainty());
    assertThat(term(project, "c_drift").origin()).isEqualTo(Origin.LABORATORY);
    assertThat(codes(project)).contains("evidence-overruled").doesNotContain("evidence-used");
  }

  @Test
  void aRowOfTheLaboratoryWinsButALossStillBounds() {
    ModelRow own =
        new ModelRow(
            "s_storage", true, 0.01, null, "", "SOP 4", Distribution.NORMAL, Location.NOWHERE);
    AirProject project = Projects.adding(benzene(storage(80)), own);
    assertThat(term(project, "s_storage").uncertainty()).isEqualTo(0.01);
    assertThat(term(project, "s_storage").stage()).isEqualTo(Stage.STORAGE);
    assertThat(result(project).qualifier()).isEqualTo(Qualifier.MORE);
    assertThat(codes(project)).contains("evidence-overruled", "storage-loss");
  }

  @Test
  void aRowThatIsOffIsNamedAndGivesWayToEvidenceOrATypedFigure() {
    UnaryOperator<AirProject> off =
        project ->
            Projects.withModel(
                project,
                rows ->
                    rows.map(
                        row ->
                            row.name().matches("c_drift|q_stab")
                                ? row.switchedOff("in q_cal")
                                : row));
    AirProject bare = off.apply(benzene(""));
    assertThat(Projects.influenceNames(bare)).doesNotContain("c_drift", "q_stab");
    assertThat(codes(bare)).contains("model-row-off").doesNotContain("model-row-missing");
    assertThat(term(set(bare, "drift=3"), "c_drift").uncertainty())
        .isCloseTo(0.03 / Math.sqrt(3), ROUNDING);
    assertThat(term(set(bare, "flow-after=0.195"), "q_change").origin()).isEqualTo(Origin.DATA);
    AirProject measured = off.apply(benzene(CONTROL + PUMPS));
    assertThat(result(measured).uncertainty())
        .isEqualTo(result(benzene(CONTROL + PUMPS)).uncertainty());
    assertThat(codes(measured)).contains("evidence-for-row-off").doesNotContain("model-row-off");
  }

  @Test
  void aReportOfFormatOneKeepsSuchARowWithTheSampler() {
    AirProject project =
        set(
            Projects.adding(benzene(""), Projects.relativeRow("s_storage", 3)),
            "range=yes standard=oel limit=3");
    AirEvaluation old = AirEvaluation.of(project, Progress.NONE, Rules.OF_FORMAT_1);
    assertThat(
            List.of(old.result().orElseThrow(), old.range().orElseThrow().points().get(0).result()))
        .allSatisfy(
            result ->
                assertThat(result.stages())
                    .containsKey(Stage.SAMPLER)
                    .doesNotContainKey(Stage.STORAGE));
  }

  @Test
  void aSamplesOwnFlowsStillWidenThePumps() {
    AirProject project = set(benzene(PUMPS), "flow=0.205 flow-after=0.195");
    assertThat(result(project).influences())
        .filteredOn(row -> row.name().equals("q_stab"))
        .singleElement()
        .satisfies(row -> assertThat(row.uncertainty()).isCloseTo(0.005, ROUNDING));
    assertThat(term(set(benzene(""), "flow-after=0.199"), "q_stab").origin())
        .isEqualTo(Origin.DEFAULT);
    assertThat(term(set(benzene(""), "flow-after=0.15"), "q_stab").origin()).isEqualTo(Origin.DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "94,,0.06,NONE",
    "106,,0.06,NONE",
    "90,,0.1,NONE",
    "89,,0.11,MORE",
    "115,,0.15,NONE",
    "80,5,0.05,NONE",
    "94,40,0.12,MORE"
  })
  void storageGivesAHalfWidthAndOnlyALossBounds(
      int end, String days, double halfWidth, Qualifier qualifier) {
    AirProject project = set(benzene(storage(end)), "storage-days=" + Objects.toString(days, ""));
    assertThat(term(project, "s_storage").uncertainty())
        .isCloseTo(halfWidth / Math.sqrt(3), ROUNDING);
    assertThat(result(project).stages()).containsKey(Stage.STORAGE);
    assertThat(result(project).qualifier()).isEqualTo(qualifier);
    assertThat(codes(project).contains("storage-gain")).isEqualTo(end == 115);
    assertThat(codes(project).contains("storage-extrapolated")).isEqualTo("40".equals(days));
  }

  @Test
  void aLargerGainAtAnotherSettingHidesNoLoss() {
    AirProject project =
        benzene(
            "[Storage]\nSetting,Day,MV1,MV2\n,0,99,101\n5 °C,10,119,121\n23 °C,5,93,95\n23°c,10,87,89\n");
    assertThat(term(project, "s_storage").uncertainty()).isCloseTo(0.2 / Math.sqrt(3), ROUNDING);
    assertThat(codes(project)).contains("storage-loss", "storage-gain");
  }

  @ParameterizedTest
  @CsvSource({
    "value=32.08 limit=100,UNDECIDED,false",
    "value=32.08 limit=1,ABOVE,false",
    "value=5 loq=16 limit=100,UNDECIDED,true",
    "value=15 loq=16 limit=0.01,UNDECIDED,true",
    "value=<16 limit=0.01,UNDECIDED,true",
    "value=n.d. limit=100,UNDECIDED,true"
  })
  void aLossIsNeverBelowAndLeavesNoBoundUnderTheLoq(
      String settings, LimitVerdict verdict, boolean open) {
    AirEvaluation all = AirEvaluation.of(set(benzene(storage(80)), settings));
    AirResult result = all.result().orElseThrow();
    assertThat(all.judgement().orElseThrow().verdict()).contains(verdict);
    assertThat(result.qualifier()).isEqualTo(Qualifier.MORE);
    assertThat(result.bound()).isEqualTo(open ? 0 : result.beta());
  }

  @Test
  void noRandomSampleOfABatchIsBelowAfterALoss() {
    Random random = new Random(15);
    List<Sample> samples =
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    new Sample(
                        "s" + i,
                        70 * random.nextDouble() - 2,
                        null,
                        null,
                        null,
                        Location.NOWHERE,
                        List.of(),
                        new SampleDetails(
                            false,
                            List.of(Qualifier.values()).get(random.nextInt(3)),
                            Qualifier.NONE,
                            random.nextBoolean() ? null : 20 * random.nextDouble(),
                            Qualifier.NONE,
                            null,
                            random.nextBoolean() ? null : 0.198,
                            false)))
            .toList();
    AirProject project =
        set(benzene(CONTROL + PUMPS + storage(80)), "limit=4 loq=10 blank=0.5;0.7")
            .with(new Batch(SourceFile.NONE, samples));
    assertThat(AirEvaluation.of(project).samples())
        .hasSize(500)
        .allSatisfy(
            row -> {
              assertThat(row.verdict()).isIn(LimitVerdict.UNDECIDED, LimitVerdict.ABOVE);
              assertThat(row.result().qualifier()).isEqualTo(Qualifier.MORE);
              assertThat(row.result().origins().values().stream().mapToDouble(share -> share).sum())
                  .isCloseTo(100, ROUNDING);
            });
  }

  @Test
  void aLossThatTheLineMakesLightOfMustFitUnderTheLimit() {
    AirResult result = result(benzene(Benzene.EARLY_LOSS));
    // Day 3 has 85 % of day 0.
    double withLoss = (result.beta() + result.expanded()) / 0.85;
    assertThat(result.qualifier()).isEqualTo(Qualifier.NONE);
    assertThat(result.against(1.001 * withLoss).verdict()).contains(LimitVerdict.BELOW);
    assertThat(result.against(0.999 * withLoss).verdict()).contains(LimitVerdict.UNDECIDED);
    assertThat(result.against(0.999 * withLoss).sentence().toString()).contains("storage test");
  }

  @Test
  void anEarlyLossCountsBetweenTheDaysOfTheTest() {
    // Day 3 has lost 15 %, so day 2.5 has lost 12.5 %, and day 1.5 only 7.5 %.
    AirProject project = benzene(Benzene.EARLY_LOSS);
    assertThat(codes(set(project, "storage-days=2.5"))).contains("storage-not-linear");
    assertThat(codes(set(project, "storage-days=1.5"))).doesNotContain("storage-not-linear");
  }

  @Test
  void aLossMeetsNoRange() {
    AirProject project = set(benzene(storage(88)), "range=yes standard=oel limit=3.25 loq=1");
    MeasuringRange range = AirEvaluation.of(project).range().orElseThrow();
    assertThat(range.points())
        .allMatch(
            point ->
                point.result().qualifier() == Qualifier.MORE
                    && point.result().relativeExpanded() < point.required());
    assertThat(range.meets()).isFalse();
    assertThat(range.suitability()).isEqualTo(Suitability.NOT_SUITABLE);
    assertThat(range.verdict().toString()).contains("lower bound");
    assertThat(AirEvaluation.of(set(project, "storage-days=7")).range().orElseThrow().suitability())
        .isEqualTo(Suitability.SUITABLE);
  }

  @Test
  void monteCarloDrawsTheEvidence() {
    AirEvaluation all =
        AirEvaluation.of(set(benzene(CONTROL + PUMPS + storage(91)), "monte-carlo=200000"));
    // The model is not quite linear, and 200 000 draws give u to 0.2 %.
    assertThat(all.monteCarlo().orElseThrow().simulation().uncertainty())
        .isCloseTo(all.result().orElseThrow().uncertainty(), withinPercentage(1));
  }

  /** The lines through OSHA's recoveries are NumPy's polyfit; OSHA's own figures are not used. */
  @Test
  void ethyleneOxideLosesTooMuch() {
    AirProject project =
        new AirProject(Example.ETHYLENE_OXIDE.read(), ModelReader.shipped(), Settings.NONE);
    List<Storage.Series> series =
        Validation.of(project).evidence().storage().orElseThrow().series();
    assertThat(series).extracting(Storage.Series::count).containsExactly(17, 15);
    assertThat(series.get(0).change()).isCloseTo(-0.2393504331675, ROUNDING);
    assertThat(series.get(1).change()).isCloseTo(-0.2321706443000, ROUNDING);
    assertThat(result(project).statement().toString()).startsWith("β > ");
    assertThat(Projects.findings(project))
        .filteredOn(each -> each.severity() == Severity.WARNING)
        .extracting(Finding::code)
        .containsExactly("storage-loss");
    assertThat(result(set(project, "storage-days=7")).qualifier()).isEqualTo(Qualifier.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    [Control];Target value,MV1;20,20.5;20,19.5 | evidence-few-values
    [Control];Target value,MV1,MV2;20,20,20 | evidence-without-scatter
    [Control];Target value,MV1,MV2;20,20.5,19;,20,21 | evidence-row-incomplete
    [Storage];Day,MV1,Left out;0,99,spilt | evidence-without-values
    [Control];Target value,MV1;0,0.1 | evidence-not-positive
    [Control];Target value,MV1;20,5100 | evidence-value-far
    [Pumps];Flow before,Flow after;2,0 | evidence-not-positive
    [Pumps];Flow before,Flow after;2,1.9;2, | evidence-row-incomplete
    [Pumps];Flow before,Flow after;2,1950 | evidence-value-far
    [Storage];Day,MV1,MV2;0,99,98;,70,71 | storage-day-invalid
    [Storage];Day,MV1,MV2,MV3;7,99,98,97 | storage-no-line
    [Storage];Day,MV1,MV2;0,0,-1;7,-5,-6 | storage-no-line
    [Storage];Day,MV1,MV2;0,10,100;7,8,99 | storage-scatters
    [Storage];Day,MV1,MV2;0,99,101;3,84,86;7,84,86;14,84,86;28,85,87 | storage-not-linear
    [Notes];none | storage-days-unused
    """)
  void namesWhatIsWrong(String sheet, String code) {
    AirProject project = benzene(sheet.replace(';', '\n'));
    assertThat(codes(sheet.contains("Notes") ? set(project, "storage-days=7") : project))
        .contains(code);
  }

  @Test
  void dustHasNoDriftAndSaysSo() {
    Measurements evidence = benzene(CONTROL + PUMPS).datasheet().current();
    AirProject dust =
        Projects.withRows(
            Projects.clean(Procedure.GRAVIMETRY),
            DataTable.CONTROL,
            none -> evidence.control().stream());
    dust = Projects.withRows(dust, DataTable.PUMPS, none -> evidence.pumps().stream());
    assertThat(codes(dust)).contains("table-ignored");
    assertThat(Projects.influenceNames(dust)).doesNotContain("c_drift");
    assertThat(term(dust, "q_stab").uncertainty()).isCloseTo(0.02, ROUNDING);
  }
}
