package org.plusminus.importing.batch;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** Doubts the rows that name another analyte than the datasheet's, even if a filter chose them. */
final class Analyte implements Suspicion {
  static final String NAMES =
      "analyte|analyte name|substance|substance name|compound|compound name|component"
          + "|component name|peak name|element|isotope|parameter|pollutant|Analyt|Stoff|Substanz"
          + "|Komponente|Verbindung|Gefahrstoff|Schadstoff";
  private static final Set<String> HEADINGS = Words.keys(NAMES);

  /** These give a column away, whatever its heading. */
  private static final Set<String> COMMON =
      Words.keys(
          "benzene|toluene|xylene|ethylbenzene|styrene|acetone|formaldehyde|Benzol|Toluol|Xylol"
              + "|Ethylbenzol|Styrol|Aceton|Formaldehyd");

  private static final List<Set<String>> ELEMENTS =
      Arrays.stream(
              ("Ag|silver|Silber Al|aluminium|aluminum As|arsenic|Arsen Ba|barium Be|beryllium"
                      + " Cd|cadmium Co|cobalt|Kobalt Cr|chromium|Chrom Cu|copper|Kupfer Fe|iron|Eisen"
                      + " Hg|mercury|Quecksilber Mn|manganese|Mangan Mo|molybdenum|Molybdän Ni|nickel"
                      + " Pb|lead|Blei Pt|platinum|Platin Sb|antimony|Antimon Se|selenium|Selen"
                      + " Sn|tin|Zinn Ti|titanium|Titan Tl|thallium V|vanadium Zn|zinc|Zink")
                  .split(" ", -1))
          .map(Words::keys)
          .toList();

  private static final Pattern LINE =
      Pattern.compile("\\p{Lu}\\p{Ll}? ?\\d{2,3}(?:[.,]\\d+)?|\\d{2,3} *\\p{Lu}\\p{Ll}?");
  private static final int TOP_ROWS = 30;

  private final String own;
  private final List<Set<String>> ownElements;
  private final boolean ofDust;

  Analyte(Settings settings) {
    String name = settings.find(AirSettings.ANALYTE).orElse("");
    own = Words.key(name);
    ownElements = elementsIn(name);
    ofDust = AirSettings.applies(AirSettings.FRACTION, settings);
  }

  @Override
  public Optional<Doubt> about(UnreadColumn column) {
    boolean analytes =
        (column.isNamed(HEADINGS) && !column.holdsOnly(Content.NUMBER))
            || column.entries().stream()
                .map(cell -> Words.key(cell.text()))
                .anyMatch(key -> !key.isEmpty() && (key.equals(own) || COMMON.contains(key)));
    if (!analytes) {
      return Optional.empty();
    }
    // Judging a name takes time, and most rows repeat one of the first.
    List<String> ours =
        column.entries().stream().map(Cell::trimmed).filter(name -> !isOther(name)).toList();
    Predicate<Cell> other =
        cell -> !cell.isBlank() && !ours.contains(cell.trimmed()) && isOther(cell.trimmed());
    return SampleSuspicions.unused(
        column, Text.of("batch.holds.analytes", column.examples()), other);
  }

  /** Without a name of its own, a datasheet has nothing to hold against the user's choice. */
  @Override
  public Optional<Doubt> aboutFilter(UnreadColumn column) {
    return own.isEmpty() ? Optional.empty() : about(column);
  }

  /** "Cd 214.439" is cadmium, and may be any metal whose name is not known here. */
  private boolean isOther(String name) {
    List<Set<String>> elements = ofDust ? elementsIn(name) : List.of();
    return elements.isEmpty()
        ? !Words.key(name).equals(own)
        : !ownElements.isEmpty() && elements.stream().noneMatch(ownElements::contains);
  }

  /**
   * Whether two names are those of one element, as "Cadmium", "Cd 214.439" and "111 Cd [He]" are.
   */
  static boolean isSameElement(String name, String other) {
    return ELEMENTS.stream()
        .anyMatch(names -> names.contains(withoutLine(name)) && names.contains(withoutLine(other)));
  }

  /** The words at the top of a book's sheets that are like "Cd 214.439" or "111 Cd". */
  static Set<String> linesIn(Book book) {
    Set<String> lines = new LinkedHashSet<>();
    for (Sheet sheet : book.sheets()) {
      sheet.visit(
          row -> {
            row.cells().stream()
                .map(cell -> LINE.matcher(cell.trimmed()))
                .filter(Matcher::lookingAt)
                .map(Matcher::group)
                .forEach(lines::add);
            return row.index() < TOP_ROWS;
          });
    }
    return lines;
  }

  /** A name with its element's other names, separated by {@code |}. */
  static String withOtherNames(String name) {
    return ELEMENTS.stream()
        .filter(names -> names.contains(Words.key(name)))
        .flatMap(Set::stream)
        .reduce(name, (all, next) -> all + "|" + next);
  }

  /** A mass or a wavelength has two digits at least, which a state of oxidation has not. */
  private static String withoutLine(String name) {
    return Words.key(name.replaceAll("\\d{2,3}([.,]\\d+)?|\\[ *(?i:he|h2|no gas) *]", ""));
  }

  private static List<Set<String>> elementsIn(String name) {
    return ELEMENTS.stream().filter(names -> Words.mentions(name, names)).toList();
  }
}
