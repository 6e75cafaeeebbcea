package org.plusminus.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.gum.Expression.constant;
import static org.plusminus.testing.ReferenceData.assertAgrees;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Progress;
import org.plusminus.stats.Distributions;
import org.plusminus.testing.ReferenceData;

/**
 * The examples of JCGM 101, section 9. Its figures are themselves from about 10⁶ draws, so beside
 * one unit of the last digit they are allowed three standard errors of such a run.
 */
class PublishedMonteCarloTest {
  private static final int DRAWS = 2_000_000;

  /** In units of u: 1/√10⁶ for a mean, and √(0.025·0.975/10⁶)/φ(1.96) for a quantile. */
  private static final double MEAN_NOISE = 3 * 0.001;

  private static final double QUANTILE_NOISE = 3 * 0.0027;

  /** The place of a shortest interval converges only with the cube root of the draws. */
  private static final double SHORTEST_NOISE = 3 * 0.01;

  private static Simulation simulate(Budget budget, double probability) {
    return MonteCarlo.run(budget, DRAWS, 101, probability, Progress.NONE);
  }

  private static Budget additive(String name) {
    Example in = Example.published(name);
    return in.budget(in.sum("X1", "X2", "X3", "X4"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jcgm101_9.2.2", "jcgm101_9.2.3"})
  void sumOfEqualInputs(String name) {
    Budget budget = additive(name);
    Simulation simulation = simulate(budget, 0.95);

    assertAgrees(name, "gum95_high", Distributions.NORMAL_95 * budget.uncertainty());
    assertAgrees(name, "mc_u", simulation.uncertainty());
    assertAgrees(
        name,
        "mc_symmetric95_high",
        simulation.symmetric().high(),
        QUANTILE_NOISE * budget.uncertainty());
  }

  @Test
  void sumWithOneDominantRectangle() {
    String name = "jcgm101_9.2.4";
    Budget budget = additive(name);
    Simulation simulation = simulate(budget, 0.95);

    assertAgrees(name, "gum_u", budget.uncertainty());
    assertAgrees(name, "gum95_high", Distributions.NORMAL_95 * budget.uncertainty());
    assertAgrees(name, "mc_symmetric95_high", simulation.symmetric().high());
    assertValidated(name, 1, simulation, budget);
    assertValidated(name, 2, simulation, budget);
  }

  @Test
  void massCalibration() {
    String name = "jcgm101_9.3";
    Example in = Example.published(name);
    Expression densities =
        constant(1).over(in.get("rho_W")).minus(constant(1).over(in.get("rho_R")));
    Expression buoyancy = constant(1).plus(in.get("rho_a").minus(constant(1.2)).times(densities));
    Budget budget = in.budget(in.sum("m_Rc", "dm_Rc").times(buoyancy).minus(constant(100_000)));
    Simulation simulation = simulate(budget, 0.95);
    Interval gum = simulation.compareWith(budget, Distributions.NORMAL_95, 1).gum();

    assertAgrees(name, "y", budget.value());
    assertAgrees(name, "gum_u", budget.uncertainty());
    assertAgrees(name, "gum95_low", gum.low());
    assertAgrees(name, "gum95_high", gum.high());
    assertMoments(name, simulation);
    assertShortest(name, "95", simulation);
    assertValidated(name, 1, simulation, budget);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x0.000_r0",
        "x0.010_r0",
        "x0.050_r0",
        "x0.000_r0.9",
        "x0.010_r0.9",
        "x0.050_r0.9"
      })
  void comparisonLoss(String variant) {
    String name = "jcgm101_9.4_" + variant;
    Example in = Example.published(name);
    Budget budget =
        in.budget(in.get("X1").times(in.get("X1")).plus(in.get("X2").times(in.get("X2"))));
    Simulation simulation = simulate(budget, 0.95);

    assertAgrees(name, "gum_u", budget.uncertainty());
    assertMoments(name, simulation);
    assertShortest(name, "95", simulation);
  }

  @Test
  void gaugeBlock() {
    String name = "jcgm101_9.5";
    Example in = Example.published(name);
    Expression expansion =
        in.get("d_alpha")
            .times(in.sum("theta0", "Delta"))
            .plus(in.get("alpha_s").times(in.get("d_theta")));
    Budget budget =
        in.budget(
            in.sum("Ls", "D", "d1", "d2")
                .minus(in.get("Ls").times(expansion))
                .minus(constant(50_000_000)));
    Simulation simulation = simulate(budget, 0.99);
    double expanded =
        Distributions.studentQuantile(0.995, Math.floor(budget.effectiveDof()))
            * budget.uncertainty();

    assertAgrees(name, "y", budget.value());
    assertAgrees(name, "gum_u", budget.uncertainty());
    assertAgrees(name, "dof_floor", Math.floor(budget.effectiveDof()));
    assertAgrees(name, "gum99_low", budget.value() - expanded);
    assertAgrees(name, "gum99_high", budget.value() + expanded);
    assertMoments(name, simulation);
    assertShortest(name, "99", simulation);
  }

  private static void assertMoments(String name, Simulation simulation) {
    assertAgrees(name, "mc_mean", simulation.mean(), MEAN_NOISE * simulation.uncertainty());
    assertAgrees(name, "mc_u", simulation.uncertainty(), MEAN_NOISE * simulation.uncertainty());
  }

  private static void assertShortest(String name, String percent, Simulation simulation) {
    double noise = SHORTEST_NOISE * simulation.uncertainty();
    assertAgrees(name, "mc_shortest" + percent + "_low", simulation.shortest().low(), noise);
    assertAgrees(name, "mc_shortest" + percent + "_high", simulation.shortest().high(), noise);
  }

  private static void assertValidated(
      String name, int digits, Simulation simulation, Budget budget) {
    boolean agrees = simulation.compareWith(budget, Distributions.NORMAL_95, digits).agrees();
    assertThat(ReferenceData.answers(name, "gum_validated(ndig " + digits + ")"))
        .containsOnly(agrees ? "yes" : "no");
  }
}
