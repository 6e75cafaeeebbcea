package org.plusminus.air;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** The model rows that we ship, in the user's language. */
final class RowDescriptions {
  private static final Pattern SIZE = Pattern.compile("_(\\d+(?:\\.\\d+)?)$");

  /** The keys of a short name and of the description, by the row's name without its size. */
  private static final Map<String, List<String>> KEYS =
      Map.ofEntries(
          known("rows.c_drift", "rows.c_drift.long"),
          known("rows.q_wdh", "rows.q_wdh.long"),
          known("rows.q_cal", "rows.q_cal.long"),
          known("rows.q_stab", "rows.q_stab.long"),
          known("rows.t_tot", "rows.t_tot.long"),
          known("rows.V_0_rand_offen", "rows.V_0_rand_offen.long"),
          known("rows.V_0_rand_MW", "rows.V_0_rand_MW.long"),
          known("rows.V_ex_rand1", "rows.V_ex_rand1.long"),
          known("rows.V_ex_rand2", "rows.V_ex_rand2.long"),
          known("rows.F_rand1", "rows.F_rand1.long"),
          known("rows.F_rand2", "rows.F_rand2.long"),
          known("rows.q_change", "rows.q_change.long"),
          known("rows.V_1_rand1", "rows.V_1_rand1.long"),
          known("rows.V_1_rand2", "rows.V_1_rand2.long"),
          known("rows.V_st_rand1", "rows.V_st_rand1.long"),
          known("rows.V_st_rand2", "rows.V_st_rand2.long"),
          known("rows.V_H2O_rand1", "rows.V_H2O_rand1.long"),
          known("rows.V_H2O_rand2", "rows.V_H2O_rand2.long"),
          known("rows.s_E", "rows.s_E.long"),
          known("rows.s_E_cal", "rows.s_E_cal.long"),
          known("rows.s_E_conc", "rows.s_E_conc.long"),
          known("rows.s_E_bias", "rows.s_E_bias.long"),
          known("rows.s_A", "rows.s_A.long"),
          known("rows.s_A_cal", "rows.s_A_cal.long"),
          known("rows.s_A_conc", "rows.s_A_conc.long"),
          known("rows.s_A_bias", "rows.s_A_bias.long"),
          known("rows.s_A_flow", "rows.s_A_flow.long"),
          known("rows.s_A_var", "rows.s_A_var.long"),
          known("rows.nominal_V_total", "rows.nominal_V_total.long"),
          known("rows.nominal_V_st", "rows.nominal_V_st.long"));

  private RowDescriptions() {}

  private static Map.Entry<String, List<String>> known(String name, String description) {
    return Map.entry(name.substring(name.indexOf('.') + 1), List.of(name, description));
  }

  /** For the budget. A row that we do not know goes by its own description, or else by its name. */
  static Text name(ModelRow row) {
    List<String> keys = KEYS.get(SIZE.matcher(row.name()).replaceFirst(""));
    if (keys != null) {
      return Text.of(keys.get(0));
    }
    return Text.literal(row.description().isBlank() ? row.name() : row.description());
  }

  /** Translated where it is still our own wording; a laboratory's stays as it was written. */
  static Text description(ModelRow row) {
    Matcher size = SIZE.matcher(row.name());
    Object argument = size.find() ? Double.valueOf(size.group(1)) : "";
    return Optional.ofNullable(KEYS.get(size.replaceFirst("")))
        .map(keys -> Text.of(keys.get(1), argument))
        .filter(ours -> ours.in(Language.EN).equals(row.description()))
        .orElse(Text.literal(row.description()));
  }
}
