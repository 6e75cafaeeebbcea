package org.plusminus.report.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.text.Text;

/**
 * All that a study shows of its result.
 *
 * @param headlines a handful; the first is the result or verdict, and is shown large
 * @param summary what follows them on the one page of the summary, such as a table and a plot
 * @param json maps in a fixed order, lists, strings, numbers, flags, nulls, and texts and choices,
 *     which give their words and their ids; the key {@code findings} is added by the command
 */
public record Outcome(
    List<Headline> headlines,
    List<Part> summary,
    List<Section> sections,
    List<Proposal> proposals,
    List<Finding> findings,
    Map<String, ?> json) {
  public Outcome {
    headlines = List.copyOf(headlines);
    summary = List.copyOf(summary);
    sections = List.copyOf(sections);
    proposals = List.copyOf(proposals);
    findings = Finding.ranked(findings);
  }

  /**
   * Rows that a test suggests leaving out. Nothing happens unless the user accepts.
   *
   * @param what names them
   * @param reason becomes their reason, in the user's language
   * @param rows each a {@link DataRow#index} in the main table
   */
  public record Proposal(Text what, Text reason, List<Integer> rows) {
    public Proposal {
      rows = List.copyOf(rows);
    }
  }

  Outcome with(List<Finding> earlier) {
    List<Finding> all = Stream.concat(earlier.stream(), findings.stream()).toList();
    return new Outcome(headlines, summary, sections, proposals, all, json);
  }
}
