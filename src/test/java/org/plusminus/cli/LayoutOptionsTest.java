package org.plusminus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.testing.SamplesRun.BENZENE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.testing.Run;
import org.plusminus.testing.SamplesRun;
import org.plusminus.testing.Sheets;

class LayoutOptionsTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final Path EXPORT = TABLES.resolve("export-two-heading-rows.csv");
  private static final Path FORMAT_1 = TABLES.resolve("format-1.layout");

  @TempDir Path folder;

  @Test
  void aSavedLayoutReadsTheSameWithoutOptions() throws IOException {
    Path layout = folder.resolve("gc.layout");
    SamplesRun typed =
        SamplesRun.of(
            folder, BENZENE, EXPORT, "--column value=G --where Type=Sample --save-layout", layout);

    assertThat(Files.readString(layout))
        .isEqualTo(
            "plusminus-layout 1\ncolumn value=G:Benzene Results Calc. Conc.\nwhere C:Sample Type=Sample\n");
    assertThat(SamplesRun.of(folder, BENZENE, EXPORT, "--layout", layout).results())
        .isEqualTo(typed.results());
  }

  @Test
  void aLayoutOfTheFirstFormatOpens() {
    SamplesRun samples = SamplesRun.of(folder, BENZENE, EXPORT, "--layout", FORMAT_1);

    assertThat(samples.betas()).containsExactly("2.015", "3.019");
    assertThat(samples.uses()).contains("B - ignored", "G value assigned");
  }

  @Test
  void optionsWinOverTheLayout() {
    SamplesRun samples =
        SamplesRun.of(
            folder, BENZENE, EXPORT, "--column value=H --where Type=Cal --layout", FORMAT_1);

    assertThat(samples.column("Name")).containsExactly("Std 30");
    assertThat(samples.uses()).contains("G - unread", "H value assigned");
  }

  @Test
  void aSavedColumnFollowsItsHeadingAndIsNeverTakenForAnother() {
    Path layout = folder.resolve("gc.layout");
    SamplesRun.of(
        folder,
        "ID,Benzene,Toluene,x\nA,20,45,y\n",
        "--column value=B --ignore x --save-layout",
        layout);

    assertThat(SamplesRun.of(folder, "ID,Toluene,Benzene\nA,45,20\n", "--layout", layout).betas())
        .containsExactly("2.015");
    assertThat(
            SamplesRun.of(folder, "ID,Toluene\nA,45\n", "--layout", layout)
                .message("column-unknown"))
        .contains("Benzene");
  }

  @Test
  void anIgnoredLineHidesNoOther() {
    Path layout = folder.resolve("title.layout");
    String table = "\nsample,value\nA,20\n";
    SamplesRun ignored =
        SamplesRun.of(
            folder,
            "Dilution check 2" + table,
            List.of("--ignore-line", "Dilution check 2"),
            "--limit 5 --heading-row 2 --save-layout",
            layout);

    assertThat(ignored.verdicts()).containsExactly("below");
    assertThat(
            SamplesRun.of(folder, "Dilution: 10" + table, "--limit 5 --layout", layout).verdicts())
        .containsExactly("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"B=k=2", "U (k=2)=k=2", "D=yes"})
  void equalsSignsInHeadingsAndEntriesSurviveALayoutFile(String filter) {
    Path layout = folder.resolve("signs.layout");
    String table = "sample,U (k=2),value,x=y\nA,k=2,20,yes\nB,k=3,30,no\n";

    assertThat(
            SamplesRun.of(folder, table, List.of("--where", filter), "--save-layout", layout)
                .betas())
        .containsExactly("2.015");
    assertThat(SamplesRun.of(folder, table, "--layout", layout).betas()).containsExactly("2.015");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--column value",
        "--column =B",
        "--column value=",
        "--heading-row two",
        "--sheet A --sheet B",
        "--column value=A --column value=B",
        "--instrument rm1=1"
      })
  void aMalformedOptionIsWrongUsage(String options) {
    assertThat(SamplesRun.of(folder, "sample,value\nA,20\n", options).run().exit()).isEqualTo(2);
  }

  @Test
  void aBadLayoutFileNamesItsLine() throws IOException {
    Path layout =
        Files.writeString(
            folder.resolve("bad.layout"), "\uFEFFplusminus-layout 1\r\n\r\ncolum value=B\r\n");

    assertThat(
            SamplesRun.of(folder, BENZENE, EXPORT, "--layout", layout).message("layout-line-wrong"))
        .contains("Line 3", "colum value=B");
    assertThat(SamplesRun.of(folder, BENZENE, EXPORT, "--layout", EXPORT).codes())
        .contains("not-a-layout");
  }

  @Test
  void aLayoutNeverReplacesAnInput() {
    assertThat(
            SamplesRun.of(
                    folder,
                    "sample,value\nA,20\n",
                    "--force --save-layout",
                    folder.resolve("samples.csv"))
                .codes())
        .contains("output-is-input");
  }

  @Test
  void aSheetIsChosenByName() {
    Path book =
        Sheets.save(
            Sheets.workbook("[One]\nsample,value\nA,20\n[Two]\nsample,value\nB,30"),
            folder.resolve("two.xlsx"));

    assertThat(SamplesRun.of(folder, BENZENE, book).message("sheets-ambiguous"))
        .contains("--sheet");
    assertThat(SamplesRun.of(folder, BENZENE, book, "--sheet two").betas())
        .containsExactly("3.019");
    assertThat(SamplesRun.of(folder, BENZENE, book, "--sheet Three").message("sheet-unknown"))
        .contains("One, Two");
  }

  @Test
  void aStudyTakesTheSameOptions() throws IOException {
    Path results =
        Files.writeString(
            folder.resolve("kc.csv"),
            "Who,Gas,Found,Sigma\nA,CO,5.02,0.03\nB,CO,4.98,0.03\nC,CO,5.00,0.03\nA,NO,9,1\n");
    Path layout = folder.resolve("kc.layout");
    Run typed =
        Run.of(
            "key-comparison", results,
            "--column laboratory=Who --column value=C --column u=Sigma --where Gas=CO --json --save-layout",
                layout);

    assertThat(typed.exit()).isZero();
    assertThat(typed.json().get("columns").findValuesAsText("role"))
        .containsExactly("laboratory", "where", "value", "u");
    assertThat(
            Run.of("key-comparison", results, "--json --layout", layout).json().get("measurands"))
        .isNotNull()
        .isEqualTo(typed.json().get("measurands"));
  }
}
