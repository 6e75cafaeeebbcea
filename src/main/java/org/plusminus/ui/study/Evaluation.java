package org.plusminus.ui.study;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Finding;
import org.plusminus.report.study.Outcome;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.part.LastResult;
import org.plusminus.ui.part.Work;

/** Keeps a study's result up with its inputs, away from the UI thread. */
final class Evaluation extends LastResult<Outcome> {
  private final StudyInputs inputs;
  private final Work work;
  private final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());
  private final ObservableValue<Boolean> interrupted;

  Evaluation(StudyInputs inputs, Work work) {
    super(inputs.decisive(), work);
    this.inputs = inputs;
    this.work = work;
    interrupted =
        Bindings.createBooleanBinding(
            () ->
                inputs.project().hasData()
                    && !current().getValue()
                    && obstacle().getValue().equals(Text.EMPTY)
                    && !work.busy().getValue(),
            inputs.snapshot(),
            current(),
            obstacle(),
            work.busy());
    inputs.decisive().addListener((property, before, after) -> start());
  }

  /** The last result, even a stale one; null while there is none. */
  ObservableValue<Outcome> outcome() {
    return part(Optional::of);
  }

  /** Those of the result, or of the refusal. */
  ObservableValue<List<Finding>> findings() {
    return findings;
  }

  /** Not while another result is on its way. */
  @Override
  public ObservableValue<Boolean> stale() {
    return super.stale().flatMap(stale -> work.busy().map(busy -> stale && !busy));
  }

  /** Whether the user has cancelled the calculation. */
  ObservableValue<Boolean> interrupted() {
    return interrupted;
  }

  @Override
  public void forget() {
    super.forget();
    findings.set(List.of());
  }

  void start() {
    outdate();
    Optional<Setting<?>> unreadable = inputs.firstUnreadable();
    if (unreadable.isPresent()) {
      setObstacle(Text.of("study.page.mend", unreadable.get().label()));
    } else if (inputs.project().hasData()) {
      run(
          Text.of("study.page.calculating"),
          inputs.project()::evaluate,
          outcome -> findings.set(outcome.findings()),
          refusal -> {
            findings.set(refusal);
            setObstacle(refusal.get(0).message());
          });
    }
  }
}
