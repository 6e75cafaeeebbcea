package org.plusminus.importing.air;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.finding.Finding;

/** Recoveries that are given relative to their target, and not as the amount found. */
final class Percentages {
  /** Over less, the values found need not differ much. */
  private static final double LEAST_SPAN = 3;

  private Percentages() {}

  /** The amount that a percentage of the target stands for; none without a target. */
  static Entry found(Entry percent, Entry target) {
    if (percent.value() == null || target.value() == null) {
      return percent;
    }
    double found =
        BigDecimal.valueOf(percent.number())
            .multiply(BigDecimal.valueOf(target.number()))
            .movePointLeft(2)
            .doubleValue();
    return percent.withValue(Double.isFinite(found) ? found : null);
  }

  /** The error that the values stay near 100, or near 1, while the targets rise. */
  static Optional<Finding> suspected(List<Level> levels) {
    List<Level> used =
        levels.stream()
            .filter(
                level ->
                    level.target().isUsed()
                        && level.target().number() > 0
                        && level.values().stream().anyMatch(Entry::isUsed))
            .toList();
    DoubleSummaryStatistics targets =
        used.stream().mapToDouble(level -> level.target().number()).summaryStatistics();
    DoubleSummaryStatistics values =
        used.stream()
            .flatMap(level -> level.values().stream())
            .filter(Entry::isUsed)
            .mapToDouble(Entry::number)
            .summaryStatistics();
    double span = targets.getMax() / targets.getMin();
    boolean nearWhole =
        Stream.of(1, 100)
            .anyMatch(whole -> values.getMin() > 0.5 * whole && values.getMax() < 1.5 * whole);
    if (used.isEmpty()
        || span < LEAST_SPAN
        || !nearWhole
        || values.getMax() / values.getMin() > Math.sqrt(span)) {
      return Optional.empty();
    }
    return Optional.of(
        ReadingFinding.RECOVERY_LOOKS_RELATIVE.at(
            used.get(0).value(0).where(), values.getMin(), values.getMax()));
  }
}
