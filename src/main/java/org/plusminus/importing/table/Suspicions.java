package org.plusminus.importing.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The {@link Suspicion}s that suit any table. */
@Internal
public final class Suspicions {
  private static final Set<String> FLAGS =
      Words.keys(
          "flag|flags|qualifier|qualifiers|qual|status|valid|validity|invalid|outlier|exclude"
              + "|include|rejected|Kennung|Kennzeichen|Gültigkeit|gültig|ungültig|Ausreißer");
  private static final Set<String> KINDS =
      Words.keys(
          "analyte|substance|compound|component|element|isotope|species|parameter|pollutant"
              + "|measurand|fraction|Analyt|Stoff|Substanz|Verbindung|Komponente|Schadstoff"
              + "|Fraktion|Staubfraktion|Größenfraktion");
  private static final Pattern KIND =
      Pattern.compile(
          "(?i:pm ?(1|2[.,]5|4|10)(?!\\d).*)|(\\d{1,3} ?)?"
              + "(Ag|Al|As|Ba|Be|Cd|Co|Cr|Cu|Fe|Hg|Mg|Mn|Mo|Ni|Pb|Pt|Sb|Se|Sn|Ti|Tl|Zn)"
              + "( ?\\d{2,3}([.,]\\d+)?)?( .*)?");
  private static final Set<Double> ROUND_FACTORS =
      Set.of(1., 2., 2.5, 4., 5., 10., 20., 25., 40., 50., 100., 200., 250., 500., 1e3, 1e4);

  private Suspicions() {}

  /** Such as "&lt;" beside a value, which is then a limit. */
  public static Optional<Doubt> bounds(UnreadColumn column) {
    return column.holds(Content.BOUND)
        ? column.doubt(Text.of("layout.holds.bounds"), cell -> Content.of(cell) == Content.BOUND)
        : Optional.empty();
  }

  /** Words such as "invalid" or "diluted", and the codes of a column that is headed as flags. */
  public static Optional<Doubt> faults(UnreadColumn column) {
    Text flags = Text.of("layout.holds.flags", column.examples());
    if (column.holds(Content.VALID) || column.mentions(FLAGS)) {
      return column.doubt(
          flags,
          cell -> Content.of(cell) != Content.NOTHING && column.validity(cell) != Validity.VALID);
    }
    return column.holds(Content.INVALID, Content.ALARM)
        ? column.doubt(
            Text.of("layout.holds.faults"),
            cell -> List.of(Content.INVALID, Content.ALARM).contains(Content.of(cell)))
        : Optional.empty();
  }

  /** Yes and no under an unknown heading: either may be the one that rules a row out. */
  public static Optional<Doubt> yesAndNo(UnreadColumn column) {
    return column.holdsOnly(Content.YES, Content.NO)
            && !column.all(cell -> column.validity(cell) == Validity.VALID)
        ? column.doubt(Text.of("layout.holds.flags", column.examples()))
        : Optional.empty();
  }

  /** Units, in the rows where no number that is read has that unit. */
  public static Optional<Doubt> units(UnreadColumn column) {
    if (!column.holdsOnly(Content.UNIT)
        && !column.isNamed(Words.keys("unit|units|Einheit|Einheiten"))) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            Text.of("layout.holds.units", column.examples()),
            row ->
                !column.cell(row).isBlank()
                    && !row.isIn(WrittenUnit.of(column.cell(row).trimmed()))));
  }

  /** Rows of several analytes or size fractions. */
  public static Optional<Doubt> severalKinds(UnreadColumn column) {
    boolean several =
        column.entries().stream().map(cell -> Words.key(cell.text())).distinct().count() > 1
            && ((column.mentions(KINDS) && !column.holdsOnly(Content.NUMBER))
                || column.all(cell -> KIND.matcher(cell.trimmed()).matches()));
    return several
        ? column.doubt(Text.of("layout.holds.kinds", column.examples()), cell -> true)
        : Optional.empty();
  }

  /**
   * Round factors such as 1, 10 and 100, or 1:10, in the rows where they are not 1. Two rows may be
   * numbered.
   */
  public static Optional<Doubt> factors(UnreadColumn column) {
    double[] factors =
        column.entries().stream().flatMapToDouble(cell -> factor(column, cell).stream()).toArray();
    long usual = Arrays.stream(factors).filter(ROUND_FACTORS::contains).count();
    boolean round =
        column.unit().isNone()
            && !(Arrays.equals(factors, new double[] {1, 2}) && !column.repeats())
            && column.all(
                cell -> Content.of(cell) == Content.NOTHING || factor(column, cell).isPresent())
            && (usual == factors.length
                || (2 * usual > factors.length
                    && Arrays.stream(factors).anyMatch(one -> one == 1)
                    && Arrays.stream(factors).anyMatch(large -> large >= 10)));
    return round
        ? column.doubt(
            Text.of("layout.holds.factors", column.examples()),
            cell -> factor(column, cell).orElse(1) != 1)
        : Optional.empty();
  }

  /** 10 for "10", "1:10" and "10x". */
  public static OptionalDouble factor(UnreadColumn column, Cell cell) {
    OptionalDouble ratio = Numbers.ratio(cell);
    return ratio.isPresent() ? ratio : column.number(cell);
  }
}
