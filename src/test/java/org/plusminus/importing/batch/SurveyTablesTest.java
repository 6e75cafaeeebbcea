package org.plusminus.importing.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Run;
import org.plusminus.testing.SamplesRun;
import org.plusminus.testing.SurveyRun;

/**
 * The same simulated survey in the shapes that laboratories have, and what can be wrong in them.
 */
class SurveyTablesTest {
  private static final String LONG = "sample,group,analyte,value,flow,duration\n";
  private static final String WIDE = "sample,group,Solvent A,Solvent B,flow,duration\n";
  private static final String EXPORT = "sample,analyte,value\nT1,Solvent A,0.1\nT2,Solvent A,0.1\n";
  private static final String FIELD = "sample,group,flow,duration\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(" / ", "\n"));
  }

  private SurveyRun run(String samples, Object... options) throws IOException {
    return SurveyRun.of(write("samples.csv", samples), options);
  }

  /** The fields are sample, group, type, analyte, value, back, dilution, flow and duration. */
  private static Stream<String[]> rows() throws IOException {
    return Files.readAllLines(SurveyRun.SAMPLES).stream().skip(1).map(line -> line.split(",", -1));
  }

  private static String table(String headings, Stream<String[]> rows, int... fields) {
    return rows.map(
            row -> Arrays.stream(fields).mapToObj(i -> row[i]).collect(Collectors.joining(",")))
        .distinct()
        .collect(Collectors.joining("\n", headings + "\n", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"same", "zero"})
  void aLongTableAgreesWithTheIndependentImplementation(String unsampled) throws IOException {
    SurveyRun.of(SurveyRun.SAMPLES, "--unsampled", unsampled).assertAgrees(unsampled);
  }

  @Test
  void soDoesAnExportWithAFieldSheetInOtherUnitsAndWithStandards() throws IOException {
    String export =
        table("Sample Name,Compound,Messwert,Kontrollschicht,Dil.", rows(), 0, 3, 4, 5, 6)
            + "Std 3,Solvent A,0.2,0,1\nQC,Solvent B,0.2,0,1\n";
    Stream<String[]> inMillilitres =
        rows()
            .peek(
                row ->
                    row[7] =
                        row[7].isEmpty() ? "" : new BigDecimal(row[7]).movePointRight(3).toString())
            .peek(row -> row[0] = row[0].toLowerCase(Locale.ROOT));
    Path field =
        write(
            "field.csv",
            table("Probe,Gruppe,Art,Volumenstrom [mL/min],Dauer", inMillilitres, 0, 1, 2, 7, 8));
    SurveyRun survey = run(export, "--field", field);
    survey.assertAgrees("same");
    assertThat(survey.run().json().get("passedOver").asInt()).isEqualTo(2);
  }

  @Test
  void soDoesAFieldSheetThatLeavesTheBlanksToTheExport() throws IOException {
    Path field =
        write(
            "field.csv",
            table(
                "sample,group,flow,duration", rows().filter(row -> !row[1].isEmpty()), 0, 1, 7, 8));
    run(
            table("sample,type,analyte,value,back,dilution", rows(), 0, 2, 3, 4, 5, 6),
            "--field",
            field)
        .assertAgrees("same");
  }

  @Test
  void soDoesABlockForEachCompound() throws IOException {
    StringBuilder export = new StringBuilder();
    for (String analyte : List.of("Solvent A", "Solvent B", "Solvent C")) {
      export
          .append("Compound: ")
          .append(analyte)
          .append('\n')
          .append(
              table(
                  "sample,group,type,value,back,dilution,flow,duration",
                  rows().filter(row -> row[3].equals(analyte)),
                  0,
                  1,
                  2,
                  4,
                  5,
                  6,
                  7,
                  8));
    }
    run(export.toString()).assertAgrees("same");
  }

  @Test
  void aWideTableGivesWhatTheLongOneDoes() throws IOException {
    SurveyRun wide =
        run(
            """
            sample,group,type,flow,duration,Solvent A [µg/mL],Solvent A back [µg/mL],Solvent B,Solvent C
            T1,G,,0.05,240,100,4,<0.02,
            T2,G,,0.05,200,200,,0.2,
            B1,,blank,,,2,,0.003,
            """);
    SurveyRun tall =
        run(
            """
            sample,group,type,flow,duration,analyte,value,back
            T1,G,,0.05,240,Solvent A,0.1,0.004
            T1,G,,0.05,240,Solvent B,<0.02,
            T2,G,,0.05,200,Solvent A,0.2,
            T2,G,,0.05,200,Solvent B,0.2,
            B1,,blank,,,Solvent A,0.002,
            B1,,blank,,,Solvent B,0.003,
            """);
    assertThat(wide.verdicts("groups")).isEqualTo("below, <below");
    for (String list : List.of("samples", "groups", "indices")) {
      assertThat(wide.run().json().get(list)).isEqualTo(tall.run().json().get(list));
    }
  }

  @Test
  void aBatchIsASurveyWithOneMethodAndNoGroups() {
    Path table = Path.of("sample-datasheets/examples/simulated-benzene-samples.csv");
    SurveyRun survey = SurveyRun.with(List.of("--method", SamplesRun.BENZENE), table);
    SamplesRun batch = SamplesRun.of(folder, SamplesRun.BENZENE, table);
    assertThat(survey.run().json().get("samples").findValuesAsText("U"))
        .isNotEmpty()
        .isEqualTo(batch.column("U").stream().filter(u -> !u.isEmpty()).toList());
    assertThat(survey.run().json().get("groups")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "06:00, 14:30, below",
    "06:00, 18:00, -",
    "22:00, 06:00, below",
    "18:00, 06:00, -",
    "6:00 AM, 6:00 PM, -",
    "7am, 3pm, below",
    "12:00 PM, 8:00 PM, below"
  })
  void aShiftThatIsLongerByTheClockWithholdsTheVerdict(String start, String end, String verdict)
      throws IOException {
    Path field =
        write(
            "field.csv",
            "sample,group,flow,duration,Shift start,Shift end / T1,G,0.05,240,%1$s,%2$s / T2,G,0.05,240,%1$s,%2$s"
                .formatted(start, end));
    assertThat(run(EXPORT, "--field", field).verdicts("groups")).isEqualTo(verdict);
  }

  @Test
  void wholeNumbersMayBeThoseOfAMethodThatFoundNoColumn() throws IOException {
    SurveyRun survey = run("sample,group,Solvent A,Solv. C,flow,duration / T1,G,0.1,450,0.05,480");
    assertThat(survey.codes()).contains("column-may-be-analyte");
    assertThat(survey.verdicts("indices")).doesNotContain("below");
  }

  @Test
  void aBlankMayStandUnderItsWorkerIfNoAirWentThroughIt() throws IOException {
    String samples = "sample,type,Solvent A / T1,Sample,0.1 / B1,Field blank,0.001";
    Path field = write("field.csv", FIELD + "T1,G,0.05,480 / B1,G,,");
    SurveyRun survey = run(samples, "--field", field);
    assertThat(survey.codes()).contains("blanks-subtracted").doesNotContain("tables-disagree");
    assertThat(survey.verdicts("groups")).isEqualTo("below");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cd 214.439", "111 Cd [µg/L]", "Cd111"})
  void aWideTableMayNameAnElementByItsLine(String heading) throws IOException {
    List<Object> methods =
        List.of("--method", "sample-datasheets/examples/cadmium.xlsx", "--method", SamplesRun.DUST);
    String table = "sample,%s,flow,duration / F1,5,2,480";
    double plain =
        SurveyRun.with(methods, write("a.csv", table.formatted("Cd"))).figure("samples", 0, "beta");
    assertThat(
            SurveyRun.with(methods, write("b.csv", table.formatted(heading)))
                .figure("samples", 0, "beta"))
        .isEqualTo(plain);
  }

  @Test
  void metalsAndDustShareAWideTableWithTheirOwnUnits() throws IOException {
    Path table =
        write("filters.csv", "sample,group,Cd,Dust,dilution,flow,duration / F1,G,5,2.5,10,2,480");
    List<Object> methods =
        List.of("--method", "sample-datasheets/examples/cadmium.xlsx", "--method", SamplesRun.DUST);
    String dust =
        DatasheetReader.read(SamplesRun.DUST, Settings.NONE).settings().get(AirSettings.ANALYTE);
    SurveyRun survey = SurveyRun.with(methods, table, List.of("--alias", "Dust=" + dust));
    Run alone = Run.of("calculate", SamplesRun.DUST, "--value 2.5 --flow 2 --duration 480 --json");
    assertThat(survey.figure("samples", 1, "U"))
        .isEqualTo(alone.json().at("/results/0/U").asDouble());
    assertThat(survey.figure("samples", 0, "beta")).isPositive();
    assertThat(survey.codes()).doesNotContain("not-of-procedure");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T1,G,Solvent A,0.1,0.05,240 / T2,G,solvent-a,0.1,0.05,240                                | -                      | below, below         | below        | below
          T1,G,Solvent A,0.1,0.05,480 / T1,G,Xylene,0.1,0.05,480                                   | analyte-without-method | below, -             | below        | undecided
          T1,G,Solvent A,0.1,0.05,480 / T1,G,Solvent A,0.05,0.05,480                               | result-repeated        | -, -                 | -            | -
          T1,G,Solvent A,0.1,0.05,480 / T1,G,Solvent B,0.1,0.06,480                                | sample-rows-disagree   | -, -                 | -, -         | -
          T1,G,Solvent A,0.1,0.05,480 / T1,H,Solvent B,0.1,0.05,480                                | sample-rows-disagree   | -, -                 | -, -         | -
          T1,G,Solvent A,0.1,0.05,480 / T1,,Solvent B,0.1,0.05,480                                 | -                      | below, below         | below, below | below
          T1,G,Solvent A,0.1,0.05,240 / T2,,Solvent A,0.4,0.05,240                                 | group-written-once     | below, below         | undecided    | undecided
          T1,G,Solvent A,0.1,0.05,240 / T2,dto.,Solvent A,0.4,0.02,240                             | -                      | below, above         | undecided    | undecided
          T1,J. Müller,Solvent A,0.1,0.05,240 / T2,J Mueller,Solvent A,0.1,0.05,240                | -                      | below, below         | below        | below
          T1,1.1,Solvent A,0.1,0.05,480 / T2,11,Solvent A,0.1,0.05,480                             | -                      | below, below         | below, below | below, below
          T1,G,Solvent A,0.1,0.05,480 / T1 back,-,Solvent A,0.1,0.05,480                           | sample-has-further-row | -, -                 | -            | -
          T1,G,Solvent A,0.1,0.05,480 / T1_rerun,-,Solvent A,0.4,0.05,480                          | sample-has-further-row | -, below             | -            | -
          T1,G,Solvent A,0.1,0.05,480 / T12 1:10,-,Solvent A,0.1,0.05,480                          | name-has-dilution      | below, -             | below        | below
          T1,G,Solvent A,0.1,0.05,480 / B1,Field blank,Solvent A,0.001,,                           | blanks-subtracted      | below                | below        | below
          T1,G,Solvent A,0.1,0.05,240 / T2,-,Solvent A,0.4,0.05,240                                | -                      | below, below         | below        | below
          T1,G,Solvent A,0.1,0.05,240 / T2,g,Solvent A,0.1,0.05,240 / T3,,Solvent A,0.1,0.05,240   | group-empty            | below, below, below  | below        | below
          T1,G,Solvent A,0.1,0.05,240 / T2,G,Solvent A,x,0.05,240                                  | group-incomplete       | below, -             | undecided    | undecided
          T1,G,Solvent A,0.1,0.05,240 / ,G,Solvent A,0.1,0.05,240                                  | cell-empty             | below, -             | undecided    | undecided
          T1,G,Solvent A,0.1,0.05,240 / T2,G,,0.1,0.05,240                                         | cell-empty             | below, -             | undecided    | undecided
          T1,G,Solvent A,0.1,0.05,240 / T1,G,Solvent B,0.1,0.05,240 / T2,G,Solvent A,0.1,0.05,240  | group-incomplete       | below, below, below  | below, undecided | undecided
          T1,G,Solvent A,0.1,0.05,480 / T2,H,Solvent B,0.1,0.05,480                                | index-of-fewer         | below, below         | below, below | below, below
          """)
  void whatALongTableLacksIsNamed(
      String rows, String code, String samples, String groups, String indices) throws IOException {
    check(run(LONG + rows), code, samples, groups);
    assertThat(run(LONG + rows).verdicts("indices")).isEqualTo(indices);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T1,G,0.1,0.1,0.05,240 / T2,G,0.1,,0.05,240  | not-analysed | below, below, below, - | below, undecided
          T1,G,0.1,0.1,0.05,240 / T2,G,,,0.05,240     | not-analysed | below, below, -, -     | undecided, undecided
          T1,G,0.1,x,0.05,480                         | not-a-number | below, -               | below, -
          """)
  void soIsWhatAWideTableLacks(String rows, String code, String samples, String groups)
      throws IOException {
    check(run(WIDE + rows), code, samples, groups);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T1,G,0.05,240 / T2,G,0.05,240                  | -                   | below, below    | below
          T1,G,0.05,240 / T02,G,0.05,240                 | field-data-missing  | below, -, -     | undecided
          T1,G,0.05,160 / T2,G,0.05,160 / T3,G,0.05,160  | only-in-field-data  | below, below, - | undecided
          T1,G,0.05,240 / T2,G,0.05,120 / T2,G,0.05,120  | field-data-repeated | below, -        | undecided
          T1,G,0.05,240 / T2,G,,240                      | sample-incomplete   | below, -        | undecided
          T1,G,0.05,240 / T2,G,50,240                    | sampling-implausible | below, -       | -
          """)
  void soIsWhatTheFieldDataLacks(String rows, String code, String samples, String groups)
      throws IOException {
    check(run(EXPORT, "--field", write("field.csv", FIELD + rows)), code, samples, groups);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          remark   | fine,pump failed      | column-may-count      | below, -
          valid    | yes,no                | row-invalid           | below, -
          worker   | Smith,Jones           | column-may-count      | -, -
          name     | Smith,Jones           | column-may-count      | -, -
          shift [h] | 12,12                | column-may-count      | -, -
          Arbeitszeit [h] | 12,12          | column-may-count      | -, -
          shift    | 06:00-18:00,06:00-18:00 | column-may-count    | -, -
          dilution | 1,10                  | samples-column-unused | below, -
          date     | 2026-03-02,2026-03-03 | column-may-count      | -, -
          """)
  void aFurtherColumnOfTheFieldDataMayCount(
      String heading, String cells, String code, String samples) throws IOException {
    Object[] parts = Stream.concat(Stream.of(heading), Stream.of(cells.split(","))).toArray();
    Path field =
        write(
            "field.csv",
            "sample,group,flow,duration,%s / T1,G,0.05,240,%s / T2,G,0.05,240,%s".formatted(parts));
    SurveyRun survey = run(EXPORT, "--field", field);
    assertThat(survey.codes()).contains(code);
    assertThat(survey.verdicts("samples")).isEqualTo(samples);
    assertThat(survey.verdicts("groups")).doesNotContain("below");
    if (!code.equals("row-invalid")) {
      assertThat(survey.run().err()).contains("--ignore field:E").doesNotContain("--ignore E");
      assertThat(run(EXPORT, "--field", field, "--ignore field:E").verdicts("groups"))
          .isEqualTo("below");
    }
  }

  @ParameterizedTest
  @CsvSource({"2026-03-03, below", "2026-03-04, -"})
  void aNightShiftHasTwoDates(String second, String verdict) throws IOException {
    Path field =
        write(
            "field.csv",
            "sample,group,date,flow,start,stop / T1,G,2026-03-02,0.05,22:00,02:00 / T2,G,"
                + second
                + ",0.05,02:00,06:00");
    assertThat(run(EXPORT, "--field", field).verdicts("groups")).isEqualTo(verdict);
  }

  @Test
  void theDatasheetsDurationGivesNoWeights() throws IOException {
    Path table = write("tubes.csv", "sample,group,value,air volume [L] / T1,G,3,21 / T2,G,3,3");
    Path method = folder.resolve("method.xlsx");
    Run.of("calculate", SamplesRun.BENZENE, "--value 3 --limit 10 --report", method);
    SurveyRun survey = SurveyRun.with(List.of("--method", method), table);
    assertThat(survey.codes()).contains("durations-assumed");
    assertThat(survey.verdicts("groups")).isEqualTo("-");
  }

  @Test
  void whatBothTablesGiveMustAgree() throws IOException {
    Path field = write("field.csv", FIELD + "T1,G,0.05,240 / T2,G,0.05,240 / T3,G,0.05,240");
    SurveyRun survey =
        run(
            LONG
                + "T1,G,Solvent A,0.1,0.05,240 / T2,G,Solvent A,0.1,0.1,240 / T3,H,Solvent A,0.1,, / T4,K,Solvent A,0.1,0.05,240",
            "--field",
            field);
    assertThat(survey.verdicts("samples")).isEqualTo("below, -, -, below");
    assertThat(survey.codes()).contains("tables-disagree", "not-in-field-data");
  }

  @Test
  void anAirVolumeTakesItsDurationFromTheOtherTable() throws IOException {
    double plain = run(LONG + "T1,G,Solvent A,0.1,0.05,240").figure("samples", 0, "U");
    SurveyRun survey =
        run(
            "sample,analyte,value,air volume [L] / T1,Solvent A,0.1,12",
            "--duration 100 --field",
            write("field.csv", "sample,duration / T1,240"));
    assertThat(survey.figure("samples", 0, "U")).isCloseTo(plain, withinPercentage(1e-9));
  }

  @Test
  void onlyWhatWasInTheFieldAsABlankIsSubtracted() throws IOException {
    String export =
        "sample,type,analyte,value / T1,Sample,Solvent A,0.1 / FB,Sample,Solvent A,0.002 / Blank 1,Blank,Solvent A,0.05 / T2,Blank,Solvent A,0.3";
    Path field =
        write(
            "field.csv",
            "sample,type,flow,duration / T1,sample,0.05,240 / FB,blank,, / T2,sample,0.05,240");
    SurveyRun survey = run(export, "--field", field);
    Run alone =
        Run.of(
            "calculate",
            SurveyRun.method("a"),
            "--value 0.1 --blank 0.002 --flow 0.05 --duration 240 --json");
    assertThat(survey.figure("samples", 0, "beta"))
        .isEqualTo(alone.json().at("/results/0/beta").asDouble());
    assertThat(survey.codes()).contains("blank-not-in-field-data", "tables-disagree");
  }

  @Test
  void aColumnThatMayBeAnAnalyteKeepsTheIndexOpenUntilItIsIgnored() throws IOException {
    String table =
        "sample,group,Solvent A,Solvent B,MEK,flow,duration / T1,G,0.1,0.1,0.37,0.05,480";
    assertThat(run(table).codes()).contains("column-may-be-analyte");
    assertThat(run(table).verdicts("indices")).isEqualTo("undecided");
    assertThat(run(table, "--ignore MEK").verdicts("indices")).isEqualTo("below");
  }

  @Test
  void aDilutionThatTheProcedureCannotTakeCostsTheVerdict() throws IOException {
    Path table =
        write(
            "tubes.csv",
            "sample,value,dilution,flow,duration / T1,1,1,0.033,60 / T2,1,10,0.033,60");
    SurveyRun survey =
        SurveyRun.with(
            List.of("--method", "sample-datasheets/examples/simulated-thermodesorption.xlsx"),
            table);
    assertThat(survey.run().json().at("/samples/0/findings").toString())
        .doesNotContain("not-of-procedure");
    assertThat(survey.run().json().at("/samples/1/findings").toString())
        .contains("not-of-procedure", "result-in-doubt");
  }

  @Test
  void aRowThatNamesAnAnalyteIsNotTakenForTheHeadings() throws IOException {
    String export =
        "Name,Type,Compound,Amount / T1,Sample,Solvent A,0.1 / T1,Sample,Solvent B,n.d.";
    assertThat(run(export, "--column value=Amount --flow 0.05 --duration 240").verdicts("samples"))
        .isEqualTo("below, <below");
  }

  @Test
  void anExportWithAGroupOfColumnsForEachAnalyteIsAssigned() throws IOException {
    String export =
        """
        Sample,,Solvent A Results,,,Solvent B Results,,
        Name,Type,RT,Final Conc.,Area,RT,Final Conc.,Area
        Cal 1,Cal,3.11,0.1002,385610,5.47,0.0998,127020
        T1,Sample,3.12,0.2001,770810,5.46,0.3004,377360
        """;
    SurveyRun survey =
        run(
            export,
            List.of("--column", "Solvent A=D", "--column", "Solvent B=G"),
            "--flow 0.05 --duration 240");
    assertThat(survey.verdicts("samples")).isEqualTo("below, below");
    assertThat(survey.codes()).doesNotContain("column-may-be-analyte");
  }

  @Test
  void aSavedLayoutServesBothTables() throws IOException {
    Path field = write("field.csv", "sample,Who,flow,duration / T1,G,0.05,480");
    Path layout = folder.resolve("survey.layout");
    String export = "sample,Peak,Amt / T1,Toluol,0.1";
    List<String> alias = List.of("--alias", "Toluol=solvent a");
    SurveyRun first =
        run(
            export,
            alias,
            "--column analyte=Peak --column value=Amt --column field:group=Who --field",
            field,
            "--save-layout",
            layout);
    assertThat(first.verdicts("groups")).isEqualTo("below");
    assertThat(run(export, alias, "--field", field, "--layout", layout).verdicts("groups"))
        .isEqualTo("below");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample,value,flow,duration / T1,0.1,0.05,480                   | --shift 480     | analytes-unclear
          sample,Solvent A,back,flow,duration / T1,0.1,0.05,0.05,480     | --shift 480     | shapes-mixed
          analyte,value,flow,duration / Solvent A,0.1,0.05,480           | --shift 480     | column-missing
          sample,analyte,value,flow,duration / T1,Xylene,0.1,0.05,480    | --shift 480     | survey-without-samples
          sample,Solvent A,flow,duration / T1,0.1,0.05,480               | --index Xylene  | index-unknown
          sample,Solvent A,flow,duration / T1,0.1,0.05,480               | --alias X=Y     | alias-unknown
          sample,Solvent A,flow,duration / T1,0.1,0.05,480               | --alias SolventA=SolventB | method-twice
          sample,Solvent A,flow,duration / T1,0.1,0.05,480               | --shift 8       | value-out-of-range
          """)
  void whatCannotBeUnderstoodIsRefused(String table, String options, String code)
      throws IOException {
    SurveyRun survey = run(table, options);
    assertThat(survey.run().exit()).isEqualTo(1);
    assertThat(survey.codes()).contains(code);
    assertThat(survey.run().json().has("samples")).isFalse();
  }

  @Test
  void soIsFieldDataThatSaysNothing() throws IOException {
    assertThat(run(EXPORT, "--field", write("field.csv", "sample,colour / T1,red")).codes())
        .contains("field-data-empty");
  }

  private static void check(SurveyRun survey, String code, String samples, String groups) {
    assertThat(survey.verdicts("samples")).isEqualTo(samples);
    assertThat(survey.verdicts("groups")).isEqualTo(groups);
    if (!code.equals("-")) {
      assertThat(survey.codes()).contains(code);
    }
  }
}
