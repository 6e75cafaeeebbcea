package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import org.plusminus.ui.part.Answer;

class DroppingTest extends AirTestBase {
  /** Only the toolkit can make a dragboard while no pointer is dragging. */
  private void drop(Path file, String onto) {
    Node target = window.find(onto, Node.class);
    window.act(
        () -> {
          Dragboard board =
              DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
          board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
          target.fireEvent(
              new DragEvent(
                  DragEvent.DRAG_DROPPED,
                  board,
                  0,
                  0,
                  0,
                  0,
                  TransferMode.COPY,
                  null,
                  target,
                  null));
        });
  }

  @Test
  void aDatasheetIsImportedEvenIfItFallsOnAField() {
    drop(reference("benzene"), "analyte");
    assertThat(window.wordsOf("data-status")).contains("benzene.xlsx", "N = 18");
  }

  @Test
  void aTableThatFallsOnTheBatchIsTakenForSamples() {
    calculateBenzene();
    window.click("tab-batch");
    drop(table("export-two-heading-rows.csv"), "run-batch");
    assertThat(window.wordsOf("preview-summary")).contains("Measured value");
    window.click("answer-cancel");
  }

  @Test
  void aReportOpensOnceUnsavedWorkIsGivenUp() {
    calculateBenzene();
    Path report = save();
    window.enter("flow", "0.4").replying(Answer.CANCEL);
    drop(report, "result");
    assertThat(window.textOf("flow")).isEqualTo("0.4");

    window.replying(Answer.DISCARD);
    drop(report, "result");
    assertThat(window.textOf("flow")).isEqualTo("0.2");
    assertThat(statement()).isEqualTo(BENZENE);
  }

  @Test
  void aFolderOrAnotherKindOfFileIsRefusedAndChangesNothing() throws IOException {
    calculateBenzene();
    for (Path other : List.of(folder, Files.writeString(folder.resolve("notes.txt"), "Notes"))) {
      drop(other, "result");
      assertThat(window.dialogs().last()).contains("not opened", other.getFileName().toString());
      assertThat(window.isEnabled("save")).isTrue();
    }
  }
}
