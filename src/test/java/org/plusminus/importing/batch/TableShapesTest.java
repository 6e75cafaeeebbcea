package org.plusminus.importing.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.testing.SamplesRun;
import org.plusminus.testing.Sheets;

/**
 * The same two samples, 20 and 30 µg/mL of benzene, in many shapes. A slash and a space end a line.
 */
class TableShapesTest {
  @TempDir Path folder;

  private SamplesRun run(String lines, String options) {
    return SamplesRun.of(
        folder, lines.replace(" / ", "\n"), "--limit 5", options == null ? List.of() : options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample,value / ,ng/mL / A,20000 / B,30000                                    |
          ,ng/mL / sample,value / A,20000 / B,30000                                    |
          Sample,Measured,Flow / name,value,rate / A,20,0.2 / B,30,0.2                 |
          Sample,,,Benzene, / ,Name,Rjct,RT,value / ,A,FALSE,4.1,20 / ,B,FALSE,4.1,30  |
          sample,value / -----,----- / A,20 / B,30 / =====                             |
          sample,value / A,20 / sample,value / B,30                                    |
          sample,value / ,µg/mL / A,20 / sample,value / ,µg/mL / B,30                  |
          Page 1 / sample,value / A,20 /  / Page 2 / sample,value / B,30               |
          sample,value / A,20 / B,30 / Min,20 / Max,30 / SD,7.1                        |
          sample,value,Units / A,20,mg/L / B,30,mg/L / Mean,25,mg/L / %RSD,28,         |
          sample,value,unit / A,20,ppm / B,0.03,mg/mL                                  |
          sample,value / A,20 ng/µL / B,30000 ppb                                      |
          sample,value,, / A,20,,7.5 / B,30,,7.5                                       |
          Flow: 200 mL/min / Analyte: Benzene (CAS 71-43-2) / sample,value / A,20 / B,30 |
          sample,value,duration [h:mm] / X10 11:20,20,0:50 / Lily,30,0:50              |
          sample,value,Status,Valid / A,20,ok,yes / B,30,Final,yes                     |
          sample,value,unit / A,20,mg/L / B,30,                                        |
          sample,value / A,20 / B,30 / Min,20 / Max,30 / Avg,25 / Max,1                |
          sample,value (FID) / A,20 / B,30                                             |
          Units: µg/mL / Dilution: 1.0 / sample,value / A,20 / B,30                    |
          Sample report / Operator,AB / Runs,2 /  / ID,Amt,Area / A,20,5140 / B,30,7698 | --column value=B --column sample=ID
          ,Conc. [ng/mL], / ID,Toluene,Benzene / A,1,20000 / B,1,30000                 | --column value=Benzene
          sample,Conc., / ,front,rear / A,20,0 / B,30,0                                | --column value=front
          A,20 / B,30                                                                  | --heading-row 0 --column value=B --column sample=A
          sample,value / A,20000 / B,30000                                             | --unit value=ng/mL
          Unit: ng/mL / sample,value / A,20000 / B,30000                               | --unit value=ng/mL
          sample,value,Value / A,1,20 / B,1,30                                         | --column value=C
          sample,value,value2 / A,20,99 / B,30,99                                      | --ignore value2
          sample,value / A,20,5 / B,30,7                                               | --ignore C
          sample,value / Benzene / A,20 / B,30 / Toluene / A,45 / B,60                 | --block Benzene
          Compound 1: Ethylbenzene / sample,value / A,45 /  / Compound 2: Benzene / sample,value / A,20 / B,30 | --block Benzene
          Monday / sample,value / A,20 /  / Tuesday / sample,value / B,30              | --block *
          Name,Benzene / A,20 / B,30 / Name,Toluene / A,45                             | --column value=B --heading-row 1
          sample,T,value / A,a,20 / X,c,99 / B,b,30                                    | --where T=a --where T=B
          """)
  void givesBothResultsWithTheirVerdicts(String lines, String options) {
    SamplesRun samples = run(lines, options);

    assertThat(samples.betas()).containsExactly("2.015", "3.019");
    assertThat(samples.verdicts()).as(samples.results()).containsExactly("below", "below");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Monday / sample,value / A,20 /  / Tuesday / sample,value / B,30 | blocks-joined
          Monday / sample,value / A,20 /  / Tuesday / sample,value / A,30 | blocks-joined
          Flow rate: 0.05 L/min / sample,value / A,20 / B,30              | title-may-count
          Probenahmedauer;15;min / sample;value / A;20 / B;30             | title-may-count
          Desorption with 5 mL CS2 / sample,value / A,20 / B,30           | title-may-count
          Analyte: Ethylbenzene / sample,value / A,20 / B,30              | title-may-count
          sample,value / A,20 /  / Diluted 1:100 / B,30                   | title-may-count
          sample,value / A,20 / B,30 /  / All values in mg/mL             | title-may-count
          sample,value (x10) / A,20 / B,30                                | unit-not-understood
          sample,section,value / A1,front,20 / A2,back,30                 | column-may-count
          sample;value;von;bis / A;20;08.00;08.15 / B;30;09.00;09.15      | column-may-count
          sample,value / A 1:100,20 / B (10x),30                          | name-has-dilution
          sample,value,duration [min] / A,20,0:50 / B,30,0:50             | duration-unclear
          Unit: mg/mL / sample,value / A,20 / B,30                        | title-may-count
          Dilution factor,10 /  / sample,value / A,20 / B,30              | title-may-count
          sample;value / A;20;5,5 / B;30;7,5                              | column-may-count
          """)
  void getsNoVerdictUntilTheUserDecides(String lines, String code) {
    SamplesRun samples = run(lines, null);

    assertThat(samples.betas()).containsExactly("2.015", "3.019");
    assertThat(samples.verdicts()).containsExactly("", "");
    assertThat(samples.column("findings")).allMatch(findings -> findings.contains(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample,value / Benzene / A,20 / Toluene / A,45                      |                   | blocks-ambiguous   | Benzene, Toluene
          ,Benzene / sample,value / A,20 / ,Toluene / sample,value / A,45     |                   | blocks-ambiguous   | Benzene, Toluene
          Name,Benzene / A,20 / Name,Toluene / A,45                           | --column value=B  | second-table       | --heading-row
          sample,value / ,µg/mL / A,20 / sample,value / ,mg/mL / B,30         |                   | second-table       | --heading-row
          sample,value,Value / A,1,20                                         |                   | column-twice       | C “Value”
          sample,value, / ,front,rear / A,20,9                                |                   | column-missing     | B “value front”
          sample,value, / ,rear,front / A,9,20                                |                   | column-missing     | B “value rear”
          sample,Final conc, / ,rear,front / A,9,20                           | --values-corrected | column-missing    | B “Final conc rear”
          ID,Amt / A,20                                                       |                   | table-not-found    | B “Amt”
          ,Conc. [mg/m³] / sample,value / A,20                                |                   | unit-wrong         | --unit
          sample,value / A,20                                                 | --column value=Z  | column-unknown     | A “sample”
          sample,value / A,20                                                 | --column mass=B   | role-unknown-for-column | flow, duration
          sample,value / A,20                                                 | --column value=B --ignore value | column-assigned-twice | --ignore value
          sample,value / A,20                                                 | --unit value=lb   | stated-unit-unknown | µg/mL
          sample,value / A,20                                                 | --unit flow=mL/min | role-without-column | flow
          sample,value / A,20                                                 | --heading-row 9   | heading-row-empty  | row 9
          sample,value / A,20                                                 | --where A=B       | no-row-chosen      | has A
          sample,value / A,20                                                 | --encoding klingon | encoding-unknown  | UTF-8
          """)
  void isRefusedWithWhatWasFound(String lines, String options, String code, String shown) {
    SamplesRun samples = run(lines, options);

    assertThat(samples.run().exit()).isEqualTo(1);
    assertThat(samples.results()).isEmpty();
    assertThat(samples.message(code)).contains(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample,value / A,20,5 / B,30                       | row-too-long
          sample,value, / A,20,5 / B,30,                     | row-too-long
          sample,value [mg/L],unit / A,20,ng/mL / B,30,mg/L  | units-disagree
          sample,value,unit / A,20,µg / B,30,mg/L            | sample-unit-differs
          sample,value / L,lost / B,30                       | not-a-number
          sample,value / A,n.b. / B,30                       | value-censored
          sample,value,Units / A,n.a.,mg/L / B,30,mg/L       | cell-empty
          """)
  void aFirstRowThatIsWrongKeepsItsPlace(String lines, String code) {
    SamplesRun samples = run(lines, null);

    assertThat(samples.betas()).containsExactly("", "3.019");
    assertThat(samples.column("findings").get(0)).startsWith(code);
  }

  @Test
  void aGroupGivesNoRoleToAColumnWithoutAName() {
    assertThat(run("Sample,,Benzene, / ,Name,RT,value / !,A,4.1,20", null).uses())
        .startsWith("A - unread", "B sample recognised");
  }

  @Test
  void aTimeOfDayThatIsAssignedAsTheDurationGetsNoVerdict() {
    SamplesRun samples =
        run("sample,value,Start,Stop / A,20,23:30,23:55", "--column duration=Start");

    assertThat(samples.verdicts()).containsExactly("");
    assertThat(samples.message("duration-unclear")).contains("23:30");
  }

  @Test
  void aUnitThatIsWrittenOnlyOnceLeavesTheOtherRowsInDoubt() {
    SamplesRun samples = run("sample,value,Units / A,0.02,mg/mL / B,0.03,", null);

    assertThat(samples.verdicts()).containsExactly("below", "");
    assertThat(samples.message("unit-left-blank")).contains("C “Units”");
  }

  @Test
  void aWorkbookHidesNeitherABoundInAFormatNorASecondSheet() {
    XSSFWorkbook workbook =
        Sheets.workbook("[Samples]\nsample,value\nA,20\n[Day 2]\nsample,value\nB,30");
    Sheets.style(workbook, "Samples!B2", "\">\"0.0", false);
    SamplesRun samples =
        SamplesRun.of(
            folder, SamplesRun.BENZENE, Sheets.save(workbook, folder.resolve("two.xlsx")));

    assertThat(samples.betas()).containsExactly("2.015");
    assertThat(samples.column("qualifier")).containsExactly(">");
    assertThat(samples.message("sheet-not-read")).contains("Day 2");
  }

  @Test
  void aPersonCalledMaxIsNoMaximum() {
    assertThat(run("sample,value / Max,20 / Min,30 / Tom,25", null).betas()).hasSize(3);
    assertThat(run("sample,value / Max,20 / Eva,30 / Mean,25", null).column("sample"))
        .containsExactly("Max", "Eva");
  }

  @Test
  void aFilterValueThatNoRowHasIsNamed() {
    assertThat(
            run("sample,T,value / A,a,20", "--where T=a --where T=typo")
                .message("filter-unmatched"))
        .contains("typo");
  }

  @Test
  void anEntryThatNearlyMeetsTheFilterIsNamed() {
    assertThat(
            run("sample,T,value / A,air,20 / B,air.,30", "--where T=air")
                .message("filter-nearly-met"))
        .contains("“air.”");
  }

  @Test
  void aStatedUnitThatContradictsTheHeadingIsNamed() {
    SamplesRun samples = run("sample,value [mg/mL] / A,20", "--unit value=mg/L");

    assertThat(samples.betas()).containsExactly("2.015");
    assertThat(samples.message("unit-overruled")).contains("mg/mL", "mg/L");
  }

  @Test
  void aStatedUnitKeepsTheVerdictOfAnUnusualFlow() {
    String lines = "sample,value,flow,duration / A,20,5,50 / B,30,0.3,50";

    assertThat(run(lines, null).verdicts()).containsExactly("", "below");
    assertThat(run(lines, null).message("sampling-implausible")).contains("20 times");
    assertThat(run(lines, "--unit flow=L/min").verdicts()).containsExactly("below", "below");
    assertThat(run(lines.replace("flow", "flow [L/min]"), null).verdicts()).doesNotContain("");
  }
}
