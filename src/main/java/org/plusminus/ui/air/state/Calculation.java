package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.AFTER;
import static org.plusminus.air.AirSettings.BACK;
import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.FLOW_AFTER;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.MOLAR_MASS;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.RECOVERY_UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.SettingChecks;
import org.plusminus.air.Unit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.LastResult;

/** Calculate: says what is missing and leads to it, or gives a result, until an input changes. */
public final class Calculation extends LastResult<AirEvaluation> {
  private final AirSession session;
  private final AirInputs inputs;

  Calculation(AirSession session, AirInputs inputs) {
    super(inputs.snapshot(), session.host().work());
    this.session = session;
    this.inputs = inputs;
  }

  public Optional<AirEvaluation> currentEvaluation() {
    return currentResult();
  }

  public void calculate() {
    whenReady(this::missing, this::start);
  }

  /** What the engine lacks, as the fields on show that give it. */
  private List<Setting<?>> missing(AirProject project) {
    Settings settings = project.settings();
    List<Setting<?>> needed = new ArrayList<>(SettingChecks.missing(project));
    // Beside a range or a batch, these would be dropped without a word if the value is lacking.
    boolean begun = Stream.of(AFTER, BACK, FLOW_AFTER).anyMatch(settings::isGiven);
    if (needed.removeIf(AirSettings.OF_SAMPLE::contains) || begun) {
      needed.addAll(0, inputs.way().needed(settings));
      needed.removeIf(settings::isGiven);
    }
    // A limit that is typed and still lacking is one in ppm.
    if (inputs.applies(MOLAR_MASS) && needed.removeIf(inputs.entries().values()::isGiven)) {
      needed.add(MOLAR_MASS);
    }
    return needed;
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

  private Optional<AirProject> check(Function<AirProject, List<Setting<?>>> missing) {
    AirProject project = inputs.project(inputs.model().get().orElse(ModelChoice.NONE));
    Optional<Text> why =
        showMissingData()
            .or(session::showUnreadable)
            .or(this::showUnusedEntries)
            .or(() -> showMissingEntries(missing.apply(project)));
    why.ifPresent(this::setObstacle);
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
      return lead(Text.of(key, needed.stream().map(inputs::labelOf).toList()), needed.get(0));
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
    session.tab().set(AirTab.CALCULATE);
    run(
        Text.of("workplace.calculating"),
        progress -> AirEvaluation.of(project, progress),
        evaluation -> new Suggestions(session.host().preferences()).learn(project.given()),
        findings -> setObstacle(Text.of("workplace.needs.findings")));
  }
}
