package org.plusminus.ui.survey;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.finding.Finding;
import org.plusminus.report.survey.SurveyProject;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.part.LastResult;
import org.plusminus.ui.part.PreviewCures;
import org.plusminus.ui.part.Work;

/** Keeps a survey's results up with its inputs, away from the UI thread. */
final class SurveyCalculation extends LastResult<SurveyProject.Evaluated> {
  private final SurveyInputs inputs;
  private final Work work;
  private final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());

  SurveyCalculation(SurveyInputs inputs, Work work) {
    super(inputs.decisive(), work);
    this.inputs = inputs;
    this.work = work;
    inputs.decisive().addListener((property, before, after) -> start());
  }

  /** The last results, even stale ones; null while there are none. */
  ObservableValue<SurveyProject.Evaluated> survey() {
    return part(Optional::of);
  }

  /** Those of the results, or of the refusal. */
  ObservableValue<List<Finding>> findings() {
    return findings;
  }

  /** Also while other results are on their way, since a click on Save may end an edit. */
  ObservableValue<Boolean> savable() {
    return survey().flatMap(any -> obstacle().map(Text.EMPTY::equals)).orElse(false);
  }

  /** Not while other results are on their way. */
  @Override
  public ObservableValue<Boolean> stale() {
    return super.stale().flatMap(stale -> work.busy().map(busy -> stale && !busy));
  }

  @Override
  public void forget() {
    super.forget();
    findings.set(List.of());
  }

  void start() {
    outdate();
    Optional<Setting<?>> unreadable =
        inputs.snapshot().getValue().unreadable().stream().findFirst();
    if (unreadable.isPresent()) {
      setObstacle(Text.of("study.page.mend", unreadable.get().label()));
    } else if (inputs
        .project()
        .samples()
        .filter(table -> table.sheet().rows().size() > 1)
        .isEmpty()) {
      // A table that is being typed has only its headings at first.
      forget();
    } else {
      run(
          Text.of("study.page.calculating"),
          inputs.project()::evaluate,
          survey -> findings.set(survey.results().findings()),
          refusal -> {
            if (isTyped() && SurveyFinding.SAMPLES_WITHOUT_VALUES.isAmong(refusal)) {
              forget();
            } else {
              findings.set(refusal);
              setObstacle(PreviewCures.reworded(refusal.get(0).message()));
            }
          });
    }
  }

  private boolean isTyped() {
    return inputs.project().samples().orElseThrow().sheet().file().name().isEmpty();
  }
}
