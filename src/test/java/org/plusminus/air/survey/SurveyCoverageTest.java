package org.plusminus.air.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.plusminus.air.Procedure;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Sample;
import org.plusminus.air.SampleDetails;
import org.plusminus.air.SimulatedLaboratory;
import org.plusminus.finding.Location;
import org.plusminus.setting.Settings;

/**
 * Whole simulated surveys, from three validations to one worker's four tubes and three field
 * blanks. The laboratory follows the physical steps, and knows nothing of how errors are
 * propagated.
 */
class SurveyCoverageTest {
  private static final int TRIALS = 2000;
  private static final int TUBES = 4;
  private static final int BLANKS = 3;
  private static final List<String> ANALYTES = List.of("A", "B", "C");

  private int averages;
  private int inQuadrature;
  private int indices;

  @Test
  void shiftAveragesAreCoveredWhereQuadratureFallsShort() {
    simulate(1, true);
    assertThat(percent(averages) / ANALYTES.size()).isBetween(93.5, 96.5);
    assertThat(percent(indices)).isGreaterThan(93.5);
    assertThat(percent(inQuadrature) / ANALYTES.size()).isLessThan(90);
  }

  @Test
  void anIndexErrsOnTheSafeSideIfEachAnalyteHasItsOwnDriftAndClimate() {
    simulate(2, false);
    assertThat(percent(averages) / ANALYTES.size()).isBetween(93.5, 96.5);
    assertThat(percent(indices)).isGreaterThan(96.5);
  }

  private void simulate(long seed, boolean alike) {
    SimulatedLaboratory laboratory = new SimulatedLaboratory(Procedure.EXTRACTION, seed);
    for (int trial = 0; trial < TRIALS; trial++) {
      survey(laboratory, alike);
    }
    System.out.printf(
        Locale.ROOT,
        "Coverage, survey with drift and climate %s: averages %.2f %%, in quadrature %.2f %%, indices %.2f %%%n",
        alike ? "alike" : "apart",
        percent(averages) / ANALYTES.size(),
        percent(inQuadrature) / ANALYTES.size(),
        percent(indices));
  }

  private void survey(SimulatedLaboratory laboratory, boolean alike) {
    SimulatedLaboratory.Day day = laboratory.day();
    double[] litres = DoubleStream.generate(() -> laboratory.litres(day)).limit(TUBES).toArray();
    List<Method> methods = new ArrayList<>();
    List<SurveyRow> rows = new ArrayList<>();
    List<Double> truths = new ArrayList<>();
    for (String analyte : ANALYTES) {
      methods.add(Surveys.method(laboratory.validate(), analyte, 0.2));
      SimulatedLaboratory.Day own = alike ? day : day.withOwn(laboratory.day());
      double sum = 0;
      for (int tube = 0; tube < TUBES + BLANKS; tube++) {
        boolean blank = tube >= TUBES;
        double beta = blank ? 0 : laboratory.concentration();
        double signal = laboratory.signalOfTube(beta, blank ? 0 : litres[tube], own);
        SampleDetails details =
            new SampleDetails(
                true, Qualifier.NONE, Qualifier.NONE, null, Qualifier.NONE, null, null, blank);
        Sample sample =
            new Sample(
                "T" + tube,
                signal,
                null,
                null,
                SimulatedLaboratory.DURATION,
                Location.NOWHERE,
                List.of(),
                details);
        rows.add(new SurveyRow(analyte, sample, blank ? "" : "Worker", null));
        sum += beta;
      }
      truths.add(sum / TUBES);
    }
    count(Surveys.evaluate(methods, rows, Settings.NONE), truths);
  }

  private void count(SurveyEvaluation survey, List<Double> truths) {
    for (int i = 0; i < truths.size(); i++) {
      Total average = survey.averages().get(i);
      Sum sum = average.sum().orElseThrow();
      double error = Math.abs(sum.value() - truths.get(i));
      double squares =
          average.members().stream()
              .mapToDouble(each -> Math.pow(each.weight() * each.result().expanded(), 2))
              .sum();
      averages += error <= sum.expanded() ? 1 : 0;
      inQuadrature += error <= Math.sqrt(squares) ? 1 : 0;
    }
    Sum index = survey.indices().get(0).sum().orElseThrow();
    double truth = truths.stream().mapToDouble(each -> each / 0.2).sum();
    indices += Math.abs(index.value() - truth) <= index.expanded() ? 1 : 0;
  }

  private static double percent(int covered) {
    return 100.0 * covered / TRIALS;
  }
}
