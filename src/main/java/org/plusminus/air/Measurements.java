package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.text.Internal;

/** The rows of a datasheet's tables; a table that is absent has none. */
public record Measurements(
    List<Level> calibration,
    List<Level> secondCalibration,
    List<Level> recovery,
    @Internal List<Level> blanks) {
  public static final Measurements NONE = new Measurements(List.of(), List.of(), List.of());

  public Measurements {
    calibration = List.copyOf(calibration);
    secondCalibration = List.copyOf(secondCalibration);
    recovery = List.copyOf(recovery);
    blanks = List.copyOf(blanks);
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
    };
  }

  public Measurements withRows(DataTable table, List<Level> rows) {
    return new Measurements(
        table == DataTable.CALIBRATION ? rows : calibration,
        table == DataTable.SECOND_CALIBRATION ? rows : secondCalibration,
        table == DataTable.RECOVERY ? rows : recovery,
        table == DataTable.BLANKS ? rows : blanks);
  }

  public Measurements withRow(DataTable table, int index, Level row) {
    List<Level> changed = new ArrayList<>(rows(table));
    changed.set(index, row);
    return withRows(table, changed);
  }
}
