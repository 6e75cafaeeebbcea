package org.plusminus.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** The dialogs of the real window. */
public final class FxDialogs implements Dialogs {
  /** So much of the window stays in sight around a dialog to work in. */
  private static final double INSET = 56;

  private final Stage owner;
  private @Nullable File folder;

  public FxDialogs(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> chooseFile(Text title, FileKind kind) {
    FileChooser chooser = chooser(title, kind);
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(Words.now(Text.of("window.all-files")), "*"));
    return chosen(chooser.showOpenDialog(front()));
  }

  @Override
  public List<Path> chooseFiles(Text title, FileKind kind) {
    List<File> files = chooser(title, kind).showOpenMultipleDialog(front());
    return files == null
        ? List.of()
        : files.stream().flatMap(file -> chosen(file).stream()).toList();
  }

  @Override
  public Optional<Path> chooseTarget(Text title, String suggestedName, FileKind kind) {
    FileChooser chooser = chooser(title, kind);
    chooser.setInitialFileName(suggestedName);
    return chosen(chooser.showSaveDialog(front()));
  }

  @Override
  public Answer ask(Text title, Text message, Answer... answers) {
    Dialog<Answer> dialog = dialog(title, Controls.paragraph(message, "question"), answers);
    Answer last = answers[answers.length - 1];
    // A stray Enter or Space must never throw anything away.
    Answer safe = isDestructive(answers[0]) ? last : answers[0];
    Node button = button(dialog, List.of(answers).indexOf(safe));
    dialog.setOnShown(event -> Platform.runLater(button::requestFocus));
    return dialog.showAndWait().orElse(last);
  }

  @Override
  public Optional<String> askForWords(Text title, Text prompt) {
    TextField field = Controls.described(Controls.named("words", new TextField()), title, prompt);
    Dialog<Answer> dialog =
        dialog(
            title,
            Layouts.column(Controls.paragraph(prompt, "question"), field),
            Answer.OK,
            Answer.CANCEL);
    Controls.enabledIf(field.textProperty().map(words -> !words.isBlank()), button(dialog, 0));
    dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
    return dialog.showAndWait().filter(Answer.OK::equals).map(ok -> field.getText().strip());
  }

  @Override
  public void show(Text title, Node content) {
    Dialog<Answer> dialog = dialog(title, content, Answer.OK);
    dialog.setResizable(true);
    dialog.showAndWait();
  }

  @Override
  public boolean confirm(Text title, Node content, Answer yes, ObservableValue<Boolean> ready) {
    Dialog<Answer> dialog = dialog(title, content, yes, Answer.CANCEL);
    Controls.enabledIf(ready, button(dialog, 0));
    dialog.setResizable(true);
    DialogPane pane = Controls.styled(dialog.getDialogPane(), "workspace");
    pane.setPrefSize(owner.getWidth() - INSET, owner.getHeight() - INSET);
    return dialog.showAndWait().equals(Optional.of(yes));
  }

  @Override
  public boolean offer(Text title, Node content, Answer wayOn) {
    Dialog<Answer> dialog = dialog(title, content, wayOn, Answer.CANCEL);
    dialog.setResizable(true);
    return dialog.showAndWait().equals(Optional.of(wayOn));
  }

  /** The latest dialog that is open, so that the next one does not appear behind it. */
  private Window front() {
    return Window.getWindows().stream()
        .filter(window -> window.getScene().getRoot() instanceof DialogPane)
        .reduce((earlier, later) -> later)
        .orElse(owner);
  }

  private Dialog<Answer> dialog(Text title, Node content, Answer... answers) {
    Dialog<Answer> dialog = new Dialog<>();
    dialog.initOwner(front());
    dialog.setTitle(Words.now(title));
    DialogPane pane = dialog.getDialogPane();
    pane.setContent(Layouts.column(Controls.label(title, "headline"), Layouts.growing(content)));
    for (int i = 0; i < answers.length; i++) {
      ButtonBar.ButtonData role =
          i == answers.length - 1 ? ButtonBar.ButtonData.CANCEL_CLOSE : ButtonBar.ButtonData.OTHER;
      pane.getButtonTypes().add(new ButtonType(Words.now(answers[i].label()), role));
    }
    // Only now, because adding a button resets the default of all.
    for (int i = 0; i < answers.length; i++) {
      Button button = button(dialog, i);
      button.setId("answer-" + answers[i].id());
      button.setDefaultButton(i == 0 && !isDestructive(answers[i]));
      ButtonBar.setButtonUniformSize(button, false);
    }
    ((ButtonBar) pane.lookup(".button-bar")).setButtonOrder("+UC");
    // As with the main window, only a least size is sure to be kept under Linux.
    Stage stage = (Stage) pane.getScene().getWindow();
    stage.addEventHandler(
        WindowEvent.WINDOW_SHOWN,
        event -> {
          stage.setMinWidth(stage.getWidth());
          stage.setMinHeight(stage.getHeight());
        });
    List<ButtonType> types = pane.getButtonTypes();
    dialog.setResultConverter(
        type -> answers[type == null ? answers.length - 1 : types.indexOf(type)]);
    return dialog;
  }

  private static Button button(Dialog<?> dialog, int index) {
    DialogPane pane = dialog.getDialogPane();
    return (Button) pane.lookupButton(pane.getButtonTypes().get(index));
  }

  private static boolean isDestructive(Answer answer) {
    return answer == Answer.DISCARD || answer == Answer.REPLACE;
  }

  private FileChooser chooser(Text title, FileKind kind) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Words.now(title));
    if (folder != null && folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    List<String> patterns = kind.endings().stream().map(ending -> "*." + ending).toList();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(Words.now(kind.label()), patterns));
    return chooser;
  }

  private Optional<Path> chosen(@Nullable File file) {
    if (file != null) {
      folder = file.getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
