package org.plusminus.report.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plusminus.air.AirResult;
import org.plusminus.air.SampleResult;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Row;
import org.plusminus.text.Language;

/** The columns of a batch's output: all of the input's, then ours. Scripts rely on their names. */
record ResultColumns(Row inputHeadings, int inputWidth, boolean judged, Language language) {
  static final List<String> NUMBERS = List.of("beta", "u", "U", "relativeU");

  private static final String FINDINGS = "findings";
  private static final String VERDICT = "verdict";

  /** An input column with one of our names, as in an earlier output, is kept under another. */
  List<String> headings() {
    List<String> ours = new ArrayList<>(NUMBERS);
    ours.add(FINDINGS);
    if (judged) {
      ours.add(VERDICT);
    }
    List<String> headings = new ArrayList<>();
    for (int column = 0; column < inputWidth; column++) {
      String heading = inputHeadings.cell(column).text();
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
  String findings(SampleResult row) {
    if (row.findings().isEmpty()) {
      return "";
    }
    Set<String> parts = new LinkedHashSet<>();
    for (Finding finding : row.findings()) {
      parts.add(
          finding.isError()
              ? finding.code()
                  + " ("
                  + finding.where().inFile()
                  + "): "
                  + finding.message().in(language)
              : finding.code());
    }
    return String.join(" | ", parts);
  }

  static String verdict(SampleResult row) {
    return row.verdict() == null ? "" : row.verdict().id();
  }
}
