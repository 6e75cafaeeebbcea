package org.plusminus.ui.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.plusminus.finding.Finding;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Everything that interrupts the user, behind one interface so that tests can answer. */
public interface Dialogs {
  Optional<Path> chooseFile(Text title, FileKind kind);

  /** None if the user cancels. */
  @Internal
  default List<Path> chooseFiles(Text title, FileKind kind) {
    return chooseFile(title, kind).stream().toList();
  }

  /** Where to save. If the file that is returned exists, the user has agreed to replace it. */
  Optional<Path> chooseTarget(Text title, String suggestedName, FileKind kind);

  /** The first answer is the default; the last one is also that of closing the dialog. */
  Answer ask(Text title, Text message, Answer... answers);

  /** Words that must not be blank; empty if the user cancels. */
  Optional<String> askForWords(Text title, Text prompt);

  /** Shows content until the user closes it. */
  void show(Text title, Node content);

  /** Shows content to work in, and tells whether the user agreed, as they can while it is ready. */
  @Internal
  default boolean confirm(Text title, Node content, Answer yes, ObservableValue<Boolean> ready) {
    show(title, content);
    return ready.getValue();
  }

  /** Shows content, and tells whether the user took the way on that is offered beside it. */
  @Internal
  default boolean offer(Text title, Node content, Answer wayOn) {
    show(title, content);
    return false;
  }

  /** Says why something could not be done. */
  default void refuse(Text title, List<Finding> findings) {
    show(title, FindingsList.of(findings));
  }
}
