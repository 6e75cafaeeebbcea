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
  BLANKS;

  @Override
  public Text label() {
    return labelUnder("air.table");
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
      case SECOND_CALIBRATION, BLANKS -> List.of();
      case RECOVERY ->
          List.of(
              AirSettings.RECOVERY_UNIT, AirSettings.VALIDATION_AIR_VOLUME, AirSettings.PRECISION);
    };
  }
}
