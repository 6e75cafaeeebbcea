package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.air.Projects.result;
import static org.plusminus.air.Projects.set;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.gum.Input;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.setting.Settings;
import org.plusminus.testing.AirCase;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;

class LevelPrecisionTest {
  private static final double[] TARGETS = {0.2, 1, 2};

  /** In percent, as DGUV Information 213-503 prints them for arsenic. The repeats are simulated. */
  private static final double[] DEVIATIONS = {11, 2.4, 1.9};

  /** Repeats with exactly that mean and standard deviation. */
  private static String row(double target, double percent, int count) {
    double step = target * percent / 100 * Math.sqrt((count - 1.0) / count);
    return "normal,"
        + target
        + IntStream.range(0, count)
            .mapToObj(i -> "," + (target + (i % 2 == 0 ? step : -step)))
            .collect(Collectors.joining())
        + "\n";
  }

  @TempDir Path folder;

  private AirProject arsenic(String moreRows) {
    String text =
        """
        [Method]
        Procedure,extraction
        Calibration unit,µg/mL
        Recovery unit,µg
        [Calibration]
        Target value,MV1,MV2,MV3
        0.1,10.01,9.99,10
        1,100.01,99.99,100
        5,500.01,499.99,500
        [Recovery]
        Condition,Target value,MV1,MV2,MV3,MV4,MV5,MV6,MV7,MV8
        """
            + row(TARGETS[0], DEVIATIONS[0], 6)
            + row(TARGETS[1], DEVIATIONS[1], 6)
            + row(TARGETS[2], DEVIATIONS[2], 6)
            + moreRows;
    Datasheet sheet =
        DatasheetReader.read(
            Sheets.save(Sheets.workbook(text), folder.resolve("a.xlsx")), Settings.NONE);
    return set(
        new AirProject(sheet, ModelReader.shipped(), Settings.NONE),
        "flow=1 duration=100 extraction-volume=1 humidity=no temperature=no precision=level");
  }

  private static Influence precision(AirProject project) {
    return result(project).influences().stream()
        .filter(row -> row.stage() == Stage.PRECISION)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("org.plusminus.testing.AirCase#byLevel")
  void agreesWithTheIndependentImplementation(AirCase example) {
    example.assertAgrees(Run.of("calculate", example.datasheet(), example.options(), "--json"));
  }

  @ParameterizedTest
  @CsvSource({"0.1,0.022", "0.2,0.022", "0.6,0.023", "1,0.024", "1.5,0.031", "2,0.038", "4,0.076"})
  void isConstantThenLinearThenProportional(String value, double deviation) {
    assertThat(precision(set(arsenic(""), "value=" + value)).uncertainty())
        .isCloseTo(deviation, withinPercentage(1e-6));
  }

  @Test
  void theVarianceFunctionStaysTheDefaultAndTheLineStaysTheSame() {
    AirProject byLevel = set(arsenic(""), "value=0.2");
    AirProject usual = set(byLevel, "precision=");
    assertThat(precision(usual).uncertainty()).isCloseTo(0.038, withinPercentage(1e-6));
    assertThat(result(usual).beta()).isEqualTo(result(byLevel).beta());
    assertThat(Projects.findings(byLevel))
        .extracting(Finding::code)
        .contains("precision-by-level")
        .doesNotContain("recovery-variance-largest");
  }

  @ParameterizedTest
  @CsvSource({"2.9,5", "3.1,7", "4.5,7"})
  void hasTheDegreesOfFreedomOfTheNearestLevel(String value, double dof) {
    AirResult result = result(set(arsenic(row(4, 2, 8)), "value=" + value));
    assertThat(result.budget().model().inputs())
        .filteredOn(input -> input.name().equals(AirEquation.PRECISION))
        .extracting(Input::dof)
        .containsExactly(dof);
  }

  @Test
  void aLevelWithoutScatterIsNamedAndGivesNoZero() {
    AirProject project = set(arsenic(row(1.5, 0, 6)), "value=1.5");
    assertThat(precision(project).uncertainty()).isCloseTo(0.031, withinPercentage(1e-6));
    assertThat(Projects.findings(project))
        .extracting(Finding::code)
        .contains("precision-level-skipped");
  }

  @Test
  void monteCarloRangeAndBatchFollowIt() {
    AirProject project =
        set(arsenic(""), "value=0.2 monte-carlo=200000 range=yes standard=oel limit=0.02");
    Sample same = new Sample("a", 0.2, null, null, null, Location.NOWHERE, List.of());
    AirEvaluation all = AirEvaluation.of(project.with(new Batch(SourceFile.NONE, List.of(same))));
    double u = all.result().orElseThrow().uncertainty();
    assertThat(all.samples().get(0).result().uncertainty()).isEqualTo(u);
    assertThat(all.range().orElseThrow().points().get(0).result().uncertainty())
        .isCloseTo(u, withinPercentage(1e-4));
    // The model is not quite linear, and 200 000 draws give u to 0.2 %.
    assertThat(all.monteCarlo().orElseThrow().simulation().uncertainty())
        .isCloseTo(u, withinPercentage(1));
  }
}
