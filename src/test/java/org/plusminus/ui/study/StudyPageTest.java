package org.plusminus.ui.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.present.Table;
import org.plusminus.report.Studies;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Study;
import org.plusminus.testing.Run;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.WindowDriver;
import org.plusminus.ui.WindowTestBase;
import org.plusminus.ui.part.Answer;

class StudyPageTest extends WindowTestBase {
  private static final Path OF_2025 = Path.of("sample-datasheets/examples/weighing-rivm-2025.csv");

  static Stream<Named<Study>> studies() {
    return Studies.ALL.stream().map(study -> Named.of(study.id(), study));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void anExampleLeadsThroughEveryTopicToAReportThatReopensAndVerifies(Study study) {
    window.menu("menu-" + study.id());
    assertThat(window.isEnabled("save")).isFalse();
    assertThat(window.undescribedInputs()).isEmpty();
    window.menu("menu-examples", study.examples().get(0).title().in(Language.EN));
    String result = window.wordsOf("result");
    List<Node> topics =
        get(
            () ->
                WindowDriver.visible(window.stage().getScene().getRoot())
                    .filter(node -> node.getStyleClass().contains("topic"))
                    .toList());
    assertThat(topics).hasSizeGreaterThan(7);
    for (Node topic : topics) {
      assertThat(window.click(topic).wordsOf("topic"))
          .as(topic.getId())
          .isNotBlank()
          .doesNotContain("NaN");
      assertThat(window.undescribedInputs()).isEmpty();
    }
    Path report = folder.resolve("report.xlsx");
    window.replying(report).click("save").menu("menu-new");
    assertThat(window.words()).contains("Nothing imported yet");
    window.menu("menu-air").replying(report).menu("menu-open-report");
    assertThat(window.wordsOf("result")).isEqualTo(result);
    window.replying(report).menu("menu-verify");
    assertThat(window.dialogs().last()).contains("The report agrees with its inputs");
  }

  @Test
  void theResultFollowsTheSettingsAndWaitsForOneThatIsUnreadable() {
    open2010();
    assertThat(window.wordsOf("result")).contains("45 of 48");
    assertThat(window.click("humidity-term").wordsOf("result")).contains("48 of 48");
    window.enter("volume", "much");
    assertThat(window.wordsOf("result")).contains("Out of date", "Air volume");
    assertThat(window.isEnabled("save")).isFalse();
    assertThat(window.enter("volume", "27,6").wordsOf("result")).doesNotContain("Out of date");
    assertThat(window.isEnabled("save")).isTrue();
  }

  @Test
  void aFindingLeadsToItsRowWhichIsLeftOutOnlyForAReason() {
    open2010().click("show-findings");
    ListView<?> findings = window.find("findings", ListView.class);
    window.act(
        () -> {
          findings.requestFocus();
          findings.getSelectionModel().select(0);
        });
    assertThat(window.press(KeyCode.ENTER).wordsOf("about-row")).contains("A16 (Lab 4)");
    assertThat(window.click("in-file").dialogs().last()).contains("148.798");
    assertThat(window.replying(" ").click("leave-out").wordsOf("result")).contains("45 of 48");
    assertThat(window.replying("second weighing aberrant").click("leave-out").wordsOf("result"))
        .contains("45 of 47");
    assertThat(window.click("undo").wordsOf("result")).contains("45 of 48");
    assertThat(window.click("redo").click("topic-left-out").wordsOf("topic"))
        .contains("A16\nsecond weighing aberrant");
    assertThat(window.click("topic-data").click("take-in").wordsOf("result")).contains("45 of 48");
  }

  @Test
  void theRowThatIsLeftOutIsTheOneSelectedInASortedTable() {
    open2010().click("topic-data");
    TableView<?> data = window.find("data", TableView.class);
    window.act(() -> selectHeaviest(data)).replying("dropped").click("leave-out");
    assertThat(window.click("topic-left-out").wordsOf("topic")).contains("C13\ndropped");
  }

  @Test
  void proposalsAreAcceptedOneByOneOrAll() {
    assertThat(open2010().wordsOf("data-status")).contains("Proposed for leaving out: 7");
    assertThat(window.click("show-proposals").click("accept").wordsOf("result"))
        .contains("45 of 47");
    assertThat(window.click("accept-all").wordsOf("data-status"))
        .contains("7 left out")
        .doesNotContain("Proposed");
  }

  @Test
  void aFailedImportLeavesEverythingInPlace() throws IOException {
    Path bad =
        Files.writeString(
            folder.resolve("bad.csv"),
            Files.readString(OF_2025)
                .replace("A2,", "A1,")
                .replace("144.973,144.973", "x,144.973"));
    String before = open2010().enter("volume", "50").wordsOf("result");
    window.replying(bad).click("import");
    assertThat(window.dialogs().last()).contains("bad.csv, B3", "bad.csv, H4");
    assertThat(window.wordsOf("result")).isEqualTo(before);
  }

  @Test
  void unsavedWorkIsAskedAboutAndAnExamplesSettingsDoNotCarryOver() {
    open2010().enter("volume", "50").replying(OF_2025, Answer.CANCEL).click("import");
    assertThat(window.wordsOf("result")).contains("45 of 48");
    window.replying(OF_2025, Answer.DISCARD).click("import");
    assertThat(window.wordsOf("result")).contains("204 of 208", "0.070 mg");
    assertThat(window.words()).doesNotContain("2010");
  }

  @Test
  void anOptionalTableComesFromAFileOfItsOwnAndTheReportHasTheLatestTitle() throws IOException {
    Path rooms = Files.writeString(folder.resolve("rooms.csv"), "laboratory,temperature\nVMM,22\n");
    window
        .menu("menu-weighing")
        .replying(OF_2025)
        .click("start-import")
        .replying(rooms)
        .click("import-rooms");
    assertThat(window.click("topic-rooms").wordsOf("topic")).contains("not met");
    Path report = folder.resolve("report.xlsx");
    window.click("group-4").enter("title", "Spring round").replying(report).click("save");
    assertThat(Run.of("verify", report).exit()).isZero();
    assertThat(window.click("remove-rooms").words()).doesNotContain("Weighing rooms");
    window.replying(report, Answer.DISCARD).menu("menu-open-report");
    assertThat(window.words()).contains("Spring round", "Weighing rooms");
  }

  @Test
  void aRefusalKeepsTheDataSoThatItCanBeMended() {
    open2010().click("topic-data");
    TableView<?> data = window.find("data", TableView.class);
    window.act(() -> data.getSelectionModel().selectAll()).replying("all wrong").click("leave-out");
    assertThat(window.wordsOf("obstacle")).contains("No filter is left");
    assertThat(window.isEnabled("save")).isFalse();
    assertThat(window.click("take-in").wordsOf("result"))
        .contains("45 of 48")
        .doesNotContain("No filter");
  }

  @Test
  void unsavedWorkOutlastsACrash() {
    open2010().click("show-proposals").click("accept");
    WindowDriver.await(() -> !drafts().isEmpty());
    restart(Answer.RESTORE);
    assertThat(window.wordsOf("result")).contains("45 of 47");
  }

  @Test
  void theChosenTopicStaysWithAnotherMeasurandAndAnotherLanguage() {
    window.menu("menu-key-comparison").menu("menu-examples", "M.M-K2").click("topic-pairs");
    assertThat(window.choose("subject", "2 g").wordsOf("topic")).startsWith("2 g");
    assertThat(window.menu("menu-de").wordsOf("topic"))
        .startsWith("2 g")
        .contains("Orange ist positiv");
  }

  @Test
  void theEmptyPageOffersATemplate() {
    Path template = folder.resolve("template.xlsx");
    window.menu("menu-weighing").replying(template).click("template");
    assertThat(Run.of("weighing", template, "--json").codes()).containsExactly("table-empty");
  }

  @Test
  void aTableOfSentencesWrapsThemAndNoFigure() {
    Table table =
        Table.titled(Text.EMPTY)
            .words(Text.literal("Remark"))
            .numbers(Text.literal("d"), Digits.decimals(4))
            .row("A long remark. ".repeat(20), -0.019)
            .build();
    List<Double> heights =
        get(
            () -> {
              VBox root =
                  new VBox(
                      PartViews.of(List.of(new Part.Figures(table, FigureIds.of("long", "", "d"))))
                          .get(0));
              new Scene(root, 500, 400).getRoot().applyCss();
              root.layout();
              return ((GridPane) root.lookup("#table-long"))
                  .getChildren().stream()
                      .map(cell -> cell.lookup(".text").getLayoutBounds().getHeight())
                      .toList();
            });
    double line = heights.get(0);
    assertThat(heights.get(1)).isGreaterThan(3 * line);
    assertThat(heights.get(3)).isEqualTo(line);
  }

  private WindowDriver open2010() {
    return window.menu("menu-weighing").menu("menu-examples", "2010");
  }

  private static <T> void selectHeaviest(TableView<T> data) {
    data.getSortOrder().add(data.getColumns().get(4));
    data.getSelectionModel().selectLast();
  }
}
