package org.plusminus.importing.batch;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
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

  /** As in "F2 1:100", "F2 10x" or "F2 (diluted)". */
  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?iu)(?<=[\\s_(-])(1 ?: ?(2|4|\\d*[05])|\\d+ ?x|x\\d*[05]|"
              + PLAIN
              + ")(?![\\p{L}\\d:])");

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
    Optional<String> named =
        mayHaveOne(name)
            ? IN_NAME.matcher(name).results().map(MatchResult::group).findFirst()
            : Optional.empty();
    if (named.isEmpty() || ofRow == null) {
      return named.isPresent();
    }
    String digits = named.get().replaceAll("^1 ?:|\\D", "");
    return digits.isEmpty() ? ofRow == 1 : Double.parseDouble(digits) != ofRow;
  }

  /** The pattern takes time, and most names lack the gap and the sign or word after it. */
  private static boolean mayHaveOne(String name) {
    boolean gap = false;
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (gap && next > '9') {
        return true;
      }
      gap |= next < '0' || next == '_';
    }
    return false;
  }
}
