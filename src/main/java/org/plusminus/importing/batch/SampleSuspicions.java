package org.plusminus.importing.batch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.Suspicions;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The ways in which an unread column may change a sample's result. */
final class SampleSuspicions {
  /** What every instrument writes, and no result depends on. */
  private static final Set<String> HARMLESS =
      Words.keys(
          "no|nr|number|index|id|vial|pos|position|rack|line|rt|ret|retention|area|height|resp"
              + "|response|counts|cps|intensity|rsd|sd|temp|temperature|humidity|pressure|Nummer"
              + "|rh|rf|room|hall|Raum|Halle|rep|replicate|run|inj|shift|day|tailing|Retentionszeit|Fläche|Höhe|Temperatur|Feuchte|Luftdruck");

  private static final Set<String> OF_ANALYSIS =
      Words.keys(
          "acq|acquired|acquisition|inj|inject|injected|injection|analysis|analysed|analyzed|rt|ret"
              + "|retention|created|printed|Injektion|Analyse|Analysendatum|Messdatum|Retentionszeit");
  private static final Set<String> DILUTION =
      Words.keys(
          "dilution|dilutions|dil|diln|df|multiplier|mult|factor|Faktor|Verdünnung|Verd|VF"
              + "|Verdünnungsfaktor|dilution factor|Multiplikator");
  private static final Set<String> OTHER_FACTORS =
      Words.keys("tailing|response|capacity|symmetry|asymmetry|coverage");
  private static final Set<String> ADDED =
      Words.keys(
          "back|backup|rear|breakthrough|blank|Blindwert|Feldblindwert|Kontrollschicht|Durchbruch"
              + "|Nachschaltschicht|Kontrollzone|Sicherheitsschicht|back section|section 2|second section"
              + "|Schicht 2|2. Schicht");
  private static final Set<String> BACK =
      Words.keys("back|backup|rear|back section|Kontrollschicht|Nachschaltschicht|Kontrollzone");
  private static final Set<String> LIMITS =
      Words.keys("lod|loq|mdl|detection|quantification|BG|NWG|Bestimmungsgrenze|Nachweisgrenze");
  private static final Set<String> SET_FOR_ALL =
      Words.keys(
          "extraction volume|digestion volume|air volume|volume|fraction|digestion|drift|limit"
              + "|limit value|OEL|AGW|recovery|value3|Extraktionsvolumen|Aufschlussvolumen|Luftvolumen"
              + "|Probeluftvolumen|Volumen|Fraktion|Staubfraktion|Aufschluss|Gerätedrift|Grenzwert"
              + "|Wiederfindung|Messwert 3|MV3|MW3");
  private static final Set<String> ANALYTE =
      Words.keys(
          "analyte|analyte name|substance|compound|compound name|component|Analyt|Stoff|Substanz|Komponente");
  private static final Set<String> CORRECTED =
      Words.keys("final|corr|corrected|net|korr|korrigiert|Endkonzentration|Endergebnis");
  private static final Set<String> TYPE = Words.keys("type|Typ|Art|Probentyp|Probenart");
  private static final Set<String> NO_SAMPLE =
      Words.keys(
          "cal|calib|calibration|std|standard|blk|blank|qc|check|control|spike|ccv|icv|ccb|icb"
              + "|Kalibrierung|Kalibrierstandard|Blindwert|Blindprobe|Kontrolle|Kontrollprobe");
  private static final Set<String> FLOW =
      Words.keys("flow|flowrate|rate|pump|q|lpm|Volumenstrom|Durchfluss|Fluss|Pumpe|Förderrate");
  private static final Set<String> DURATION =
      Words.keys(
          "duration|time|t|minutes|min|hours|runtime|elapsed|from|to|von|bis|start|stop|end|Dauer|Zeit|Laufzeit"
              + "|Minuten|Stunden|Beginn|Ende|Messdauer|Messzeit|Probenahmedauer");

  /** An export rounds its columns differently. */
  private static final double SAME_NUMBER = 0.005;

  private final Column value;
  private final Settings settings;

  SampleSuspicions(Column value, Settings settings) {
    this.value = value;
    this.settings = settings;
  }

  /** The most telling first. Only one is asked about the columns of another analyte. */
  List<Suspicion> all() {
    return Stream.concat(Stream.<Suspicion>of(this::ownAnalyte), ofOwnGroup()).toList();
  }

  private Stream<Suspicion> ofOwnGroup() {
    return Stream.<Suspicion>of(
            this::dilution,
            SampleSuspicions::added,
            SampleSuspicions::sections,
            SampleSuspicions::setForAll,
            this::otherAnalyte,
            Suspicions::severalKinds,
            SampleSuspicions::noSamples,
            SampleSuspicions::sameNames,
            Suspicions::bounds,
            Suspicions::faults,
            Suspicions::yesAndNo,
            Suspicions::units,
            SampleSuspicions::flow,
            SampleSuspicions::duration,
            SampleSuspicions::volume,
            this::corrected,
            this::furtherAmount,
            column -> column.mentions(HARMLESS) ? Optional.empty() : Suspicions.factors(column))
        .map(
            each ->
                column -> column.isOfOtherGroupThan(value) ? Optional.empty() : each.about(column));
  }

  private Optional<Doubt> ownAnalyte(UnreadColumn column) {
    return settings
        .find(AirSettings.ANALYTE)
        .filter(analyte -> column.rivals(value, Set.of(Words.key(analyte))))
        .map(analyte -> new Doubt(Text.of("batch.holds.own-analyte", analyte), row -> true));
  }

  /** Metals have a dilution for all samples, which a row's own may be or may come on top of. */
  private Optional<Doubt> dilution(UnreadColumn column) {
    boolean setForAll =
        AirSettings.applies(AirSettings.DILUTION, settings)
            && settings.get(AirSettings.DILUTION) != 1;
    return column.mentions(DILUTION) && !column.mentions(OTHER_FACTORS)
        ? unused(
            column,
            Text.of("batch.holds.dilution"),
            cell ->
                !cell.isBlank() && (setForAll || Suspicions.factor(column, cell).orElse(0) != 1))
        : Optional.empty();
  }

  private static Optional<Doubt> added(UnreadColumn column) {
    return column.mentions(ADDED)
        ? unused(
            column,
            Text.of("batch.holds.added"),
            cell -> Content.of(cell) != Content.NOTHING && column.number(cell).orElse(1) != 0)
        : Optional.empty();
  }

  /** A tube's sections in rows of their own must be added up. */
  private static Optional<Doubt> sections(UnreadColumn column) {
    return column.entries().stream().anyMatch(cell -> BACK.contains(Words.key(cell.text())))
        ? column.doubt(Text.of("batch.holds.sections", column.examples()))
        : Optional.empty();
  }

  private static Optional<Doubt> setForAll(UnreadColumn column) {
    return column.isNamed(SET_FOR_ALL)
        ? unused(column, Text.of("batch.holds.setting"), cell -> !cell.isBlank())
        : Optional.empty();
  }

  private Optional<Doubt> otherAnalyte(UnreadColumn column) {
    String own = Words.key(settings.find(AirSettings.ANALYTE).orElse(""));
    Predicate<Cell> isOwn = cell -> !own.isEmpty() && own.equals(Words.key(cell.text()));
    Predicate<Cell> other = isOwn.negate().and(cell -> !cell.isBlank());
    return column.isNamed(ANALYTE) || column.entries().stream().anyMatch(isOwn)
        ? unused(column, Text.of("batch.holds.analytes", column.examples()), other)
        : Optional.empty();
  }

  private static Optional<Doubt> noSamples(UnreadColumn column) {
    // A place may be called "Control room".
    boolean types = column.mentions(TYPE);
    Predicate<Cell> other =
        cell ->
            (types || cell.trimmed().matches("\\p{L}+ ?\\d*"))
                && Words.mentions(cell.text(), NO_SAMPLE);
    return column.entries().stream().anyMatch(other)
        ? column.doubt(Text.of("batch.holds.types", column.examples()), other)
        : Optional.empty();
  }

  /** Where a sample has several rows, whatever tells them apart may be the analyte. */
  private static Optional<Doubt> sameNames(UnreadColumn column) {
    return column.repeats()
            && column.holdsOnly(Content.WORDS)
            && column.splitsRowsOfOne(SampleTable.NAME)
        ? column.doubt(Text.of("layout.holds.kinds", column.examples()), cell -> true)
        : Optional.empty();
  }

  private static Optional<Doubt> flow(UnreadColumn column) {
    boolean fits = fits(column, AirSettings.FLOW) || isBareNumbers(column, FLOW);
    if (!fits) {
      return Optional.empty();
    }
    // With a flow of its own, a row is in doubt only if this one is another.
    return column.table().has(SampleTable.FLOW)
        ? column.mentions(Words.keys("flow|Volumenstrom|Durchfluss|Fluss"))
            ? differing(column, SampleTable.FLOW, Text.of("batch.holds.other-flow"))
            : Optional.empty()
        : column.doubt(Text.of("batch.holds.default", AirSettings.FLOW.label()));
  }

  private static Optional<Doubt> duration(UnreadColumn column) {
    boolean fits =
        fits(column, AirSettings.DURATION)
            || (column.holds(Content.TIME, Content.TIME_STAMP)
                && !column.isNamed(Words.keys("date|Datum")))
            || isBareNumbers(column, DURATION);
    return fits && !column.table().has(SampleTable.DURATION) && !column.mentions(OF_ANALYSIS)
        ? column.doubt(Text.of("batch.holds.default", AirSettings.DURATION.label()))
        : Optional.empty();
  }

  /**
   * Litres are air, which a default for flow or duration would contradict; millilitres are extract.
   */
  private static Optional<Doubt> volume(UnreadColumn column) {
    WrittenUnit unit = column.unit();
    WrittenUnit litre = WrittenUnit.of("L");
    if (!unit.convertsTo(litre) || column.mentions(OF_ANALYSIS)) {
      return Optional.empty();
    }
    boolean known =
        column.table().has(SampleTable.FLOW) && column.table().has(SampleTable.DURATION);
    return known && unit.convert(1, litre) >= 1
        ? Optional.empty()
        : column.doubt(Text.of("batch.holds.volume"));
  }

  private Optional<Doubt> corrected(UnreadColumn column) {
    return column.mentions(CORRECTED) && column.holds(Content.NUMBER, Content.QUANTITY)
        ? differing(column, value, Text.of("batch.holds.corrected"))
        : Optional.empty();
  }

  private static Optional<Doubt> differing(UnreadColumn column, Column role, Text reason) {
    return comparing(
        column,
        role,
        reason,
        (read, other) -> Math.abs(other - read) > SAME_NUMBER * Math.abs(read));
  }

  /** A doubt about the rows whose number in a role stands so to this column's. */
  private static Optional<Doubt> comparing(
      UnreadColumn column, Column role, Text reason, BiPredicate<Double, Double> test) {
    WrittenUnit own = column.unit().asInSolution();
    Predicate<TableRow> concerns =
        row -> {
          OptionalDouble read = row.number(role);
          OptionalDouble other = column.number(column.cell(row));
          WrittenUnit unit = own.convertsTo(role.unit()) ? own : row.writtenUnit(role);
          return read.isPresent()
              && other.isPresent()
              && test.test(read.getAsDouble(), unit.convert(other.getAsDouble(), role.unit()));
        };
    return Optional.of(new Doubt(reason, concerns));
  }

  /** A second amount beside the value may be a back section or a limit, whatever its heading. */
  private Optional<Doubt> furtherAmount(UnreadColumn column) {
    if (column.mentions(LIMITS)) {
      return comparing(column, value, Text.of("batch.holds.limit"), (read, limit) -> read < limit);
    }
    boolean amount =
        column.unit().asInSolution().convertsTo(value.unit())
            || column.unit().convertsTo(WrittenUnit.of("g"));
    return amount && !column.table().isAssigned(value)
        ? differing(column, value, Text.of("batch.holds.amount"))
        : Optional.empty();
  }

  private static boolean isBareNumbers(UnreadColumn column, Set<String> words) {
    return column.mentions(words) && column.holds(Content.NUMBER) && column.unit().isNone();
  }

  private static boolean fits(UnreadColumn column, Setting<Double> setting) {
    return column.unit().convertsTo(WrittenUnit.of(setting.unit()));
  }

  private static Optional<Doubt> unused(
      UnreadColumn column, Text reason, Predicate<Cell> concerns) {
    return column
        .doubt(reason, concerns)
        .map(doubt -> new Doubt(reason, doubt.concerns(), SamplesFinding.SAMPLES_COLUMN_UNUSED));
  }
}
