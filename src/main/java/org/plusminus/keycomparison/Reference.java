package org.plusminus.keycomparison;

import java.util.List;

/**
 * A reference value, and each laboratory's degree of equivalence to it in the order of the table.
 */
public record Reference(ReferenceMethod method, double value, double u, List<Degree> degrees) {
  public Reference {
    degrees = List.copyOf(degrees);
  }

  /**
   * A degree of equivalence.
   *
   * @param withoutCovariance the same difference, as if the result had no part in the reference
   */
  public record Degree(
      Result result, Difference difference, Difference withoutCovariance, Agreement agreement) {}

  /** The difference by which a result is discrepant or not: never one with an approximate U. */
  public Difference deciding(Degree degree) {
    return method == ReferenceMethod.MEDIAN ? degree.withoutCovariance() : degree.difference();
  }

  /** The laboratories whose results are discrepant. */
  public List<Degree> discrepant() {
    return degrees.stream().filter(each -> each.agreement() == Agreement.DISCREPANT).toList();
  }
}
