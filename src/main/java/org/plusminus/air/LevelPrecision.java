package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plusminus.gum.Expression;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Replicates;
import org.plusminus.text.Internal;

/**
 * The recovery's standard deviation from each target value's own repeats: linear in between,
 * constant below the lowest, and proportional above the highest.
 *
 * @param targets those with any scatter, from the lowest up; a fitted recovery has at least one
 */
@Internal
public record LevelPrecision(List<Target> targets) {

  /** The scatter at one target value, pooled over the conditions in use. */
  public record Target(double value, double deviation, int dof) {}

  public static LevelPrecision of(Regression recovery) {
    Map<Double, List<Replicates>> byTarget =
        recovery.replicates().stream()
            .collect(Collectors.groupingBy(Replicates::x, TreeMap::new, Collectors.toList()));
    List<Target> targets = new ArrayList<>();
    byTarget.forEach(
        (target, cells) -> {
          int dof = cells.stream().mapToInt(Replicates::dof).sum();
          double squares = cells.stream().mapToDouble(cell -> cell.dof() * cell.variance()).sum();
          if (squares > 0) {
            targets.add(new Target(target, Math.sqrt(squares / dof), dof));
          }
        });
    return new LevelPrecision(List.copyOf(targets));
  }

  /** Empty unless the settings ask for it. */
  public static Optional<LevelPrecision> inUse(Optional<Regression> recovery, Settings settings) {
    return recovery
        .filter(any -> settings.get(AirSettings.PRECISION) == PrecisionMethod.LEVEL)
        .map(LevelPrecision::of);
  }

  public double at(double level) {
    double within = Polyline.at(targets, Target::value, Target::deviation, level);
    return highest() > 0 ? within * Math.max(1, level / highest()) : within;
  }

  /** The same for a spreadsheet, which holds each target's value and deviation. */
  public Expression at(Expression level, List<Expression> values, List<Expression> deviations) {
    Expression within = Polyline.at(values, deviations, level);
    return highest() > 0
        ? within.times(level.over(values.get(values.size() - 1)).max(Expression.constant(1)))
        : within;
  }

  /** Those of the nearest target value. */
  int dofAt(double level) {
    Target nearest = targets.get(0);
    for (Target target : targets) {
      if (Math.abs(target.value - level) < Math.abs(nearest.value - level)) {
        nearest = target;
      }
    }
    return nearest.dof;
  }

  private double highest() {
    return targets.get(targets.size() - 1).value;
  }
}
