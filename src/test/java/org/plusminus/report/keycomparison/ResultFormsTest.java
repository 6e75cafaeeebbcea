package org.plusminus.report.keycomparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.finding.Progress;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.testing.Csv;
import org.plusminus.testing.Run;

/** Results with flags, units and uncertainties in the forms that laboratories report them in. */
class ResultFormsTest {
  private static final Csv PLAIN =
      new Csv("lab,value,uncertainty\nA,5.02,0.03\nB,4.98,0.04\nC,5.00,0.05\n");

  @TempDir Path folder;

  private Run run(Csv table) {
    return Run.of("key-comparison", table.in(folder), "--reference weighted-mean --json");
  }

  private JsonNode laboratories(Csv table) {
    Run run = run(table);
    assertThat(run.exit()).as(run.out()).isZero();
    return run.json().at("/measurands/0/laboratories");
  }

  private Data read(String csv) {
    return StudyImport.read(
            StudyProject.empty(new KeyComparisonStudy()), new Csv(csv).in(folder), Progress.NONE)
        .main();
  }

  @Test
  void aCoverageFactorInATitleWithholdsTheVerdicts() {
    String rows = "\nA,5.02,0.06\nB,4.98,0.06\nC,5.00,0.06\nD,5.10,0.04\n";
    String title = "Uncertainties are expanded (k = 2)\nlab,value,";

    assertThat(
            Run.of("key-comparison", new Csv(title + "uncertainty" + rows).in(folder), "--json")
                .codes())
        .contains("title-may-count", "verdict-withheld");
    assertThat(
            Run.of("key-comparison", new Csv(title + "U (k = 2)" + rows).in(folder), "--json")
                .codes())
        .doesNotContain("verdict-withheld");
  }

  @Test
  void aResultThatIsNotIncludedStaysOutOfTheMean() {
    Run run = run(Csv.named("include-column.csv"));
    assertThat(run.json().at("/measurands/0/reference").asDouble()).isCloseTo(5, within(1e-12));
    assertThat(run.json().at("/measurands/0/uReference").asDouble())
        .isCloseTo(0.03 / Math.sqrt(3), within(1e-12));
    assertThat(run.json().at("/leftOut/0/reason").asText()).isEqualTo("include = FALSE");
    assertThat(run.codes()).contains("rows-invalid").doesNotContain("verdict-withheld");
  }

  @Test
  void conciseValuesGiveWhatTwoColumnsGiveAlsoFromTheReport() {
    Path report = folder.resolve("report.xlsx");
    Path file = Csv.named("concise.csv").in(folder);
    Run run = Run.of("key-comparison", file, "--reference weighted-mean --json --report", report);
    Csv apart = new Csv("lab,value,u\nA,132.74,0.51\nB,132.61,0.34\nC,133.81,0.73\n");
    assertThat(run.json().get("measurands")).isEqualTo(run(apart).json().get("measurands"));
    assertThat(run.out()).contains("is read as 132.74 with the standard uncertainty 0.51");
    assertThat(Run.of("key-comparison", report, "--json").json().get("measurands"))
        .isEqualTo(run.json().get("measurands"));
    assertThat(Run.of("verify", report).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value       | 1.234(5)         | 1.234     | 0.005
          value       | 1,234(5)         | 1.234     | 0.005
          value       | 1.2340(12)e-3    | 0.001234  | 0.0000012
          value       | 1.2340(12)×10^3  | 1234      | 1.2
          value       | 12.3(1.2)        | 12.3      | 1.2
          value       | 12.3 (12)        | 12.3      | 1.2
          value       | −1200(50)        | -1200     | 50
          value       | 100.021 47(35)   | 100.02147 | 0.00035
          value (k=2) | 12.3 ± 1.2       | 12.3      | 0.6
          value (k=1) | 12,3+/-1,2       | 12.3      | 1.2
          value (k=2) | 12.3(12)         | 12.3      | 0.6
          """)
  void aValueMayHoldItsUncertainty(String heading, String cell, double value, double u) {
    Data data = read("lab;" + heading + "\nH;" + cell + "\nB;" + cell + "\n");
    assertThat(data.rows()).hasSize(2);
    assertThat(data.rows().get(0).number(ResultsTable.VALUE)).hasValue(value);
    assertThat(data.rows().get(0).number(ResultsTable.U)).hasValue(u);
  }

  @Test
  void aColumnOfFactorsTellsWhatPlusMinusMeans() {
    Csv table = new Csv("lab,value,k\nA,5.02 ± 0.06,2\nB,4.98 ± 0.04,1\nC,5.00 ± 0.1,2\n");
    assertThat(laboratories(table)).isEqualTo(laboratories(PLAIN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lab;value/A;5.0 ± 0.1/B;5.1 ± 0.1       | plus-minus-unclear
          lab;value;u/A;5.0(1);0.2/B;5.1;0.1      | uncertainty-twice
          lab;value/A;1,234(5)/B;998.5(12)        | decimal-marks-differ
          lab,value/A,"1,234(5)"/B,998(12)        | not-a-number
          lab;value/A;5.0(1)/B;5.1                | uncertainty-missing
          lab;value/A;5.0/B;5.1                   | column-missing
          lab;value;u;unit/A;5;1;g/B;5;1;mL       | units-differ
          lab;value;u;unit/A;5;1;g/B;5;1;mg/C;5;1 | units-differ
          lab;value [g];u;unit/A;5;1;g/B;5;1;mg   | units-differ
          """)
  void whatIsUnclearIsRefused(String table, String code) {
    Run run = run(new Csv(table.replace('/', '\n')));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).contains(code);
  }

  @Test
  void equalUnitsAreEqualAndOthersAreConverted() {
    JsonNode expected = laboratories(PLAIN);
    assertThat(laboratories(PLAIN.with("unit", "mg/L", "µg/mL", "ng/µL"))).isEqualTo(expected);
    Csv mixed =
        PLAIN.with("unit", "mg", "µg", "mg").edited(csv -> csv.replace("4.98,0.04", "4980,40"));
    assertThat(laboratories(mixed)).isEqualTo(expected);
    assertThat(run(mixed).codes()).contains("row-converted");
    assertThat(laboratories(new Csv("lab,value,unit\nA,5.02(3),mg\nB,4980(40),µg\nC,5.00(5),mg\n")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"u [%], 2, 0.1", "u [µg], 40, 0.04"})
  void anUncertaintyWithAUnitOfItsOwnKeepsIt(String heading, String written, double u) {
    Data data = read("lab,value," + heading + ",unit\nA,5,1,mg\nB,5000," + written + ",µg\n");
    assertThat(data.rows().get(1).number(ResultsTable.VALUE)).hasValue(5);
    assertThat(data.rows().get(1).number(ResultsTable.U)).hasValue(u);
  }

  @ParameterizedTest
  @CsvSource({
    "Cov. fact., 2|2|2.1, true",
    "k95, 2|2.31|4.3, true",
    "Basis, k=2, true",
    "Level of confidence, 95 %, true",
    "Units, mg|g|mg, true",
    "Element, Cd|Cd|Pb, true",
    "Status, final|draft|final, true",
    "k95, 1, false",
    "Units, mg, false",
    "n, 2|3|2, false",
    "dof, 60|4|18, false",
    "U (k=2), 0.06|0.08|0.1, false",
    "T [K], 293|294|293, false",
    "Method, G|L|M, false",
    "Country, DE|FR|UK, false"
  })
  void aColumnWithholdsTheVerdictOnlyIfItMayCount(String heading, String entries, boolean doubt) {
    Csv table = PLAIN.with(heading, entries.split("\\|", -1));
    assertThat(laboratories(table).findValuesAsText("agreement"))
        .containsOnly(doubt ? "withheld" : "consistent");
  }

  @Test
  void factorsThatOnlyLeadToAnExpandedUncertaintyRaiseNoDoubt() {
    Csv table = PLAIN.with("k95", "2").with("U95", "0.06", "0.08", "0.1");
    assertThat(laboratories(table)).isEqualTo(laboratories(PLAIN));
  }
}
