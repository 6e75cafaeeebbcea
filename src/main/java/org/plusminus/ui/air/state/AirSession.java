package org.plusminus.ui.air.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Batch;
import org.plusminus.air.NewRows;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.report.batch.BatchSummary;
import org.plusminus.setting.Setting;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.FindingDetails;

/** The view model that the five tabs share. */
public final class AirSession {
  private final Host host;
  private final AirInputs inputs = new AirInputs();
  private final Sources sources = new Sources();
  private final ModelChoice models;
  private final Calculation calculation;
  private final AirFiles files;
  private final ObservableValue<List<Finding>> findings;
  private final ObjectProperty<AirTab> tab = new SimpleObjectProperty<>(AirTab.FUNDAMENTALS);
  private final ObjectProperty<Optional<Fits>> fits = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Finding>> chosen =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Finding>> ofLargeBatch = new SimpleObjectProperty<>(List.of());
  private final List<Consumer<Spot>> cellGuides = new ArrayList<>();
  private final List<Consumer<NewRows.Gap>> gapGuides = new ArrayList<>();
  private final Consumer<Runnable> leave;
  private boolean fitting;

  /**
   * @param leave runs an action once unsaved work is saved or given up
   */
  public AirSession(Host host, Consumer<Runnable> leave) {
    this.host = host;
    this.leave = leave;
    models = new ModelChoice(host, inputs, sources);
    calculation = new Calculation(this, inputs);
    files = new AirFiles(this, inputs);
    findings =
        Bindings.createObjectBinding(
            () -> Cures.inWindow(presentFindings()),
            calculation.current(),
            calculation.refusal(),
            ofLargeBatch,
            fits);
    inputs
        .entries()
        .onLead(setting -> tab.set(isOfRange(setting) ? AirTab.CALCULATE : AirTab.of(setting)));
    inputs.places().entries().onLead(place -> tab.set(AirTab.of(place)));
    inputs
        .snapshot()
        .addListener(
            (property, before, after) -> {
              chosen.set(Optional.empty());
              ofLargeBatch.set(List.of());
              models.begin();
              refit();
            });
    // Not before the user does something, so that the window appears sooner.
    tab.addListener(
        (property, before, after) -> {
          if (after == AirTab.MODEL) {
            models.readOnce();
          } else {
            models.begin();
          }
        });
  }

  public Host host() {
    return host;
  }

  public AirInputs inputs() {
    return inputs;
  }

  public Sources sources() {
    return sources;
  }

  public ModelChoice models() {
    return models;
  }

  public Calculation calculation() {
    return calculation;
  }

  public AirFiles files() {
    return files;
  }

  public ObjectProperty<AirTab> tab() {
    return tab;
  }

  public ObservableValue<Boolean> hasData() {
    return inputs.snapshot().map(now -> inputs.hasData());
  }

  /** Something that follows from the latest fits; null while there is none. */
  public <T> ObservableValue<T> fitted(Function<Fits, Optional<T>> part) {
    return fits.map(latest -> latest.flatMap(part).orElse(null));
  }

  /** The findings of the present inputs: of their result or refusal, or else of data and model. */
  public ObservableValue<List<Finding>> findings() {
    return findings;
  }

  /** The finding whose cell is being shown in a table. */
  public ObservableValue<Optional<Finding>> chosenFinding() {
    return chosen;
  }

  /** Leads to the field or cell where a finding can be mended, or else shows it in its file. */
  public void show(Finding finding) {
    Optional<Setting<?>> field = Cures.fieldsOf(finding).filter(inputs::applies).findFirst();
    Optional<Spot> spot = inputs.tables().now().find(finding);
    Optional<NewRows.Gap> gap = NewRows.Gap.of(finding);
    if (gap.isPresent()) {
      tab.set(AirTab.MODEL);
      gapGuides.forEach(guide -> guide.accept(gap.get()));
    } else if (Cures.isOnModelTab(finding)) {
      tab.set(AirTab.MODEL);
    } else if (field.isPresent()) {
      inputs.entries().leadTo(field.get());
    } else if (spot.isPresent()) {
      chosen.set(Optional.of(finding));
      showCell(spot.get());
    } else {
      showInFile(finding);
    }
  }

  public void showInFile(Finding finding) {
    FindingDetails.show(finding, sources.books(), host.dialogs(), host.work());
  }

  public void onShowCell(Consumer<Spot> guide) {
    cellGuides.add(guide);
  }

  @Internal
  public void onShowGap(Consumer<NewRows.Gap> guide) {
    gapGuides.add(guide);
  }

  /** Puts a batch in the place of the last result. One that is too large leaves its findings. */
  @Internal
  public void takeBatch(BatchSummary summary) {
    calculation.forget();
    inputs.takeBatch(summary.batch());
    if (summary.batch().samples().isEmpty()) {
      ofLargeBatch.set(findingsOf(summary));
    } else {
      calculation.calculate();
    }
  }

  @Internal
  public void dropBatch() {
    ofLargeBatch.set(List.of());
    inputs.batch().set(Batch.NONE);
  }

  public void switchProcedure(Procedure procedure) {
    if (!inputs.isTiedToProcedure()) {
      inputs.switchTo(procedure);
    } else {
      leave(() -> files.replace(() -> inputs.switchTo(procedure)));
    }
  }

  /** Whether a setting is asked for by the measuring range, which has its own field for it. */
  public boolean isOfRange(Setting<?> setting) {
    return AirSettings.OF_RANGE.contains(setting)
        || (setting.equals(AirSettings.LIMIT) && inputs.entries().values().get(AirSettings.RANGE));
  }

  /** Leads to the first field or cell whose text was not understood, and says what to do. */
  Optional<Text> showUnreadable() {
    Optional<Setting<?>> field = inputs.firstUnreadable();
    if (field.isPresent()) {
      inputs.entries().leadTo(field.get());
      return Optional.of(Text.of("workplace.needs.mending", inputs.labelOf(field.get())));
    }
    Optional<Spot> cell = inputs.tables().now().firstUnreadable();
    cell.ifPresent(this::showCell);
    return cell.map(spot -> Text.of("workplace.needs.cell", spot.table()));
  }

  /** What concerns this result comes before what concerns the validation as a whole. */
  public static List<Finding> sampleFirst(AirEvaluation evaluation) {
    List<Finding> ofData = evaluation.calculator().validation().findings();
    return Finding.ranked(
        evaluation.findings().stream().sorted(Comparator.comparing(ofData::contains)).toList());
  }

  /** Those of the samples first. An error costs only its row the result, so here it warns. */
  @Internal
  public static List<Finding> findingsOf(BatchSummary summary) {
    String file = summary.firstResults().get(0).sample().where().file();
    return summary.findings().stream()
        .sorted(
            Comparator.comparing((Finding each) -> !each.where().file().equals(file))
                .thenComparing(Finding::isError))
        .map(finding -> finding.isError() ? finding.withSeverity(Severity.WARNING) : finding)
        .toList();
  }

  private List<Finding> presentFindings() {
    return calculation
        .currentEvaluation()
        .map(AirSession::sampleFirst)
        .or(() -> Optional.of(calculation.refusal().getValue()).filter(found -> !found.isEmpty()))
        .or(() -> Optional.of(ofLargeBatch.get()).filter(found -> !found.isEmpty()))
        .or(() -> fits.get().filter(latest -> inputs.hasData()).map(Fits::findings))
        .orElse(List.of());
  }

  public void showCell(Spot spot) {
    tab.set(AirTab.of(spot.table()));
    cellGuides.forEach(guide -> guide.accept(spot));
  }

  void leave(Runnable then) {
    if (files.hasUnsavedData()) {
      leave.accept(then);
    } else {
      then.run();
    }
  }

  /** One fit at a time; edits that come meanwhile get one more. */
  private void refit() {
    if (fitting) {
      return;
    }
    if (!inputs.hasData() && inputs.procedure().isEmpty()) {
      fits.set(Optional.empty());
      return;
    }
    fitting = true;
    AirInputs.Snapshot started = inputs.snapshot().getValue();
    AirProject project = inputs.project(started.model().orElse(ModelChoice.NONE));
    Consumer<Optional<Fits>> done =
        result -> {
          fitting = false;
          fits.set(result);
          if (!started.equals(inputs.snapshot().getValue())) {
            refit();
          }
        };
    host.work()
        .quietly(
            () -> Optional.of(Fits.of(project)),
            done,
            findings -> {
              host.work().say(findings.get(0).message());
              done.accept(Optional.empty());
            });
  }
}
