package org.plusminus.keycomparison;

import java.util.List;

/**
 * A measurand's link to an earlier comparison.
 *
 * @param values the number of readings in the fit
 * @param degrees of the participants to the earlier reference value, in the order of the table
 * @param artefacts the value of each loop's artefact on the scale of the earlier comparison
 */
public record Link(ChiSquared test, int values, List<Degree> degrees, List<Artefact> artefacts) {
  public Link {
    degrees = List.copyOf(degrees);
    artefacts = List.copyOf(artefacts);
  }

  /**
   * @param links whether its link value is in the fit
   */
  public record Degree(Reading reading, Difference difference, boolean links) {
    public Agreement agreement() {
      return Agreement.of(difference);
    }
  }

  public record Artefact(String loop, double value, double u) {}
}
