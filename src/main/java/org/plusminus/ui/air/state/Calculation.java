package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.RECOVERY_UNIT;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.SettingChecks;
import org.plusminus.air.Unit;
import org.plusminus.finding.Finding;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Entries;

/** Calculate: says what is missing and leads to it, or gives a result, until an input changes. */
public final class Calculation {
  private final AirSession session;
  private final AirInputs inputs;
  private final ObjectProperty<Optional<Outcome>> outcome =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Finding>> refusal = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Text> obstacle = new SimpleObjectProperty<>(Text.EMPTY);
  private final BooleanProperty current = new SimpleBooleanProperty();
  private int document;

  private record Outcome(AirInputs.Snapshot inputs, AirEvaluation evaluation) {}

  Calculation(AirSession session, AirInputs inputs) {
    this.session = session;
    this.inputs = inputs;
    current.bind(
        Bindings.createBooleanBinding(
            () ->
                outcome
                    .get()
                    .filter(last -> last.inputs().equals(inputs.snapshot().getValue()))
                    .isPresent(),
            outcome,
            inputs.snapshot()));
    inputs
        .snapshot()
        .addListener(
            (property, before, after) -> {
              refusal.set(List.of());
              if (session.host().work().status().getValue().equals(obstacle.get())) {
                session.host().work().say(Text.EMPTY);
              }
              obstacle.set(Text.EMPTY);
            });
  }

  /** A part of the last result, even of a stale one; null while there is none. */
  public <T> ObservableValue<T> part(Function<AirEvaluation, Optional<T>> part) {
    return outcome.map(last -> last.map(Outcome::evaluation).flatMap(part).orElse(null));
  }

  /** Whether there is a result for the inputs as they are now. */
  public ObservableValue<Boolean> current() {
    return current;
  }

  public ObservableValue<Boolean> stale() {
    return outcome.flatMap(last -> current.map(upToDate -> last.isPresent() && !upToDate));
  }

  public Optional<AirEvaluation> currentEvaluation() {
    return outcome.get().filter(last -> current.get()).map(Outcome::evaluation);
  }

  /** What kept the last Calculate from giving a result, in words. */
  public ObservableValue<Text> obstacle() {
    return obstacle;
  }

  /** The findings with which the present inputs were refused. */
  public ObservableValue<List<Finding>> refusal() {
    return refusal;
  }

  public void calculate() {
    whenReady(SettingChecks::missing, this::start);
  }

  /** Hands over the project if nothing is missing, and otherwise leads the user to what is. */
  public void whenReady(Function<AirProject, List<Setting<?>>> missing, Consumer<AirProject> then) {
    session.models().readOnce();
    // Behind the reading of the Model Datasheet, which may still be under way.
    session
        .host()
        .work()
        .quietly(() -> true, ready -> check(missing).ifPresent(then), findings -> {});
  }

  void forget() {
    document++;
    outcome.set(Optional.empty());
  }

  private Optional<AirProject> check(Function<AirProject, List<Setting<?>>> missing) {
    AirProject project = inputs.project(inputs.model().get().orElse(ModelChoice.NONE));
    Optional<Text> why =
        showMissingData()
            .or(session::showUnreadable)
            .or(this::showUnusedEntries)
            .or(() -> showMissingEntries(missing.apply(project)));
    why.ifPresent(obstacle::set);
    why.ifPresent(session.host().work()::say);
    return why.isPresent() ? Optional.empty() : Optional.of(project);
  }

  private Optional<Text> showMissingData() {
    if (!inputs.hasData()) {
      return show(Text.of("workplace.needs.data"), AirTab.CALCULATE);
    }
    return inputs.procedure().isEmpty()
        ? lead(Text.of("workplace.needs.entry", PROCEDURE.label()), PROCEDURE)
        : Optional.empty();
  }

  private Optional<Text> showUnusedEntries() {
    Optional<Setting<?>> place = inputs.places().unread();
    if (place.isPresent()) {
      inputs.places().entries().leadTo(place.get());
      return Optional.of(Text.of("workplace.needs.reading", place.get().label()));
    }
    if (inputs.model().get().isEmpty()) {
      return show(Text.of("workplace.needs.model"), AirTab.MODEL);
    }
    return inputs.hasUnusedModelEntries()
        ? show(Text.of("workplace.needs.use-entries"), AirTab.MODEL)
        : Optional.empty();
  }

  private Optional<Text> showMissingEntries(List<Setting<?>> needed) {
    Entries entries = inputs.entries();
    for (Setting<Unit> unit : List.of(CALIBRATION_UNIT, RECOVERY_UNIT)) {
      if (inputs.applies(unit) && !entries.values().isGiven(unit)) {
        return lead(Text.of("workplace.needs.entry", unit.label()), unit);
      }
    }
    if (!needed.isEmpty()) {
      String key =
          session.isOfRange(needed.get(0)) ? "workplace.needs.range" : "workplace.needs.entry";
      return lead(Text.of(key, needed.stream().map(Setting::label).toList()), needed.get(0));
    }
    return entries.values().get(MODEL_OK)
        ? Optional.empty()
        : lead(Text.of("workplace.needs.model-ok"), MODEL_OK);
  }

  private Optional<Text> lead(Text why, Setting<?> setting) {
    inputs.entries().leadTo(setting);
    return Optional.of(why);
  }

  private Optional<Text> show(Text why, AirTab tab) {
    session.tab().set(tab);
    return Optional.of(why);
  }

  private void start(AirProject project) {
    AirInputs.Snapshot snapshot = inputs.snapshot().getValue();
    int started = document;
    obstacle.set(Text.EMPTY);
    session.tab().set(AirTab.CALCULATE);
    session
        .host()
        .work()
        .run(
            Text.of("workplace.calculating"),
            progress -> AirEvaluation.of(project, progress),
            evaluation -> {
              if (started == document) {
                outcome.set(Optional.of(new Outcome(snapshot, evaluation)));
                new Suggestions(session.host().preferences()).learn(project.given());
              }
            },
            findings -> {
              if (snapshot.equals(inputs.snapshot().getValue())) {
                refusal.set(findings);
                obstacle.set(Text.of("workplace.needs.findings"));
              }
            });
  }
}
