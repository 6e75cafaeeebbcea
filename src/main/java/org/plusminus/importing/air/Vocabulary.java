package org.plusminus.importing.air;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.air.DataTable;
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
  private static final Set<String> DAY =
      Words.keys(
          "day|days|storage day|storage days|storage time|storage duration|days stored|days of storage"
              + "|Tag|Tage|Lagertag|Lagertage|Lagerdauer|Lagerzeit|Lagerdauer in Tagen");
  private static final Set<String> FLOW_BEFORE =
      ofFlow(
          "before|start|at start|at the start|initial|pre|vorher|vor|Anfang|Beginn|am Anfang|zu Beginn",
          "q1");
  private static final Set<String> FLOW_AFTER =
      ofFlow("after|end|at end|at the end|final|post|nachher|nach|danach|Ende|am Ende", "q2");
  private static final Set<String> PUMP =
      Words.keys("pump|pump no|pump ID|pump number|Pumpe|Pumpe Nr|Pumpennummer");
  private static final Set<String> TEMPERATURE =
      Words.keys(
          "temperature|storage temperature|storage|Temperatur|Lagertemperatur|Lagerung|Lagerbedingung");
  private static final Set<String> LOADING = Words.keys("level|loading|Niveau|Beladung");
  private static final Set<String> RESULT =
      Words.keys("result|results|measured|found value|Ergebnis|Ist|gemessen");
  static final Set<String> BATCH =
      Words.keys(
          "batch|batches|batch no|batch number|batch name|batch ID|series|lot"
              + "|Serie|Serien|Messserie|Messreihe|Charge|Chargen|Charge Nr|Chargennummer|Ansatz");

  /** What names a batch in a table that has no column for batches as such. */
  static final Set<String> OCCASION = Words.keys("date|day|run|Datum|Tag|Messtag|Wägetag");

  static final Set<String> CONDITION =
      Words.keys("condition|conditions|digestion|Bedingung|Bedingungen|Aufschluss");
  static final Set<String> SETTING =
      Words.keys("setting|settings|Einstellung|Einstellwert|Einstellungen");
  static final Set<String> UNIT = Words.keys("unit|units|Einheit|Einheiten");
  static final Set<String> LEFT_OUT =
      Words.keys(
          "left out|excluded|exclude|exclusion|ausgeschlossen|ausschließen|Ausschluss|ausgelassen");

  /** The heading of a lone column of values, or of several under one merged cell. */
  static final Set<String> VALUES =
      Words.keys(
          "measured value|measured values|MV|value|values|signal|area|peak area|response|found"
              + "|replicates|repeats|Messwert|Messwerte|Wert|Fläche|Peakfläche|Istwert|gefunden");

  /** Further headings of values in a table of blanks, where they may have a number. */
  private static final Pattern BLANK_VALUES =
      Pattern.compile(
          "(blanks?|blankvalues?|blankfilters?|(blind|leer)(werte?|filter)|mass(change|gain|difference)"
              + "|massen?(aenderung|zunahme|differenz)|δm)\\d*|filter\\d+");

  /** In German, MW without a number is the mean. */
  static final Set<String> MEAN = Words.keys("mean|mean value|average|avg|Mittelwert|Mittel|MW|Ø");

  private static final Pattern STATISTIC =
      Pattern.compile(
          "%?(n|s|sd|rsd|cv|vk|var|min|max|sum|summe|total|r|r2|wfr|median|count|anzahl|stdev|stddev"
              + "|stabw|srel|slope|steigung|intercept|achsenabschnitt|bias|varian(ce|z)|range|spannweite"
              + "|lod|loq|nwg|bg|.*(grenze|limitof|detectionlimit).*"
              + "|(mean|average|mittelwert|durchschnitt|recovery|wiederfindung).*"
              + "|.*(deviation|abweichung|variation|koeffizient|bestimmtheit).*)%?");
  private static final Pattern SUMMARY =
      Pattern.compile(".*(mean|average|mittelwert|std?dev|stdabw|stabw|pooled|gepoolt).*|std|rms");
  private static final Set<String> SUMMARY_WORDS = Words.keys("SD|RSD|RMS|LOD|LOQ|Mittel");
  private static final Set<String> BOOKKEEPING =
      Words.keys(
          "|no|nr|number|Nummer|id|index|level|Niveau|Stufe|date|Datum|comment|comments|note|notes"
              + "|remark|remarks|Kommentar|Bemerkung|Bemerkungen|Anmerkung|Notiz");

  /** Where a table has repeats of several families, the first of these are the measured values. */
  private static final List<Pattern> REPEATS =
      Stream.of(
              "mv|mw|measuredvalue|messwert",
              "value|wert|found|istwert|signal|response|area|peakarea|flaeche|peakflaeche",
              "replicate|rep|repeat|measurement|run|injection|wiederholung|wdh|messung|injektion",
              "recovery|wiederfindung|wfr?")
          .map(
              names ->
                  Pattern.compile(
                      "(?:%s)0*(\\d{1,5})|([1-9]\\d?)(?:st|nd|rd|th)?(?:%s)"
                          .formatted(names, names)))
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
          return Optional.of(
              new Repeat(family, Integer.parseInt(match.group(match.group(1) == null ? 2 : 1))));
        }
      }
    }
    return Optional.empty();
  }

  /** A word for the moment alone, or before or after one for the flow. */
  private static Set<String> ofFlow(String moments, String symbol) {
    Set<String> keys = new HashSet<>(Set.of(symbol));
    for (String flow : Words.keys("|flow|flow rate|Volumenstrom|Durchfluss|Fluss|q")) {
      for (String moment : Words.keys(moments)) {
        keys.add(flow + moment);
        keys.add(moment + flow);
      }
    }
    return Set.copyOf(keys);
  }

  /** The headings of the column that stands where a calibration has its target values. */
  static Set<String> targetOf(DataTable table) {
    return switch (table) {
      case PUMPS -> FLOW_BEFORE;
      case STORAGE -> DAY;
      default -> TARGET;
    };
  }

  /** Whether it heads the values of a table of evidence that has no repeats. */
  static boolean namesValues(DataTable table, Heading heading) {
    return switch (table) {
      case PUMPS -> heading.isOneOf(FLOW_AFTER);
      case CONTROL -> heading.isOneOf(RESULT);
      case STORAGE ->
          heading.isOneOf(RESULT)
              || heading.name().matches("(recovery|wiederfindung)(percent|prozent|%)?");
      default -> false;
    };
  }

  /**
   * For each part of the name of a row of evidence, the headings that may give it, the best first.
   */
  static List<List<Set<String>>> nameOf(DataTable table) {
    return switch (table) {
      case CONTROL -> List.of(List.of(OCCASION));
      case PUMPS -> List.of(List.of(PUMP), List.of(OCCASION));
      case STORAGE ->
          List.of(List.of(SETTING, CONDITION, TEMPERATURE, BATCH), List.of(TARGET, LOADING));
      default -> List.of();
    };
  }

  /** Whether it names something that is computed from the values, such as a mean or an SD. */
  static boolean isStatistic(Heading heading) {
    return heading.isOneOf(MEAN)
        || STATISTIC.matcher(heading.name()).matches()
        || STATISTIC.matcher(heading.whole()).matches();
  }

  /** Whether a batch's name is that of a statistic, such as "Overall mean" or "SD within". */
  static boolean isSummary(Heading name) {
    return isStatistic(name)
        || SUMMARY.matcher(name.name()).matches()
        || Words.mentions(name.cell().text(), SUMMARY_WORDS);
  }

  static boolean namesBlanks(Heading heading) {
    return BLANK_VALUES.matcher(heading.name()).matches();
  }

  static boolean isDate(Heading label) {
    return label.name().matches("date|datum");
  }

  /** Whether it says "as above". */
  static boolean isDitto(Cell cell) {
    return cell.trimmed().matches("(?i)-? ?[\"“”„〃] ?-?|ditto|dito|dto\\.?");
  }

  static boolean isBookkeeping(Heading heading) {
    return heading.cell().kind() == Cell.Kind.TEXT && BOOKKEEPING.contains(heading.name());
  }

  static Optional<Procedure> procedure(String name) {
    String key = Words.key(name);
    return Stream.of(Procedure.values())
        .filter(procedure -> key.matches(procedure.definition().names()))
        .findFirst();
  }
}
