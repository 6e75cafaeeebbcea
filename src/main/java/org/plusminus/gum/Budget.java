package org.plusminus.gum;

import org.plusminus.text.Internal;

/**
 * The law of propagation of uncertainty, u_c² = cᵀVc (JCGM 100, 5.2.2), with exact derivatives.
 *
 * <p>It is of first order, so it misses what a vanishing sensitivity hides; {@link MonteCarlo}
 * shows that. Inputs are indexed as in the model.
 */
public final class Budget {
  private final MeasurementModel model;
  private final Equation.Point point;
  private final double[] uncertainties;
  private final double[] sensitivities;

  private final double variance;
  private final double effectiveDof;

  Budget(MeasurementModel model, Equation.Point point, double[] uncertainties) {
    this.model = model;
    this.point = point;
    this.uncertainties = uncertainties;
    sensitivities = point.gradient();

    for (int i = 0; i < uncertainties.length; i++) {
      if (uncertainties[i] < 0) {
        throw new IllegalArgumentException(
            "Negative uncertainty of " + model.inputs().get(i).name());
      }
    }
    double sum = 0;
    double weightedSquares = 0;
    for (InputGroup group : model.groups()) {
      double part = Math.max(0, group.covariance(this, this));
      sum += part;
      weightedSquares += part * part / group.dof;
    }
    variance = sum;
    effectiveDof = weightedSquares > 0 ? sum * sum / weightedSquares : Double.POSITIVE_INFINITY;
  }

  public MeasurementModel model() {
    return model;
  }

  /** The values of all inputs and steps. */
  public Equation.Point point() {
    return point;
  }

  public double value() {
    return point.value();
  }

  /** The combined standard uncertainty. */
  public double uncertainty() {
    return Math.sqrt(variance);
  }

  /**
   * By Welch-Satterthwaite (JCGM 100, G.4.1); may be infinite. Correlated inputs were estimated
   * together, so they count as one term with the fewest degrees of freedom among them.
   */
  public double effectiveDof() {
    return effectiveDof;
  }

  public double uncertainty(int input) {
    return uncertainties[input];
  }

  public double sensitivity(int input) {
    return sensitivities[input];
  }

  /** The input's part of u_c², in percent. With those of the correlations they add up to 100. */
  public double share(int input) {
    return percent(contribution(input) * contribution(input));
  }

  /** The covariance of two inputs. */
  @Internal
  public double covariance(Correlation pair) {
    return pair.coefficient()
        * uncertainty(slotOf(pair.first()))
        * uncertainty(slotOf(pair.second()));
  }

  /** What their covariance is multiplied by in u_c². */
  @Internal
  public double sensitivity(Correlation pair) {
    return 2 * sensitivity(slotOf(pair.first())) * sensitivity(slotOf(pair.second()));
  }

  /** The signed part of u_c² that a correlation adds, in percent. */
  public double share(Correlation pair) {
    return percent(
        2
            * pair.coefficient()
            * contribution(slotOf(pair.first()))
            * contribution(slotOf(pair.second())));
  }

  /**
   * The correlation with another output of the same inputs (JCGM 100, H.2.3); 0 if either is exact.
   */
  public double correlationWith(Budget other) {
    if (!model.inputs().equals(other.model.inputs())) {
      throw new IllegalArgumentException("The budgets have different inputs");
    }
    double covariance =
        model.groups().stream().mapToDouble(group -> group.covariance(this, other)).sum();
    return covariance == 0 ? 0 : covariance / (uncertainty() * other.uncertainty());
  }

  /** The sensitivity times the standard uncertainty, with its sign. */
  double contribution(int input) {
    // An exact input adds nothing, even an exponent that has no derivative for a negative base.
    double product = sensitivities[input] * uncertainties[input];
    return Double.isNaN(product) && uncertainties[input] == 0 ? 0 : product;
  }

  private int slotOf(String input) {
    return model.equation().slotOf(input);
  }

  private double percent(double part) {
    return variance > 0 ? 100 * part / variance : 0;
  }
}
