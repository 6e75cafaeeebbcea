package org.plusminus.air;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What a batch adds to the findings of its project: those of its table, and its rows' in short. */
@Internal
public final class BatchFindings {
  private BatchFindings() {}

  static List<Finding> of(AirProject project, List<SampleResult> rows) {
    List<Finding> findings = new ArrayList<>(project.batch().findings());
    List<Sample> calculated =
        rows.stream().filter(row -> row.result() != null).map(SampleResult::sample).toList();
    SamplingChecks checks = new SamplingChecks(project);
    Location file = Location.ofFile(project.batch().source().name());
    if (calculated.stream().anyMatch(sample -> sample.flow() == null)) {
      findings.add(checks.filled(AirSettings.FLOW, file));
    }
    if (calculated.stream().anyMatch(sample -> sample.duration() == null)) {
      findings.add(checks.filled(AirSettings.DURATION, file));
    }
    findings.addAll(ofRows(rows));
    return findings;
  }

  /** One finding of each kind. An error costs only its row the result, so here it is a warning. */
  public static List<Finding> ofRows(List<SampleResult> rows) {
    Map<String, Finding> first = new LinkedHashMap<>();
    Map<String, List<Sample>> concerned = new LinkedHashMap<>();
    for (SampleResult row : rows) {
      for (Finding finding : row.findings()) {
        List<Sample> samples = concerned.computeIfAbsent(finding.code(), code -> new ArrayList<>());
        if (samples.isEmpty() || !samples.get(samples.size() - 1).equals(row.sample())) {
          samples.add(row.sample());
        }
        first.putIfAbsent(finding.code(), finding);
      }
    }
    // The findings on the whole table say what these mean.
    first.remove(RowMark.RESULT_IN_DOUBT.code());
    first.remove(SampleFinding.FIELD_BLANK.code());
    return first.values().stream()
        .map(finding -> summed(finding, concerned.getOrDefault(finding.code(), List.of())))
        .toList();
  }

  private static Finding summed(Finding finding, List<Sample> samples) {
    Sample sample = samples.get(0);
    String name = sample.name().isEmpty() ? sample.where().inFile() : sample.name();
    return finding
        .withSeverity(finding.isError() ? Severity.WARNING : finding.severity())
        .about(
            samples.size() == 1
                ? Text.of("batch.of-sample", name)
                : Text.of("batch.of-samples", name, samples.size() - 1));
  }
}
