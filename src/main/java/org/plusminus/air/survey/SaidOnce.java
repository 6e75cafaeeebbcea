package org.plusminus.air.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.BatchFindings;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;
import org.plusminus.text.Text;

/** Gathers a survey's findings, so that one that holds for many rows does not bury the others. */
final class SaidOnce {
  /** Up to so many of a kind are each given with their own figures. */
  private static final int FEW = 3;

  /** Each error has a cell that must be mended. */
  private static final int FEW_ERRORS = 20;

  private SaidOnce() {}

  /** Those of the methods, and of their batches as a whole, each with its analytes. */
  static List<Finding> ofMethods(Map<String, AirEvaluation> batches) {
    Map<Finding, List<Object>> found = new LinkedHashMap<>();
    batches.forEach(
        (analyte, batch) -> {
          List<Finding> ofRows = BatchFindings.ofRows(batch.samples());
          batch.findings().stream()
              .filter(each -> !ofRows.contains(each))
              .forEach(each -> add(found, each, analyte));
        });
    return found.entrySet().stream().map(each -> each.getKey().about(each.getValue())).toList();
  }

  /** Those of results and totals, the rarest kind first, unless a method is missing. */
  static List<Finding> ofRows(List<SurveyResult> results, Totals totals) {
    Map<String, Map<Finding, List<Object>>> kinds = new LinkedHashMap<>();
    BiConsumer<Finding, Object> note =
        (finding, subject) ->
            add(
                kinds.computeIfAbsent(finding.code(), first -> new LinkedHashMap<>()),
                finding,
                subject);
    for (SurveyResult result : results) {
      result.findings().stream()
          // The warning that raises a doubt says so itself, and a blank is no news.
          .filter(each -> !RowMark.RESULT_IN_DOUBT.is(each))
          .filter(each -> each.severity() != Severity.INFO || !result.outcome().isBlank())
          .forEach(each -> note.accept(each, subject(result.sample(), result.analyte())));
    }
    for (Total total :
        Stream.concat(totals.averages().stream(), totals.indices().stream()).toList()) {
      total.findings().forEach(each -> note.accept(each, subject(total.group(), total.analyte())));
    }
    String first = SurveyFinding.ANALYTE_WITHOUT_METHOD.code();
    return kinds.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                kind -> kind.getKey().equals(first) ? 0 : count(kind.getValue())))
        .flatMap(kind -> said(kind.getValue()).stream())
        .toList();
  }

  /**
   * @param kind each different finding of one code, with what it concerns
   */
  private static List<Finding> said(Map<Finding, List<Object>> kind) {
    Map.Entry<Finding, List<Object>> first = kind.entrySet().iterator().next();
    if (kind.size() > (first.getKey().isError() ? FEW_ERRORS : FEW)) {
      return List.of(about(first.getKey(), first.getValue().get(0), count(kind)));
    }
    return kind.entrySet().stream()
        .map(each -> about(each.getKey(), each.getValue().get(0), each.getValue().size()))
        .toList();
  }

  private static Finding about(Finding finding, Object subject, int count) {
    return finding.about(count == 1 ? subject : Text.of("survey.and-more", subject, count - 1));
  }

  private static int count(Map<Finding, List<Object>> kind) {
    return kind.values().stream().mapToInt(List::size).sum();
  }

  private static void add(Map<Finding, List<Object>> to, Finding finding, Object subject) {
    to.computeIfAbsent(finding, first -> new ArrayList<>()).add(subject);
  }

  private static List<String> subject(String name, String analyte) {
    return Stream.of(name, analyte).filter(each -> !each.isEmpty()).toList();
  }
}
