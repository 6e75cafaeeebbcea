package org.plusminus.air.survey;

import java.util.List;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.text.Internal;

/**
 * All that was read of a survey's tables.
 *
 * @param rows in the order of the table, field blanks among them
 * @param passedOver how many standards and controls got no row
 * @param daysApart from the first sampling to the last analysis, as far as dates tell; else 0
 * @param findings those of the tables as a whole
 */
@Internal
public record SurveySamples(
    List<SurveyRow> rows,
    int passedOver,
    int daysApart,
    List<Finding> findings,
    ColumnAccount ofSamples,
    ColumnAccount ofFieldData) {
  public SurveySamples {
    rows = List.copyOf(rows);
    findings = List.copyOf(findings);
  }
}
