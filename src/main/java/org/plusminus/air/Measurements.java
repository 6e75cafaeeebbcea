package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;

/** The rows of a datasheet's three tables; a table that is absent has none. */
public record Measurements(
    List<Level> calibration, List<Level> secondCalibration, List<Level> recovery) {
  public static final Measurements NONE = new Measurements(List.of(), List.of(), List.of());

  public Measurements {
    calibration = List.copyOf(calibration);
    secondCalibration = List.copyOf(secondCalibration);
    recovery = List.copyOf(recovery);
  }

  public List<Level> rows(DataTable table) {
    return switch (table) {
      case CALIBRATION -> calibration;
      case SECOND_CALIBRATION -> secondCalibration;
      case RECOVERY -> recovery;
    };
  }

  public Measurements withRows(DataTable table, List<Level> rows) {
    return switch (table) {
      case CALIBRATION -> new Measurements(rows, secondCalibration, recovery);
      case SECOND_CALIBRATION -> new Measurements(calibration, rows, recovery);
      case RECOVERY -> new Measurements(calibration, secondCalibration, rows);
    };
  }

  public Measurements withRow(DataTable table, int index, Level row) {
    List<Level> changed = new ArrayList<>(rows(table));
    changed.set(index, row);
    return withRows(table, changed);
  }
}
