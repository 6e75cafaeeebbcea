package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.ANALYTE;
import static org.plusminus.air.AirSettings.AVERAGE;
import static org.plusminus.air.AirSettings.BLANK_DILUTION;
import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.DIGESTION;
import static org.plusminus.air.AirSettings.DILUTION;
import static org.plusminus.air.AirSettings.DRIFT;
import static org.plusminus.air.AirSettings.EXTRACTION_VOLUME;
import static org.plusminus.air.AirSettings.EXTRACT_DILUTION;
import static org.plusminus.air.AirSettings.FRACTION;
import static org.plusminus.air.AirSettings.LABORATORY;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.MONTE_CARLO;
import static org.plusminus.air.AirSettings.OPERATOR;
import static org.plusminus.air.AirSettings.PARTICLES;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.SAMPLER;
import static org.plusminus.air.AirSettings.VALUE;
import static org.plusminus.air.AirSettings.VALUE2;
import static org.plusminus.air.AirSettings.VALUES_CORRECTED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Measurements;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** What passes from one datasheet's entries to the next, and what a datasheet may fix. */
final class Carryover {
  /** What says nothing about one procedure or one set of data. */
  static final List<Setting<?>> OF_USER = List.of(LABORATORY, OPERATOR);

  /** What a datasheet can propose and the user must be able to take away again. */
  static final List<Setting<?>> REMOVABLE = List.of(VALUE, VALUE2, MONTE_CARLO);

  /** What was said of the samples, and so holds for one datasheet, procedure and unit only. */
  static final List<Setting<?>> OF_SAMPLES =
      Stream.<List<Setting<?>>>of(
              AirSettings.OF_SAMPLE, AirSettings.OF_SERIES, List.of(VALUES_CORRECTED))
          .flatMap(List::stream)
          .toList();

  /** What decides which rows of the model apply, or what they say. */
  private static final List<Setting<?>> SHAPING_MODEL =
      List.of(
          PROCEDURE,
          PARTICLES,
          EXTRACTION_VOLUME,
          AVERAGE,
          FRACTION,
          DIGESTION,
          DILUTION,
          DRIFT,
          SAMPLER,
          AirSettings.STORAGE_DAYS);

  private Carryover() {}

  /**
   * The entries that stay when a datasheet is imported. Those made before any data was there were
   * meant for it, as were those for a file that is read again, except where it has changed since.
   * Otherwise only the user's own stay.
   *
   * @param earlier what the same file said when it was last read; empty for another file
   */
  static List<Setting<?>> kept(boolean hadData, Optional<Settings> earlier, Settings next) {
    Optional<Settings> again =
        earlier.filter(was -> !differ(was, next, List.of(PROCEDURE, ANALYTE)));
    List<Setting<?>> kept =
        new ArrayList<>(again.isPresent() || !hadData ? AirSettings.ALL : OF_USER);
    kept.removeAll(List.of(PROCEDURE, MODEL_OK));
    kept.removeIf(s -> AirSettings.OF_DATA.contains(s) && (again.isEmpty() || next.isGiven(s)));
    again.ifPresent(was -> kept.removeIf(s -> !was.stored(s).equals(next.stored(s))));
    if (kept.contains(VALUE)) {
      kept.add(AirInputs.WAY);
    }
    return kept;
  }

  /** Whether Model OK, given for one state of the settings, holds for another. */
  static boolean sameModel(Settings was, Settings now) {
    return !differ(was, now, SHAPING_MODEL) && dilutesExtract(was) == dilutesExtract(now);
  }

  /** Evidence stands in for rows of the model, so Model OK rests on it as well. */
  static boolean sameEvidence(Measurements was, Measurements now) {
    return Stream.of(DataTable.values())
        .filter(DataTable::isEvidence)
        .allMatch(table -> was.rows(table).equals(now.rows(table)));
  }

  static boolean sameUnit(Settings was, Settings now) {
    return !differ(was, now, List.of(CALIBRATION_UNIT));
  }

  /** What was entered before any procedure was chosen is meant for the first. */
  static boolean sameProcedure(Settings was, Settings now) {
    return !was.isGiven(PROCEDURE) || !differ(was, now, List.of(PROCEDURE));
  }

  /** Values that include their dilution were divided by it when their table was read. */
  static boolean sameDivisors(Settings was, Settings now) {
    return !was.get(VALUES_CORRECTED)
        || !differ(was, now, List.of(DILUTION, EXTRACT_DILUTION, BLANK_DILUTION));
  }

  /** The rows for diluting an extract are the same for every factor but 1. */
  private static boolean dilutesExtract(Settings settings) {
    return settings.get(EXTRACT_DILUTION) != 1;
  }

  /** So that the averaging does not end when the second value is cleared or mistyped. */
  static Settings withAverageStated(Settings part, Settings all) {
    return AirSettings.averages(all) ? part.with(AVERAGE, true) : part;
  }

  private static boolean differ(Settings one, Settings other, List<Setting<?>> settings) {
    return settings.stream().anyMatch(setting -> !one.find(setting).equals(other.find(setting)));
  }

  static Datasheet withoutRemovable(Datasheet sheet) {
    Settings settings = withAverageStated(sheet.settings(), sheet.settings());
    for (Setting<?> setting : REMOVABLE) {
      settings = settings.without(setting);
    }
    return sheet.with(settings);
  }
}
