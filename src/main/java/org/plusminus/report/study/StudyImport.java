package org.plusminus.report.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;

/**
 * Imports a study's tables. Each method gives a new project, or throws a {@link RefusedException}
 * with all that is wrong with the file.
 */
public final class StudyImport {
  /**
   * @param layout that its new tables were read by, in the form in which to save it
   */
  @Internal
  public record Imported(StudyProject project, ImportLayout layout) {}

  private StudyImport() {}

  /** What one of a study's tables may have. */
  @Internal
  public static TableRequest request(Study study, TableKind kind) {
    return Roles.of(study, kind, true).request();
  }

  /**
   * Reads the main table, and the optional ones that the file has on other sheets. The settings
   * stay, as do tables from files of their own; nothing of an example does.
   */
  public static StudyProject read(StudyProject project, Path file, Progress progress) {
    return read(project, file, ImportLayout.NONE, progress).project();
  }

  /**
   * As {@link #read(StudyProject, Path, Progress)}, by what the user says of the tables.
   *
   * @param layout its entries for an optional table carry that table's id
   */
  @Internal
  public static Imported read(
      StudyProject project, Path file, ImportLayout layout, Progress progress) {
    StudyProject kept = isExample(project) ? StudyProject.empty(project.study()) : project;
    if (kept.hasData()) {
      for (Data data : project.tables()) {
        kept = data.file().equals(project.main().file()) ? kept.without(data.kind()) : kept;
      }
    }
    try (Book book = layout.open(file)) {
      return read(kept, book, layout, progress);
    }
  }

  /** Reads one optional table from a file of its own. */
  public static StudyProject read(
      StudyProject project, TableKind kind, Path file, Progress progress) {
    return read(project, kind, file, ImportLayout.NONE, progress).project();
  }

  /**
   * Reads one optional table from a file of its own.
   *
   * @param layout of this table alone, without its id
   */
  @Internal
  public static Imported read(
      StudyProject project, TableKind kind, Path file, ImportLayout layout, Progress progress) {
    try (Book book = layout.open(file)) {
      TableReader reader = new TableReader(project.study(), kind, book, layout);
      return new Imported(project.with(reader.read(progress)), reader.layout());
    }
  }

  public static StudyProject example(Study study, Study.Example example, Language language) {
    Settings record =
        Settings.NONE
            .with(RecordSettings.TITLE, example.title().in(language))
            .with(RecordSettings.SOURCE, example.credit().in(language));
    try (Book book = Book.shipped(example.path())) {
      return read(
              StudyProject.empty(study).with(example.settings().over(record)),
              book,
              ImportLayout.NONE,
              Progress.NONE)
          .project();
    }
  }

  private static Imported read(
      StudyProject project, Book book, ImportLayout layout, Progress progress) {
    Study study = project.study();
    TableKind first = study.tables().get(0);
    TableReader main = new TableReader(study, first, book, layout.ofTable(""));
    String mainSheet = main.sheet();
    StudyProject result = project;
    ImportLayout used = main.layout();
    List<Finding> findings = new ArrayList<>();
    for (TableKind kind : study.tables()) {
      try {
        TableReader reader =
            kind.equals(first)
                ? main
                : new TableReader(study, kind, book, layout.ofTable(kind.id()));
        Optional<Data> data =
            kind.equals(first)
                ? Optional.of(main.read(progress))
                : reader.readIfPresent(mainSheet, progress);
        if (data.isPresent()) {
          result = result.with(data.get());
          findings.addAll(data.get().findings());
          used = reader.layout().asTable(kind.equals(first) ? "" : kind.id()).over(used);
        }
      } catch (RefusedException refusal) {
        findings.addAll(refusal.findings());
      }
    }
    RefusedException.throwOnError(findings);
    return new Imported(result, used);
  }

  private static boolean isExample(StudyProject project) {
    String source = project.settings().stored(RecordSettings.SOURCE);
    return project.study().examples().stream()
        .flatMap(each -> Arrays.stream(Language.values()).map(each.credit()::in))
        .anyMatch(source::equals);
  }
}
