package org.plusminus.importing.air;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.ModelData;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Finding;

/** What an import gives, without the places that it came from. */
public final class Content {
  private Content() {}

  public static List<String> of(Datasheet datasheet) {
    List<String> lines = new ArrayList<>();
    AirSettings.ALL.stream()
        .filter(datasheet.settings()::isGiven)
        .forEach(setting -> lines.add(setting + "=" + datasheet.settings().stored(setting)));
    for (DataTable table : DataTable.values()) {
      rows(datasheet.current().rows(table)).forEach(row -> lines.add(table.id() + " " + row));
    }
    return lines;
  }

  static List<String> of(ModelData model) {
    return Arrays.stream(Procedure.values())
        .flatMap(procedure -> model.rows(procedure).stream())
        // Spreadsheet programs save 15 digits.
        .map(
            row ->
                String.format(
                    Locale.ROOT,
                    "%s %s %.11e %s %s",
                    row.name(),
                    row.relative(),
                    row.value(),
                    row.percent(),
                    row.distribution()))
        .toList();
  }

  static List<String> rows(List<Level> levels) {
    return levels.stream()
        .map(
            level ->
                (level.name().isEmpty() ? level.condition().id() : level.name())
                    + " "
                    + entry(level.setting())
                    + " "
                    + entry(level.target())
                    + ": "
                    + level.values().stream().map(Content::entry).collect(Collectors.joining(" ")))
        .toList();
  }

  static List<String> codes(List<Finding> findings) {
    return findings.stream()
        .map(finding -> (finding.code() + " " + finding.where().inFile()).strip())
        .toList();
  }

  private static String entry(Entry entry) {
    String value =
        entry.value() == null
            ? "-"
            : BigDecimal.valueOf(entry.number()).stripTrailingZeros().toPlainString();
    return entry.isExcluded() ? value + "(" + entry.exclusion() + ")" : value;
  }
}
