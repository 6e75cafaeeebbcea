package org.plusminus.equivalence;

import java.util.List;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** A quantity that a row of readings may hold. */
public enum Channel implements Choice {
  RM1,
  RM2,
  CM1,
  CM2,
  SEMI_VOLATILE,
  TEMPERATURE,
  DEW_POINT,
  WIND_SPEED,
  /** Hours of scheduled calibration and maintenance, which are summed and not averaged. */
  MAINTENANCE;

  public static final String UNIT = "µg/m³";
  public static final List<Channel> REFERENCES = List.of(RM1, RM2);
  public static final List<Channel> CANDIDATES = List.of(CM1, CM2);
  public static final List<Channel> INSTRUMENTS = List.of(RM1, RM2, CM1, CM2);

  @Override
  public Text label() {
    return labelUnder("equivalence.channel");
  }

  public String unit() {
    return switch (this) {
      case RM1, RM2, CM1, CM2, SEMI_VOLATILE -> UNIT;
      case TEMPERATURE, DEW_POINT -> "°C";
      case WIND_SPEED -> "m/s";
      case MAINTENANCE -> "h";
    };
  }

  /** What lies outside cannot be a measurement. */
  Bounds possible() {
    return switch (this) {
      case RM1, RM2, CM1, CM2, SEMI_VOLATILE -> new Bounds(-50, 10_000);
      case TEMPERATURE, DEW_POINT -> new Bounds(-70, 60);
      case WIND_SPEED -> new Bounds(0, 75);
      case MAINTENANCE -> new Bounds(0, 24);
    };
  }
}
