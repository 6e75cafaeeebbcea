package org.plusminus.weighing;

import java.util.List;
import java.util.Optional;
import org.plusminus.stats.Precision;
import org.plusminus.stats.Replicates;

/**
 * What one set of filters says of the method.
 *
 * @param meanMass of the participants' results
 * @param fromDifferences u = √(Σd²/2n)
 * @param relative the precision of the normalised results, each laboratory's being its replicates;
 *     empty if there are too few
 */
public record MethodPerformance(
    int count, double meanMass, double fromDifferences, Optional<Precision> relative) {
  static MethodPerformance of(List<Score> scores) {
    double squares = scores.stream().mapToDouble(each -> Math.pow(each.difference(), 2)).sum();
    List<Replicates> cells =
        Groups.byLaboratory(scores).values().stream()
            .map(own -> new Replicates(0, own.stream().map(Score::normalised).toList()))
            .toList();
    return new MethodPerformance(
        scores.size(),
        scores.stream().mapToDouble(Score::mean).average().orElseThrow(),
        Math.sqrt(squares / (2 * scores.size())),
        Precision.of(cells));
  }

  /** The precision in mg. */
  public Optional<Precision> absolute() {
    return relative.map(precision -> precision.times(meanMass));
  }
}
