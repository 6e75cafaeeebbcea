package org.plusminus.importing.air;

import java.util.List;
import org.plusminus.air.Datasheet;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Range;
import org.plusminus.setting.Setting;

/**
 * Where the data stand in IFA's Process Datasheet. A datasheet that was read from one has these
 * among its settings, with the sheet and the ranges that were used. Its units are changed through
 * {@link AirSettings}.
 */
public final class ProcessSettings {
  public static final Setting<String> SHEET =
      Setting.text("reading.setting.pds-sheet").byDefault("Zusammenfassung MU");

  /** Target values in its first column and repeats beside them. Unless given, found by headings. */
  public static final Setting<Range> CALIBRATION = range("reading.setting.pds-calibration");

  public static final Setting<Range> SECOND_CALIBRATION = range("reading.setting.pds-calibration2");
  public static final Setting<Range> RECOVERY =
      range("reading.setting.pds-recovery").byDefault(parse("A19:F32"));
  public static final Setting<Range> HUMIDITY =
      range("reading.setting.pds-humidity").byDefault(parse("H19:M31"));
  public static final Setting<Range> TEMPERATURE =
      range("reading.setting.pds-temperature").byDefault(parse("O19:T31"));

  public static final List<Setting<?>> ALL =
      List.of(SHEET, CALIBRATION, SECOND_CALIBRATION, RECOVERY, HUMIDITY, TEMPERATURE);

  private static final long MOST_CELLS = 20_000;

  private ProcessSettings() {}

  /** Whether a datasheet was read from a Process Datasheet, so that these settings bear on it. */
  public static boolean appliesTo(Datasheet datasheet) {
    return datasheet.settings().isGiven(SHEET);
  }

  private static Setting<Range> range(String key) {
    return Setting.custom(key, "", Range.class, ProcessSettings::parse);
  }

  private static Range parse(String typed) {
    return Range.parse(typed)
        .filter(
            range ->
                (range.lastRow() - range.firstRow() + 1L)
                        * (range.lastColumn() - range.firstColumn() + 1L)
                    <= MOST_CELLS)
        .orElseThrow(
            () -> new RefusedException(ReadingFinding.RANGE_INVALID.with(typed, MOST_CELLS)));
  }
}
