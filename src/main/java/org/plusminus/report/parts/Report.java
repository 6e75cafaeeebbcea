package org.plusminus.report.parts;

import java.util.List;
import org.plusminus.finding.Finding;
import org.plusminus.text.Text;

/**
 * What a job shows of a calculated project. The sheets Findings and Record are added on saving.
 *
 * @param header stands at the top of each printed page
 * @param settings the settings in force, for the Record
 */
public record Report(Text header, List<Sheet> sheets, List<Finding> findings, List<Fact> settings) {
  public Report {
    sheets = List.copyOf(sheets);
    findings = Finding.ranked(findings);
    settings = List.copyOf(settings);
  }
}
