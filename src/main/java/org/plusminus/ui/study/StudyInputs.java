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
  private final List<Setting<?>> deciding;
  private final ObservableValue<Snapshot> decisive = snapshot.map(this::decisivePart);
  private boolean replacing;

  StudyInputs(Study study) {
    this.study = study;
    deciding = study.settings().stream().flatMap(group -> group.settings().stream()).toList();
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

  /** Without the title and its like, which change no figure. */
  ObservableValue<Snapshot> decisive() {
    return decisive;
  }

  /** The first field that changes a figure and whose text was not understood. */
  Optional<Setting<?>> firstUnreadable() {
    return deciding.stream().filter(snapshot.get().unreadable()::containsKey).findFirst();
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

  private Snapshot decisivePart(Snapshot all) {
    StudyProject project = all.project();
    return new Snapshot(project.with(Entries.only(project.settings(), deciding)), all.unreadable());
  }

  private void publish() {
    if (!replacing) {
      StudyProject project = new StudyProject(study, entries.values(), tables.now());
      snapshot.set(new Snapshot(project, entries.state().getValue().problems()));
    }
  }
}
