package org.plusminus.keycomparison;

/** A least-squares fit of values whose uncertainties are known. */
interface Fit {
  double chiSquared();

  int dof();

  /** Each residual over its own uncertainty. Leaving a value out lowers χ² by the square of it. */
  double[] normalisedResiduals();

  /** The index of the value that fits worst. */
  default int worst() {
    double[] residuals = normalisedResiduals();
    int worst = 0;
    for (int i = 1; i < residuals.length; i++) {
      worst = Math.abs(residuals[i]) > Math.abs(residuals[worst]) ? i : worst;
    }
    return worst;
  }
}
