package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/**
 * All inputs of a study.
 *
 * @param tables those that were imported, in the study's order
 */
public record StudyProject(Study study, Settings settings, List<Data> tables) {
  public StudyProject {
    tables = List.copyOf(tables);
  }

  public static StudyProject empty(Study study) {
    return new StudyProject(study, Settings.NONE, List.of());
  }

  public boolean hasData() {
    return table(study.tables().get(0)).isPresent();
  }

  /** The main table, with the rows that are left out. */
  public Data main() {
    return table(study.tables().get(0)).orElseThrow();
  }

  public Optional<Data> table(TableKind kind) {
    return tables.stream().filter(data -> data.kind().equals(kind)).findFirst();
  }

  public StudyProject with(Settings other) {
    return new StudyProject(study, other, tables);
  }

  /** With this table in place of any of its kind. */
  public StudyProject with(Data data) {
    List<Data> all = new ArrayList<>(without(data.kind()).tables);
    all.add(data);
    all.sort(Comparator.comparingInt(each -> study.tables().indexOf(each.kind())));
    return new StudyProject(study, settings, all);
  }

  public StudyProject without(TableKind kind) {
    return new StudyProject(
        study, settings, tables.stream().filter(data -> !data.kind().equals(kind)).toList());
  }

  /**
   * Leaves out rows of the main table.
   *
   * @param rows each a {@link DataRow#index}
   * @param reason if it is blank, they are taken in again
   */
  public StudyProject leavingOut(Collection<Integer> rows, String reason) {
    Set<Integer> chosen = Set.copyOf(rows);
    List<DataRow> changed = new ArrayList<>(main().rows());
    changed.replaceAll(
        row -> chosen.contains(row.index()) ? row.with(DataColumn.EXCLUDE, reason.strip()) : row);
    return with(main().with(changed, List.of()));
  }

  /**
   * Leaves out the rows that have this name, or belong to a group that has. Those that are left out
   * already keep their reason.
   *
   * @throws RefusedException if there are none
   */
  public StudyProject leavingOutNamed(String name, String reason) {
    List<DataRow> all = main().rows();
    List<DataRow> rows = all.stream().filter(row -> study.names(row).contains(name)).toList();
    if (rows.isEmpty()) {
      rows =
          all.stream()
              .filter(row -> study.names(row).stream().anyMatch(name::equalsIgnoreCase))
              .toList();
    }
    if (rows.isEmpty()) {
      List<String> usual = all.isEmpty() ? List.of() : study.names(all.get(0));
      throw new RefusedException(StudyFinding.EXCLUDE_UNKNOWN.at(main().where(), name, usual));
    }
    return leavingOut(
        rows.stream().filter(row -> !row.isLeftOut()).map(DataRow::index).toList(), reason);
  }

  /** Leaves out what was proposed, each for the proposal's reason. */
  public StudyProject accepting(List<Outcome.Proposal> proposals, Language language) {
    StudyProject project = this;
    for (Outcome.Proposal proposal : proposals) {
      project = project.leavingOut(proposal.rows(), proposal.reason().in(language));
    }
    return project;
  }

  /**
   * The study's outcome, with the findings of reading among its own, and without verdicts if a
   * table is in doubt.
   *
   * @throws RefusedException with all findings, if there is no result
   */
  public Outcome evaluate(Progress progress) {
    List<Finding> findings = new ArrayList<>();
    for (Data data : tables) {
      findings.addAll(data.findings());
      findings.addAll(study.check(data));
    }
    if (!hasData()) {
      findings.add(StudyFinding.NO_DATA.with());
    }
    RefusedException.throwOnError(findings);
    try {
      Outcome outcome = study.evaluate(this, progress).with(findings);
      return Withholding.of(this).map(withholding -> withholding.from(outcome)).orElse(outcome);
    } catch (RefusedException refusal) {
      findings.addAll(refusal.findings());
      throw new RefusedException(findings);
    }
  }
}
