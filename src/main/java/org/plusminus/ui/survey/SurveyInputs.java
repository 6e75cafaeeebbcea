package org.plusminus.ui.survey;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.report.survey.SurveyProject;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.History;

/** What the user has put into the Survey page. */
final class SurveyInputs {
  /** The two tables, which share one history. */
  record Tables(Optional<SurveyTable> samples, Optional<SurveyTable> fieldData) {
    static final Tables NONE = new Tables(Optional.empty(), Optional.empty());
  }

  /**
   * @param unreadable the fields whose text was not understood
   */
  record Snapshot(SurveyProject project, Set<Setting<?>> unreadable) {}

  private final Entries entries = new Entries();
  private final History<Tables> tables = new History<>(Tables.NONE);
  private final ObjectProperty<Snapshot> snapshot = new SimpleObjectProperty<>();
  private final ObservableValue<Snapshot> decisive = snapshot.map(SurveyInputs::decisivePart);
  private SurveyProject project =
      new SurveyProject(List.of(), Settings.NONE, Optional.empty(), Optional.empty());
  private boolean replacing;

  SurveyInputs() {
    publish(project);
    entries.state().addListener((property, before, after) -> publish(project.with(after.values())));
    tables
        .present()
        .addListener(
            (property, before, after) ->
                publish(project.withSamples(after.samples()).withFieldData(after.fieldData())));
  }

  Entries entries() {
    return entries;
  }

  History<Tables> tables() {
    return tables;
  }

  ObservableValue<Snapshot> snapshot() {
    return snapshot;
  }

  /** Without the customer's name and its like, which change no figure. */
  ObservableValue<Snapshot> decisive() {
    return decisive;
  }

  SurveyProject project() {
    return project;
  }

  ObservableValue<Boolean> hasSamples() {
    return snapshot.map(now -> now.project().samples().isPresent());
  }

  /** Methods are remembered by themselves, so without a table they are no unsaved work. */
  Object ofUser(Snapshot now) {
    Tables present = tables.now();
    return List.of(
        present.equals(Tables.NONE) ? List.of() : now.project().methods(),
        present,
        entries.given());
  }

  void setMethods(List<Method> methods) {
    if (!methods.equals(project.methods())) {
      publish(project.withMethods(methods));
    }
  }

  /**
   * Takes a whole project in one change.
   *
   * @param usual what holds where the project's settings say nothing
   */
  void replace(SurveyProject other, Settings usual) {
    replacing = true;
    entries.reset(usual, other.settings());
    tables.restart(new Tables(other.samples(), other.fieldData()));
    replacing = false;
    publish(other.with(entries.values()));
  }

  private static Snapshot decisivePart(Snapshot all) {
    SurveyProject project = all.project();
    return new Snapshot(
        project.with(project.settings().only(SurveySettings.DECIDING)), all.unreadable());
  }

  private void publish(SurveyProject next) {
    if (!replacing) {
      project = next;
      snapshot.set(new Snapshot(next, entries.state().getValue().problems().keySet()));
    }
  }
}
