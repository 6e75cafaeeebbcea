package org.plusminus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.testing.AirCase;
import org.plusminus.testing.Run;

class AirCommandsTest {
  private static final Path BENZENE = Path.of("sample-datasheets/examples/benzene.xlsx");
  private static final Path BARE = AirCase.FOLDER.resolve("benzene.xlsx");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.plusminus.testing.AirCase#all")
  void eachCaseAgreesAndRaisesOnlyWarningsWithACause(AirCase example) {
    Run run = Run.of("calculate", example.datasheet(), example.options(), "--json");
    List<String> warnings =
        run.json()
            .get("findings")
            .valueStream()
            .filter(finding -> finding.get("severity").asText().equals("warning"))
            .map(finding -> finding.get("code").asText())
            .toList();

    example.assertAgrees(run);
    assertThat(warnings)
        .containsExactlyInAnyOrderElementsOf(
            switch (example.toString()) {
              // OSHA's recoveries dip at the middle level, and no model row is for 1 mL.
              case "benzene.xlsx" -> List.of("recovery-lack-of-fit", "nearest-model-row");
              // 101 stands beside 110, 110, 110, 110 and 112.
              case "cadmium-furnace.xlsx" -> List.of("outlier-suspected");
              default -> List.of();
            });
  }

  @Test
  void plainOutputIsAStatementAndTablesWithFindingsOnStandardError() {
    Run run = Run.of("calculate", BENZENE, "--value 32,08 --limit 3.25");

    assertThat(run.out())
        .contains("β = (3.23 ± 0.46) mg/m³, k = 1.96", "Undecided", "c_drift")
        .containsPattern("β +3\\.228 ")
        .containsPattern("β +14\\.3 ");
    assertThat(run.err()).contains("Warning [nearest-model-row] Extraction: ");
    assertThat(Run.of("calculate", BENZENE, "--value 32.08 --language de").out())
        .contains("β = (3,23 ± 0,46) mg/m³, k = 1,96");
  }

  @Test
  void anOptionWinsOverTheDatasheet() {
    JsonNode usual = Run.of("calculate", BENZENE, "--value 32.08 --json").json();
    JsonNode doubled = Run.of("calculate", BENZENE, "--value 64.16 --flow 0.4 --k 2 --json").json();

    assertThat(doubled.at("/results/0/beta").asDouble())
        .isCloseTo(usual.at("/results/0/beta").asDouble(), withinPercentage(1e-10));
    assertThat(doubled.at("/results/0/k").asDouble()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--flow 0.2",
        "--value",
        "--value abc",
        "--value 1 --value 2",
        "--value 1 --colour red",
        "--value 1 extra.xlsx",
        "--value 1 --procedure icp",
        "--value 1 --humidity --no-humidity",
        "--value 1 --report report.pdf",
        "--value 1 --language fr",
        "--value 1 --flow=",
        "--value 1 --k abc"
      })
  void wrongUsageExitsWith2AndStillPrintsJson(String options) {
    Run run = Run.of("calculate", BENZENE, "--json", options);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.codes()).containsOnly("usage");
  }

  @Test
  void anUnknownCommandOrAMissingArgumentIsWrongUsage() {
    assertThat(Run.of("compute").exit()).isEqualTo(2);
    assertThat(Run.of("calculate --value 1").exit()).isEqualTo(2);
    assertThat(Run.of("calculate", BARE, "--value 1").err()).contains("--flow, --duration");
    assertThat(Run.of("range", BENZENE, "--standard tc --ac 1").err()).contains("needs --tc");
  }

  @ParameterizedTest
  @CsvSource({
    "--value 1 --flow 0, value-not-positive",
    "--value 1 --duration -5, value-not-positive",
    "--value NaN, value-not-finite",
    "--value 1 --monte-carlo 50000001, value-out-of-range",
    "--value 1 --procedure thermodesorption, thermodesorption-unit-or-standard",
    "--value 1 --value2 2 --no-average, second-value-unused",
    "--value 1 --model absent.xlsx, file-not-found"
  })
  void refusedInputExitsWith1(String options, String code) {
    Run run = Run.of("calculate", BENZENE, options, "--json");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).contains(code);
    assertThat(run.json().path("results")).isEmpty();
    assertThat(run.err()).contains("[" + code + "]");
  }

  @Test
  void anOptionOfAnotherProcedureIsNamed() {
    assertThat(Run.of("calculate", BENZENE, "--value 32 --dilution 100 --json").codes())
        .contains("setting-ignored");
  }

  @ParameterizedTest
  @CsvSource({"none, constant, 0", "1/x, linear, 1", "1/x2, quadratic, 2"})
  void aChosenWeightingIsThatOfTheTextbook(String weighting, String variance, int power) {
    double[] x = {16.04, 32.08, 64.16};
    double[] sums = {24319.8, 49516.8, 99288};
    double[] moments = new double[5];
    for (int i = 0; i < x.length; i++) {
      double w = Math.pow(x[i], -power);
      double[] parts = {6 * w, 6 * w * x[i], 6 * w * x[i] * x[i], w * sums[i], w * x[i] * sums[i]};
      Arrays.setAll(moments, j -> moments[j] + parts[j]);
    }

    JsonNode line =
        Run.of("check", BENZENE, "--json --weighting", weighting).json().at("/calibrations/0");

    assertThat(line.get("variance").asText()).isEqualTo(variance);
    assertThat(line.get("slope").asDouble())
        .isCloseTo(
            (moments[0] * moments[4] - moments[1] * moments[3])
                / (moments[0] * moments[2] - moments[1] * moments[1]),
            withinPercentage(1e-9));
  }

  @Test
  void checkGivesRegressionsAndFindingsWithoutAValue() {
    Run passed = Run.of("check", BARE, "--json");
    Run refused = Run.of("check", BARE, "--procedure thermodesorption --json");

    assertThat(passed.exit()).isZero();
    assertThat(passed.codes()).contains("humidity-no-data", "temperature-no-data");
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.json().at("/recovery/n").asInt()).isEqualTo(18);
    assertThat(refused.json().at("/findings/0/where").asText()).isEqualTo("Method!B3");
  }

  @Test
  void aNegativeVerdictOnTheRangeIsStillDone() {
    Run run =
        Run.of(
            "range", BENZENE, "--standard oel --limit 3.25 --drift 30 --monte-carlo 200000 --json");

    assertThat(run.exit()).isZero();
    assertThat(run.json().get("results").findValuesAsText("meets"))
        .containsExactly("true", "false", "false", "false");
    assertThat(run.json().get("results").findValuesAsText("requiredU"))
        .containsExactly("50.0", "30.0", "30.0", "30.0");
    assertThat(run.json().get("results").findValues("monteCarlo")).hasSize(4);
    assertThat(run.json().at("/range/holds/0/high").asDouble())
        .isCloseTo(1.625, withinPercentage(1e-10));
  }

  @Test
  void monteCarloRepeatsForASeed() {
    Function<String, JsonNode> draw =
        seed ->
            Run.of("calculate", BENZENE, "--value 32.08 --json --monte-carlo 200000 --seed", seed)
                .json()
                .at("/results/0/monteCarlo");

    assertThat(draw.apply("5")).isEqualTo(draw.apply("5")).isNotEqualTo(draw.apply("6"));
    // The second-order terms of a quotient add about 0.3 %, and 200,000 draws scatter by 0.15 %.
    assertThat(draw.apply("5").get("u").asDouble()).isCloseTo(0.23509, withinPercentage(1));
  }

  @Test
  void aReportReplacesAFileOnlyWhenForcedAndNeverAnInput() throws IOException {
    Path report = Files.writeString(folder.resolve("report.xlsx"), "old");
    Path datasheet = Files.copy(BENZENE, folder.resolve("benzene.xlsx"));

    assertThat(Run.of("calculate", datasheet, "--value 32 --report", report).exit()).isEqualTo(1);
    assertThat(report).hasContent("old");
    assertThat(
            Run.of("calculate", datasheet, "--value 32 --force --json --report", datasheet).codes())
        .contains("output-is-input");
    assertThat(datasheet).hasSameBinaryContentAs(BENZENE);
    assertThat(Run.of("calculate", datasheet, "--value 32 --force --report", report).exit())
        .isZero();
    assertThat(Run.of("verify", report, "--json").json().get("agrees").asBoolean()).isTrue();
    assertThat(Run.of("verify", datasheet).exit()).isEqualTo(1);
  }

  @Test
  void everyCommandHasHelpInBothLanguages() {
    assertThat(Run.of("--version").out()).matches("Plusminus \\d+\\.\\d+\\.\\d+\\s+");
    List<String> commands =
        Run.of("--help")
            .out()
            .lines()
            .filter(line -> line.matches("  [a-z].*"))
            .map(line -> line.strip().split(" ", -1)[0])
            .toList();

    assertThat(commands).contains("calculate", "check", "range", "batch", "verify");
    for (String command : commands) {
      assertThat(Run.of(command, "--help").out()).contains("Usage: plusminus " + command, "--json");
      assertThat(Run.of(command, "--help --language de").out())
          .contains("Aufruf: plusminus " + command);
    }
  }

  @Test
  void aConsoleWithoutGreekLettersGetsThemSpelledOut() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PrintWriter console = Terminal.writer(bytes, StandardCharsets.ISO_8859_1)) {
      console.print("β = (3 ± 1) mg/m³");
    }

    assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).isEqualTo("beta = (3 ± 1) mg/m³");
  }
}
