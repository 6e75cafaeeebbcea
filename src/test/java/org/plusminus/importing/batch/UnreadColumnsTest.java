package org.plusminus.importing.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.testing.SamplesRun;
import org.plusminus.testing.Sheets;

/** What a column that is added to a table of samples does to its results. */
class UnreadColumnsTest {
  private static final String LIMIT = "--limit 1000";
  private static final List<String> HEADINGS =
      List.of(
          "site",
          "Remark",
          "Dil.",
          "Units",
          "unit",
          "status",
          "include",
          "flow",
          "Zeit [min]",
          "value2",
          "Name",
          "Type",
          "Flag",
          "back section",
          "Q",
          "Element",
          "Größe [µg]",
          "No.",
          "value (2)",
          "Sample ID",
          "duration [h]",
          "beta",
          "x=y",
          "Dauer",
          "Final Conc.");
  private static final List<List<String>> ENTRIES =
      List.of(
          List.of("Hall 1", "Hall 2", "roof", ""),
          List.of("1", "10", "100"),
          List.of("0.25", "0.5", "1.5"),
          List.of("mg/L", "ng/mL", "µg/mL", "ppm"),
          List.of("<", ">", "", "<0.5"),
          List.of("TRUE", "FALSE"),
          List.of("valid", "invalid", "V1"),
          List.of("08:10", "2026-03-04 10:01", "3/4/2026"),
          List.of("Cd", "Pb", "Benzene"),
          List.of("n.a.", "-----", "#N/A", "=1+1", "Mean"));

  @TempDir Path folder;

  private SamplesRun withColumn(String heading, String first, String second, Object... options) {
    return SamplesRun.of(
        folder,
        "sample;value;%s\nA;20;%s\nB;30;%s\n".formatted(heading, first, second),
        LIMIT,
        List.of(options));
  }

  @Test
  void whateverColumnIsAddedIsNamedAndChangesNumbersOnlyInARole() {
    Random random = new Random(11);
    int withRole = 0;
    int inDoubt = 0;
    for (int trial = 0; trial < 250; trial++) {
      List<List<String>> rows = plainRows(random);
      SamplesRun plain = SamplesRun.of(folder, text(rows), LIMIT);
      int place = random.nextInt(rows.get(0).size() + 1);
      String heading =
          random.nextInt(5) == 0
              ? "h" + Long.toString(random.nextLong(), 36)
              : pick(HEADINGS, random);
      List<String> entries = pick(ENTRIES, random);
      rows.forEach(
          row -> row.add(place, row.equals(rows.get(0)) ? heading : pick(entries, random)));
      SamplesRun added = SamplesRun.of(folder, text(rows), LIMIT);

      if (added.results().isEmpty()) {
        assertThat(added.message("column-twice")).as(text(rows)).contains("“" + heading + "”");
        continue;
      }
      assertThat(added.run().json().get("columns").get(place).get("heading").asText())
          .as(text(rows))
          .isEqualTo(heading);
      if (!added.uses().get(place).endsWith("- unread")) {
        withRole++;
        continue;
      }
      assertThat(added.run().exit()).as(text(rows)).isZero();
      assertThat(added.message("columns-not-read")).as(text(rows)).contains(heading);
      assertThat(added.column("findings"))
          .as(text(rows))
          .allMatch(findings -> findings.contains(heading));
      assertThat(added.column("beta")).as(text(rows)).isEqualTo(plain.column("beta"));
      assertThat(added.column("U")).as(text(rows)).isEqualTo(plain.column("U"));
      for (int row = 0; row < rows.size() - 1; row++) {
        boolean doubted = added.column("findings").get(row).contains("result-in-doubt");
        assertThat(added.verdicts().get(row))
            .as(text(rows))
            .isEqualTo(doubted ? "" : plain.verdicts().get(row));
        inDoubt += doubted ? 1 : 0;
      }
      String ignore = "--ignore " + (char) ('A' + place);
      if (added.verdicts().contains("")) {
        assertThat(SamplesRun.of(folder, text(rows), LIMIT, ignore).verdicts())
            .as(text(rows))
            .isEqualTo(plain.verdicts());
      }
    }
    assertThat(withRole).isGreaterThan(20);
    assertThat(inDoubt).isGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Auto Dil.        | 1          | 10
          Multiplikator    | 1          | 3
          F                | 1          | 100
          prep             | -          | 1:10
          prep             | -          | 20x
          Durchbruch       | 0          | 9
          Zone 2 [ng/mL]   | n.a.       | 900
          Blank            | 0          | 0.4
          x                | -          | <
          x                | -          | !
          other            | 3.1        | > 25
          QC               | ok         | E17
          Flags            | -          | o
          status           | valid      | 3
          include          | yes        | ?
          Remark           | sunny      | pump failed after an hour
          Bemerkung        | -          | 1:10 verdünnt
          Comment          | -          | 1:100 dil.
          Comment          | fine       | over range
          Bemerkung        | sonnig     | Pumpe ausgefallen
          LOD [µg/mL]      | 0.1        | 40
          Einh.            | µg/mL      | mg/mL
          what             | benzene    | Xylene
          Level            | Sample     | QC 2
          Final Conc.      | 20.04      | 300
          air [L]          | -          | 96
          rate [mL/min]    | -          | 50
          taken            | -          | 08:10
          Laufzeit         | -          | 480
          """)
  void onlyTheRowsConcernedLoseTheirVerdict(String heading, String harmless, String telling) {
    SamplesRun samples = withColumn(heading, harmless, telling);

    assertThat(samples.run().exit()).isZero();
    assertThat(samples.betas()).containsExactly("2.015", "3.019");
    assertThat(samples.verdicts().get(1)).isEmpty();
    assertThat(samples.column("findings").get(1)).contains("(C: " + heading + ")");
    assertThat(samples.verdicts().get(0)).isEqualTo("below");
    assertThat(withColumn(heading, harmless, telling, "--ignore", "C").verdicts())
        .containsOnly("below");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Saturated        | FALSE           | TRUE
          checked          | ja              | nein
          Line             | Cd 214.439      | Ni 231.604
          size             | PM10            | PM2.5
          Stoff            | Benzene         | Toluene
          Component        | Benzol          | Benzol
          Limit value      | 3.25            | 0.2
          """)
  void aColumnThatMayMeanAnythingConcernsEveryRow(String heading, String first, String second) {
    assertThat(withColumn(heading, first, second).verdicts()).containsExactly("", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Place            | Control room     | Hall 2
          RH               | 50               | 40
          Room             | 100              | 200
          Date             | 2026-03-04 10:15 | 2026-03-04 11:15
          Vial             | 10               | 20
          Area             | 5140             | 7698
          RT [min]         | 4.11             | 4.12
          Acq. Date-Time   | 3/4/2026 9:32 AM | 3/4/2026 9:54 AM
          Date             | 04.03.2026       | 05.03.2026
          T [°C]           | 20               | 25
          Tailing factor   | 1.02             | 1.10
          Task             | weighing -> mixing | -
          Analyte          | Benzene          | benzene
          Auto Dil.        | 1                | 1,0
          """)
  void aHarmlessColumnIsNamedAndLeavesTheVerdict(String heading, String first, String second) {
    SamplesRun samples = withColumn(heading, first, second);

    assertThat(samples.verdicts()).containsExactly("below", "below");
    assertThat(samples.message("columns-not-read")).contains(heading);
  }

  @ParameterizedTest
  @CsvSource({
    "include, TRUE, FALSE",
    "status, valid, invalid",
    "gültig, ja, nein",
    "exclude, '', x",
    "Valid, 1, 0"
  })
  void aPlainFlagLeavesItsRowOut(String heading, String good, String bad) {
    SamplesRun samples = withColumn(heading, good, bad);

    assertThat(samples.run().exit()).isZero();
    assertThat(samples.betas()).containsExactly("2.015", "");
    assertThat(samples.message("row-invalid")).contains(heading + " = " + bad);
    assertThat(samples.run().json().at("/batch/leftOut").asInt()).isEqualTo(1);
    assertThat(samples.run().json().at("/batch/refused").asInt()).isZero();
  }

  @Test
  void whateverTellsTheRowsOfOneSampleApartIsInDoubt() {
    String rows = "sample,p,value\nA,north,20\nA,south,45\nB,north,30\nB,south,60\n";

    assertThat(SamplesRun.of(folder, rows, LIMIT).verdicts()).containsOnly("");
    assertThat(SamplesRun.of(folder, rows, LIMIT, "--where p=north").verdicts())
        .containsExactly("below", "below");
  }

  @Test
  void oneTellingCellAmongThousandsIsFound() {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(i -> "S%d,20,%s".formatted(i, i == 2500 ? "tube 7 broken" : "tube " + i))
            .collect(Collectors.joining("\n", "sample,value,note\n", "\n"));
    List<String> verdicts = SamplesRun.of(folder, rows, LIMIT).verdicts();

    assertThat(verdicts.get(2500)).isEmpty();
    assertThat(verdicts).filteredOn(String::isEmpty).hasSize(1);
  }

  @Test
  void aMergedCellCountsForAllOfItsRows() throws IOException {
    Path file = folder.resolve("merged.xlsx");
    try (var workbook =
        Sheets.workbook("[Samples]\nsample,value,DF,Hall\nA,20,10,h1\nB,30,,\nC,30,1,h2")) {
      workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
      workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("D2:D3"));
      try (var out = Files.newOutputStream(file)) {
        workbook.write(out);
      }
    }

    assertThat(SamplesRun.of(folder, SamplesRun.BENZENE, file).betas())
        .containsExactly("20.09", "30.14", "3.019");
    assertThat(SamplesRun.of(folder, SamplesRun.BENZENE, file, LIMIT, "--keep DF").verdicts())
        .containsExactly("", "", "below");
    assertThat(SamplesRun.of(folder, SamplesRun.BENZENE, file, "--where Hall=h1").column("sample"))
        .containsExactly("A", "B");
  }

  private static List<List<String>> plainRows(Random random) {
    boolean sampling = random.nextBoolean();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        new ArrayList<>(
            sampling
                ? List.of("sample", "value", "flow", "duration")
                : List.of("sample", "value")));
    for (int row = random.nextInt(5); row >= 0; row--) {
      List<String> cells =
          List.of("T" + row, String.valueOf(17 + random.nextInt(400) / 10.0), "0.2", "55");
      rows.add(new ArrayList<>(cells.subList(0, rows.get(0).size())));
    }
    return rows;
  }

  private static String text(List<List<String>> rows) {
    return rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
  }

  private static <T> T pick(List<T> things, Random random) {
    return things.get(random.nextInt(things.size()));
  }
}
