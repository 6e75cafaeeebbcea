package org.plusminus.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plusminus.air.Projects.result;
import static org.plusminus.air.Projects.set;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.parts.Workbooks;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;

/** The model after DGUV, and a whole budget, against the figures that DGUV's methods print. */
class DguvTest {
  private static final double[] MICROGRAMS = {0.3, 10, 20};
  private static final double[] VARIATION = {3.30, 1.00, 0.37};

  @TempDir Path folder;

  private static AirProject afterDguv(Procedure procedure, String settings) {
    AirProject clean = set(Projects.clean(procedure), settings);
    return new AirProject(clean.datasheet(), ModelReader.named("dguv"), clean.given());
  }

  /** The standard uncertainty of some influences together, in percent of β. */
  private static double percentOf(AirResult result, String names) {
    double share =
        result.influences().stream()
            .filter(row -> row.name().matches(names))
            .mapToDouble(Influence::share)
            .sum();
    return 100 * result.uncertainty() / result.beta() * Math.sqrt(share / 100);
  }

  /** DGUV Information 213-554, 5.1, to the printed digit. */
  @ParameterizedTest
  @CsvSource({
    "METALS, fraction=inhalable, 8.5, 9.0",
    "METALS, fraction=respirable, 12.3, 12.6",
    "GRAVIMETRY, fraction=inhalable, 8.5, 9.0",
    "GRAVIMETRY, fraction=respirable, 12.3, 12.6",
    "EXTRACTION, particles=yes, 8.5, 9.0"
  })
  void samplingIsAsPrinted(Procedure procedure, String dust, double sampler, double withAirVolume) {
    for (SamplerChoice choice : SamplerChoice.values()) {
      AirResult result =
          result(afterDguv(procedure, dust + " duration=120 sampler=" + choice.id()));
      assertThat(percentOf(result, "s_[EA].*")).isCloseTo(sampler, within(0.05));
      assertThat(percentOf(result, "s_[EA].*|[qt]_.*")).isCloseTo(withAirVolume, within(0.05));
      assertThat(percentOf(result, "s_transport.*")).isCloseTo(2.9, within(0.05));
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyRowIsADefaultAndTheOthersAreAsInTheManual(Procedure procedure) {
    ModelData dguv = ModelReader.shipped(ShippedModel.DGUV);
    assertThat(dguv.rows(procedure))
        .allMatch(row -> row.origin() == Origin.DEFAULT)
        .noneMatch(row -> row.label().in(Language.DE).equals(row.description()))
        .containsAll(
            ModelReader.shipped().rows(procedure).stream()
                .filter(row -> !row.name().matches("q_wdh|q_cal|t_tot|s_.*"))
                .toList());
    assertThat(Projects.findings(afterDguv(procedure, "duration=120")))
        .extracting(Finding::code)
        .noneMatch(code -> code.startsWith("model-"));
  }

  @Test
  void transportCountsOnlyForDust() {
    assertThat(Projects.influenceNames(afterDguv(Procedure.EXTRACTION, "particles=no")))
        .noneMatch(name -> name.startsWith("s_"));
  }

  @Test
  void theCommandAndItsReportSayWhichShippedModelItIs() {
    String call = "calculate sample-datasheets/examples/simulated-dust.xlsx --value 2";
    Path report = folder.resolve("report.xlsx");
    assertThat(Run.of(call).out()).contains("(Model Datasheet: as shipped)");
    assertThat(Run.of(call, "--model dguv --report", report).out())
        .contains("(Model Datasheet: as shipped after DGUV Information 213-500)");
    assertThat(Workbooks.texts(Workbooks.read(report).getSheet("Model")))
        .contains("Model Datasheet: as shipped after DGUV Information 213-500");
    assertThat(AirReport.open(report).project().model()).isEqualTo(ModelReader.named("DGUV"));
    assertThat(Run.of(call, "--json --model ./dguv").codes()).containsExactly("file-not-found");
  }

  /**
   * DGUV Information 213-505, 5.1 and 5.5, prints the coefficients of variation but not the ten
   * values. These stand-ins have the target as their mean, and exactly that scatter.
   */
  private AirResult chromium(int level, String precision) {
    StringBuilder text =
        new StringBuilder(
            """
            [Method]
            Procedure,thermodesorption
            Calibration unit,µg
            Recovery unit,µg
            humidity,no
            temperature,no
            [Calibration]
            Target value,MV1,MV2,MV3
            """);
    // DGUV has no term for the calibration, so its stand-in has next to no scatter.
    for (double mass : MICROGRAMS) {
      text.append(mass + "," + repeats(1000 * mass, 0.001, 3) + "\n");
    }
    text.append("[Recovery]\nCondition,Target value,MV1,MV2,MV3,MV4,MV5,MV6,MV7,MV8,MV9,MV10\n");
    for (int i = 0; i < MICROGRAMS.length; i++) {
      double s = MICROGRAMS[i] * VARIATION[i] / 100;
      text.append("normal," + MICROGRAMS[i] + "," + repeats(MICROGRAMS[i], s, 10) + "\n");
    }
    Path file = Sheets.save(Sheets.workbook(text.toString()), folder.resolve("chromium.xlsx"));
    AirProject project =
        new AirProject(
            DatasheetReader.read(file, Settings.NONE), ModelReader.shipped(), Settings.NONE);
    return result(
        Projects.withModel(
            set(
                project,
                "flow=10 duration=120 k=2 precision=" + precision + " value=" + MICROGRAMS[level]),
            rows -> Stream.of(normal("s_sampling", 9.2), normal("s_transport", 2.9))));
  }

  private static ModelRow normal(String name, double percent) {
    return Projects.relativeRow(name, 0).withLimit(percent, true, Distribution.NORMAL, "DGUV");
  }

  /** Evenly spaced values with this mean and standard deviation. */
  private static String repeats(double mean, double s, int n) {
    double step = s / Math.sqrt(n * (n + 1) / 12.0);
    return IntStream.range(0, n)
        .mapToObj(i -> String.format(Locale.ROOT, "%.10f", mean + step * (i - (n - 1) / 2.0)))
        .collect(Collectors.joining(","));
  }

  /** Table 5 prints u_c to one decimal, and doubles that. It has no term for the recovery line. */
  @ParameterizedTest
  @CsvSource({"0, 10.2", "1, 9.7", "2, 9.7"})
  void levelByLevelChromiumIsAsPrintedButForTheRecoveryLine(int level, double printed) {
    AirResult result = chromium(level, "level");
    assertThat(percentOf(result, "ε")).isCloseTo(VARIATION[level], within(0.005));
    assertThat(percentOf(result, "ε|s_.*")).isCloseTo(printed, within(0.05));
  }

  /** Our own figures, as docs/validation.md gives them. */
  @ParameterizedTest
  @CsvSource({
    "level, 0, 20.6",
    "level, 1, 19.4",
    "level, 2, 19.3",
    "function, 0, 21.2",
    "function, 1, 19.3",
    "function, 2, 19.3"
  })
  void chromiumIsAsDocumented(String precision, int level, double expanded) {
    AirResult result = chromium(level, precision);
    assertThat(result.relativeExpanded()).isCloseTo(expanded, within(0.05));
  }
}
