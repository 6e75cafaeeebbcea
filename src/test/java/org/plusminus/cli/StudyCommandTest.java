package org.plusminus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.report.parts.Workbooks;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;

class StudyCommandTest {
  private static final Path ROUND = Path.of("sample-datasheets/examples/weighing-rivm-2010.xlsx");
  private static final String HEAD = "laboratory,filter,kind,before,after,first,second,exclude\n";

  @TempDir Path folder;

  @Test
  void plainOutputHasTheHeadlinesTheTablesAndTheProposals() {
    Run run = Run.of("weighing", ROUND, "--base-uncertainty 0,0129 --no-humidity-term");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains(
            "Results with |En| ≤ 1: 45 of 48",
            "Reproducibility sR",
            "Proposed for leaving out",
            "A16 (Lab 4)");
    assertThat(Run.of("weighing", ROUND, "--language de").out())
        .contains("Erweiterte Messunsicherheit U (k = 2): 0,0");
  }

  @Test
  void eachExclusionHasItsReason() {
    JsonNode json =
        Run.of(
                "weighing",
                ROUND,
                "--json --exclude a16 --reason torn",
                List.of("--exclude", "Lab 4", "--reason", "too late"))
            .json();
    assertThat(json.get("filters")).hasSize(36);
    assertThat(json.get("leftOut").findValuesAsText("reason"))
        .hasSize(12)
        .containsOnlyOnce("torn")
        .contains("too late");
    assertThat(Run.of("weighing", ROUND, "--exclude A16").out()).contains("no reason was given");
  }

  @Test
  void aNameThatNoRowHasIsRefusedAndReasonsMustMatch() {
    Run run = Run.of("weighing", ROUND, "--json --exclude Z9");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.codes()).containsExactly("exclude-unknown");
    assertThat(Run.of("weighing", ROUND, "--reason torn").exit()).isEqualTo(2);
    assertThat(
            Run.of(
                    "weighing",
                    ROUND,
                    "--exclude A1 --exclude A2 --exclude A3 --reason a --reason b")
                .exit())
        .isEqualTo(2);
  }

  @Test
  void proposalsTakeEffectOnlyWhenAccepted() {
    JsonNode proposed = Run.of("weighing", ROUND, "--json").json();
    JsonNode accepted = Run.of("weighing", ROUND, "--json --accept-proposals").json();
    assertThat(proposed.get("leftOut")).isEmpty();
    assertThat(accepted.get("leftOut").findValuesAsText("name"))
        .containsExactly("A16", "B15", "B16", "C7", "C8", "C15", "C16");
    assertThat(accepted.get("leftOut").findValuesAsText("reason"))
        .isEqualTo(proposed.get("proposals").findValuesAsText("reason"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no", "Nein", "FALSE", "0", "-", "–", "n.a."})
  void aDenialInTheColumnExcludeLeavesNothingOut(String denial) throws IOException {
    Path file =
        Files.writeString(folder.resolve("table.csv"), HEAD + "P,A1,blank,90,90,90,90," + denial);
    assertThat(Run.of("weighing", file, "--json").json().get("filters")).hasSize(1);
  }

  @Test
  void aThousandOfTheSameErrorAreCutShort() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("table.csv"), HEAD + "P,A1,blank,90,90,90,oops\n".repeat(1000));
    Run run = Run.of("weighing", file, "--json");
    assertThat(run.codes()).hasSize(101).endsWith("more-findings");
    assertThat(run.err()).contains("900 more");
  }

  @Test
  void aSheetNamedAsAnOptionalTableIsNeverSkippedInSilence() {
    String sheets =
        "[Weighings]\n" + HEAD + "P,A1,blank,90,90,90,90\n[Room logs]\nroom,temperature\nP,20\n";
    Path file = Sheets.save(Sheets.workbook(sheets), folder.resolve("tables.xlsx"));
    assertThat(Run.of("weighing", file, "--json").codes()).contains("column-missing");
  }

  @Test
  void verifyFindsAChangedFigureAndAChangedInput() {
    Path report = folder.resolve("report.xlsx");
    assertThat(Run.of("weighing", ROUND, "--report", report).exit()).isZero();
    assertThat(Run.of("verify", report).exit()).isZero();
    assertThat(Run.of("weighing", ROUND, "--json --report", report).codes())
        .containsExactly("file-exists");
    Path figure =
        Workbooks.edit(
            report,
            folder.resolve("figure.xlsx"),
            book ->
                Workbooks.beside(Workbooks.find(book.getSheet("Summary"), "Reproducibility"))
                    .setCellValue(0.01));
    Path input =
        Workbooks.edit(
            report,
            folder.resolve("input.xlsx"),
            book ->
                Workbooks.type(
                    Workbooks.find(book.getSheet("Plusminus inputs"), "148.798"), "148.55"));
    assertThat(Run.of("verify", figure).exit()).isEqualTo(1);
    assertThat(Run.of("verify", input, "--json").json().get("differences").size())
        .isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"weighing, 1000", "key-comparison, 150", "equivalence, 400"})
  void aReportOfTheFirstReleaseStillOpensAndVerifies(String study, int figures) {
    Path report = Path.of("src/test/resources/reports", study + "-format-1.xlsx");
    assertThat(Run.of(study, report).exit()).isZero();
    Run run = Run.of("verify", report, "--json");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json().get("figures").asInt()).isGreaterThan(figures);
  }

  @Test
  void noReportReplacesAnInput() throws IOException {
    Path copy = Files.copy(ROUND, folder.resolve("round.xlsx"));
    assertThat(Run.of("weighing", copy, "--force --report", copy).exit()).isNotZero();
    assertThat(Run.of("weighing", ROUND, "--force --rooms", copy, "--report", copy).exit())
        .isNotZero();
    assertThat(Run.of("weighing", copy, "--force --template", copy).exit()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(ROUND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weighing", "key-comparison", "equivalence"})
  void anUnfilledTemplateIsRefusedAsEmpty(String study) {
    Path template = folder.resolve("template.xlsx");
    assertThat(Run.of(study, "--template", template).exit()).isZero();
    assertThat(Run.of(study, template, "--json").codes()).containsExactly("table-empty");
    assertThat(Run.of(study, "--help").out()).contains("--exclude NAME", "--title TEXT");
  }

  @Test
  void aReportIsEvaluatedWithItsOwnSettingsUnlessAnOptionIsGiven() {
    Path report = folder.resolve("round.xlsx");
    JsonNode first =
        Run.of("weighing", ROUND, "--json --base-uncertainty 0.02 --exclude A16 --report", report)
            .json();
    assertThat(Run.of("weighing", report, "--json").json().get("filters"))
        .isEqualTo(first.get("filters"));
    assertThat(Run.of("weighing", report, "--json --base-uncertainty 0.01").json().get("filters"))
        .isEqualTo(
            Run.of("weighing", ROUND, "--json --base-uncertainty 0.01 --exclude A16")
                .json()
                .get("filters"));
    assertThat(Run.of("equivalence", report, "--json").codes())
        .containsExactly("report-of-other-kind");
  }

  @Test
  void aColumnThatIsNotReadIsNamedWithThoseThatItMayBe() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("slip.csv"), "laboratory,value,u,exlude\nA,1,1,\nB,2,1,late\n");
    assertThat(Run.of("key-comparison", file).err())
        .containsPattern("columns-not-read.* D1: .*exlude.*exclude");
  }

  @Test
  void massesWithThreeDecimalsAreReadWithEitherMarkButNotWithBoth() throws IOException {
    String table = HEAD.replace(',', ';') + "A;1;blank;146,067;146,069;146,070;146,072;\n";
    Path file = folder.resolve("masses.csv");
    for (String mark : List.of(",", ".")) {
      Files.writeString(file, table.replace(",", mark));
      assertThat(Run.of("weighing", file, "--json").json().at("/filters/0/mean").asDouble())
          .isBetween(146.0709, 146.0711);
    }
    Files.writeString(file, table.replace("146,070", "146.070"));
    assertThat(Run.of("weighing", file, "--json").codes()).contains("number-ambiguous");
  }
}
