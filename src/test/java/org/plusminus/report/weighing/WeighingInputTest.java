package org.plusminus.report.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Progress;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.testing.Run;

/** Tables with something wrong or missing. The masses are invented. */
class WeighingInputTest {
  private static final String HEAD =
      "laboratory,filter,kind,pilot_before_mg,pilot_after_mg,first_mg,second_mg,third_mg,level,exclude,pm_mass_mg,fourth_mg\n";
  private static final String ROWS =
      """
      P,A1,loaded,140.010,139.990,140.004,140.008
      P,A2,loaded,141.010,140.990,140.990,140.996
      P,A10,blank,142.000,142.004,142.004,142.008
      P,A11,blank,143.000,143.002,142.994,142.998
      Q,B1,loaded,144.010,143.990,144.012,144.016
      Q,B2,loaded,145.010,144.990,145.002,145.008
      Q,B10,blank,146.000,146.004,146.000,145.996
      Q,B11,blank,147.000,147.002,147.006,147.010
      R,C1,loaded,148.010,147.990,147.990,147.996
      R,C2,loaded,149.010,148.990,149.012,149.016
      R,C10,blank,150.000,150.004,150.010,150.016
      R,C11,blank,151.000,151.002,151.000,151.004
      """;

  @TempDir Path folder;

  @Test
  void aSoundTableDrawsNoFinding() throws IOException {
    Run run = run(ROWS);
    assertThat(run.codes()).isEmpty();
    double variance =
        2 * 0.0084 * 0.0084 + (0.020 * 0.020 + 0.004 * 0.004) / 12 + 0.060 * 0.060 / 3;
    assertThat(run.json().at("/filters/0/en").asDouble())
        .isCloseTo(0.006 / (2 * Math.sqrt(variance)), withinPercentage(1e-8));
    assertThat(run.json().at("/levels/1/laboratories").findValues("filters"))
        .map(codes -> codes.get(0).asText())
        .containsExactly("A2", "B2", "C2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q,B2,              | Q,b1,                          | 1 | filter-repeated    | B7
          Q,B2,              | Q,A2,                          | 0 | filter-code-shared | B7
          B2,loaded          | B2,lodaed                      | 1 | kind-unknown       | C7
          B2,loaded          | B2,                            | 1 | cell-empty         | C7
          145.002            | -145.002                       | 1 | mass-out-of-range  | F7
          145.002            | 0                              | 1 | mass-out-of-range  | F7
          145.002            | 1e300                          | 1 | mass-out-of-range  | F7
          145.002            | 145.0o2                        | 1 | not-a-number       | F7
          145.002,145.008    | 145.002,                       | 0 | weighing-missing   | B7
          145.002,145.008    | -,n.a.                         | 0 | weighing-missing   | B7
          145.010,144.990    | 145.010,                       | 0 | pilot-mass-missing | B7
          145.010,144.990    | 145.010,154.990                | 0 | mass-implausible   | B7
          145.002,145.008    | 145.002,145.063                | 0 | repeat-criterion   | B7
          146.000,145.996    | 146.000,145.959                | 0 | repeat-criterion   | B8
          145.002,145.008    | 145.102,145.008,145.002        | 0 | weighing-repeated  | B7
          145.002,145.008    | 145.102,145.108                | 0 | en-exceeded        | B7
          146.000,145.996    | 146.000,145.996,,,,1.2         | 0 | blank-with-loading | B8
          B2,loaded          | B2,blank                       | 0 | level-mixed        | B7
          145.002,145.008    | 145.002,145.008,,x             | 0 | level-missing      | B2
          145.002,145.008    | 145.002,145.008,,,x            | 0 | reason-missing     | J7
          P,A1,              | PP,A1,                         | 0 | lone-filter        | B2
          R,C11,             | S,C11,                         | 0 | sets-unequal       | B10
          """)
  void aFaultIsNamedAtItsCell(String good, String bad, int exit, String code, String cell)
      throws IOException {
    Run run = run(ROWS.replace(good, bad));
    assertThat(places(run, code)).first().isEqualTo(cell);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void allErrorsComeTogetherInTheOrderOfTheRows() throws IOException {
    Run run =
        run(ROWS.replace("R,C2,", "R,C1,").replace("145.002", "oops").replace("A2,loaded", "A2,?"));
    assertThat(run.json().get("findings").findValuesAsText("where"))
        .containsExactly("C3", "F7", "B11");
  }

  @Test
  void weighingsExactlyAtTheCriterionMeetIt() throws IOException {
    Run run =
        run(
            ROWS.replace("145.002,145.008", "144.970,145.030")
                .replace("146.000,145.996", "146.020,145.980"));
    assertThat(run.codes()).doesNotContain("repeat-criterion");
    assertThat(run.json().get("proposals")).isEmpty();
  }

  @Test
  void theLastTwoOfThreeWeighingsCount() throws IOException {
    JsonNode filter =
        run(ROWS.replace("140.004,140.008", "140.104,140.004,140.008")).json().at("/filters/0");
    assertThat(filter).isEqualTo(run(ROWS).json().at("/filters/0"));
  }

  @Test
  void theLastTwoOfFourWeighingsCount() throws IOException {
    Run run = run(ROWS.replace("140.004,140.008", "140.204,140.104,140.004,,,,140.008"));
    assertThat(run.json().at("/filters/0")).isEqualTo(run(ROWS).json().at("/filters/0"));
  }

  @Test
  void theFiltersThatWereSwappedIn2025AreFound() throws IOException {
    String swapped =
        Files.readString(Path.of("sample-datasheets/examples/weighing-rivm-2025.csv"))
            .replace("144.485,144.474,144.462", "144.485,146.437,146.425")
            .replace("146.515,146.437,146.425", "146.515,144.474,144.462");
    Run run =
        Run.of("weighing", Files.writeString(folder.resolve("swapped.csv"), swapped), "--json");
    assertThat(places(run, "filters-swapped")).containsExactly("B182");
    assertThat(run.err()).contains("RIVM seems to have swapped G25 and G26", "-1.03");
  }

  @Test
  void twoWildResultsAreNotASwap() throws IOException {
    assertThat(
            run(ROWS.replace("140.004,140.008", "141.304,141.308")
                    .replace("140.990,140.996", "139.690,139.696"))
                .codes())
        .contains("en-exceeded")
        .doesNotContain("filters-swapped");
  }

  @Test
  void oneLaboratoryGetsItsScoresAndNoPrecision() throws IOException {
    Run run = run(only("P,.*"));
    assertThat(places(run, "one-laboratory")).containsExactly("B2");
    assertThat(run.json().get("filters")).hasSize(4);
    assertThat(run.json().get("U").isNull()).isTrue();
    assertThat(run.json().at("/precision/all").isNull()).isTrue();
  }

  @Test
  void withoutBlanksThereIsNoU() throws IOException {
    Run run = run(only(".*loaded.*"));
    assertThat(run.codes()).containsExactly("set-missing");
    assertThat(run.json().get("U").isNull()).isTrue();
    assertThat(run.json().at("/precision/loaded"))
        .isEqualTo(run(ROWS).json().at("/precision/loaded"));
  }

  @ParameterizedTest
  @CsvSource({
    "'P,A1,.*', one-laboratory",
    "'.,.1,.*', set-too-small",
    "'[PQ],.*', two-laboratories"
  })
  void theSmallestTablesStillGiveAReport(String rows, String code) throws IOException {
    Path report = folder.resolve("report.xlsx");
    assertThat(run(only(rows), "--report", report).codes()).contains(code);
    assertThat(Run.of("verify", report).exit()).isZero();
  }

  @Test
  void perfectAgreementGivesZerosAndNoOutliers() throws IOException {
    Run run =
        run(
            ROWS.replaceAll("(?m)(\\d{3})\\.\\d+,[\\d.,]+$", "$1.1,$1.3,$1.2,$1.2"),
            "--report",
            folder.resolve("report.xlsx"));
    assertThat(run.codes()).isEmpty();
    assertThat(run.json().get("U").asDouble(1)).isBetween(0.0, 1e-12);
    assertThat(run.json().get("levels").findValues("tests")).allMatch(JsonNode::isEmpty);
  }

  @Test
  void aFilterThatIsLeftOutMovesNoOtherToAnotherLevel() throws IOException {
    Run run = run(ROWS.replace("144.012,144.016", "torn,,,,torn in the post"));
    assertThat(run.exit()).isZero();
    assertThat(run.json().at("/levels/1")).isEqualTo(run(ROWS).json().at("/levels/1"));
    assertThat(run.json().at("/leftOut/0/reason").asText()).isEqualTo("torn in the post");
  }

  @Test
  void namedLevelsMayHoldSeveralFiltersOfALaboratory() throws IOException {
    Run run = run(ROWS.replaceAll("(?m)^.*,(loaded|blank),.*$", "$0,,$1"));
    assertThat(run.codes()).containsExactly("level-shared");
    assertThat(run.json().get("levels").findValuesAsText("level"))
        .containsExactly("blank", "loaded");
  }

  @Test
  void caseAndSpacesMakeNoSecondLaboratory() throws IOException {
    assertThat(run(ROWS.replace("Q,B2", "q ,B2")).out()).isEqualTo(run(ROWS).out());
  }

  @Test
  void gramsNeedTheirUnitInTheHeading() throws IOException {
    String grams = ROWS.replaceAll("(\\d{3})\\.(\\d{3})", "0.$1$2");
    assertThat(places(run(grams), "mass-unusual")).containsExactly("B2");
    Path file = Files.writeString(folder.resolve("grams.csv"), HEAD.replace("_mg", " [g]") + grams);
    assertThat(Run.of("weighing", file, "--json").json().get("filters"))
        .isEqualTo(run(ROWS).json().get("filters"));
  }

  @Test
  void nothingToEvaluateAndTooMuchAreRefused() throws IOException {
    assertThat(run(only("P,.*"), "--exclude P").codes()).containsExactly("no-filters");
    String many =
        IntStream.range(0, 201)
            .mapToObj(i -> "L" + i + ",F" + i + ",blank,90,90,90,90\n")
            .collect(Collectors.joining());
    assertThat(places(run(many), "too-many-laboratories")).containsExactly("B202");
  }

  @Test
  void roomLogsAreHeldAgainstTheirLimits() throws IOException {
    String log =
        "laboratory,time,temperature,humidity\nP,2025-03-30 08:00,19,45\np,2025-03-30 09:00,21,50\nQ,2025-03-30 08:00,20,47\nQ,2025-03-30 09:00,20,50.5\nRR,,20,\n";
    Path rooms = Files.writeString(folder.resolve("rooms.csv"), log);
    Run run = run(ROWS, "--rooms", rooms);
    assertThat(run.codes())
        .containsExactly("room-outside-limits", "room-unknown", "room-not-logged");
    assertThat(places(run, "room-outside-limits")).containsExactly("D5");
    assertThat(run(ROWS, "--rooms", rooms, "--humidity-max 55").codes())
        .doesNotContain("room-outside-limits");
    assertThat(run(ROWS, "--temperature-min 22").codes()).containsExactly("limits-reversed");
    Files.writeString(rooms, log.replace("20,47", "-999,147"));
    assertThat(run(ROWS, "--rooms", rooms).codes())
        .containsExactly("temperature-out-of-range", "humidity-out-of-range");
  }

  private static String only(String pattern) {
    return ROWS.lines().filter(row -> row.matches(pattern)).collect(Collectors.joining("\n"));
  }

  private static List<String> places(Run run, String code) {
    return run.json().get("findings").findParents("code").stream()
        .filter(finding -> finding.get("code").asText().equals(code))
        .map(finding -> finding.get("where").asText())
        .toList();
  }

  private Run run(String rows, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("weighings.csv"), HEAD + rows);
    return Run.of(
        Stream.concat(Stream.of("weighing", file, "--json"), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"date,time,temperature,RH%", "Datum,Uhrzeit,Temperatur,% rF", "Datum,Zeit,T,rF"})
  void aLoggersDateAndTimeMayStandApart(String headings, @TempDir Path logs) throws IOException {
    Path log =
        Files.writeString(
            logs.resolve("log.csv"), "lab," + headings + "\nA,2025-03-01,10:30,20,47\n");
    StudyProject project =
        StudyImport.read(
            StudyProject.empty(new WeighingStudy()), WeighingTables.ROOMS, log, Progress.NONE);
    assertThat(new WeighingTables().readings(project.tables().get(0)))
        .hasSize(2)
        .allSatisfy(each -> assertThat(each.time()).contains(LocalDateTime.of(2025, 3, 1, 10, 30)));
  }
}
