package org.plusminus.ui.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.RecordSettings;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.report.study.StudyReport;
import org.plusminus.report.study.TableKind;
import org.plusminus.report.study.Template;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.FindingDetails;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.preview.Origin;
import org.plusminus.ui.preview.TableImport;
import org.plusminus.ui.preview.WantedTable;

/** A study's files: tables, examples, templates, reports and drafts. */
final class StudyFiles extends Document<StudyProject> {
  private final Study study;
  private final StudyInputs inputs;
  private final Evaluation evaluation;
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

  StudyFiles(StudyInputs inputs, Evaluation evaluation, Host host, Consumer<Runnable> leave) {
    super(host, leave, inputs.snapshot(), all -> all, evaluation);
    this.study = inputs.study();
    this.inputs = inputs;
    this.evaluation = evaluation;
  }

  @Override
  public void clear() {
    replace(() -> load(StudyProject.empty(study)));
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

  @Override
  public List<Page.Action> examples() {
    return study.examples().stream().map(this::opening).toList();
  }

  @Override
  public List<Page.Action> blankDatasheets() {
    return List.of(new Page.Action(study.title(), this::saveTemplate));
  }

  @Override
  public Consumer<Path> draft() {
    StudyProject project = inputs.project();
    return file -> StudyReport.of(study).saveDraft(project, file);
  }

  @Override
  protected Opened<StudyProject> readProject(Path file) {
    return StudyReport.of(study).open(file);
  }

  @Override
  protected void restore(StudyProject project) {
    books.clear();
    origins.clear();
    load(project);
  }

  @Override
  protected void saveResult(Consumer<Path> then) {
    StudyProject project = inputs.project();
    Text subject =
        project.settings().find(RecordSettings.TITLE).map(Text::literal).orElse(study.title());
    save(
        Text.of("study.page.save-report"),
        Text.of("study.page.name.report", subject),
        // Anew, since a report may quote the title or the remarks, which start no calculation.
        (file, language, progress) ->
            StudyReport.save(project, project.evaluate(progress), file, language, true),
        then);
  }

  @Override
  protected String dataName() {
    return inputs.project().hasData() ? inputs.project().main().file().name() : "";
  }

  @Override
  protected Collection<Path> imported() {
    return imported;
  }

  void saveTemplate() {
    save(
        Text.of("study.page.template.help"),
        Text.of("study.page.name.template", study.title()),
        (file, language, progress) ->
            SafeFile.write(file, true, out -> Template.write(study, language, out)),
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
        (project, origin) -> takeImport(file, before.hasData(), () -> load(project, origin)));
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

  private Page.Action opening(Study.Example example) {
    return example(
        example.title(),
        language -> StudyImport.example(study, example, language),
        project -> {
          load(project);
          books.put(dataName(), () -> Book.shipped(example.path()));
        });
  }

  private void load(StudyProject project, Origin origin) {
    project.tables().stream()
        .filter(data -> data.file().equals(project.main().file()))
        .forEach(data -> remember(data, new Source(origin, false)));
    load(project);
  }

  private void load(StudyProject project) {
    inputs.replace(project);
    // Also if the inputs are the same as before, since their result has been dropped.
    evaluation.start();
  }

  private void remember(Data data, Source source) {
    Path file = source.origin().file();
    origins.put(new Read(data), source);
    imported.add(file);
    books.put(Saver.nameOf(file), () -> Book.open(file));
  }
}
