package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Calculators.Form;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * Gives each sample of a batch its result or its finding. A row with a second value is an average.
 */
public final class BatchCalculator {
  private static final int MOST_FORMS_KEPT = 500;

  private final Calculators calculators;
  private final Calculator main;
  private final boolean averages;
  private final boolean alwaysAverages;
  private final Rules rules;
  private final Map<Calculator, List<Finding>> ofOtherForms = new ConcurrentHashMap<>();
  private final List<Finding> findings;
  private final @Nullable Double flow;
  private final @Nullable Double duration;
  private final @Nullable Double limit;
  private final Optional<Finding> ofFlow;
  private final Optional<Finding> ofDuration;
  private final List<Finding> ignored;

  /**
   * What must be known of a batch before its first result.
   *
   * @param secondValues whether the samples have a column of second values
   * @param dilutions whether they have a column of dilutions
   * @param blanks the rows that are field blanks
   */
  @Internal
  public record Outline(boolean secondValues, boolean dilutions, List<Sample> blanks) {
    static Outline of(List<Sample> rows) {
      return new Outline(
          rows.stream().anyMatch(Sample::hasSecondValue),
          rows.stream().anyMatch(row -> row.details().dilution() != null),
          rows.stream().filter(row -> row.details().blank()).toList());
    }
  }

  /**
   * @param secondValues whether the samples have a column of second values
   * @throws RefusedException if the project gives no result for any sample
   */
  public BatchCalculator(AirProject project, boolean secondValues) {
    this(project, new Outline(secondValues, false, List.of()), Rules.CURRENT);
  }

  /**
   * @throws RefusedException if the project gives no result for any sample
   */
  @Internal
  public BatchCalculator(AirProject project, Outline outline, Rules rules) {
    this.rules = rules;
    Settings settings = project.settings();
    boolean decided = settings.isGiven(AirSettings.AVERAGE);
    averages =
        AirSettings.applies(AirSettings.AVERAGE, settings)
            && (decided ? settings.get(AirSettings.AVERAGE) : outline.secondValues());
    alwaysAverages = averages && decided;
    BlankRows blanks = new BlankRows(project, outline.blanks());
    calculators = new Calculators(blanks.project());
    // With a column of dilutions, only a row without one is told that a default is assumed.
    Double dilution =
        AirSettings.dilution(settings)
            .filter(any -> outline.dilutions())
            .map(settings::get)
            .orElse(null);
    main = calculators.of(new Form(averages, dilution, false, false, true));
    findings = new ArrayList<>(SettingChecks.dilutionForAll(settings));
    findings.addAll(main.findings());
    findings.addAll(blanks.findings());
    flow = settings.find(AirSettings.FLOW).orElse(null);
    duration = settings.find(AirSettings.DURATION).orElse(null);
    limit = settings.find(AirSettings.LIMIT).orElse(null);
    SamplingChecks sampling = new SamplingChecks(project);
    ignored = SettingChecks.ignoredAmounts(project);
    ofFlow = sampling.ofTyped(AirSettings.FLOW);
    ofDuration = sampling.ofTyped(AirSettings.DURATION);
  }

  /** The calculator of a complete row without a back section. */
  public Calculator calculator() {
    return main;
  }

  /** The warnings and notes that hold for the whole batch. */
  @Internal
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Never refuses: an error is among the row's findings. */
  public SampleResult calculate(Sample sample) {
    List<Finding> found = new ArrayList<>(sample.readingFindings());
    if (sample.details().blank()) {
      BlankRows.remark(sample).ifPresent(found::add);
      return new SampleResult(sample, null, null, found);
    }
    AirResult result = null;
    try {
      result = sample.isUsable() ? result(sample, found) : null;
    } catch (RefusedException refusal) {
      refusal.findings().stream()
          .filter(Finding::isError)
          .forEach(finding -> found.add(finding.at(sample.where())));
    }
    if (result == null || limit == null) {
      return new SampleResult(sample, result, null, found);
    }
    Judgement judgement = result.against(limit);
    if (judgement.reserved()) {
      found.add(SampleFinding.VERDICT_RESERVED.at(sample.where(), judgement.sentence()));
    }
    return new SampleResult(sample, result, judgement.verdict().orElse(null), found);
  }

  private AirResult result(Sample sample, List<Finding> found) {
    if (sample.value() == null && sample.details().qualifier() != Qualifier.LESS) {
      throw new RefusedException(Sample.unusable(AirSettings.VALUE, null));
    }
    double sampleFlow = positive(sample.flow() == null ? flow : sample.flow(), AirSettings.FLOW);
    double sampleDuration =
        positive(sample.duration() == null ? duration : sample.duration(), AirSettings.DURATION);
    if (sample.hasSecondValue() && !averages) {
      throw new RefusedException(SampleFinding.SECOND_VALUE_UNUSED.with());
    }
    SampleCalculator calculator =
        new SampleCalculator(calculators, sample, alwaysAverages || sample.hasSecondValue());
    ignored.forEach(calculator::withholdFor);
    if (sample.flow() == null) {
      ofFlow.ifPresent(calculator::withholdFor);
    }
    if (sample.duration() == null) {
      ofDuration.ifPresent(calculator::withholdFor);
    }
    AirResult result = calculator.calculate(sample, sampleFlow, sampleDuration).under(rules);
    addAll(result.findings(), sample, found);
    if (calculator.calculator() != main) {
      addAll(beyondMain(calculator.calculator()), sample, found);
    }
    return RowMark.RESULT_IN_DOUBT.isAmong(found)
        ? result.withheld(Text.of("air.withheld.doubt"))
        : result;
  }

  private static void addAll(List<Finding> own, Sample sample, List<Finding> found) {
    for (int i = 0; i < own.size(); i++) {
      found.add(own.get(i).at(sample.where()));
    }
  }

  /** The warnings that hold for another form of the equation, but not for the whole batch. */
  private List<Finding> beyondMain(Calculator other) {
    List<Finding> known = ofOtherForms.get(other);
    if (known != null) {
      return known;
    }
    if (ofOtherForms.size() >= MOST_FORMS_KEPT) {
      ofOtherForms.clear();
    }
    return ofOtherForms.computeIfAbsent(
        other,
        calculator ->
            calculator.findings().stream()
                .filter(each -> each.severity() == Severity.WARNING && !findings.contains(each))
                .toList());
  }

  private static double positive(@Nullable Double value, Setting<Double> column) {
    if (value == null || value <= 0) {
      throw new RefusedException(Sample.unusable(column, value));
    }
    return value;
  }
}
