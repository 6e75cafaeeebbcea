package org.plusminus.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** The model rows that we ship, in the user's language. */
final class RowDescriptions {
  private static final Pattern SIZE = Pattern.compile("_(\\d+(?:\\.\\d+)?)$");

  /** The keys of a short name and of its descriptions, by the row's name without its size. */
  private static final Map<String, List<String>> KEYS =
      Map.ofEntries(
          known("rows.c_drift", "rows.c_drift.long"),
          known("rows.q_wdh", "rows.q_wdh.long", "rows.q_wdh.dguv"),
          known("rows.q_cal", "rows.q_cal.long", "rows.q_cal.dguv"),
          known("rows.q_stab", "rows.q_stab.long", "rows.q_stab.plain"),
          known("rows.t_tot", "rows.t_tot.long", "rows.t_tot.dguv"),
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
          known("rows.s_E", "rows.s_E.long", "rows.s_E.dguv"),
          known("rows.s_E_cal", "rows.s_E_cal.long"),
          known("rows.s_E_conc", "rows.s_E_conc.long"),
          known("rows.s_E_bias", "rows.s_E_bias.long"),
          known("rows.s_A", "rows.s_A.long", "rows.s_A.dguv"),
          known("rows.s_A_cal", "rows.s_A_cal.long"),
          known("rows.s_A_conc", "rows.s_A_conc.long"),
          known("rows.s_A_bias", "rows.s_A_bias.long"),
          known("rows.s_A_flow", "rows.s_A_flow.long"),
          known("rows.s_A_var", "rows.s_A_var.long"),
          known("rows.nominal_V_total", "rows.nominal_V_total.long"),
          known("rows.nominal_V_st", "rows.nominal_V_st.long"));

  /** Known by its wording alone, since laboratories have rows of their own under its name. */
  private static final String TRANSPORT = "rows.transport";

  private RowDescriptions() {}

  private static Map.Entry<String, List<String>> known(String... keys) {
    return Map.entry(keys[0].substring(keys[0].indexOf('.') + 1), List.of(keys));
  }

  static boolean isKnown(String name) {
    return !keysOf(name).isEmpty();
  }

  /** For the budget. A row that we do not know goes by its own description, or else by its name. */
  static Text name(ModelRow row) {
    if (isKnown(row.name())) {
      return Text.of(keysOf(row.name()).get(0));
    }
    return row.description().isBlank() ? Text.literal(row.name()) : description(row);
  }

  /** Translated where it is still our own wording; a laboratory's stays as it was written. */
  static Text description(ModelRow row) {
    return ours(row).orElseGet(() -> Text.literal(row.description()));
  }

  /** The description for another figure, of which the standard that we cite says nothing. */
  static String withoutCitation(ModelRow row) {
    if (!row.description().endsWith(")") || ours(row).isEmpty()) {
      return row.description();
    }
    return wordings(row.name()).stream()
        .map(words -> words.in(Language.EN))
        .filter(words -> !words.endsWith(")"))
        .findFirst()
        .orElseThrow();
  }

  /** Our descriptions of the row of this name, and last its short name. */
  static List<Text> wordings(String name) {
    Matcher size = SIZE.matcher(name);
    Object argument = size.find() ? Double.valueOf(size.group(1)) : "";
    List<String> keys = new ArrayList<>(isKnown(name) ? keysOf(name) : List.of(TRANSPORT));
    Collections.rotate(keys, -1);
    return keys.stream().map(key -> Text.of(key, argument)).toList();
  }

  private static Optional<Text> ours(ModelRow row) {
    List<Text> wordings = wordings(row.name());
    return Stream.of(Language.values())
        .flatMap(
            language ->
                wordings.stream().filter(words -> words.in(language).equals(row.description())))
        .findFirst();
  }

  private static List<String> keysOf(String name) {
    return KEYS.getOrDefault(SIZE.matcher(name).replaceFirst(""), List.of());
  }
}
