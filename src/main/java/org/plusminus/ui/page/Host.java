package org.plusminus.ui.page;

import java.nio.file.Path;
import java.util.Optional;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.Preferences;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Work;

/** What the window does for its pages. */
public interface Host {
  Dialogs dialogs();

  Work work();

  Preferences preferences();

  default Saver saver() {
    return new Saver(dialogs(), work());
  }

  /** Runs {@code then} once the page's unsaved work, if any, is saved or given up. */
  void leave(Page page, Runnable then);

  /** Asks for a file and opens it, as the menu's Open datasheet does. */
  void chooseData();

  /** Shows the page of that kind, and returns it. Empty if the window has none. */
  @Internal
  default Optional<Page> show(String kind) {
    return Optional.empty();
  }

  /** In words, what a page has changed that counts on the others only once it is saved. */
  @Internal
  default Text unsavedForAllPages() {
    return Text.EMPTY;
  }

  /** Puts a file at the head of the Recent menu. */
  void used(Path file);
}
