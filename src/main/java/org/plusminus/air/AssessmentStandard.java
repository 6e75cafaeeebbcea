package org.plusminus.air;

import java.util.List;
import org.plusminus.setting.Setting;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The kind of limit that sets the minimum measuring range. */
public enum AssessmentStandard implements Choice {
  OEL,
  AC,
  TC,
  AC_TC;

  @Override
  public Text label() {
    return labelUnder("air.standard");
  }

  /** The limits that this standard's range is built from. */
  public List<Setting<Double>> limits() {
    return switch (this) {
      case OEL -> List.of(AirSettings.LIMIT);
      case AC -> List.of(AirSettings.AC);
      case TC, AC_TC -> List.of(AirSettings.AC, AirSettings.TC);
    };
  }
}
