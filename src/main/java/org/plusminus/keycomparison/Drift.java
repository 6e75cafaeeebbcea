package org.plusminus.keycomparison;

import java.util.Optional;

/**
 * What the pilot found for one loop's artefact.
 *
 * @param change after minus before, with the u(r) of the test in A4; empty without both values
 */
public record Drift(Loop loop, Optional<Difference> change) {
  static Drift of(Loop loop, Correlations correlations) {
    if (!loop.hasDrift()) {
      return new Drift(loop, Optional.empty());
    }
    double before = loop.pilot().get(0).u();
    double after = loop.pilot().get(1).u();
    double variance =
        Math.pow(after - before, 2) + 2 * (1 - correlations.ofPilot()) * before * after;
    return new Drift(loop, Optional.of(new Difference(loop.drift(), Math.sqrt(variance))));
  }
}
