package org.plusminus.ui.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyProject;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.History;

/** What the user has put into a study's page. */
final class StudyInputs {
  /**
   * @param unreadable the fields whose text was not understood
   */
  record Snapshot(StudyProject project, Map<Setting<?>, Entries.Problem> unreadable) {}

  private final Study study;
  private final Entries entries = new Entries();
  private final History<List<Data>> tables = new History<>(List.of());
  private final ObjectProperty<Snapshot> snapshot = new SimpleObjectProperty<>();
  private boolean replacing;

  StudyInputs(Study study) {
    this.study = study;
    publish();
    entries.state().addListener((property, before, after) -> publish());
    tables.present().addListener((property, before, after) -> publish());
  }

  Study study() {
    return study;
  }

  Entries entries() {
    return entries;
  }

  History<List<Data>> tables() {
    return tables;
  }

  ObservableValue<Snapshot> snapshot() {
    return snapshot;
  }

  StudyProject project() {
    return snapshot.get().project();
  }

  ObservableValue<Boolean> hasData() {
    return snapshot.map(now -> now.project().hasData());
  }

  Optional<Data> tableAt(String file, String sheet) {
    return tables.now().stream()
        .filter(data -> data.where().file().equals(file) && data.where().sheet().equals(sheet))
        .findFirst();
  }

  /** Takes a project's tables, as a step that can be undone. */
  void edit(StudyProject edited) {
    tables.change(edited.tables());
  }

  /** Takes settings and tables in one change. */
  void replace(StudyProject project) {
    replacing = true;
    entries.reset(Settings.NONE, project.settings());
    tables.restart(project.tables());
    replacing = false;
    publish();
  }

  private void publish() {
    if (!replacing) {
      StudyProject project = new StudyProject(study, entries.values(), tables.now());
      snapshot.set(new Snapshot(project, entries.state().getValue().problems()));
    }
  }
}
