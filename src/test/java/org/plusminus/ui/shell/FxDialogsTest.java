package org.plusminus.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;
import static org.plusminus.ui.WindowDriver.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.plusminus.text.Text;
import org.plusminus.ui.WindowDriver;
import org.plusminus.ui.WindowTestBase;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Dialogs;

/** The real dialogs, which the other tests replace. */
class FxDialogsTest extends WindowTestBase {
  private static final Text WORDS = Text.literal("words");

  private <T> CompletableFuture<T> open(Function<Dialogs, T> question) {
    CompletableFuture<T> reply =
        CompletableFuture.supplyAsync(
            () -> question.apply(new FxDialogs(window.stage())), Platform::runLater);
    WindowDriver.await(() -> reply.isDone() || dialog().isPresent());
    window.settle();
    return reply.orTimeout(1, TimeUnit.MINUTES);
  }

  private Optional<Scene> dialog() {
    return Window.getWindows().stream()
        .map(Window::getScene)
        .filter(scene -> scene.getRoot() instanceof DialogPane)
        .findFirst();
  }

  private Node part(String id) {
    return get(() -> dialog().orElseThrow().lookup("#" + id));
  }

  @Test
  void aQuestionGivesTheAnswerThatWasPressed() {
    CompletableFuture<Answer> reply =
        open(d -> d.ask(WORDS, WORDS, Answer.SAVE, Answer.DISCARD, Answer.CANCEL));
    run(((Button) part("answer-discard"))::fire);
    assertThat(reply.join()).isEqualTo(Answer.DISCARD);
  }

  @Test
  void aWayOnIsTakenOnlyByItsButton() {
    for (Answer pressed : List.of(Answer.COLUMNS, Answer.CANCEL)) {
      CompletableFuture<Boolean> reply = open(d -> d.offer(WORDS, new Label(), Answer.COLUMNS));
      run(((Button) part("answer-" + pressed.id()))::fire);
      assertThat(reply.join()).isEqualTo(pressed == Answer.COLUMNS);
    }
  }

  @Test
  void neitherEnterNorClosingDiscardsWork() {
    CompletableFuture<Answer> reply = open(d -> d.ask(WORDS, WORDS, Answer.DISCARD, Answer.CANCEL));
    assertThat(((Button) part("answer-discard")).isDefaultButton()).isFalse();
    assertThat(get(() -> dialog().orElseThrow().getFocusOwner())).isSameAs(part("answer-cancel"));
    run(
        () ->
            Event.fireEvent(
                dialog().orElseThrow().getWindow(),
                new WindowEvent(null, WindowEvent.WINDOW_CLOSE_REQUEST)));
    assertThat(reply.join()).isEqualTo(Answer.CANCEL);
  }

  @Test
  void wordsMustNotBeBlankAndEnterConfirmsThem() {
    CompletableFuture<Optional<String>> reply = open(d -> d.askForWords(WORDS, WORDS));
    Button ok = (Button) part("answer-ok");
    TextField field = (TextField) part("words");
    run(() -> field.setText("  "));
    assertThat(ok.isDisabled()).isTrue();
    run(() -> field.setText(" Septum leaked "));
    run(
        () ->
            field.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
    assertThat(reply.join()).contains("Septum leaked");
  }
}
