package org.plusminus.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plusminus.testing.Run;
import org.plusminus.testing.Sheets;
import org.plusminus.ui.WindowTestBase;
import org.plusminus.ui.part.Answer;

/** The studies' tables on their way through the preview. */
class StudyPreviewTest extends WindowTestBase {
  private static final Path FILTERS = Path.of("sample-datasheets/examples/weighing-rivm-2025.csv");
  private static final String ROOMS = "laboratory,Fühler 7\nVMM,22\n";

  @Test
  void unreadColumnsAreNamedAndARecentFileAsksNothing() throws IOException {
    Path file = write("round.csv", "Who,value,u,Town\nA,5.02,0.03,X\nB,4.98,0.03,Y\nC,5,0.03,Z\n");
    window.menu("menu-key-comparison").replying(file).click("start-import");
    window.pick("role-A", "Laboratory").click("answer-import");
    assertThat(window.wordsOf("result")).contains("5.000", "not read: D “Town”");

    window.menu("menu-new").menu("menu-recent", "round.csv");
    assertThat(window.isPreviewing()).isFalse();
    assertThat(window.wordsOf("result")).contains("5.000", "confirmed earlier", "A “Who”");
  }

  @Test
  void cancellingChangesNothing() throws IOException {
    String before = window.menu("menu-weighing").replying(FILTERS).click("import").words();
    window.replying(write("other.csv", "a,b\n1,2\n")).click("import").click("answer-cancel");
    assertThat(window.wordsOf("status")).startsWith("Cancelled");
    assertThat(before).contains(window.wordsOf("result"), window.wordsOf("data-status"));
  }

  @Test
  void aDoubtfulEncodingIsAskedAbout() {
    window.menu("menu-key-comparison").replying(table("cyrillic-code-page.csv")).click("import");
    window.pick("preview-encoding", "windows-1251");
    assertThat(window.wordsOf("preview-rows")).contains("Восток");
    assertThat(window.click("answer-import").click("topic-data").wordsOf("topic"))
        .contains("Восток");
  }

  @Test
  void theInstrumentsOfALongTableGetTheirRoles() {
    window.menu("menu-equivalence").replying(table("long-format.csv")).click("import");
    window.pick("instrument-4", "RM1").pick("instrument-1", "RM1");
    assertThat(window.wordsOf("instrument-4")).isEqualTo("Not read");
    assertThat(window.wordsOf("preview-summary")).contains("Still to be chosen: CM1.");

    window.pick("instrument-4", "CM1").click("answer-import");
    assertThat(window.wordsOf("result")).contains("Pairs\n4", "rm1=1", "cm1=4");
  }

  @Test
  void aStudysOwnRefusalOffersTheColumns() throws IOException {
    Path file = write("twice.csv", "laboratory,value,u\nA,5.02,0.03\nB,4.98,0.03\nC,5,0\n");
    window.menu("menu-key-comparison").replying(file, Answer.COLUMNS).click("import");
    window.pick("filter-A", "A").pick("filter-A", "B").click("answer-import");
    assertThat(window.wordsOf("data-status")).contains("2 rows");
  }

  @Test
  void anOptionalTableInAFileOfItsOwnSavesItsLayoutUnderItsId() throws IOException {
    Path layout = folder.resolve("rooms.layout");
    Path rooms = write("rooms.csv", ROOMS);
    window.menu("menu-weighing").replying(FILTERS, rooms).click("import").click("import-rooms");
    window.pick("role-B", "Temperature").replying(layout).click("preview-save");
    assertThat(window.click("answer-import").wordsOf("columns-notice")).contains("Fühler 7");
    assertThat(window.click("topic-rooms").wordsOf("topic")).contains("not met");
    assertThat(Files.readString(layout)).contains("column rooms:temperature=B:Fühler 7");
    assertThat(Run.of("weighing", FILTERS, "--rooms", rooms, "--layout", layout).exit()).isZero();

    assertThat(window.click("columns-rooms").wordsOf("role-B")).isEqualTo("Temperature");
    window.click("answer-cancel");
  }

  @Test
  void anOptionalTableIsFoundOnAnotherSheetAndRemembered() throws IOException {
    String sheets = "[Filters]\n" + Files.readString(FILTERS) + "[Logger]\nWho,Fühler 7\nVMM,22\n";
    Path book = Sheets.save(Sheets.workbook(sheets), folder.resolve("round.xlsx"));
    window.menu("menu-weighing").replying(book).click("import").click("columns-filters");
    assertThat(window.pick("preview-table", "Room logs").words()).contains("was not found");
    window.pick("preview-sheet", "Logger");
    assertThat(window.isEnabled("answer-import")).isFalse();
    window.pick("role-A", "Laboratory").pick("role-B", "Temperature").click("answer-import");
    assertThat(window.click("topic-rooms").wordsOf("topic")).contains("not met");

    window.menu("menu-new").replying(book).click("import");
    assertThat(window.click("topic-rooms").wordsOf("topic")).contains("not met");
  }

  @Test
  void anOptionalSheetWithAnUnknownColumnIsShownFirst() throws IOException {
    String sheets = "[Filters]\n" + Files.readString(FILTERS) + "[Room logs]\n" + ROOMS;
    Path book = Sheets.save(Sheets.workbook(sheets), folder.resolve("round.xlsx"));
    window.menu("menu-weighing").replying(book).click("import");
    assertThat(window.wordsOf("preview-table")).isEqualTo("Room logs");
    window.pick("role-B", "Temperature").click("answer-import");
    assertThat(window.wordsOf("columns-notice")).startsWith("Room logs: Assigned");
  }
}
