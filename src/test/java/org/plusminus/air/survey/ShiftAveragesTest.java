package org.plusminus.air.survey;

import org.junit.jupiter.params.provider.CsvSource;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import org.plusminus.testing.SurveyRun;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
/** The weights and the verdicts of groups. With 0.05 L/min for 240 min, 0.1 mg/mL is 87 mg/m³. */
class ShiftAveragesTest {
  @TempDir Path folder;

  private SurveyRun run(String headings, String rows, Object... options) throws IOException {
    String table = "sample,group,Solvent A,flow," + headings + "\n" + rows.replace(" / ", "\n");
    return SurveyRun.of(Files.writeString(folder.resolve("samples.csv"), table), options);
  }

  @ParameterizedTest
  @CsvSource({
    "--unsampled same, 1",
    "--unsampled zero, 0.625",
    "--shift 600, 1.25",
    "--shift 240, 0.625",
    "--shift 300 --reference-period 300, 1",
    "--unsampled zero --reference-period 150, 2"
  })
  void theAverageIsTheMeanByTimeTimesAFactor(String options, double factor) throws IOException {
    SurveyRun survey = run("duration", "T1,G,0.1,0.05,100 / T2,G,0.3,0.05,200", options);
    double mean = (survey.figure("samples", 0, "beta") + 2 * survey.figure("samples", 1, "beta")) / 3;
    assertThat(survey.figure("groups", 0, "average")).isCloseTo(factor * mean, withinPercentage(1e-9));
    assertThat(survey.figure("indices", 0, "index")).isCloseTo(factor * mean / 500, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T1,G,0.1,0.05,240,1   / T2,G,<0.1,0.05,240,1 | <below
          T1,G,0.1,0.05,240,10  / T2,G,<0.4,0.05,240,2 | <undecided
          T1,G,0.2,0.05,240,10  / T2,G,<0.1,0.05,240,1 | <above
          T1,G,0.1,0.05,240,1   / T2,G,>0.1,0.05,240,1 | >undecided
          T1,G,0.1,0.05,240,10  / T2,G,>0.2,0.05,240,5 | >above
          T1,G,<0.2,0.05,240,10 / T2,G,>0.1,0.05,240,1 | >undecided
          T1,G,0.01,0.05,240,1  / T2,G,0.55,0.05,240,1 | undecided
          T1,G,0.1,0.05,240,10  / T2,G,x,0.05,240,1    | undecided
          T1,G,0.2,0.05,240,10  / T2,G,x,0.05,240,1    | above
          """)
  void boundsAndGapsAllowOnlyWhatTheyShow(String rows, String verdict) throws IOException {
    assertThat(run("duration,dilution", rows).verdicts("groups")).isEqualTo(verdict);
  }

  @Test
  void aBoundEntersAtItsBoundButAddsNothingToALowerOne() throws IOException {
    SurveyRun upper = run("duration", "T1,G,0.1,0.05,240 / T2,G,<0.2,0.05,240");
    assertThat(2 * upper.figure("groups", 0, "average"))
        .isCloseTo(upper.figure("samples", 0, "beta") + upper.figure("samples", 1, "bound"), withinPercentage(1e-9));
    SurveyRun both = run("duration", "T1,G,>0.1,0.05,240 / T2,G,<0.2,0.05,240");
    assertThat(2 * both.figure("groups", 0, "average"))
        .isCloseTo(both.figure("samples", 0, "bound"), withinPercentage(1e-9));
  }

  @Test
  void aHighBlankMustNotBringAnAverageBelow() throws IOException {
    String tubes = "T1,G,0.45,0.036,240, / T2,G,0.45,0.036,240,";
    String blanks = " / B1,,0.15,,,blank / B2,,0.151,,,blank / B3,,0.152,,,blank";
    SurveyRun survey = run("duration,type", tubes + blanks);
    assertThat(survey.figure("groups", 0, "average") + survey.figure("groups", 0, "U")).isLessThan(500);
    assertThat(survey.verdicts("groups")).isEqualTo("undecided");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          22:00,02:00                       | 02:00,06:00                       | -                    | below
          22:00,02:00                       | 01:50,05:50                       | times-overlap        | below
          08:00,12:00                       | 08:00,12:00                       | times-overlap        | -
          2026-03-02 08:00,2026-03-02 12:00 | 2026-03-04 08:00,2026-03-04 12:00 | group-spans-days     | -
          06:00,11:00                       | 11:00,16:00                       | longer-than-shift    | below
          08:00,08:50                       | 09:00,09:50                       | shift-barely-sampled | below
          """)
  void theTimesOfAGroupAreChecked(String first, String second, String code, String verdict) throws IOException {
    SurveyRun survey = run("start,stop", "T1,G,0.05,0.05," + first + " / T2,G,0.05,0.05," + second);
    assertThat(survey.run().json().at("/groups/0/findings").toString())
        .isEqualTo(code.equals("-") ? "[]" : "[\"" + code + "\"]");
    assertThat(survey.verdicts("groups")).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"'08:00,16:00', 'below, below'", "'09:00,17:00', 'undecided, undecided'"})
  void aSamplerBesideAnotherLeavesNoGap(String times, String verdicts) throws IOException {
    String table =
        "sample,group,analyte,value,flow,start,stop\nT1,G,Solvent A,0.1,0.05,08:00,16:00\nT2,G,Solvent B,0.1,0.05," + times;
    assertThat(SurveyRun.of(Files.writeString(folder.resolve("samples.csv"), table)).verdicts("groups"))
        .isEqualTo(verdicts);
  }

  @Test
  void theIndexCanBeLimitedToSomeAnalytes() {
    SurveyRun survey = SurveyRun.of(SurveyRun.SAMPLES, List.of("--index", "Solvent A", "--index", "solvent c"));
    assertThat(survey.figure("indices", 0, "index"))
        .isCloseTo(
            survey.figure("groups", 0, "average") / 500 + survey.figure("groups", 2, "average") / 125,
            withinPercentage(1e-9));
  }

  @Test
  void aReferencePeriodAloneDrawsAWarningOnTheShift() {
    assertThat(SurveyRun.of(SurveyRun.SAMPLES, "--reference-period 15").codes()).contains("shift-assumed");
  }
}
