package org.plusminus.importing.air;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.air.Condition;
import org.plusminus.air.Procedure;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Words;

/** What laboratories call the parts of a datasheet, in English and German. */
final class Vocabulary {
  static final Set<String> TARGET =
      Words.keys(
          "target value|target values|target|target concentration|target mass|nominal value|nominal"
              + "|Sollwert|Sollwerte|Soll|Sollkonzentration|Sollmasse|Zielwert|Zielkonzentration");
  static final Set<String> CONDITION =
      Words.keys("condition|conditions|digestion|Bedingung|Bedingungen|Aufschluss");
  static final Set<String> SETTING =
      Words.keys("setting|settings|Einstellung|Einstellwert|Einstellungen");
  static final Set<String> LEFT_OUT =
      Words.keys(
          "left out|excluded|exclude|exclusion|ausgeschlossen|ausschließen|Ausschluss|ausgelassen");

  /** The heading of a lone column of values, or of several under one merged cell. */
  static final Set<String> VALUES =
      Words.keys(
          "measured value|measured values|MV|value|values|signal|area|peak area|response|found"
              + "|replicates|repeats|Messwert|Messwerte|Wert|Fläche|Peakfläche|Istwert|gefunden");

  /** In German, MW without a number is the mean. */
  static final Set<String> MEAN = Words.keys("mean|mean value|average|avg|Mittelwert|Mittel|MW|Ø");

  private static final Pattern STATISTIC =
      Pattern.compile(
          "%?(n|s|sd|rsd|cv|vk|var|min|max|sum|summe|total|r|r2|wfr|median|count|anzahl|stdev|stddev"
              + "|stabw|srel|slope|steigung|intercept|achsenabschnitt|bias|varian(ce|z)|range|spannweite"
              + "|(mean|average|mittelwert|durchschnitt|recovery|wiederfindung).*"
              + "|.*(deviation|abweichung|variation|koeffizient|bestimmtheit).*)%?");
  private static final Set<String> BOOKKEEPING =
      Words.keys(
          "|no|nr|number|Nummer|id|index|level|Niveau|Stufe|date|Datum|comment|comments|note|notes"
              + "|remark|remarks|Kommentar|Bemerkung|Bemerkungen|Anmerkung|Notiz");

  /** Where a table has repeats of several families, the first of these are the measured values. */
  private static final List<Pattern> REPEATS =
      Stream.of(
              "mv|mw|measuredvalue|messwert",
              "value|wert|found|istwert|signal|response|area|peakarea|flaeche|peakflaeche",
              "replicate|rep|repeat|measurement|run|injection|wiederholung|wdh|messung|injektion")
          .map(names -> Pattern.compile("(?:" + names + ")0*(\\d{1,5})"))
          .toList();

  /** As in "MW 1-6", which is the mean of these. */
  private static final Pattern SPAN = Pattern.compile("\\d ?(?:[-–…+/]|\\.\\.+|bis|to) ?\\d");

  private Vocabulary() {}

  /**
   * A numbered column of measured values.
   *
   * @param family lower for the more usual names
   */
  record Repeat(int family, int number) {}

  static Optional<Repeat> repeat(Heading heading) {
    if (SPAN.matcher(heading.cell().text()).find()) {
      return Optional.empty();
    }
    for (int family = 0; family < REPEATS.size(); family++) {
      for (String key : List.of(heading.name(), heading.whole())) {
        Matcher match = REPEATS.get(family).matcher(key);
        if (match.matches()) {
          return Optional.of(new Repeat(family, Integer.parseInt(match.group(1))));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether it names something that is computed from the values, such as a mean or an SD. */
  static boolean isStatistic(Heading heading) {
    return heading.isOneOf(MEAN)
        || STATISTIC.matcher(heading.name()).matches()
        || STATISTIC.matcher(heading.whole()).matches();
  }

  static boolean isBookkeeping(Heading heading) {
    return heading.cell().kind() == Cell.Kind.TEXT && BOOKKEEPING.contains(heading.name());
  }

  static Optional<Condition> condition(Cell cell) {
    String key = Words.key(cell.text());
    boolean humidity =
        has(key, "humid", "feucht") || key.matches("hum[12]|(rh|rf)\\D+|\\D+(rh|rf)");
    boolean temperature = has(key, "temp");
    boolean low = has(key, "low", "niedrig", "gering", "tief") || key.matches("(hum|temp)1");
    boolean high = has(key, "high", "hoch", "hohe") || key.matches("(hum|temp)2");
    if (humidity != temperature && low != high) {
      Condition lower = humidity ? Condition.HUMIDITY_LOW : Condition.TEMPERATURE_LOW;
      Condition higher = humidity ? Condition.HUMIDITY_HIGH : Condition.TEMPERATURE_HIGH;
      return Optional.of(low ? lower : higher);
    }
    boolean open = key.startsWith("open") || key.startsWith("offen");
    boolean microwave = has(key, "microwave", "mikrowelle") || key.equals("mw");
    if (open != microwave) {
      return Optional.of(open ? Condition.OPEN : Condition.MICROWAVE);
    }
    boolean normal =
        Heading.of(cell).name().matches("(normal|standard)e?(conditions?|bedingung(en)?)?");
    return normal ? Optional.of(Condition.NORMAL) : Optional.empty();
  }

  static Optional<Procedure> procedure(String name) {
    String key = Words.key(name);
    if (key.matches("therm(o|al|ische)desorption")) {
      return Optional.of(Procedure.THERMODESORPTION);
    }
    if (key.matches("extra[ck]tion")) {
      return Optional.of(Procedure.EXTRACTION);
    }
    return key.matches("metall?[se]?(icpms)?|icpms")
        ? Optional.of(Procedure.METALS)
        : Optional.empty();
  }

  private static boolean has(String key, String... parts) {
    return Arrays.stream(parts).anyMatch(key::contains);
  }
}
