package org.plusminus.ui.preview;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.LayoutFile;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Saver;

/** The preview's state. After each choice the file is read again, away from the UI thread. */
final class PreviewModel {
  private final TableImport<?> job;
  private final Host host;
  private final ObjectProperty<List<Trial>> trials = new SimpleObjectProperty<>();
  private final IntegerProperty chosen = new SimpleIntegerProperty();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final AtomicInteger latest = new AtomicInteger();
  private final ObjectProperty<Trial> shown = new SimpleObjectProperty<>();
  private ImportLayout layout = ImportLayout.NONE;

  /**
   * @param sheet that of the table to show first; without it, one that has something to ask
   */
  PreviewModel(TableImport<?> job, List<Trial> first, String sheet) {
    this.job = job;
    host = job.host();
    take(first);
    chosen.set(
        IntStream.range(0, first.size())
            .filter(i -> first.get(i).found())
            .filter(
                i ->
                    sheet.isEmpty()
                        ? !first.get(i).isSettled()
                        : first.get(i).preview().sheet().equals(sheet))
            .findFirst()
            .orElse(0));
    shown.bind(Bindings.createObjectBinding(() -> trials.get().get(chosen.get()), trials, chosen));
  }

  List<Trial> trials() {
    return trials.get();
  }

  ObservableValue<Trial> shown() {
    return shown;
  }

  void show(WantedTable table) {
    chosen.set(job.tables().indexOf(table));
  }

  ObservableValue<Boolean> busy() {
    return busy;
  }

  /** Whether what is on show is up to date, and can be read. */
  ObservableValue<Boolean> ready() {
    return Bindings.createBooleanBinding(
        () -> !busy.get() && trials.get().stream().noneMatch(Trial::isRefused), busy, trials);
  }

  ImportLayout confirmed() {
    return Trial.confirmed(trials.get());
  }

  /** Those for the table on show, with any that are still being tried. */
  Choices choices() {
    WantedTable table = shown.get().table();
    return new Choices(table.request(), layout.ofTable(table.id()));
  }

  void choose(Function<Choices, ImportLayout> change) {
    String id = shown.get().table().id();
    ImportLayout others = layout.without(entry -> entry.table().equals(id));
    tryOut(change.apply(choices()).asTable(id).over(others));
  }

  void load() {
    host.dialogs()
        .chooseFile(Text.of("preview.load"), FileKind.LAYOUT)
        .ifPresent(
            file ->
                host.work()
                    .quietly(() -> LayoutFile.read(file, job.ids()), this::tryOut, this::refuse));
  }

  void save() {
    byte[] text = LayoutFile.text(confirmed()).getBytes(StandardCharsets.UTF_8);
    Saver.Request<Boolean> request =
        new Saver.Request<>(
            Text.of("preview.save"),
            Saver.stemOf(job.file()),
            FileKind.LAYOUT,
            List.of(job.file()),
            (file, progress) -> {
              SafeFile.write(file, true, out -> out.write(text));
              return true;
            });
    host.saver().save(request, (file, written) -> {});
  }

  private void tryOut(ImportLayout next) {
    int mine = latest.incrementAndGet();
    layout = next;
    busy.set(true);
    host.work()
        .quietly(
            () ->
                mine == latest.get() ? Trial.at(job.file(), job.tables(), next) : List.<Trial>of(),
            found -> {
              if (mine == latest.get()) {
                take(found);
              }
            },
            findings -> {
              if (mine == latest.get()) {
                take(Trial.unreadable(trials.get(), next, findings));
              }
            });
  }

  /** Further choices build on the layout as it was understood, which names its columns in full. */
  private void take(List<Trial> found) {
    layout = ImportLayout.NONE;
    for (Trial trial : found) {
      layout = trial.preview().layout().asTable(trial.table().id()).over(layout);
    }
    trials.set(found);
    busy.set(false);
  }

  private void refuse(List<Finding> findings) {
    host.dialogs().refuse(Text.of("window.not-opened"), findings);
  }
}
