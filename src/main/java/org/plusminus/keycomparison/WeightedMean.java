package org.plusminus.keycomparison;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean of at least two independent values, each weighted by 1/u². */
final class WeightedMean implements Fit {
  private final double[] values;
  private final double[] weights;

  /** For each value, the share of the weight that the others hold. */
  private final double[] others;

  private final double totalWeight;
  private final double mean;

  WeightedMean(double[] values, double[] uncertainties) {
    int n = values.length;
    this.values = values.clone();
    weights = Arrays.stream(uncertainties).map(u -> 1 / (u * u)).toArray();
    totalWeight = Arrays.stream(weights).sum();
    // Summed from both ends: total − own would cancel where one value has nearly all the weight.
    others = new double[n];
    double below = 0;
    double above = 0;
    int heaviest = 0;
    for (int i = 0; i < n; i++) {
      others[i] += below / totalWeight;
      others[n - 1 - i] += above / totalWeight;
      below += weights[i];
      above += weights[n - 1 - i];
      heaviest = weights[i] > weights[heaviest] ? i : heaviest;
    }
    double centre = values[heaviest];
    mean =
        centre
            + IntStream.range(0, n).mapToDouble(i -> weights[i] * (values[i] - centre)).sum()
                / totalWeight;
  }

  double value() {
    return mean;
  }

  double u() {
    return 1 / Math.sqrt(totalWeight);
  }

  /** √(u_i² − u²), the uncertainty of a value's difference from the mean. */
  double uOfResidual(int index) {
    return Math.sqrt(others[index] / weights[index]);
  }

  /** The τ of DerSimonian and Laird, Control. Clin. Trials 7 (1986) 177. */
  double darkUncertainty() {
    double scale = IntStream.range(0, values.length).mapToDouble(i -> weights[i] * others[i]).sum();
    return Math.sqrt(Math.max(0, (chiSquared() - dof()) / scale));
  }

  @Override
  public double chiSquared() {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> weights[i] * Math.pow(values[i] - mean, 2))
        .sum();
  }

  @Override
  public int dof() {
    return values.length - 1;
  }

  @Override
  public double[] normalisedResiduals() {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> (values[i] - mean) / uOfResidual(i))
        .toArray();
  }
}
