package org.plusminus.air;

import java.util.List;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** How the analyte gets from the sampler to the instrument. */
public enum Procedure implements Choice {
  THERMODESORPTION,
  EXTRACTION,
  METALS,
  GRAVIMETRY;

  @Override
  public Text label() {
    return labelUnder("air.procedure");
  }

  /** The conditions under which this procedure's recovery is tested. */
  public List<Condition> conditions() {
    return definition().conditions();
  }

  @Internal
  public ProcedureDefinition definition() {
    return switch (this) {
      case THERMODESORPTION -> new Thermodesorption();
      case EXTRACTION -> new Extraction();
      case METALS -> new Metals();
      case GRAVIMETRY -> new Gravimetry();
    };
  }
}
