package org.plusminus.report.parts;

import java.util.List;
import org.plusminus.finding.Finding;

/**
 * A project restored from its report.
 *
 * @param warnings what was changed in the workbook after it was saved; show them to the user
 */
public record Opened<P>(P project, List<Finding> warnings) {
  public Opened {
    warnings = List.copyOf(warnings);
  }
}
