package org.plusminus.keycomparison;

import static org.plusminus.keycomparison.ComparisonFinding.MAD_ZERO;
import static org.plusminus.keycomparison.ComparisonFinding.MEAN_INCONSISTENT;
import static org.plusminus.keycomparison.ComparisonFinding.MEDIAN_OF_FEW;
import static org.plusminus.keycomparison.ComparisonFinding.RESULT_DISCREPANT;
import static org.plusminus.keycomparison.ComparisonFinding.TOO_FEW_INCLUDED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Settings;

/**
 * The evaluation of one measurand.
 *
 * @param reference by the method that was chosen
 * @param median and {@code means} are there for comparison, whatever was chosen
 * @param drifts one for each loop that has pilot values
 * @param uOfDriftMeasurement the pilot's, as given
 */
public record MeasurandResult(
    String name,
    Reference reference,
    Reference median,
    Optional<Means> means,
    List<Drift> drifts,
    double uOfDriftMeasurement,
    List<Consistency> tests,
    Optional<Link> link) {
  /** With fewer results, the MAD is set by one or two of them. */
  private static final int FEWEST_FOR_A_MEDIAN = 5;

  public MeasurandResult {
    drifts = List.copyOf(drifts);
    tests = List.copyOf(tests);
  }

  /** In the order of the table. */
  public List<Result> results() {
    return reference.degrees().stream().map(Reference.Degree::result).toList();
  }

  /** The reference value by each method that was calculated. */
  public List<Reference> references() {
    List<Reference> all = new ArrayList<>(List.of(median));
    means.ifPresent(both -> all.addAll(List.of(both.weighted(), both.derSimonianLaird())));
    if (reference.method() == ReferenceMethod.MONTE_CARLO_MEDIAN) {
      all.add(reference);
    }
    return all;
  }

  /**
   * @param findings takes the warnings and notes
   * @throws RefusedException if there is no result
   */
  static MeasurandResult of(
      Measurand measurand, Settings settings, List<Finding> findings, Progress progress) {
    Correlations correlations = Correlations.of(measurand, settings);
    LinkModel model = new LinkModel(measurand, findings);
    Optional<Link> link = model.solve(correlations);
    List<Consistency> tests = Consistency.allOf(measurand.loops(), model.links(), correlations);
    List<Result> results = Result.allOf(measurand);
    Reference median = Median.reference(results);
    Optional<Means> means = Means.of(results);
    Reference reference =
        switch (settings.get(ComparisonSettings.REFERENCE)) {
          case MEDIAN -> median;
          case WEIGHTED_MEAN -> means.orElseThrow(() -> tooFew(results)).weighted();
          case DERSIMONIAN_LAIRD -> means.orElseThrow(() -> tooFew(results)).derSimonianLaird();
          case MONTE_CARLO_MEDIAN ->
              MonteCarloMedian.reference(
                  results,
                  settings.get(ComparisonSettings.DRAWS),
                  settings.get(ComparisonSettings.SEED),
                  progress);
        };
    List<Drift> drifts =
        measurand.loops().stream()
            .filter(loop -> !loop.pilot().isEmpty())
            .map(loop -> Drift.of(loop, correlations))
            .toList();
    MeasurandResult result =
        new MeasurandResult(
            measurand.name(),
            reference,
            median,
            means,
            drifts,
            measurand.uOfDriftMeasurement(),
            tests,
            link);
    result.judge(findings);
    return result;
  }

  private void judge(List<Finding> findings) {
    List<Result> results = results();
    if (reference.method() == ReferenceMethod.MEDIAN) {
      if (reference.u() == 0) {
        Result middle =
            reference.degrees().stream()
                .min((a, b) -> Double.compare(distance(a), distance(b)))
                .orElseThrow()
                .result();
        findings.add(MAD_ZERO.on(middle.reading()));
      }
      if (results.size() < FEWEST_FOR_A_MEDIAN) {
        findings.add(MEDIAN_OF_FEW.on(results.get(0).reading(), results.size()));
      }
    }
    ChiSquared test = means.map(Means::test).orElse(null);
    if (reference.method() == ReferenceMethod.WEIGHTED_MEAN && test != null && !test.passes()) {
      Result worst = Means.worstOf(results);
      findings.add(MEAN_INCONSISTENT.on(worst.reading(), test.excess(), worst.laboratory()));
    }
    List<Result> discrepant =
        reference.discrepant().stream().map(Reference.Degree::result).toList();
    if (!discrepant.isEmpty()) {
      List<String> names = discrepant.stream().map(Result::laboratory).toList();
      findings.add(RESULT_DISCREPANT.on(discrepant.get(0).reading(), names));
    }
    tests.stream()
        .filter(each -> !each.test().passes())
        .forEach(each -> findings.add(each.finding()));
  }

  private static double distance(Reference.Degree degree) {
    return Math.abs(degree.difference().value());
  }

  private static RefusedException tooFew(List<Result> results) {
    return new RefusedException(
        TOO_FEW_INCLUDED.on(
            results.stream()
                .map(Result::reading)
                .filter(Reading::isExcluded)
                .findFirst()
                .orElseThrow()));
  }
}
