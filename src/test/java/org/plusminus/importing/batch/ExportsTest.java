package org.plusminus.importing.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.testing.SamplesRun.BENZENE;
import static org.plusminus.testing.SamplesRun.METALS;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.testing.SamplesCase;
import org.plusminus.testing.SamplesRun;

/** The simulated tables of samples, laid out as laboratories and instruments write them. */
class ExportsTest {
  @TempDir Path folder;

  private SamplesRun run(Path datasheet, String file, Object... options) {
    return SamplesRun.of(folder, datasheet, Path.of("src/test/resources/tables", file), options);
  }

  @ParameterizedTest
  @CsvSource({
    "name-and-id.csv, benzene, 2.015",
    "same-unit.csv, benzene, 2.015",
    "duration-h-mm.csv, benzene, 3.019",
    "ppb.csv, metals, 0.002077",
    "over-24-hours.xlsx, metals, 0.001598"
  })
  void opensAsItIsAndGetsAVerdict(String file, String method, String beta) {
    SamplesRun samples = run(method.equals("metals") ? METALS : BENZENE, file, "--limit 100");

    assertThat(samples.run().exit()).isZero();
    assertThat(samples.betas()).first().isEqualTo(beta);
    assertThat(samples.verdicts()).containsOnly("below");
  }

  @Test
  void aColumnOfUnitsDecidesTheVerdict() {
    SamplesRun samples = run(METALS, "units-column.csv", "--limit 0.006");

    assertThat(samples.betas()).containsExactly("0.2488");
    assertThat(samples.verdicts()).containsExactly("above");
  }

  @Test
  void ppbIsNoted() {
    assertThat(run(METALS, "ppb.csv").message("unit-in-solution")).contains("ppb", "µg/L");
  }

  @Test
  void aDurationUnderAnUnknownHeadingWithholdsTheVerdictUntilItIsAssigned() {
    SamplesRun unread = run(BENZENE, "duration-heading.csv", "--limit 3.25");
    SamplesRun assigned = run(BENZENE, "duration-heading.csv", "--limit 3.25 --column duration=D");

    assertThat(unread.verdicts()).containsExactly("", "");
    assertThat(unread.message("column-may-count")).contains("Zeit [min]", "--ignore D");
    assertThat(assigned.betas()).containsExactly("0.3197", "6.033");
    assertThat(assigned.verdicts()).containsExactly("below", "above");
  }

  @Test
  void flowsAndDurationsInOtherUnitsGetNoVerdict() {
    SamplesRun samples = run(METALS, "flow-in-other-units.csv", "--limit 0.001");

    assertThat(samples.run().exit()).isZero();
    assertThat(samples.betas()).first().isEqualTo("0.002077");
    assertThat(samples.verdicts()).containsExactly("above", "", "", "");
    assertThat(samples.column("findings").subList(1, 4))
        .allMatch(findings -> findings.contains("sampling-implausible"));
  }

  @Test
  void keptCellsLookAsTheyDid() {
    assertThat(run(BENZENE, "cell-formats.xlsx").results()).contains(",45 %,0007,26:00,");
  }

  @Test
  void twoHeadingRows() {
    SamplesRun samples =
        run(
            BENZENE,
            "export-two-heading-rows.csv",
            "--column value=G --where Type=Sample --limit 5");

    assertThat(samples.betas()).containsExactly("2.015", "3.019");
    assertThat(samples.verdicts()).containsExactly("below", "below");
    assertThat(samples.column("Name")).containsExactly("T1", "T2");
    assertThat(samples.uses())
        .hasSize(12)
        .contains("A sample recognised", "C type recognised", "G value assigned", "K - unread");
    assertThat(samples.message("rows-not-read")).contains("Rows not read: 1");
    assertThat(samples.column("findings")).allMatch(each -> each.contains("rows-not-read (1)"));
  }

  @Test
  void aRefusedExportShowsItsColumnsAndOffersTheAssignment() {
    assertThat(run(BENZENE, "export-two-heading-rows.csv").message("column-missing"))
        .contains("G “Benzene Results Calc. Conc.”", "--column ROLE=COLUMN");
    assertThat(
            run(BENZENE, "export-two-heading-rows.csv", List.of("--column", "value=Calc. Conc."))
                .message("column-ambiguous"))
        .contains("G, K");
  }

  @Test
  void aStandardAmongTheSamplesGetsNoVerdict() {
    assertThat(run(BENZENE, "export-two-heading-rows.csv", "--column value=G --limit 5").verdicts())
        .containsExactly("", "below", "below");
  }

  @ParameterizedTest
  @CsvSource({
    "export-four-heading-rows.csv, --column value=C",
    "export-four-heading-rows.csv, --column value=Benzene",
    "export-four-heading-rows.csv, --column value=C --heading-row 1-4",
    "export-compound-blocks.txt, --block Benzene --column value=Conc.",
    "export-compound-blocks.txt, --block benzene --column value=G --heading-row 3"
  })
  void twoResultsAndOneNotDetected(String file, String options) {
    SamplesRun samples = run(BENZENE, file, options, "--limit 5");

    assertThat(samples.betas()).containsExactly("2.015", "3.019", "");
    assertThat(samples.verdicts()).containsExactly("below", "below", "");
    assertThat(samples.column("findings").get(2)).contains("not detected");
    assertThat(samples.uses()).anyMatch(use -> use.endsWith("sample recognised"));
  }

  @ParameterizedTest
  @CsvSource({
    "export-two-heading-rows.csv, --column value=K --where Type=Sample, column-may-count",
    "export-four-heading-rows.csv, --column value=D, column-may-count",
    "export-compound-blocks.txt, --column value=G --block Toluene, title-may-count"
  })
  void tolueneGetsNoVerdictFromTheBenzeneDatasheet(String file, String options, String code) {
    SamplesRun samples = run(BENZENE, file, options, "--limit 100");

    assertThat(samples.verdicts()).containsOnly("");
    assertThat(samples.codes()).containsOnlyOnce(code);
  }

  @Test
  void blocksAreAskedFor() {
    String file = "export-compound-blocks.txt";

    assertThat(run(BENZENE, file).message("blocks-ambiguous")).contains("Benzene, Toluene");
    assertThat(run(BENZENE, file, "--column value=Conc.").results()).isEmpty();
    assertThat(run(BENZENE, file, "--column value=G --block Toluene").column("Conc."))
        .containsExactly("45.200", "60.300");
    assertThat(run(BENZENE, file, "--column value=G --block Xylene").message("block-unknown"))
        .contains("Benzene, Toluene");
  }

  @Test
  void aLongExportWithUnnamedLastColumns() {
    List<String> options =
        List.of(
            "--column", "value=Soln Conc", "--where", "Element=Cd 214.439", "--where", "Type=Samp");
    SamplesRun samples = run(METALS, "export-icp-long.csv", options, "--limit 1");

    assertThat(samples.betas()).containsExactly("0.002077");
    assertThat(samples.verdicts()).containsExactly("below");
    assertThat(samples.uses())
        .contains("F unit recognised", "H - unread", "I dilution recognised", "L - unread");
  }

  @ParameterizedTest
  @MethodSource("org.plusminus.testing.SamplesCase#all")
  void aRealSampleGetsItsResult(SamplesCase example) {
    example.assertAgrees(
        SamplesRun.of(folder, example.datasheet(), example.samples(), example.options()));
  }
}
