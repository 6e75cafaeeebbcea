package org.plusminus.importing.batch;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Settings;

/** The words for a dilution, in headings, titles and the names of samples. */
final class Dilutions {
  private static final String PLAIN = "dilution|diluted|dil|Verdünnung|verdünnt|Verdünnungsfaktor";
  private static final String SHORT = "dilutions|diln|DF|VF|Verd";

  static final Column COLUMN =
      Column.number(
              String.join("|", PLAIN, SHORT)
                  + "|dilution factor|dil factor|total dil|total dilution|Verd.-Faktor"
                  + "|Gesamtverdünnung",
              "")
          .ofFactors()
          .cautious()
          .labelled(AirSettings.DILUTION.label());

  private static final Set<String> FACTORS =
      Words.keys("multiplier|mult|factor|Faktor|Multiplikator");
  private static final Set<String> OTHER_FACTORS =
      Words.keys("tailing|response|capacity|symmetry|asymmetry|coverage");
  private static final Set<String> APPLIED =
      Words.keys("final|corr|corrected|korr|korrigiert|Endkonzentration|Endergebnis");

  /** As in "1:100", "1 in 10", "1+9", "DF 5" or "1/10", but not the date 1/10/2026. */
  private static final String WRITTEN =
      "1 ?(:|in|zu) ?(2|4|\\d*[05])|1/\\d+0(?!/\\d)|1 ?\\+ ?(4|\\d*9)|(DF|VF)[ =:]*\\d+";

  private static final String END = "(?![\\p{L}\\d:])";

  /** Also as in "F2 10x" or "F2 (diluted)". */
  private static final Pattern IN_NAME =
      Pattern.compile("(?iu)(?<=[\\s_(-])(" + WRITTEN + "|\\d+ ?x|x\\d*[05]|" + PLAIN + ")" + END);

  private static final Pattern IN_REMARK =
      Pattern.compile("(?iu)(?<![\\p{L}\\d:/.,])(" + WRITTEN + ")" + END);

  private Dilutions() {}

  /** Whether a heading or a line may speak of one. */
  static boolean areMentioned(Predicate<Set<String>> mentions) {
    return (mentions.test(COLUMN.keys()) || mentions.test(FACTORS))
        && !mentions.test(OTHER_FACTORS);
  }

  /** Whether a heading says that its values may be multiplied by theirs already. */
  static boolean areApplied(Predicate<Set<String>> mentions) {
    return mentions.test(APPLIED);
  }

  /** Whether the user says so of the table's values. */
  static boolean areDividedOut(Settings settings) {
    return AirSettings.applies(AirSettings.VALUES_CORRECTED, settings)
        && settings.get(AirSettings.VALUES_CORRECTED);
  }

  /** Whether a sample's name gives a dilution that its row does not. */
  static boolean isOtherInName(String name, @Nullable Double ofRow) {
    return mayHaveOne(name)
        && IN_NAME.matcher(name).results().anyMatch(named -> isOther(named.group(), ofRow));
  }

  /** The same for a remark. */
  static boolean isOtherInRemark(String remark, @Nullable Double ofRow) {
    return IN_REMARK.matcher(remark).results().anyMatch(named -> isOther(named.group(), ofRow));
  }

  private static boolean isOther(String written, @Nullable Double ofRow) {
    if (ofRow == null) {
      return true;
    }
    String digits = written.replaceAll("^1\\D+(?=\\d)|\\D", "");
    return digits.isEmpty()
        ? ofRow == 1
        : Double.parseDouble(digits) + (written.contains("+") ? 1 : 0) != ofRow;
  }

  /** The pattern takes time, and most names lack the gap and the sign or word after it. */
  private static boolean mayHaveOne(String name) {
    boolean gap = false;
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (gap && (next > '9' || next == '/' || next == '+')) {
        return true;
      }
      gap |= next < '0' || next == '_';
    }
    return false;
  }
}
