package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.text.Internal;

/** The rows of a datasheet's tables; a table that is absent has none. */
public record Measurements(
    List<Level> calibration,
    List<Level> secondCalibration,
    List<Level> recovery,
    @Internal List<Level> blanks,
    @Internal List<Level> control,
    @Internal List<Level> pumps,
    @Internal List<Level> storage) {
  public static final Measurements NONE = new Measurements(List.of(), List.of(), List.of());

  public Measurements {
    calibration = List.copyOf(calibration);
    secondCalibration = List.copyOf(secondCalibration);
    recovery = List.copyOf(recovery);
    blanks = List.copyOf(blanks);
    control = List.copyOf(control);
    pumps = List.copyOf(pumps);
    storage = List.copyOf(storage);
  }

  @Internal
  public Measurements(
      List<Level> calibration,
      List<Level> secondCalibration,
      List<Level> recovery,
      List<Level> blanks) {
    this(calibration, secondCalibration, recovery, blanks, List.of(), List.of(), List.of());
  }

  public Measurements(
      List<Level> calibration, List<Level> secondCalibration, List<Level> recovery) {
    this(calibration, secondCalibration, recovery, List.of());
  }

  public List<Level> rows(DataTable table) {
    return switch (table) {
      case CALIBRATION -> calibration;
      case SECOND_CALIBRATION -> secondCalibration;
      case RECOVERY -> recovery;
      case BLANKS -> blanks;
      case CONTROL -> control;
      case PUMPS -> pumps;
      case STORAGE -> storage;
    };
  }

  public Measurements withRows(DataTable table, List<Level> rows) {
    return new Measurements(
        table == DataTable.CALIBRATION ? rows : calibration,
        table == DataTable.SECOND_CALIBRATION ? rows : secondCalibration,
        table == DataTable.RECOVERY ? rows : recovery,
        table == DataTable.BLANKS ? rows : blanks,
        table == DataTable.CONTROL ? rows : control,
        table == DataTable.PUMPS ? rows : pumps,
        table == DataTable.STORAGE ? rows : storage);
  }

  public Measurements withRow(DataTable table, int index, Level row) {
    List<Level> changed = new ArrayList<>(rows(table));
    changed.set(index, row);
    return withRows(table, changed);
  }
}
