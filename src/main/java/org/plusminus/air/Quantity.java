package org.plusminus.air;

/** The quantities to which Model Datasheet rows are added, by the beginning of their names. */
enum Quantity {
  INSTRUMENT("c", Stage.DRIFT),
  FLOW("q", Stage.SAMPLING),
  DURATION("t", Stage.SAMPLING),
  EXTRACT("V_ex", Stage.PREPARATION),
  EXTRACT_DILUTION("F", Stage.PREPARATION),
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

  boolean isOfDilution() {
    return this == EXTRACT_DILUTION || this == ALIQUOT || this == STANDARD || this == WATER;
  }
}
