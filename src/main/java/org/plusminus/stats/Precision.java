package org.plusminus.stats;

import java.util.List;
import java.util.Optional;

/**
 * The precision of a method at one level (ISO 5725-2, 7.4), by the formulas for unequal numbers of
 * replicates.
 *
 * @param repeatability s_r
 * @param betweenLaboratories s_L; 0 where its variance is estimated as negative
 */
public record Precision(double mean, double repeatability, double betweenLaboratories) {
  /**
   * @param cells one for each laboratory
   * @return empty for fewer than two laboratories, or if none has two values
   */
  public static Optional<Precision> of(List<Replicates> cells) {
    int p = cells.size();
    double n = cells.stream().mapToInt(cell -> cell.values().size()).sum();
    if (p < 2 || n <= p) {
      return Optional.empty();
    }
    double mean = cells.stream().mapToDouble(cell -> cell.values().size() * cell.mean()).sum() / n;
    double within = 0;
    double ofMeans = 0;
    double squaredSizes = 0;
    for (Replicates cell : cells) {
      double size = cell.values().size();
      within += cell.dof() * cell.variance() / (n - p);
      ofMeans += size * Math.pow(cell.mean() - mean, 2) / (p - 1);
      squaredSizes += size * size;
    }
    double effectiveSize = (n - squaredSizes / n) / (p - 1);
    double between = Math.max(0, (ofMeans - within) / effectiveSize);
    return Optional.of(new Precision(mean, Math.sqrt(within), Math.sqrt(between)));
  }

  /** s_R. */
  public double reproducibility() {
    return Math.hypot(repeatability, betweenLaboratories);
  }

  /** The same in a unit that is this many times smaller. */
  public Precision times(double factor) {
    return new Precision(mean * factor, repeatability * factor, betweenLaboratories * factor);
  }
}
