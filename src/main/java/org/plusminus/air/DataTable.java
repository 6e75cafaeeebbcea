package org.plusminus.air;

import java.util.List;
import org.plusminus.setting.Setting;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The tables of a datasheet. */
public enum DataTable implements Choice {
  CALIBRATION,
  SECOND_CALIBRATION,
  RECOVERY,
  /** One batch of blanks a row, without target values. */
  BLANKS,
  /** Control standards: a row has its date as its name, a target value, and what was found. */
  @Internal
  CONTROL,
  /** A row has the flow before sampling as its target value, and the flow after as its value. */
  @Internal
  PUMPS,
  /** A row has its setting as its name, and the day as its target value. */
  @Internal
  STORAGE;

  @Override
  public Text label() {
    return labelUnder("air.table");
  }

  /** Whether it is optional {@link Evidence}, which stands in for a row of the model. */
  @Internal
  public boolean isEvidence() {
    return this == CONTROL || this == PUMPS || this == STORAGE;
  }

  /** The heading of its rows' names, where it has any. */
  @Internal
  public Text nameHeading() {
    return Text.of(
        switch (this) {
          case CONTROL -> "evidence.heading.date";
          case PUMPS -> "evidence.heading.pump";
          case STORAGE -> "evidence.heading.setting";
          default -> "reading.heading.batch";
        });
  }

  @Internal
  public Text targetHeading() {
    return Text.of(
        switch (this) {
          case PUMPS -> "evidence.heading.before";
          case STORAGE -> "evidence.heading.day";
          default -> "reading.heading.target";
        });
  }

  /** Repeats count from 0. */
  @Internal
  public Text valueHeading(int repeat) {
    return this == PUMPS
        ? Text.of("evidence.heading.after")
        : Text.of("reading.heading.repeat", repeat + 1);
  }

  /** The setting that gives the unit of its target values. */
  @Internal
  public Setting<Unit> unit() {
    return this == RECOVERY ? AirSettings.RECOVERY_UNIT : AirSettings.CALIBRATION_UNIT;
  }

  /** The settings that mean nothing for a procedure without this table. */
  List<Setting<?>> settings() {
    return switch (this) {
      case CALIBRATION ->
          List.of(
              AirSettings.WEIGHTING,
              AirSettings.CURVE,
              AirSettings.INTERNAL_STANDARD,
              AirSettings.DRIFT,
              AirSettings.SIGNAL,
              AirSettings.BACK,
              AirSettings.LIMITS);
      case SECOND_CALIBRATION, BLANKS, CONTROL, PUMPS, STORAGE -> List.of();
      case RECOVERY ->
          List.of(
              AirSettings.RECOVERY_UNIT, AirSettings.VALIDATION_AIR_VOLUME, AirSettings.PRECISION);
    };
  }
}
