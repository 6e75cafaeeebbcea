package org.plusminus.air;

import java.util.List;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** How the analyte gets from the sampler to the instrument. */
public enum Procedure implements Choice {
  THERMODESORPTION,
  EXTRACTION,
  METALS;

  @Override
  public Text label() {
    return labelUnder("air.procedure");
  }

  /** The conditions under which this procedure's recovery is tested. */
  public List<Condition> conditions() {
    return this == METALS
        ? List.of(Condition.NORMAL, Condition.OPEN, Condition.MICROWAVE)
        : List.of(
            Condition.NORMAL,
            Condition.HUMIDITY_LOW,
            Condition.HUMIDITY_HIGH,
            Condition.TEMPERATURE_LOW,
            Condition.TEMPERATURE_HIGH);
  }
}
