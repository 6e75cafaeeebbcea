package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.RowMark;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/**
 * Gives each sample of a batch its result or its finding. A row with a second value is an average.
 */
public final class BatchCalculator {
  private static final String SECOND_IGNORED = DatasheetFinding.SECOND_CALIBRATION_IGNORED.code();

  private final Calculator main;
  private final Optional<Calculator> single;
  private final Optional<Calculator> average;
  private final List<Finding> ofSingleRows;
  private final @Nullable Double flow;
  private final @Nullable Double duration;
  private final @Nullable Double limit;

  /**
   * @param secondValues whether the samples have a column of second values
   * @throws RefusedException if the project gives no result for any sample
   */
  public BatchCalculator(AirProject project, boolean secondValues) {
    Settings settings = project.settings();
    boolean decided = settings.isGiven(AirSettings.AVERAGE);
    boolean averages =
        AirSettings.applies(AirSettings.AVERAGE, settings)
            && (decided ? settings.get(AirSettings.AVERAGE) : secondValues);
    main = calculator(project, averages);
    average = averages ? Optional.of(main) : Optional.empty();
    single =
        averages && decided
            ? Optional.empty()
            : Optional.of(averages ? calculator(project, false) : main);
    ofSingleRows =
        single.filter(calculator -> averages).map(Calculator::findings).orElse(List.of()).stream()
            .filter(finding -> finding.code().equals(SECOND_IGNORED))
            .toList();
    flow = settings.find(AirSettings.FLOW).orElse(null);
    duration = settings.find(AirSettings.DURATION).orElse(null);
    limit = settings.find(AirSettings.LIMIT).orElse(null);
  }

  private static Calculator calculator(AirProject project, boolean averages) {
    return Calculator.of(project.with(project.given().with(AirSettings.AVERAGE, averages)));
  }

  /** The calculator of a complete row, whose findings hold for the whole batch. */
  public Calculator calculator() {
    return main;
  }

  /** Never refuses: an error is among the row's findings. */
  public SampleResult calculate(Sample sample) {
    List<Finding> findings = new ArrayList<>(sample.readingFindings());
    AirResult result = null;
    boolean unusable =
        !findings.isEmpty()
            && (Finding.anyError(findings) || RowMark.ROW_INVALID.isAmong(findings));
    boolean judged = !RowMark.RESULT_IN_DOUBT.isAmong(findings);
    try {
      result = unusable ? null : result(sample, findings);
    } catch (RefusedException refusal) {
      refusal.findings().forEach(finding -> findings.add(finding.at(sample.where())));
    }
    return new SampleResult(
        sample,
        result,
        result == null || limit == null || !judged ? null : LimitVerdict.of(result, limit),
        findings);
  }

  private AirResult result(Sample sample, List<Finding> findings) {
    double value = given(sample.value(), AirSettings.VALUE);
    double sampleFlow = positive(sample.flow() == null ? flow : sample.flow(), AirSettings.FLOW);
    double sampleDuration =
        positive(sample.duration() == null ? duration : sample.duration(), AirSettings.DURATION);
    AirResult result;
    if (sample.value2() == null && single.isPresent()) {
      result = single.get().calculate(sampleFlow, sampleDuration, sample.signals(), value);
      ofSingleRows.forEach(finding -> findings.add(finding.at(sample.where())));
    } else {
      Calculator averaging =
          average.orElseThrow(() -> new RefusedException(SampleFinding.SECOND_VALUE_UNUSED.with()));
      result =
          averaging.calculate(
              sampleFlow,
              sampleDuration,
              sample.signals(),
              value,
              given(sample.value2(), AirSettings.VALUE2));
    }
    for (Finding finding : result.findings()) {
      findings.add(finding.at(sample.where()));
    }
    return result;
  }

  private static double given(@Nullable Double value, Setting<Double> column) {
    if (value == null) {
      throw new RefusedException(Sample.unusable(column, null));
    }
    return value;
  }

  private static double positive(@Nullable Double value, Setting<Double> column) {
    if (value == null || value <= 0) {
      throw new RefusedException(Sample.unusable(column, value));
    }
    return value;
  }
}
