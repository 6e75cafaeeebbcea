package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Finds the verdicts of an older report that today's rules would not give. */
@Internal
public final class ChangedVerdicts {
  private ChangedVerdicts() {}

  /**
   * @param old the project evaluated by the rules of its time
   */
  public static List<Finding> since(AirEvaluation old) {
    AirProject project = old.project();
    Optional<Double> limit = project.settings().find(AirSettings.LIMIT);
    if (limit.isEmpty()) {
      return List.of();
    }
    // The draws take long, and bear on no verdict against a limit.
    Datasheet datasheet = project.datasheet();
    AirEvaluation today =
        AirEvaluation.of(
            project
                .with(project.given().without(AirSettings.MONTE_CARLO))
                .with(datasheet.with(datasheet.settings().without(AirSettings.MONTE_CARLO))));
    List<Finding> changed = new ArrayList<>();
    Text value = AirSettings.VALUE.label();
    LimitVerdict single = old.judgement().flatMap(Judgement::verdict).orElse(null);
    change(value, single, today.result().orElse(null), limit.get(), Location.NOWHERE)
        .ifPresent(changed::add);
    for (int i = 0; i < old.samples().size(); i++) {
      Sample sample = old.samples().get(i).sample();
      change(
              Text.literal(sample.name()),
              old.samples().get(i).verdict(),
              today.samples().get(i).result(),
              limit.get(),
              sample.where())
          .ifPresent(changed::add);
    }
    return changed;
  }

  private static Optional<Finding> change(
      Text name,
      @Nullable LimitVerdict old,
      @Nullable AirResult today,
      double limit,
      Location where) {
    if (old == null || today == null) {
      return Optional.empty();
    }
    return Optional.of(today.against(limit))
        .filter(now -> !now.verdict().equals(Optional.of(old)))
        .map(now -> SampleFinding.VERDICT_DIFFERS_TODAY.at(where, name, old, now.sentence()));
  }
}
