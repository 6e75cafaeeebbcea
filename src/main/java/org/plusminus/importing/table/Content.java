package org.plusminus.importing.table;

import java.util.Set;
import java.util.regex.Pattern;
import org.plusminus.text.Internal;

/** What a cell holds, judged with no regard to its heading. */
@Internal
public enum Content {
  /** Empty, or a word such as "n.a.". */
  NOTHING,
  NUMBER,
  /** A number with its unit or its uncertainty, as in "200 mL/min" or "1.234(5)". */
  QUANTITY,
  /** Such as "&lt;", "&gt; 25" or "n.d.". */
  BOUND,
  YES,
  NO,
  VALID,
  INVALID,
  /** A mark such as "!", or words among which one speaks of a fault or a dilution. */
  ALARM,
  UNIT,
  DATE,
  TIME_STAMP,
  TIME,
  WORDS;

  private static final Set<String> YESES = Words.keys("yes|y|ja|j|true|wahr|x");
  private static final Set<String> NOES = Words.keys("no|n|nein|false|falsch");
  private static final Set<String> VALIDS =
      Words.keys(
          "valid|validated|verified|ratified|ok|okay|good|pass|passed|accepted|approved|final|done|complete|completed|released|fertig|abgeschlossen|included"
              + "|gültig|validiert|i.O.|in Ordnung|freigegeben");
  private static final Set<String> INVALIDS =
      Words.keys(
          "invalid|InVld|invalidated|not valid|void|voided|rejected|discarded|excluded|ungültig"
              + "|nicht gültig|verworfen|ausgeschlossen");
  private static final Set<String> ALARMS =
      Words.keys(
          "invalid|void|rejected|discarded|fail|failed|failure|fault|faulty|error|bad|broken|leak"
              + "|suspect|outlier|saturated|overload|overloaded|overrange|diluted|dilution"
              + "|dil|stopped|lost|damaged|ausgefallen|abgebrochen|beschädigt|breakthrough|contaminated|ungültig|verworfen|Fehler|fehlerhaft|defekt|Störung"
              + "|Pumpenausfall|Abbruch|verloren|abgerutscht|geknickt|zerbrochen|Akku|battery"
              + "|disconnected|kinked|torn|aborted|Ausfall|undicht|Ausreißer|überladen|verdünnt|Verdünnung|Durchbruch|kontaminiert");

  private static final Pattern WITH_UNCERTAINTY =
      Pattern.compile("[-+−]?\\d[\\d.,]* ?(\\(\\d|±|\\+/?-).*");
  private static final Pattern ALARMING =
      Pattern.compile(
          "(?i)\\b(1 ?: ?\\d*[05]|\\d+ ?x|(over|out of) range|not? use|nicht verwenden)\\b");
  private static final Numbers PLAIN = new Numbers();

  public static Content of(Cell cell) {
    if (cell.isBlank() || cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE) {
      return NOTHING;
    }
    if (Numbers.isNumber(cell)) {
      return NUMBER;
    }
    String text = cell.trimmed();
    if (text.indexOf('<') >= 0 || (text.indexOf('>') >= 0 && !text.contains("->"))) {
      return BOUND;
    }
    return Dates.contentOf(cell).orElseGet(() -> ofWords(cell));
  }

  public boolean isDated() {
    return this == DATE || this == TIME_STAMP;
  }

  /** Whether a heading may be so. */
  boolean isWording() {
    return !isDated() && this != NOTHING && this != NUMBER && this != QUANTITY && this != BOUND;
  }

  private static Content ofWords(Cell cell) {
    String key = Words.key(cell.text());
    if (YESES.contains(key) || NOES.contains(key)) {
      return YESES.contains(key) ? YES : NO;
    }
    if (VALIDS.contains(key) || INVALIDS.contains(key)) {
      return VALIDS.contains(key) ? VALID : INVALID;
    }
    if (Heading.isUnit(cell)) {
      return UNIT;
    }
    Value value = PLAIN.read(cell);
    String code = value.finding().map(finding -> finding.code()).orElse("");
    if (code.equals(TableFinding.VALUE_CENSORED.code())) {
      return BOUND;
    }
    if (value.number().isPresent()
        || WITH_UNCERTAINTY.matcher(cell.trimmed()).matches()
        || code.equals(TableFinding.NUMBER_AMBIGUOUS.code())) {
      return QUANTITY;
    }
    // A mark such as * has no letters, just as a dash has none, but says something.
    if (value.isMissing() && (!key.isEmpty() || cell.text().matches("[\\p{Pd}./\\s]*"))) {
      return NOTHING;
    }
    return key.isEmpty()
            || ALARMING.matcher(cell.text()).find()
            || Words.mentions(cell.text(), ALARMS)
        ? ALARM
        : WORDS;
  }
}
