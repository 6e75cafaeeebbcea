package org.plusminus.air;

import java.util.Map;
import org.plusminus.text.Text;

/** Short names, in the user's language, for the model rows of the MUST manual. */
final class RowDescriptions {
  private static final Map<String, String> KEYS =
      Map.ofEntries(
          Map.entry("c_drift", "equation.row.drift"),
          Map.entry("q_wdh", "equation.row.flow-repeatability"),
          Map.entry("q_cal", "equation.row.flow-calibration"),
          Map.entry("q_stab", "equation.row.flow-stability"),
          Map.entry("t_tot", "equation.row.duration"),
          Map.entry("V_ex_rand1", "equation.row.extract-random"),
          Map.entry("V_ex_rand2", "equation.row.extract-systematic"),
          Map.entry("V_0_rand", "equation.row.digest"),
          Map.entry("V_1_rand1", "equation.row.aliquot-random"),
          Map.entry("V_1_rand2", "equation.row.aliquot-systematic"),
          Map.entry("V_st_rand1", "equation.row.standard-random"),
          Map.entry("V_st_rand2", "equation.row.standard-systematic"),
          Map.entry("V_H2O_rand1", "equation.row.water-random"),
          Map.entry("V_H2O_rand2", "equation.row.water-systematic"),
          Map.entry("s_E", "equation.row.inhalable"),
          Map.entry("s_A", "equation.row.respirable"));

  private RowDescriptions() {}

  /** Any other row goes by its own description, or else by its name. */
  static Text of(ModelRow row) {
    String key = KEYS.get(row.name().replaceFirst("_([\\d.,]+|offen|MW)$", ""));
    if (key != null) {
      return Text.of(key);
    }
    return Text.literal(row.description().isBlank() ? row.name() : row.description());
  }
}
