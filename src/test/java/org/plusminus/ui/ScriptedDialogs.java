package org.plusminus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Words;

/** Stands in for the user: gives the answers that a test has lined up, and notes what was shown. */
public final class ScriptedDialogs implements Dialogs {
  private final Queue<Object> replies = new ConcurrentLinkedQueue<>();
  private final List<String> shown = new CopyOnWriteArrayList<>();
  private final List<String> unexpected = new CopyOnWriteArrayList<>();
  private final Dialogs real;

  ScriptedDialogs(Dialogs real) {
    this.real = real;
  }

  /** Lines up replies: a path for a file chooser, an answer for a question, or words. */
  public void willReply(Object... next) {
    replies.addAll(List.of(next));
  }

  /** Title and words of each question or message so far. */
  public List<String> shown() {
    return shown;
  }

  public String last() {
    return shown.isEmpty() ? "" : shown.get(shown.size() - 1);
  }

  void assertAllAsExpected() {
    assertThat(unexpected).as("dialogs that had no reply").isEmpty();
    assertThat(replies).as("replies that were not asked for").isEmpty();
  }

  @Override
  public Optional<Path> chooseFile(Text title, FileKind kind) {
    return reply(Path.class, title);
  }

  @Override
  public Optional<Path> chooseTarget(Text title, String suggestedName, FileKind kind) {
    return reply(Path.class, title);
  }

  @Override
  public Answer ask(Text title, Text message, Answer... answers) {
    shown.add(Words.now(title) + "\n" + Words.now(message));
    Answer answer = reply(Answer.class, title).orElse(answers[answers.length - 1]);
    if (!List.of(answers).contains(answer)) {
      unexpected.add(answer + " was not offered by " + title);
    }
    return answer;
  }

  @Override
  public Optional<String> askForWords(Text title, Text prompt) {
    return reply(String.class, title).filter(words -> !words.isBlank());
  }

  @Override
  public void show(Text title, Node content) {
    Parent root = new StackPane(content);
    new Scene(root, 900, 700).getRoot().applyCss();
    root.layout();
    shown.add(Words.now(title) + "\n" + WindowDriver.wordsIn(root));
  }

  /** The real dialog, in which a test goes on working as in the window. */
  @Override
  public boolean confirm(Text title, Node content, Answer yes, ObservableValue<Boolean> ready) {
    shown.add(Words.now(title));
    return real.confirm(title, content, yes, ready);
  }

  @Override
  public boolean offer(Text title, Node content, Answer wayOn) {
    show(title, content);
    return replies.peek() == wayOn && replies.remove(wayOn);
  }

  private <T> Optional<T> reply(Class<T> type, Text title) {
    if (type.isInstance(replies.peek())) {
      return Optional.of(type.cast(replies.poll()));
    }
    unexpected.add(title + " after " + last());
    return Optional.empty();
  }
}
