package org.plusminus.ui.page;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Progress;
import org.plusminus.report.parts.Opened;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.FindingDetails;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.LastResult;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Words;

/**
 * What is open on a page: opening, saving and drafts. A refusal changes nothing. A subclass reads
 * and writes its job's files. Methods named as in {@link Page} do what is said there.
 *
 * @param <P> the project that a report or a draft holds
 */
@Internal
public abstract class Document<P> {
  protected final Host host;
  final ObservableValue<?> content;
  final LastResult<?> result;
  private final Consumer<Runnable> leave;
  private final Supplier<?> usersWork;
  private final Object blank;
  private final ObjectProperty<Object> saved = new SimpleObjectProperty<>();
  private final ObservableValue<Boolean> unsaved;
  private final ObjectProperty<String> name = new SimpleObjectProperty<>("");

  /** Writes a workbook whole or not at all, away from the UI thread. */
  protected interface Writer {
    void write(Path file, Language language, Progress progress);
  }

  /**
   * @param leave runs its argument once any unsaved work is saved or given up
   * @param content the inputs, which must still be blank
   * @param ofUser the part of the inputs that counts as unsaved work when it changes
   */
  protected <S> Document(
      Host host,
      Consumer<Runnable> leave,
      ObservableValue<S> content,
      Function<S, ?> ofUser,
      LastResult<?> result) {
    this.host = host;
    this.leave = leave;
    this.content = content;
    this.result = result;
    usersWork = () -> ofUser.apply(content.getValue());
    blank = usersWork.get();
    saved.set(blank);
    unsaved =
        Bindings.createBooleanBinding(() -> !usersWork.get().equals(saved.get()), content, saved);
  }

  public abstract void clear();

  public abstract Consumer<Path> draft();

  public abstract List<Page.Action> examples();

  public abstract List<Page.Action> blankDatasheets();

  /** Reads a report or a draft, away from the UI thread. */
  protected abstract Opened<P> readProject(Path file);

  /** Takes all inputs from a report or a draft. */
  protected abstract void restore(P project);

  /** Hands the report of the current result to {@link #save}. */
  protected abstract void saveResult(Consumer<Path> then);

  /** The name of the file that the data came from; empty if there is none. */
  protected abstract String dataName();

  /** The files that must not be saved over. */
  protected abstract Collection<Path> imported();

  /** Drops what belongs to the inputs that are about to be replaced. */
  protected void forget() {
    result.forget();
  }

  /** Called once a report, but not a draft, is restored. */
  protected void reportOpened() {}

  public ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  public ObservableValue<String> name() {
    return name;
  }

  public void openReport(Path file) {
    open(
        file,
        () -> Saver.nameOf(file),
        () -> {
          host.used(file);
          reportOpened();
        });
  }

  public void openDraft(Path file, Runnable restored) {
    open(
        file,
        this::dataName,
        () -> {
          markUnsaved();
          restored.run();
        });
  }

  public void saveReport(Runnable then) {
    if (result.current().getValue()) {
      Object written = usersWork.get();
      saveResult(
          file -> {
            saved.set(written);
            name.set(Saver.nameOf(file));
            host.used(file);
            then.run();
          });
    }
  }

  /** Puts other inputs in place, of which nothing is unsaved. */
  public void replace(Runnable change) {
    replace(change, this::dataName, false);
  }

  /** For inputs that hold work of the user's from the start. */
  protected void markUnsaved() {
    saved.set(blank);
  }

  /** Takes imported data. If there was none before, nothing is asked and entries stay unsaved. */
  protected void takeImport(Path file, boolean hadData, Runnable change) {
    Runnable take =
        () -> {
          replace(change, this::dataName, !hadData && unsaved.getValue());
          host.used(file);
        };
    if (hadData) {
      leave.accept(take);
    } else {
      take.run();
    }
  }

  /** A menu entry that asks about unsaved work, and then reads an example and loads it. */
  protected <T> Page.Action example(Text title, Function<Language, T> reader, Consumer<T> load) {
    Runnable open =
        () -> {
          Language language = Words.language().get();
          host.work()
              .run(
                  Text.of("window.opening", title),
                  progress -> reader.apply(language),
                  data -> replace(() -> load.accept(data)),
                  findings -> host.dialogs().refuse(Text.of("window.not-opened"), findings));
        };
    return new Page.Action(title, () -> leave.accept(open));
  }

  /** Reads away from the UI thread, and shows a refusal among the file's cells. */
  public <T> void read(Path file, Supplier<T> reader, Consumer<T> then) {
    host.work()
        .run(
            Text.of("window.opening", Saver.nameOf(file)),
            progress -> reader.get(),
            then,
            findings -> FindingDetails.refuse(file, findings, host.dialogs(), host.work()));
  }

  /** Asks where, and calls {@code then} only if the workbook was written. */
  protected void save(Text title, Text suggestion, Writer writer, Consumer<Path> then) {
    Language language = Words.language().get();
    Saver.Request<Path> request =
        new Saver.Request<>(
            title,
            Words.now(suggestion),
            FileKind.XLSX,
            imported(),
            (file, progress) -> {
              writer.write(file, language, progress);
              return file;
            });
    host.saver().save(request, (file, same) -> then.accept(file));
  }

  private void open(Path file, Supplier<String> newName, Runnable then) {
    read(
        file,
        () -> readProject(file),
        opened -> {
          replace(() -> restore(opened.project()), newName, false);
          if (!opened.warnings().isEmpty()) {
            host.dialogs()
                .show(Text.of("workplace.report-changed"), FindingsList.of(opened.warnings()));
          }
          then.run();
        });
  }

  private void replace(Runnable change, Supplier<String> newName, boolean staysUnsaved) {
    forget();
    change.run();
    name.set(newName.get());
    if (!staysUnsaved) {
      saved.set(usersWork.get());
    }
  }
}
