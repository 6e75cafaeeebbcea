package org.plusminus.air;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/**
 * A procedure's validation data, as imported and as it stands after edits in the program.
 *
 * @param settings what the file gives of {@link AirSettings}: procedure, units and any defaults
 * @param settingCells the cell of each setting that the file names, readable or not, by its id
 * @param readingFindings what came up while reading; see {@link AirProject#openReadingFindings}
 */
public record Datasheet(
    SourceFile source,
    Settings settings,
    Map<String, Location> settingCells,
    Measurements imported,
    Measurements current,
    List<Finding> readingFindings) {
  /** The start for data that is typed in. */
  public static final Datasheet EMPTY =
      imported(SourceFile.NONE, Settings.NONE, Map.of(), Measurements.NONE, List.of());

  public Datasheet {
    settingCells = Map.copyOf(settingCells);
    readingFindings = List.copyOf(readingFindings);
  }

  public static Datasheet imported(
      SourceFile source,
      Settings settings,
      Map<String, Location> settingCells,
      Measurements measurements,
      List<Finding> readingFindings) {
    return new Datasheet(
        source, settings, settingCells, measurements, measurements, readingFindings);
  }

  public Datasheet with(Measurements edited) {
    return new Datasheet(source, settings, settingCells, imported, edited, readingFindings);
  }

  @Internal
  public Datasheet with(Settings other) {
    return new Datasheet(source, other, settingCells, imported, current, readingFindings);
  }

  @Internal
  public Datasheet withFindings(List<Finding> more) {
    List<Finding> all = Stream.concat(readingFindings.stream(), more.stream()).toList();
    return new Datasheet(source, settings, settingCells, imported, current, all);
  }

  /** How the current tables differ from the imported ones. Exclusions are on the entries. */
  public List<Edit> edits() {
    return source.equals(SourceFile.NONE) ? List.of() : Edit.between(imported, current);
  }

  Location cellOf(Setting<?> setting) {
    return settingCells.getOrDefault(setting.id(), Location.ofFile(source.name()));
  }

  /** Where a table is, for a finding about the whole of it. */
  Location placeOf(DataTable table) {
    List<Level> rows = imported.rows(table);
    return new Location(source.name(), rows.isEmpty() ? "" : rows.get(0).where().sheet(), "");
  }
}
