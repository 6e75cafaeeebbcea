package org.plusminus.report.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plusminus.air.AirResult;
import org.plusminus.air.SampleResult;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.LayoutFinding;
import org.plusminus.text.Language;

/** The columns of a batch's output: all of the input's, then ours. Scripts rely on their names. */
final class ResultColumns {
  static final List<String> NUMBERS = List.of("beta", "u", "U", "relativeU");

  private static final String FINDINGS = "findings";
  private static final String VERDICT = "verdict";
  private static final String BETWEEN = " | ";

  private final InputTable input;
  private final int inputWidth;
  private final boolean judged;
  private final Language language;
  private final Map<Finding, String> doubts = new HashMap<>();
  private final List<String> ofEveryRow;
  private final String ofPlainRow;

  /**
   * @param ofReading the findings on the table as a whole
   */
  ResultColumns(InputTable input, List<Finding> ofReading, boolean judged, Language language) {
    this.input = input;
    this.judged = judged;
    this.language = language;
    inputWidth = input.width();
    List<ColumnUse> all = input.account().columns();
    for (Finding doubt : input.doubts()) {
      doubts.put(
          doubt,
          named(doubt, all.stream().filter(each -> each.name().equals(doubt.subject())).toList()));
    }
    ofEveryRow = ofEveryRow(ofReading);
    ofPlainRow = String.join(BETWEEN, ofEveryRow);
  }

  int inputWidth() {
    return inputWidth;
  }

  boolean judged() {
    return judged;
  }

  Language language() {
    return language;
  }

  /** An input column with one of our names, as in an earlier output, is kept under another. */
  List<String> headings() {
    List<String> ours = new ArrayList<>(NUMBERS);
    ours.add(FINDINGS);
    if (judged) {
      ours.add(VERDICT);
    }
    List<String> headings = new ArrayList<>();
    for (int column = 0; column < inputWidth; column++) {
      String heading = input.title(column);
      headings.add(ours.contains(heading.strip()) ? heading.strip() + " (input)" : heading);
    }
    headings.addAll(ours);
    return headings;
  }

  /** One for each of {@link #NUMBERS}; not finite where there is none. */
  static double[] numbers(SampleResult row) {
    AirResult result = row.result();
    if (result == null) {
      return new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    }
    return new double[] {
      result.beta(), result.uncertainty(), result.expanded(), result.relativeExpanded()
    };
  }

  /** Warnings by their codes; an error, which the user must act on, with its cell and its words. */
  String findings(ResultRow row) {
    List<Finding> findings = row.outcome().findings();
    if (findings.isEmpty()) {
      return ofPlainRow;
    }
    Set<String> parts = new LinkedHashSet<>();
    for (Finding finding : findings) {
      parts.add(
          finding.isError()
              ? placed(finding) + ": " + finding.message().in(language)
              : finding.code());
    }
    if (row.outcome().isInDoubt()) {
      row.input().doubts().forEach(doubt -> parts.add(doubts.getOrDefault(doubt, doubt.code())));
    }
    parts.addAll(ofEveryRow);
    return String.join(BETWEEN, parts);
  }

  /** A CSV file has no other place for what holds for the whole table. */
  private List<String> ofEveryRow(List<Finding> ofReading) {
    Set<String> parts = new LinkedHashSet<>();
    ofReading.stream()
        .filter(finding -> finding.severity() == Severity.WARNING && !doubts.containsKey(finding))
        .forEach(finding -> parts.add(finding.code()));
    int dropped = input.account().otherRows();
    if (dropped > 0) {
      parts.add(LayoutFinding.ROWS_NOT_READ.code() + " (" + dropped + ")");
    }
    List<ColumnUse> unread = input.account().those(ColumnUse.How.UNREAD);
    input.unreadColumns().ifPresent(note -> parts.add(named(note, unread)));
    return List.copyOf(parts);
  }

  /** In plain ASCII around the headings, which any program shows as it is. */
  private static String named(Finding finding, List<ColumnUse> columns) {
    return columns.stream()
        .map(
            each ->
                each.heading().isEmpty() ? each.letter() : each.letter() + ": " + each.heading())
        .reduce((first, next) -> first + ", " + next)
        .map(names -> finding.code() + " (" + names + ")")
        .orElse(finding.code());
  }

  private static String placed(Finding finding) {
    return finding.code() + " (" + finding.where().inFile() + ")";
  }

  static String verdict(SampleResult row) {
    return row.verdict() == null ? "" : row.verdict().id();
  }
}
