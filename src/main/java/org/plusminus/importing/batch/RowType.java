package org.plusminus.importing.batch;

import java.util.Set;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Words;
import org.plusminus.text.Text;

/** What a column of types says that a row is. */
enum RowType {
  SAMPLE,
  FIELD_BLANK,
  /** A standard, a control, or a blank that has not been in the field. */
  OF_LABORATORY,
  /** Such as "personal" or "static". It counts as a sample. */
  UNKNOWN;

  static final Column COLUMN =
      Column.text("type|sample type|Typ|Art|Probentyp|Probenart")
          .ofCategories(text -> of(text) != UNKNOWN)
          .labelled(Text.of("batch.role.type"));

  private static final Set<String> SAMPLES = Words.keys("|sample|samp|smp|unknown|unk|Probe");
  private static final Set<String> FIELD_BLANKS =
      Words.keys("blank|field blank|Blindprobe|Feldblindwert|Feldblindprobe");
  private static final Set<String> BLANKS =
      Words.keys("blank|blk|field blank|Blindwert|Blindprobe|Feldblindwert|Feldblindprobe");
  private static final Set<String> OTHERS =
      Words.keys(
          "cal|calib|calibration|std|standard|calblk|calstd|qc|check|control|spike|ccv|icv"
              + "|ccb|icb|lcs|Kalibrierung|Kalibrierstandard"
              + "|Laborblindwert|Reagenzienblindwert|Kontrolle|Kontrollprobe");

  /** Instruments give the type "Blank" to these as well. */
  private static final Set<String> NOT_FROM_THE_FIELD =
      Words.keys(
          "solvent|reagent|wash|rinse|carry|carryover|instrument|system|lab|laboratory|method|cs2"
              + "|Lösemittel|Lösungsmittel|Reagenz|Reagenzien|Spülung|Gerät|Labor|Lösemittelblindwert");

  /** A number after the word does not count. */
  static RowType of(String text) {
    int end = text.length();
    while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
      end--;
    }
    String key = Words.key(end == 0 ? text : text.substring(0, end));
    if (SAMPLES.contains(key)) {
      return SAMPLE;
    }
    if (FIELD_BLANKS.contains(key)) {
      return FIELD_BLANK;
    }
    return Words.mentions(text, OTHERS) || Words.mentions(text, BLANKS) ? OF_LABORATORY : UNKNOWN;
  }

  /** What a row of this type is, given its name. */
  RowType named(String name) {
    return this == FIELD_BLANK
            && (Words.mentions(name, OTHERS) || Words.mentions(name, NOT_FROM_THE_FIELD))
        ? OF_LABORATORY
        : this;
  }

  boolean isSample() {
    return this == SAMPLE || this == UNKNOWN;
  }

  /** Such as "Cal 3", "QC" or "Solvent blank". */
  static boolean isNameOfLaboratory(String name) {
    return of(name) == OF_LABORATORY || of(name) == FIELD_BLANK;
  }

  static boolean isNameOfBlank(String name) {
    // Splitting takes time, and most names lack this letter.
    return (name.indexOf('l') > 0 || name.indexOf('L') > 0) && Words.mentions(name, BLANKS);
  }
}
