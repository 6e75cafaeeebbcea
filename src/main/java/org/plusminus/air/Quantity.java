package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The quantities to which Model Datasheet rows are added, by the beginning of their names. */
@Internal
public enum Quantity implements Choice {
  INSTRUMENT("c", Stage.DRIFT, ""),
  FLOW("q", Stage.SAMPLING, "L/min"),
  DURATION("t", Stage.SAMPLING, "min"),
  EXTRACT("V_ex", Stage.PREPARATION, "mL"),
  EXTRACT_DILUTION("F", Stage.PREPARATION, ""),
  DIGEST("V_0", Stage.PREPARATION, "mL"),
  ALIQUOT("V_1", Stage.PREPARATION, "mL"),
  STANDARD("V_st", Stage.PREPARATION, "mL"),
  WATER("V_H2O", Stage.PREPARATION, "mL"),
  SAMPLED_MASS("s", Stage.SAMPLER, "");

  final String symbol;
  final Stage stage;
  private final String unit;

  Quantity(String symbol, Stage stage, String unit) {
    this.symbol = symbol;
    this.stage = stage;
    this.unit = unit;
  }

  public static List<Quantity> of(Procedure procedure) {
    return procedure.definition().quantities();
  }

  /** What a row acts on; empty if its name does not say. */
  public static Optional<Quantity> of(ModelRow row) {
    return RowName.parse(row.name(), List.of(values())).map(RowName::quantity);
  }

  /** Empty for a pure number, and where the unit is the datasheet's. */
  public String unit() {
    return unit;
  }

  @Override
  public Text label() {
    return labelUnder("models.quantity");
  }

  boolean isOfDilution() {
    return this == EXTRACT_DILUTION || this == ALIQUOT || this == STANDARD || this == WATER;
  }
}
