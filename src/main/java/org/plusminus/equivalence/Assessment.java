package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plusminus.stats.OrthogonalLine;

/**
 * All datasets under one correction.
 *
 * @param fits by dataset and then by candidate, without those that give no line; at least one
 */
public record Assessment(Calibration calibration, List<Fit> fits) {
  public Assessment {
    fits = List.copyOf(fits);
  }

  /** Empty if the correction cannot be made, or if all pairs give no line for some candidate. */
  static Optional<Assessment> of(
      Correction correction,
      List<Dataset> datasets,
      List<Channel> candidates,
      double uReference,
      double uAdded) {
    Optional<Calibration> found = Calibration.of(correction, datasets.get(0), candidates);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Calibration calibration = found.get();
    List<Fit> fits = new ArrayList<>();
    for (Dataset dataset : datasets) {
      double[] x = dataset.column(Day::reference);
      for (Channel candidate : candidates) {
        Optional<OrthogonalLine> line =
            correction.line(x, dataset.column(day -> calibration.apply(day.value(candidate))));
        if (line.isPresent()) {
          fits.add(new Fit(dataset, candidate, line.get(), calibration, uReference, uAdded));
        } else if (dataset.kind() == Dataset.Kind.ALL) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Assessment(calibration, fits));
  }

  public Correction correction() {
    return calibration.correction();
  }

  /** The fit with the highest W at this concentration. */
  public Fit worstAt(double x) {
    return Collections.max(fits, Comparator.comparingDouble(fit -> fit.expandedAt(x)));
  }

  /** One for each candidate. */
  public List<Fit> ofAllPairs() {
    return fits.stream().filter(fit -> fit.dataset().kind() == Dataset.Kind.ALL).toList();
  }

  public Optional<Fit> find(Dataset dataset, Channel candidate) {
    return fits.stream()
        .filter(fit -> fit.candidate() == candidate && fit.dataset().id().equals(dataset.id()))
        .findFirst();
  }
}
