package org.plusminus.report.keycomparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.keycomparison.Reading;
import org.plusminus.keycomparison.Role;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.text.Language;

class ResultsTableTest {
  @TempDir Path folder;

  private Data read(String csv) throws IOException {
    Path file = Files.writeString(folder.resolve("results.csv"), csv);
    return StudyImport.read(StudyProject.empty(new KeyComparisonStudy()), file, Progress.NONE)
        .main();
  }

  private List<String> refusal(String csv) {
    return named(catchThrowableOfType(RefusedException.class, () -> read(csv)).findings());
  }

  private static List<String> named(List<Finding> findings) {
    return findings.stream().map(each -> each.code() + " " + each.where().cell()).toList();
  }

  private static List<String> names(Data data) {
    return ResultsTable.readings(data).stream().map(each -> name(data, each)).toList();
  }

  /** That of a reading's row. */
  static String name(Data data, Reading reading) {
    return Labels.of(
            data.rows().stream()
                .filter(row -> row.index() == reading.origin().row())
                .findFirst()
                .orElseThrow())
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value             | u                    | 4     | ''       | ''
          value [mg]        | u                    | 4     | mg       | ''
          value             | u (k=1)              | 4     | ''       | ''
          value [mg]        | u(x)                 | 4     | mg       | ''
          value [%]         | u [%]                | 4     | %        | ''
          value [µmol/mol]  | u [umol/mol]         | 4     | µmol/mol | ''
          value (mK)        | u (mK)               | 4     | mK       | ''
          value             | u [Bq]               | 4     | Bq       | ''
          value [mg]        | u [µg]               | 0.004 | mg       | uncertainty-converted C1
          value [mg]        | U (k = 2)            | 2     | mg       | uncertainty-converted C1
          value [mK]        | U (k=2) [mK]         | 2     | mK       | uncertainty-converted C1
          value [mg]        | U [%] (k=2)          | 1     | mg       | uncertainty-converted C1
          value             | u [%]                | 2     | ''       | uncertainty-converted C1
          value | Erweiterte Messunsicherheit (k = 2) | 2 | '' | uncertainty-converted C1
          value             | u_rel [%]            | 2     | ''       | uncertainty-converted C1
          value             | U k=2                | 2     | ''       | uncertainty-converted C1
          value             | U                    | 4     | ''       | uncertainty-may-be-expanded C1
          Wert              | Standardunsicherheit | 4     | ''       | ''
          """)
  void theHeadingSaysWhatTheUncertaintyIs(
      String valueHeading, String uHeading, double u, String unit, String finding)
      throws IOException {
    Data data = read("laboratory," + valueHeading + "," + uHeading + "\nA,-50,4\nB,51,4\n");
    assertThat(ResultsTable.readings(data).get(0).u()).isEqualTo(u);
    assertThat(ResultsTable.units(data).getOrDefault("", "")).isEqualTo(unit);
    assertThat(String.join("", named(data.findings()))).isEqualTo(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value [K]  | u [mK]       | units-differ C1
          value [mg] | u [mL]       | units-differ C1
          value      | u (relative) | units-differ C1
          value      | u_rel        | units-differ C1
          value      | U (95 %)     | coverage-unknown C1
          value      | u (expanded) | coverage-unknown C1
          """)
  void anUncertaintyThatCannotBeConvertedIsRefused(
      String valueHeading, String uHeading, String finding) {
    assertThat(refusal("laboratory," + valueHeading + "," + uHeading + "\nA,50,4\nB,51,4\n"))
        .containsExactly(finding);
  }

  @Test
  void ofBothUncertaintiesTheStandardOneIsRead() throws IOException {
    Data data = read("laboratory,value,U,k,u\nA,1,4,2,2\nB,1,4,2,2\n");
    assertThat(ResultsTable.readings(data).get(0).u()).isEqualTo(2);
    assertThat(named(data.findings()))
        .containsExactly("columns-not-read C1", "coverage-not-used D1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U",
        "uncertainty",
        "Expanded uncertainty",
        "U (95 %)",
        "U 95 %",
        "U95%",
        "U (k = 2)"
      })
  void eachRowMayHaveItsOwnCoverageFactor(String heading) throws IOException {
    Data data = read("laboratory,value," + heading + ",k\nA,1,4,2\nB,1,5,2.5\nC,1,2,1\n");
    assertThat(ResultsTable.readings(data)).map(Reading::u).containsOnly(2.0);
    assertThat(named(data.findings())).containsExactly("uncertainty-converted C1");
  }

  @Test
  void aRowWithoutAUsableCoverageFactorIsRefused() {
    assertThat(refusal("laboratory,value,U,k\nA,1,4,2\nB,1,5,\nC,1,2,95\n"))
        .contains("coverage-missing D3", "coverage-missing D4");
  }

  @Test
  void anExpandedUncertaintyIsReadOnlyWhereThereIsNoOther() throws IOException {
    Data data = read("laboratory,value,Expanded uncertainty,u\nA,1,4,3\nB,1,4,3\n");
    assertThat(ResultsTable.readings(data)).map(Reading::u).containsOnly(3.0);
  }

  @Test
  void everyRoleOfTheTemplatesListIsRead() throws IOException {
    for (Role role : Role.values()) {
      for (Language language : Language.values()) {
        Data data = read("laboratory,role,value,u\nA," + role.label().in(language) + ",0,1\n");
        assertThat(ResultsTable.readings(data).get(0).role()).isEqualTo(role);
      }
    }
  }

  @Test
  void allWrongRowsAreNamedAtOnce() {
    assertThat(
            refusal(
                """
                laboratory,role,value,u,unit
                A,participant,1,-1,mg
                B,pilot,1,1,
                ,participant,1,1,
                C,participant,1,,
                a,participant,1,1,
                D,participant,1,1,g
                """))
        .containsExactly(
            "uncertainty-not-positive D2",
            "role-unknown B3",
            "laboratory-missing A4",
            "uncertainty-missing D5",
            "laboratory-repeated A6",
            "units-differ E7");
    assertThat(refusal("measurand,laboratory,value,u\n,A,1,1\nNO,B,1,1\n"))
        .containsExactly("measurand-missing A2");
  }

  @Test
  void aRowWithoutAResultIsKeptAndEntersNoFigure() throws IOException {
    Data data =
        read("laboratory,value,u,exclude\nA,1,1,\nB,--,1,\nC,2,1,\nD,2,,no budget\nKCRV,1.5,1,\n");
    assertThat(data.rows()).hasSize(5);
    assertThat(names(data)).containsExactly("A", "C", "KCRV");
    assertThat(named(data.findings()))
        .containsExactly("no-result B3", "no-result C5", "reference-as-participant A6");
  }

  @Test
  void labelsMayBeLeftOutOrSpeltLoosely() throws IOException {
    Data data =
        read(
            """
            Messgröße;Schleife;Labor;Rolle;Wert;u
            1 kg;A;P;Pilot vorher;1,0;0,5
            ;;L 1;;1,1;0,5
            1kg;a;L2;;1,2;0,5
            ;;;PILOT-AFTER;1,0;0,5
            ;;p;drift;0,3;0,1
            ;;l1;Anbindung;0,1;0,5
            ;;L2;;0,2;0,5
            Co;-;L2;;1,5;0,5
            CO;;L2;;1,5;0,5
            """);
    assertThat(names(data))
        .containsExactly(
            "1 kg/A/pilot_before",
            "1 kg/L 1",
            "1 kg/L2",
            "1 kg/A/pilot_after",
            "1 kg/pilot_drift",
            "1 kg/L 1/link",
            "1 kg/L2/link",
            "Co/L2",
            "CO/L2");
    assertThat(ResultsTable.readings(data).stream().map(Reading::loop).distinct())
        .containsExactly("A", "");
    assertThat(named(data.findings())).containsExactly("drift-value-ignored E6");
  }

  @ParameterizedTest
  @CsvSource({"%, %, 4", "%, mg, 2", "µg, mg, 0.004"})
  void aUnitInTheRowsCountsAsOneInTheHeading(String ofU, String ofValue, double u)
      throws IOException {
    Data data = read("laboratory,value,u [" + ofU + "],unit\nA,50,4," + ofValue + "\nB,50,4,\n");
    assertThat(ResultsTable.readings(data)).map(Reading::u).containsOnly(u);
  }

  @Test
  void aWordForUsingARowIsNoReasonToLeaveItOut() throws IOException {
    Data data = read("laboratory,value,u,exclude\nA,1,1,included\nB,1,1,OK\nC,1,1,late\n");
    assertThat(ResultsTable.readings(data)).map(Reading::exclusion).containsExactly("", "", "late");
  }
}
