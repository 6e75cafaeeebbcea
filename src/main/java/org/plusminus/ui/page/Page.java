package org.plusminus.ui.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.plusminus.finding.Progress;
import org.plusminus.report.parts.Verification;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.FileKind;

/** One job of the program. The menus act on the page that is shown. */
public interface Page {
  /** An entry that a page adds to a menu. */
  record Action(Text label, Runnable run) {}

  /** A section of the built-in help. */
  record Topic(Text title, Text body) {}

  /** Called once, when the page is first shown. */
  Node createView();

  /** Everything that a draft holds; it changes with each edit. */
  ObservableValue<?> content();

  /** Whether there is work that no report holds. */
  ObservableValue<Boolean> unsaved();

  /** The name of what is open, for the window's title; empty if nothing is. */
  ObservableValue<String> documentName();

  /** Whether there is an up-to-date result. */
  ObservableValue<Boolean> canSaveReport();

  /** Empties the page. The user has already been asked about unsaved work. */
  void clear();

  /** What {@link #openData} reads. */
  FileKind dataFiles();

  /** Imports a file. Before that loses work, the page asks through {@link Host#leave}. */
  void openData(Path file);

  /** Recomputes a report of this page's kind. Called away from the UI thread. */
  Verification verify(Path report, Progress progress);

  /** Restores a report of this page's kind. The user has already been asked about unsaved work. */
  void openReport(Path file);

  /** Asks where, and runs {@code saved} if the report was written. */
  void saveReport(Runnable saved);

  /** Takes the inputs as they are now. What it returns writes them, on another thread. */
  Consumer<Path> draft();

  /** Restores a draft as unsaved work, and runs {@code restored} if it could be read. */
  void openDraft(Path file, Runnable restored);

  List<Action> examples();

  List<Action> blankDatasheets();

  List<Topic> help();

  /** Saves the page's data as a file that it can import; none if data cannot be edited in it. */
  default Optional<Runnable> saveData() {
    return Optional.empty();
  }

  /** This page's part of {@link Host#unsavedForAllPages}. */
  @Internal
  default Optional<Text> unsavedForAllPages() {
    return Optional.empty();
  }
}
