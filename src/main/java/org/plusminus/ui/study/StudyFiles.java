package org.plusminus.ui.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.RecordSettings;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.report.study.StudyReport;
import org.plusminus.report.study.TableKind;
import org.plusminus.report.study.Template;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.FindingDetails;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Words;
import org.plusminus.ui.preview.Origin;
import org.plusminus.ui.preview.TableImport;
import org.plusminus.ui.preview.WantedTable;

/**
 * Opening and saving: tables, examples, templates, reports and drafts. A refusal changes nothing.
 */
final class StudyFiles {
  private final Study study;
  private final StudyInputs inputs;
  private final Evaluation evaluation;
  private final Host host;
  private final Consumer<Runnable> leave;
  private final ObjectProperty<StudyInputs.Snapshot> saved = new SimpleObjectProperty<>();
  private final BooleanProperty unsaved = new SimpleBooleanProperty();
  private final StringProperty name = new SimpleStringProperty("");
  private final Map<String, Supplier<Book>> books = new HashMap<>();
  private final List<Path> imported = new ArrayList<>();
  private final Map<Read, Source> origins = new HashMap<>();

  /** Tells a table as it was read from all others, whichever rows are left out since. */
  private record Read(TableKind kind, SourceFile file, ColumnAccount account) {
    Read(Data data) {
      this(data.kind(), data.file(), data.account());
    }
  }

  private record Source(Origin origin, boolean ownFile) {}

  /**
   * @param leave runs its argument once any unsaved work is saved or given up
   */
  StudyFiles(StudyInputs inputs, Evaluation evaluation, Host host, Consumer<Runnable> leave) {
    this.study = inputs.study();
    this.inputs = inputs;
    this.evaluation = evaluation;
    this.host = host;
    this.leave = leave;
    saved.set(inputs.snapshot().getValue());
    unsaved.bind(
        Bindings.createBooleanBinding(
            () -> !inputs.snapshot().getValue().equals(saved.get()), inputs.snapshot(), saved));
  }

  ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  ObservableValue<String> name() {
    return name;
  }

  void clear() {
    replace(StudyProject.empty(study), "");
  }

  void importMain(Path file) {
    importingMain(file).start();
  }

  void importOptional(TableKind kind) {
    host.dialogs()
        .chooseFile(kind.title(), FileKind.TABLE)
        .ifPresent(file -> importingOptional(kind, file).start());
  }

  /** Empty for the table of an example or a report, which has no file here. */
  Optional<Origin> originOf(Data data) {
    return Optional.ofNullable(origins.get(new Read(data))).map(Source::origin);
  }

  /** Shows a table in the preview again. */
  void review(Data data) {
    Source source = origins.get(new Read(data));
    if (source != null) {
      Path file = source.origin().file();
      (source.ownFile() ? importingOptional(data.kind(), file) : importingMain(file))
          .review(source.origin().layout(), data.where().sheet());
    }
  }

  List<Page.Action> examples() {
    return study.examples().stream()
        .map(example -> new Page.Action(example.title(), () -> leave.accept(() -> open(example))))
        .toList();
  }

  void openReport(Path file) {
    restore(file, () -> host.used(file));
  }

  void openDraft(Path file, Runnable restored) {
    restore(
        file,
        () -> {
          name.set(inputs.project().hasData() ? inputs.project().main().file().name() : "");
          saved.set(new StudyInputs(study).snapshot().getValue());
          restored.run();
        });
  }

  Consumer<Path> draft() {
    StudyProject project = inputs.project();
    return file -> StudyReport.of(study).saveDraft(project, file);
  }

  void saveReport(Runnable then) {
    if (!evaluation.current().getValue()) {
      return;
    }
    StudyInputs.Snapshot snapshot = inputs.snapshot().getValue();
    StudyProject project = snapshot.project();
    Language language = Words.language().get();
    Text subject =
        project.settings().find(RecordSettings.TITLE).map(Text::literal).orElse(study.title());
    save(
        Text.of("study.page.save-report"),
        Text.of("study.page.name.report", subject),
        // Anew, since a report may quote the title or the remarks, which start no calculation.
        (file, progress) ->
            StudyReport.save(project, project.evaluate(progress), file, language, true),
        file -> {
          saved.set(snapshot);
          name.set(Saver.nameOf(file));
          host.used(file);
          then.run();
        });
  }

  void saveTemplate() {
    Language language = Words.language().get();
    save(
        Text.of("study.page.template.help"),
        Text.of("study.page.name.template", study.title()),
        (file, progress) -> SafeFile.write(file, true, out -> Template.write(study, language, out)),
        file -> {});
  }

  /** Shows a finding among the cells of its file, if that was imported on this page. */
  void showInFile(Finding finding) {
    FindingDetails.show(finding, books, host.dialogs(), host.work());
  }

  boolean canShowInFile(Finding finding) {
    return books.containsKey(finding.where().file());
  }

  private TableImport<StudyProject> importingMain(Path file) {
    StudyProject before = inputs.project();
    return new TableImport<>(
        host,
        file,
        study.tables().stream().map(this::wanted).toList(),
        optionalIds(),
        (layout, progress) -> StudyImport.read(before, file, layout, progress).project(),
        (project, origin) -> {
          StudyInputs.Snapshot wasSaved = saved.get();
          Runnable load =
              () -> {
                project.tables().stream()
                    .filter(data -> data.file().equals(project.main().file()))
                    .forEach(data -> remember(data, new Source(origin, false)));
                replace(project, Saver.nameOf(file));
                host.used(file);
              };
          if (before.hasData()) {
            leave.accept(load);
          } else {
            boolean entriesOnly = unsaved.get();
            load.run();
            saved.set(entriesOnly ? wasSaved : saved.get());
          }
        });
  }

  private TableImport<Data> importingOptional(TableKind kind, Path file) {
    return new TableImport<>(
        host,
        file,
        List.of(wanted(kind)),
        optionalIds(),
        (layout, progress) ->
            StudyImport.read(
                    StudyProject.empty(study), kind, file, layout.ofTable(kind.id()), progress)
                .project()
                .tables()
                .get(0),
        (data, origin) -> {
          remember(data, new Source(origin, true));
          inputs.edit(inputs.project().with(data));
        });
  }

  private WantedTable wanted(TableKind kind) {
    return new WantedTable(
        optionalIds().contains(kind.id()) ? kind.id() : "",
        kind.title(),
        StudyImport.request(study, kind),
        Optional.of(study.id() + "\n" + kind.id()));
  }

  private List<String> optionalIds() {
    return study.tables().stream().skip(1).map(TableKind::id).toList();
  }

  private void open(Study.Example example) {
    Language language = Words.language().get();
    host.work()
        .run(
            Text.of("window.opening", example.title()),
            progress -> StudyImport.example(study, example, language),
            project -> {
              replace(project, project.main().file().name());
              books.put(name.get(), () -> Book.shipped(example.path()));
            },
            findings -> host.dialogs().refuse(Text.of("window.not-opened"), findings));
  }

  private void restore(Path file, Runnable then) {
    host.work()
        .run(
            Text.of("window.opening", Saver.nameOf(file)),
            progress -> StudyReport.of(study).open(file),
            opened -> {
              books.clear();
              origins.clear();
              replace(opened.project(), Saver.nameOf(file));
              if (!opened.warnings().isEmpty()) {
                host.dialogs()
                    .show(Text.of("workplace.report-changed"), FindingsList.of(opened.warnings()));
              }
              then.run();
            },
            refusal -> FindingDetails.refuse(file, refusal, host.dialogs(), host.work()));
  }

  private void replace(StudyProject project, String documentName) {
    inputs.replace(project);
    evaluation.forget();
    saved.set(inputs.snapshot().getValue());
    name.set(documentName);
  }

  private void remember(Data data, Source source) {
    Path file = source.origin().file();
    origins.put(new Read(data), source);
    imported.add(file);
    books.put(Saver.nameOf(file), () -> Book.open(file));
  }

  private void save(
      Text title, Text suggestion, BiConsumer<Path, Progress> writer, Consumer<Path> then) {
    Saver.Request<Boolean> request =
        new Saver.Request<>(
            title,
            Words.now(suggestion),
            FileKind.XLSX,
            imported,
            (file, progress) -> {
              writer.accept(file, progress);
              return true;
            });
    host.saver().save(request, (file, written) -> then.accept(file));
  }
}
