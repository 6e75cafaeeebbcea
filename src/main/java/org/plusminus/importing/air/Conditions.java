package org.plusminus.importing.air;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.air.Condition;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Words;

/** What laboratories call the conditions of recovery tests, in English and German. */
final class Conditions {
  private static final String FIGURE = "\\d*%?(r[hf]|c)?";
  private static final Pattern BARE_HUMIDITY =
      Pattern.compile(FIGURE + "(rel(ative)?)?(humidity|(luft)?feuchte|rh|rf)" + FIGURE);
  private static final Pattern BARE_TEMPERATURE =
      Pattern.compile(FIGURE + "temp(erature?)?" + FIGURE);
  private static final Pattern SETTING =
      Pattern.compile("([-−]?\\d{1,3}(?:[.,]\\d{1,2})?)\\h*(?:[%°º]|\\)?$)");

  /** Between these lie normal conditions, which are neither low nor high. */
  private static final double DRY = 35;

  private static final double HUMID = 65;
  private static final double COLD = 15;
  private static final double WARM = 30;

  private Conditions() {}

  static Optional<Condition> of(Cell cell) {
    return of(cell, OptionalDouble.empty());
  }

  /**
   * @param setting tells low from high where the label gives neither these nor a figure
   */
  static Optional<Condition> of(Cell cell, OptionalDouble setting) {
    if (Heading.of(cell).name().matches("(normal|standard)e?(conditions?|bedingung(en)?)?")) {
      return named(cell.text()).or(() -> Optional.of(Condition.NORMAL));
    }
    String key = Words.key(cell.text());
    double figure = settingIn(cell).orElse(setting.orElse(Double.NaN));
    Optional<Condition> named = named(cell.text());
    if (named.isEmpty() && BARE_HUMIDITY.matcher(key).matches()) {
      return side(figure <= DRY, figure >= HUMID, true);
    }
    if (named.isEmpty() && BARE_TEMPERATURE.matcher(key).matches()) {
      return side(figure <= COLD, figure >= WARM, false);
    }
    return named;
  }

  /** Any but the normal condition, in a label or in a sheet's name. */
  static Optional<Condition> named(String text) {
    String key = Words.key(text);
    boolean humidity =
        has(key, "humid", "feucht") || key.matches("hum[12]|(rh|rf)\\D+|\\D+(rh|rf)");
    boolean temperature = has(key, "temp");
    boolean low = has(key, "low", "niedrig", "gering", "tief") || key.matches("(hum|temp)1");
    boolean high = has(key, "high", "hoch", "hohe") || key.matches("(hum|temp)2");
    if (humidity != temperature && low != high) {
      return side(low, high, humidity);
    }
    boolean open = key.matches("(recovery|wiederfindung|digestion|aufschluss)*(open|offen).*");
    boolean microwave = has(key, "microwave", "mikrowelle") || key.equals("mw");
    return open == microwave
        ? Optional.empty()
        : Optional.of(open ? Condition.OPEN : Condition.MICROWAVE);
  }

  /** The 80 of "humidity high (80 %)". The 1 and 2 of MUST's "hum1" and "temp2" are none. */
  static OptionalDouble settingIn(Cell label) {
    Matcher figure = SETTING.matcher(label.trimmed());
    return figure.find() && !figure.group().matches("\\d\\)?")
        ? OptionalDouble.of(Double.parseDouble(figure.group(1).replace(',', '.').replace('−', '-')))
        : OptionalDouble.empty();
  }

  private static Optional<Condition> side(boolean low, boolean high, boolean humidity) {
    Condition lower = humidity ? Condition.HUMIDITY_LOW : Condition.TEMPERATURE_LOW;
    Condition higher = humidity ? Condition.HUMIDITY_HIGH : Condition.TEMPERATURE_HIGH;
    return low == high ? Optional.empty() : Optional.of(low ? lower : higher);
  }

  private static boolean has(String key, String... parts) {
    return Arrays.stream(parts).anyMatch(key::contains);
  }
}
