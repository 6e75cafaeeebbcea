package org.plusminus.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Finding;
import org.plusminus.report.parts.ReportKind;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.page.PageKind;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Preferences;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Work;

/** The behaviour of the window's frame: which page is shown, and what the menus do. */
final class Workbench implements Host {
  private static final String RECENT = "recent";

  private final List<PageKind> kinds;
  private final Map<PageKind, Page> pages = new LinkedHashMap<>();
  private final ObjectProperty<PageKind> current = new SimpleObjectProperty<>();
  private final Work work = new Work();
  private final Dialogs dialogs;
  private final Preferences preferences;
  private final Drafts drafts;

  Workbench(List<PageKind> kinds, Dialogs dialogs, Preferences preferences, Path draftFolder) {
    this.kinds = kinds;
    this.dialogs = dialogs;
    this.preferences = preferences;
    drafts = new Drafts(draftFolder, work);
    current.set(kinds.get(0));
  }

  @Override
  public Dialogs dialogs() {
    return dialogs;
  }

  @Override
  public Work work() {
    return work;
  }

  @Override
  public Preferences preferences() {
    return preferences;
  }

  List<PageKind> kinds() {
    return kinds;
  }

  ObjectProperty<PageKind> current() {
    return current;
  }

  /** A property of whichever page is shown. */
  <T> ObservableValue<T> ofPage(Function<Page, ObservableValue<T>> property) {
    return current.flatMap(kind -> property.apply(page(kind)));
  }

  Page page() {
    return page(current.get());
  }

  Page page(PageKind kind) {
    if (!pages.containsKey(kind)) {
      Page page = kind.factory().apply(this);
      pages.put(kind, page);
      drafts.watch(kind.id(), page);
    }
    return Objects.requireNonNull(pages.get(kind));
  }

  void startAnew() {
    leave(page(), page()::clear);
  }

  @Override
  public void chooseData() {
    dialogs.chooseFile(Text.of("window.open-data"), page().dataFiles()).ifPresent(this::open);
  }

  @Override
  public Optional<Page> show(String id) {
    kind(id).ifPresent(current::set);
    return kind(id).map(this::page);
  }

  @Override
  public Text unsavedForAllPages() {
    return pages.values().stream()
        .flatMap(page -> page.unsavedForAllPages().stream())
        .findFirst()
        .orElse(Text.EMPTY);
  }

  void chooseReport() {
    dialogs.chooseFile(Text.of("window.open-report"), FileKind.XLSX).ifPresent(this::openReport);
  }

  /** Opens a report on the page of its kind, and any other file on the page that is shown. */
  void open(Path file) {
    Page shown = page();
    work.run(
        opening(file),
        progress -> ReportKind.isReport(file),
        report -> {
          if (report) {
            openReport(file);
          } else {
            shown.openData(file);
          }
        },
        this::refuse);
  }

  private void openReport(Path file) {
    withKindOf(
        file,
        kind -> {
          current.set(kind);
          leave(page(kind), () -> page(kind).openReport(file));
        });
  }

  /** Finds the page that a report belongs to. */
  void withKindOf(Path report, Consumer<PageKind> then) {
    Text unknown = Text.of("window.unknown-report", Saver.nameOf(report));
    work.run(
        opening(report),
        progress -> kind(ReportKind.idOf(report)),
        kind ->
            kind.ifPresentOrElse(
                then, () -> dialogs.ask(Text.of("window.not-opened"), unknown, Answer.OK)),
        this::refuse);
  }

  private void refuse(List<Finding> findings) {
    dialogs.refuse(Text.of("window.not-opened"), findings);
  }

  @Override
  public void leave(Page page, Runnable then) {
    if (!page.unsaved().getValue()) {
      then.run();
      return;
    }
    Text title = Text.of("window.unsaved");
    Answer answer =
        page.canSaveReport().getValue()
            ? dialogs.ask(
                title, Text.of("window.unsaved.result"), Answer.SAVE, Answer.DISCARD, Answer.CANCEL)
            : dialogs.ask(title, Text.of("window.unsaved.entries"), Answer.DISCARD, Answer.CANCEL);
    if (answer == Answer.SAVE) {
      page.saveReport(then);
    } else if (answer == Answer.DISCARD) {
      then.run();
    }
  }

  /** Asks about each page's unsaved work in turn, and runs {@code then} unless one is kept. */
  void quit(Runnable then) {
    leaveAll(
        List.copyOf(pages.keySet()).iterator(),
        () -> {
          drafts.discard();
          then.run();
        });
  }

  private void leaveAll(Iterator<PageKind> remaining, Runnable then) {
    if (!remaining.hasNext()) {
      then.run();
      return;
    }
    PageKind kind = remaining.next();
    if (page(kind).unsaved().getValue()) {
      current.set(kind);
    }
    leave(page(kind), () -> leaveAll(remaining, then));
  }

  /** Lets go of threads and files. Drafts stay unless {@link #quit} has discarded them. */
  void close() {
    drafts.close();
    work.close();
  }

  /** Offers the work of windows that ended without being closed. */
  void offerDrafts() {
    work.quietly(drafts::orphans, this::offer, findings -> {});
  }

  private void offer(List<Drafts.Orphan> orphans) {
    Set<PageKind> restored = new HashSet<>();
    for (Drafts.Orphan orphan : orphans) {
      PageKind kind = kind(orphan.pageId()).orElse(null);
      if (kind == null || restored.contains(kind)) {
        continue;
      }
      Text question = Text.of("window.recover.message", kind.title(), orphan.day(), orphan.time());
      Answer answer =
          dialogs.ask(
              Text.of("window.recover"), question, Answer.RESTORE, Answer.DISCARD, Answer.LATER);
      if (answer == Answer.RESTORE) {
        restored.add(kind);
        current.set(kind);
        page(kind).openDraft(orphan.file(), () -> drafts.takeOver(orphan));
      } else if (answer == Answer.DISCARD) {
        drafts.remove(orphan.file());
      }
    }
  }

  @Override
  public void used(Path file) {
    preferences.remember(RECENT, current.get().id() + " " + file.toAbsolutePath());
  }

  /** Each file opens on the page that it was used on. */
  List<Page.Action> recent() {
    List<Page.Action> actions = new ArrayList<>();
    for (String entry : preferences.list(RECENT)) {
      String[] parts = entry.split(" ", 2);
      Optional<PageKind> kind = kind(parts[0]);
      if (kind.isPresent() && parts.length == 2) {
        Runnable reopen =
            () -> {
              current.set(kind.get());
              open(Path.of(parts[1]));
            };
        actions.add(new Page.Action(Text.literal(parts[1]), reopen));
      }
    }
    return actions;
  }

  private Optional<PageKind> kind(String id) {
    return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst();
  }

  private static Text opening(Path file) {
    return Text.of("window.opening", Saver.nameOf(file));
  }
}
