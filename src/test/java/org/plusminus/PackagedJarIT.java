package org.plusminus;

import org.plusminus.testing.SurveyRun;
import org.junit.jupiter.params.provider.ValueSource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.testing.AirCase;
import org.plusminus.testing.Run;
import org.plusminus.testing.SamplesCase;
import org.plusminus.testing.SamplesRun;

/** The packaged jar, run from another folder and with no display. */
class PackagedJarIT {
  private static final Path BENZENE = Path.of("sample-datasheets/examples/benzene.xlsx");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource({"org.plusminus.testing.AirCase#all", "org.plusminus.testing.AirCase#samples"})
  void agreesWithTheIndependentImplementation(AirCase example) throws Exception {
    example.assertAgrees(
        Run.ofJar(
            folder, List.of(), "calculate", example.datasheet(), example.options(), "--json"));
  }

  @ParameterizedTest
  @MethodSource("org.plusminus.testing.SamplesCase#all")
  void readsATableOfRealSamples(SamplesCase example) throws Exception {
    Run run =
        Run.ofJar(
            folder,
            List.of(),
            "batch",
            example.datasheet(),
            "--samples",
            example.samples(),
            example.options(),
            "--out results.csv --json");

    example.assertAgrees(new SamplesRun(run, Files.readString(folder.resolve("results.csv"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"same", "zero"})
  void aSurveyAgreesAndItsReportVerifies(String unsampled) throws Exception {
    new SurveyRun(
            Run.ofJar(
                folder, List.of(), "survey", SurveyRun.SAMPLES, SurveyRun.methods(),
                "--json --report survey.xlsx --unsampled " + unsampled))
        .assertAgrees(unsampled);
    assertThat(Run.ofJar(folder, List.of(), "verify survey.xlsx").exit()).isZero();
  }

  @Test
  void savesAndVerifiesAReportWithoutLoadingJavaFx() throws Exception {
    Run saved =
        Run.ofJar(
            folder,
            List.of("-Xlog:class+load:file=classes.txt"),
            "calculate",
            BENZENE,
            "--value 32.08 --monte-carlo 200000 --report report.xlsx");

    assertThat(saved.out()).contains("β = (3.23 ± 0.46) mg/m³, k = 1.96");
    assertThat(saved.err().lines()).allMatch(line -> line.matches("(Warning|Note) \\[.*"));
    assertThat(
            Files.readAllLines(folder.resolve("classes.txt")).stream()
                .filter(line -> line.contains(" javafx.")))
        .isEmpty();
    assertThat(Run.ofJar(folder, List.of(), "verify report.xlsx").exit()).isZero();
  }

  @Test
  void withoutADisplayItSaysSoAndPointsToTheCommands() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"), "other systems always have a display");

    Run run = Run.ofJar(folder, List.of("-Djavafx.cachedir=" + folder.resolve("natives")));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("The window cannot open", "calculate DATASHEET")
        .doesNotContain("Exception", "\tat ");
    assertThat(folder.resolve("home/logs/plusminus.log")).isNotEmptyFile();
  }

  @Test
  void aGermanSystemWithAnOldCharsetGetsTheSameJson() throws Exception {
    AirCase example = AirCase.all().get(0);
    List<String> german =
        List.of("-Duser.language=de", "-Duser.country=DE", "-Dfile.encoding=ISO-8859-1");

    example.assertAgrees(
        Run.ofJar(
            folder,
            german,
            "calculate",
            example.datasheet(),
            example.options(),
            "--json --language de"));
  }
}
