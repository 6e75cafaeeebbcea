package org.plusminus.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.report.study.Outcome;
import org.plusminus.report.study.StudyProject;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Work;

/** Keeps a study's result up with its inputs, away from the UI thread. */
final class Evaluation {
  private final StudyInputs inputs;
  private final Work work;
  private final List<Setting<?>> deciding;
  private final AtomicInteger latest = new AtomicInteger();
  private final ObjectProperty<Optional<Outcome>> outcome =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Text> obstacle = new SimpleObjectProperty<>(Text.EMPTY);
  private final BooleanProperty current = new SimpleBooleanProperty();
  private final ObservableValue<Boolean> interrupted;

  Evaluation(StudyInputs inputs, Work work) {
    this.inputs = inputs;
    this.work = work;
    deciding =
        inputs.study().settings().stream().flatMap(group -> group.settings().stream()).toList();
    interrupted =
        Bindings.createBooleanBinding(
            () ->
                inputs.project().hasData()
                    && !current.get()
                    && obstacle.get().equals(Text.EMPTY)
                    && !work.busy().getValue(),
            inputs.snapshot(),
            current,
            obstacle,
            work.busy());
    inputs
        .snapshot()
        .addListener(
            (property, before, after) -> {
              if (!decisive(before).equals(decisive(after))) {
                start();
              }
            });
  }

  /** The last result, even a stale one; null while there is none. */
  ObservableValue<Outcome> outcome() {
    return outcome.map(last -> last.orElse(null));
  }

  /** Those of the result, or of the refusal. */
  ObservableValue<List<Finding>> findings() {
    return findings;
  }

  /** Why the present inputs give no result. */
  ObservableValue<Text> obstacle() {
    return obstacle;
  }

  ObservableValue<Boolean> current() {
    return current;
  }

  /** Whether the result on show is for other inputs, and none is on its way. */
  ObservableValue<Boolean> stale() {
    return Bindings.createBooleanBinding(
        () -> outcome.get().isPresent() && !current.get() && !work.busy().getValue(),
        outcome,
        current,
        work.busy());
  }

  /** Whether the user has cancelled the calculation. */
  ObservableValue<Boolean> interrupted() {
    return interrupted;
  }

  /** Drops the result of another document, so that it is never shown beside this one's data. */
  void forget() {
    outcome.set(Optional.empty());
    findings.set(List.of());
    start();
  }

  void start() {
    int mine = latest.incrementAndGet();
    StudyInputs.Snapshot now = inputs.snapshot().getValue();
    current.set(false);
    obstacle.set(
        deciding.stream()
            .filter(now.unreadable()::containsKey)
            .findFirst()
            .map(setting -> Text.of("study.page.mend", setting.label()))
            .orElse(Text.EMPTY));
    if (!now.project().hasData() || !obstacle.get().equals(Text.EMPTY)) {
      return;
    }
    work.run(
        Text.of("study.page.calculating"),
        progress -> evaluate(now.project(), mine, progress),
        result -> {
          if (mine == latest.get() && result.isPresent()) {
            findings.set(result.get().findings());
            outcome.set(result);
            current.set(true);
          }
        },
        refusal -> {
          if (mine == latest.get()) {
            findings.set(refusal);
            obstacle.set(refusal.get(0).message());
          }
        });
  }

  /** Empty if the inputs have changed meanwhile, which is no cancel to tell the user of. */
  private Optional<Outcome> evaluate(StudyProject project, int mine, Progress progress) {
    Progress watched =
        fraction -> {
          if (mine != latest.get()) {
            throw new CancellationException();
          }
          progress.reached(fraction);
        };
    try {
      watched.reached(-1);
      return Optional.of(project.evaluate(watched));
    } catch (CancellationException cancelled) {
      if (mine == latest.get()) {
        throw cancelled;
      }
      return Optional.empty();
    }
  }

  /** Without the title and its like, which change no figure. */
  private StudyInputs.Snapshot decisive(StudyInputs.Snapshot all) {
    StudyProject project = all.project();
    return new StudyInputs.Snapshot(
        project.with(Entries.only(project.settings(), deciding)), all.unreadable());
  }
}
