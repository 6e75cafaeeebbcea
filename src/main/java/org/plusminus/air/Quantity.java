package org.plusminus.air;

import java.util.List;

/** The quantities to which Model Datasheet rows are added, by the beginning of their names. */
enum Quantity {
  INSTRUMENT("c", Stage.DRIFT),
  FLOW("q", Stage.SAMPLING),
  DURATION("t", Stage.SAMPLING),
  EXTRACT("V_ex", Stage.PREPARATION),
  DIGEST("V_0", Stage.PREPARATION),
  ALIQUOT("V_1", Stage.PREPARATION),
  STANDARD("V_st", Stage.PREPARATION),
  WATER("V_H2O", Stage.PREPARATION),
  SAMPLED_MASS("s", Stage.SAMPLER);

  final String symbol;
  final Stage stage;

  Quantity(String symbol, Stage stage) {
    this.symbol = symbol;
    this.stage = stage;
  }

  static List<Quantity> of(Procedure procedure) {
    return switch (procedure) {
      case THERMODESORPTION -> List.of(INSTRUMENT, FLOW, DURATION, SAMPLED_MASS);
      case EXTRACTION -> List.of(INSTRUMENT, FLOW, DURATION, EXTRACT, SAMPLED_MASS);
      case METALS ->
          List.of(INSTRUMENT, FLOW, DURATION, DIGEST, ALIQUOT, STANDARD, WATER, SAMPLED_MASS);
    };
  }

  boolean isOfDilution() {
    return this == ALIQUOT || this == STANDARD || this == WATER;
  }
}
