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
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/**
 * Imports a study's tables. Each method gives a new project, or throws a {@link RefusedException}
 * with all that is wrong with the file.
 */
public final class StudyImport {
  private StudyImport() {}

  /**
   * Reads the main table, and the optional ones that the file has on other sheets. The settings
   * stay, as do tables from files of their own; nothing of an example does.
   */
  public static StudyProject read(StudyProject project, Path file, Progress progress) {
    StudyProject kept = isExample(project) ? StudyProject.empty(project.study()) : project;
    if (kept.hasData()) {
      for (Data data : project.tables()) {
        kept = data.file().equals(project.main().file()) ? kept.without(data.kind()) : kept;
      }
    }
    try (Book book = Book.open(file)) {
      return read(kept, book, progress);
    }
  }

  /** Reads one optional table from a file of its own. */
  public static StudyProject read(
      StudyProject project, TableKind kind, Path file, Progress progress) {
    try (Book book = Book.open(file)) {
      return project.with(new TableReader(project.study(), kind, book).read(progress));
    }
  }

  public static StudyProject example(Study study, Study.Example example, Language language) {
    Settings record =
        Settings.NONE
            .with(RecordSettings.TITLE, example.title().in(language))
            .with(RecordSettings.SOURCE, example.credit().in(language));
    try (Book book = Book.shipped(example.path())) {
      return read(
          StudyProject.empty(study).with(example.settings().over(record)), book, Progress.NONE);
    }
  }

  private static StudyProject read(StudyProject project, Book book, Progress progress) {
    Study study = project.study();
    TableReader main = new TableReader(study, study.tables().get(0), book);
    String mainSheet = main.sheet();
    StudyProject result = project;
    List<Finding> findings = new ArrayList<>();
    for (TableKind kind : study.tables()) {
      try {
        Optional<Data> data =
            kind.equals(study.tables().get(0))
                ? Optional.of(main.read(progress))
                : new TableReader(study, kind, book).readIfPresent(mainSheet, progress);
        if (data.isPresent()) {
          result = result.with(data.get());
          findings.addAll(data.get().findings());
        }
      } catch (RefusedException refusal) {
        findings.addAll(refusal.findings());
      }
    }
    RefusedException.throwOnError(findings);
    return result;
  }

  private static boolean isExample(StudyProject project) {
    String source = project.settings().stored(RecordSettings.SOURCE);
    return project.study().examples().stream()
        .flatMap(each -> Arrays.stream(Language.values()).map(each.credit()::in))
        .anyMatch(source::equals);
  }
}
