package org.plusminus.report.batch;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.plusminus.air.Batch;
import org.plusminus.air.LimitVerdict;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Sample;
import org.plusminus.air.SampleResult;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;

/** Counts a batch's results as they stream past, in memory that does not grow with their number. */
final class BatchTally {
  private static final int MOST_OF_A_KIND = 20;

  private final List<SampleResult> first = new ArrayList<>();
  private final Map<LimitVerdict, Integer> verdicts = new EnumMap<>(LimitVerdict.class);
  private final Map<String, int[]> kinds = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Finding> ofTyped;
  private int samples;
  private int refused;
  private int warned;
  private int inDoubt;
  private int leftOut;
  private int blanks;
  private int bounds;

  /**
   * @param ofTyped the findings on typed settings, which every row repeats and the summary does not
   */
  BatchTally(List<Finding> ofTyped) {
    this.ofTyped = ofTyped;
  }

  /** Returns how many have been added. */
  int add(SampleResult row) {
    if (first.size() < Batch.MOST_IN_A_PROJECT) {
      first.add(row);
    }
    if (row.verdict() != null) {
      verdicts.merge(row.verdict(), 1, Integer::sum);
    }
    boolean warning = false;
    for (Finding finding : row.findings()) {
      warning |= finding.severity() == Severity.WARNING;
      if (RowMark.RESULT_IN_DOUBT.is(finding) || isOfTyped(finding)) {
        continue;
      }
      // The first refusal is kept in any case, so that the findings always show that there was one.
      if (++kinds.computeIfAbsent(finding.code(), code -> new int[1])[0] <= MOST_OF_A_KIND
          || (finding.isError() && refused == 0)) {
        findings.add(finding);
      }
    }
    inDoubt += warning && row.isInDoubt() ? 1 : 0;
    if (row.isLeftOut()) {
      leftOut++;
    } else if (row.isBlank()) {
      blanks++;
    } else if (row.result() == null) {
      refused++;
    } else if (warning) {
      warned++;
    }
    bounds += row.result() != null && row.result().qualifier() != Qualifier.NONE ? 1 : 0;
    return ++samples;
  }

  private boolean isOfTyped(Finding finding) {
    return !ofTyped.isEmpty() && ofTyped.contains(finding.at(Location.NOWHERE));
  }

  BatchSummary summary(Function<List<Sample>, Batch> batchOf, List<Finding> general) {
    List<Finding> all = new ArrayList<>(general);
    all.addAll(findings);
    new TreeMap<>(kinds)
        .forEach(
            (code, count) -> {
              if (count[0] > MOST_OF_A_KIND) {
                all.add(BatchFinding.MORE_IN_OUTPUT.with(code, count[0]));
              }
            });
    Batch batch =
        samples > first.size()
            ? Batch.NONE
            : batchOf.apply(first.stream().map(SampleResult::sample).toList());
    return new BatchSummary(
        samples,
        refused,
        warned,
        verdicts,
        batch,
        List.copyOf(first),
        Finding.ranked(all),
        inDoubt,
        leftOut,
        blanks,
        bounds);
  }
}
