package org.plusminus.report.survey;

import java.util.List;
import java.util.Optional;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveyEvaluation;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveySamples;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.batch.SurveyReader;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/**
 * All inputs of a survey: what its report stores and restores.
 *
 * @param asRead what the tables gave. A report keeps it, so that it verifies even if a later
 *     release reads tables otherwise; any change to the tables, methods or deciding settings drops
 *     it
 */
@Internal
public record SurveyProject(
    List<Method> methods,
    Settings settings,
    Optional<SurveyTable> samples,
    Optional<SurveyTable> fieldData,
    Optional<SurveySamples> asRead) {

  /** A project with what its tables gave, and its results. */
  public record Evaluated(SurveyProject project, SurveySamples samples, SurveyEvaluation results) {}

  public SurveyProject {
    methods = List.copyOf(methods);
  }

  public SurveyProject(
      List<Method> methods,
      Settings settings,
      Optional<SurveyTable> samples,
      Optional<SurveyTable> fieldData) {
    this(methods, settings, samples, fieldData, Optional.empty());
  }

  public SurveyProject with(Settings other) {
    boolean same =
        SurveySettings.DECIDING.stream()
            .allMatch(each -> other.find(each).equals(settings.find(each)));
    return new SurveyProject(methods, other, samples, fieldData, asRead.filter(any -> same));
  }

  public SurveyProject withMethods(List<Method> other) {
    return new SurveyProject(other, settings, samples, fieldData);
  }

  public SurveyProject withSamples(Optional<SurveyTable> other) {
    return new SurveyProject(methods, settings, other, fieldData);
  }

  public SurveyProject withFieldData(Optional<SurveyTable> other) {
    return new SurveyProject(methods, settings, samples, other);
  }

  /**
   * @throws RefusedException if it has no methods, or none that a table could tell apart
   */
  public SurveyReader reader() {
    return new SurveyReader(methods, settings);
  }

  /**
   * @throws RefusedException if it gives no result
   */
  public Evaluated evaluate(Progress progress) {
    SurveySamples read =
        asRead.orElseGet(
            () ->
                reader()
                    .read(
                        samples.orElseThrow(
                            () -> new RefusedException(SurveyFinding.SAMPLES_MISSING.with())),
                        fieldData));
    return new Evaluated(
        new SurveyProject(methods, settings, samples, fieldData, Optional.of(read)),
        read,
        SurveyEvaluation.of(methods, read, settings, progress));
  }
}
