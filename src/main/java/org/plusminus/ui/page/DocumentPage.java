package org.plusminus.ui.page;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Progress;
import org.plusminus.report.Job;
import org.plusminus.report.parts.Verification;
import org.plusminus.text.Internal;

/** A page that leaves opening, saving and drafts to its {@link Document}. */
@Internal
public abstract class DocumentPage implements Page {
  private final Job job;

  protected DocumentPage(Job job) {
    this.job = job;
  }

  protected abstract Document<?> document();

  @Override
  public ObservableValue<?> content() {
    return document().content;
  }

  @Override
  public ObservableValue<Boolean> unsaved() {
    return document().unsaved();
  }

  @Override
  public ObservableValue<String> documentName() {
    return document().name();
  }

  @Override
  public ObservableValue<Boolean> canSaveReport() {
    return document().result.current();
  }

  @Override
  public void clear() {
    document().clear();
  }

  @Override
  public Verification verify(Path report, Progress progress) {
    return job.verify().apply(report, progress);
  }

  @Override
  public void openReport(Path file) {
    document().openReport(file);
  }

  @Override
  public void saveReport(Runnable saved) {
    document().saveReport(saved);
  }

  @Override
  public Consumer<Path> draft() {
    return document().draft();
  }

  @Override
  public void openDraft(Path file, Runnable restored) {
    document().openDraft(file, restored);
  }

  @Override
  public List<Action> examples() {
    return document().examples();
  }

  @Override
  public List<Action> blankDatasheets() {
    return document().blankDatasheets();
  }
}
