package org.plusminus.air;

import java.util.List;
import java.util.Map;
import org.plusminus.finding.Finding;
import org.plusminus.finding.SourceFile;

/**
 * A Model Datasheet: the influences that do not come from the validation.
 *
 * @param shipped whether it is the one built into the program
 * @param sheets the rows for each procedure that the file has a sheet for
 * @param readingFindings what came up while reading each sheet
 */
public record ModelData(
    SourceFile source,
    boolean shipped,
    Map<Procedure, List<ModelRow>> sheets,
    Map<Procedure, List<Finding>> readingFindings) {
  public ModelData {
    sheets = Map.copyOf(sheets);
    readingFindings = Map.copyOf(readingFindings);
  }

  public List<ModelRow> rows(Procedure procedure) {
    return sheets.getOrDefault(procedure, List.of());
  }

  public List<Finding> findings(Procedure procedure) {
    return readingFindings.getOrDefault(procedure, List.of());
  }
}
