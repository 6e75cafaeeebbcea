package org.plusminus.importing.batch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.air.AirSettings;
import org.plusminus.air.ValueEntry;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.Suspicions;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The ways in which an unread column may change a sample's result. */
final class SampleSuspicions {
  /** What every instrument writes, and no result depends on. */
  static final Set<String> HARMLESS =
      Words.keys(
          "no|nr|number|index|id|vial|pos|position|rack|line|rt|ret|retention|area|height|resp"
              + "|response|counts|cps|intensity|rsd|sd|temp|temperature|humidity|pressure|Nummer"
              + "|rh|rf|room|hall|Raum|Halle|rep|replicate|run|inj|shift|day|tailing|Retentionszeit|Fläche|Höhe|Temperatur|Feuchte|Luftdruck");

  private static final Set<String> GROUPS = Words.keys("day|lot|batch|series|run|Tag|Charge|Serie");
  private static final Set<String> BACK = Words.keys(Readings.BACK);
  private static final Set<String> ADDED =
      Words.keys(
          Readings.BACK
              + "|breakthrough|blank|Blindwert|Feldblindwert|Durchbruch|section 2|second section"
              + "|Schicht 2|2. Schicht|section 3|third section|middle|Schicht 3|3. Schicht"
              + "|Mittelschicht|glass wool|Glaswolle|wall deposit|wall deposits|Wandablagerung"
              + "|KS|section B|B section|Schicht B");
  private static final Set<String> SECTIONS = Words.keys("section|layer|bed|Schicht|Zone|Phase");
  private static final Set<String> PARTS =
      Words.keys(
          "filter|prefilter|foam|cassette|wipe|rinse|impinger|denuder|tube|Vorfilter|Schaum"
              + "|Kassette|Wischprobe|Spüllösung|Waschflasche|Röhrchen");
  private static final Set<String> PORTIONS =
      Words.keys("portion|aliquot|punch|Anteil|Filteranteil|Teilmenge|Teilprobe");
  private static final Set<String> REMARKS =
      Words.keys(
          "remark|remarks|comment|comments|note|notes|info|Bemerkung|Bemerkungen|Kommentar"
              + "|Anmerkung|Anmerkungen|Hinweis|Notiz");
  private static final Set<String> LIMIT_VALUE = Words.keys("limit|limit value|OEL|AGW|Grenzwert");
  private static final Set<String> LIMITS =
      Words.keys("lod|loq|mdl|detection|quantification|BG|NWG|Bestimmungsgrenze|Nachweisgrenze");
  private static final Set<String> SET_FOR_ALL =
      Words.keys(
          "extraction volume|digestion volume|volume|fraction|digestion|drift"
              + "|recovery|value3|Extraktionsvolumen|Aufschlussvolumen"
              + "|Volumen|Fraktion|Staubfraktion|Aufschluss|Gerätedrift"
              + "|Wiederfindung|Messwert 3|MV3|MW3");
  private static final Set<String> NET = Words.keys("net");
  private static final Set<String> REWEIGHED =
      Words.keys("reweigh|reweighed|reweighing|Nachwägung|Kontrollwägung|Zweitwägung");

  /** An export rounds its columns differently. */
  private static final double SAME_NUMBER = 0.005;

  private final Readings readings;
  private final Column value;
  private final Settings settings;

  SampleSuspicions(Readings readings, Settings settings) {
    this.readings = readings;
    value = readings.value();
    this.settings = settings;
  }

  /** The most telling first. Only one is asked about the columns of another analyte. */
  List<Suspicion> all() {
    return with(ofOneAnalyte(), new SamplingSuspicions(settings).all());
  }

  /** Those that hold only where all rows are of the method's analyte. */
  List<Suspicion> ofOneAnalyte() {
    return List.of(
        new Analyte(settings),
        Suspicions::severalKinds,
        SampleSuspicions::noSamples,
        SampleSuspicions::sameNames,
        SampleSuspicions::groupsOfBlanks);
  }

  /** With these suspicions about the kinds of rows, and these about flows and times. */
  List<Suspicion> with(List<Suspicion> ofRows, List<Suspicion> ofSampling) {
    List<Suspicion> ofAmounts =
        List.of(
            this::dilution,
            SampleSuspicions::added,
            SampleSuspicions::sections,
            this::furtherPart,
            SampleSuspicions::portion,
            this::setForAll,
            new StorageSuspicion(settings));
    List<Suspicion> ofRemarks =
        List.of(
            Suspicions::bounds,
            SampleSuspicions::remarks,
            Suspicions::faults,
            Suspicions::yesAndNo,
            Suspicions::units);
    List<Suspicion> ofOtherNumbers =
        List.of(
            this::weighings,
            this::furtherWeighing,
            this::corrected,
            this::furtherAmount,
            SampleSuspicions::factors);
    return Stream.concat(
            Stream.<Suspicion>of(this::ownAnalyte),
            Stream.of(ofAmounts, ofRows, ofRemarks, ofSampling, ofOtherNumbers)
                .flatMap(List::stream)
                .map(each -> new OfOwnGroup(each, readings)))
        .toList();
  }

  /** For a table that has no measured values. */
  List<Suspicion> ofFieldData() {
    List<Suspicion> own =
        List.of(
            this::dilution,
            SampleSuspicions::portion,
            this::setForAll,
            SampleSuspicions::noSamples,
            SampleSuspicions::groupsOfBlanks,
            SampleSuspicions::remarks,
            Suspicions::faults,
            Suspicions::yesAndNo);
    return Stream.concat(own.stream(), new SamplingSuspicions(settings).all().stream()).toList();
  }

  /** A suspicion that passes over the columns of another analyte. */
  private record OfOwnGroup(Suspicion suspicion, Readings readings) implements Suspicion {
    @Override
    public Optional<Doubt> about(UnreadColumn column) {
      return column.isOfOtherGroupThan(readings.firstIn(column.table()))
          ? Optional.empty()
          : suspicion.about(column);
    }

    @Override
    public Optional<Doubt> aboutFilter(UnreadColumn column) {
      return suspicion.aboutFilter(column);
    }
  }

  private Optional<Doubt> ownAnalyte(UnreadColumn column) {
    return settings
        .find(AirSettings.ANALYTE)
        .filter(
            analyte -> column.rivals(readings.firstIn(column.table()), Set.of(Words.key(analyte))))
        .map(analyte -> new Doubt(Text.of("batch.holds.own-analyte", analyte), row -> true));
  }

  /** A further dilution may be the one that is set for all samples, or come on top of it. */
  private Optional<Doubt> dilution(UnreadColumn column) {
    if (!Dilutions.areMentioned(column::mentions)) {
      return Optional.empty();
    }
    boolean setForAll =
        !column.table().has(Dilutions.COLUMN)
            && AirSettings.dilution(settings).map(settings::get).orElse(1.0) != 1;
    Text reason =
        column.entries().stream()
            .filter(cell -> Content.of(cell) != Content.NOTHING)
            .filter(cell -> Suspicions.factor(column, cell).isEmpty())
            .findFirst()
            .map(
                cell ->
                    Text.of(
                        "batch.holds.unreadable-dilution",
                        Words.quote(cell),
                        cell.location().inFile()))
            .orElse(Text.of("batch.holds.dilution"));
    return unused(
        column,
        reason,
        cell -> !cell.isBlank() && (setForAll || Suspicions.factor(column, cell).orElse(0) != 1));
  }

  private static Optional<Doubt> factors(UnreadColumn column) {
    return column.mentions(HARMLESS)
            || column.isNamed(LIMIT_VALUE)
            || StorageSuspicion.givesTimes(column)
        ? Optional.empty()
        : Suspicions.factors(column);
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
            || (column.isNamed(SECTIONS) && column.splitsRowsOfOne(SampleTable.NAME))
        ? column.doubt(Text.of("batch.holds.sections", column.examples()))
        : Optional.empty();
  }

  /** A further part of the sampler has an amount, where a whole number is more likely its name. */
  private Optional<Doubt> furtherPart(UnreadColumn column) {
    boolean amounts =
        column.unit().isNone()
            ? column.entries().stream().anyMatch(cell -> column.number(cell).orElse(0) % 1 != 0)
            : isAmount(column);
    return amounts
            && (column.mentions(PARTS) || column.mentions(SECTIONS))
            && !column.mentions(HARMLESS)
        ? column.doubt(Text.of("batch.holds.part"), cell -> column.number(cell).orElse(0) > 0)
        : Optional.empty();
  }

  private static Optional<Doubt> portion(UnreadColumn column) {
    double whole = column.unit().equals(WrittenUnit.PERCENT) ? 100 : 1;
    return column.mentions(PORTIONS) && column.holds(Content.NUMBER, Content.QUANTITY)
        ? column.doubt(
            Text.of("batch.holds.portion"),
            cell -> Content.of(cell) != Content.NOTHING && column.number(cell).orElse(0) != whole)
        : Optional.empty();
  }

  /** Among remarks, "1:10" is no time of day. */
  private static Optional<Doubt> remarks(UnreadColumn column) {
    return column.mentions(REMARKS)
            && !column.all(cell -> !Dilutions.isOtherInRemark(cell.shown(), null))
        ? Optional.of(
            new Doubt(
                Text.of("batch.holds.remarked-dilution"),
                row -> {
                  OptionalDouble own = row.number(Dilutions.COLUMN);
                  return Dilutions.isOtherInRemark(
                      column.cell(row).shown(), own.isPresent() ? own.getAsDouble() : null);
                }))
        : Optional.empty();
  }

  private Optional<Doubt> setForAll(UnreadColumn column) {
    boolean limit = column.isNamed(LIMIT_VALUE);
    WrittenUnit own = WrittenUnit.of(AirSettings.LIMIT.unit());
    double inForce =
        limit && (column.unit().isNone() || column.unit().equalsInSize(own))
            ? settings.find(AirSettings.LIMIT).orElse(Double.NaN)
            : Double.NaN;
    return limit || column.isNamed(SET_FOR_ALL)
        ? unused(
            column,
            Text.of("batch.holds.setting"),
            cell -> !cell.isBlank() && column.number(cell).orElse(Double.NaN) != inForce)
        : Optional.empty();
  }

  private static Optional<Doubt> noSamples(UnreadColumn column) {
    // A place may be called "Control room".
    boolean types = column.mentions(RowType.COLUMN.keys());
    Predicate<Cell> other =
        cell ->
            (types || cell.trimmed().matches("\\p{L}+ ?\\d*"))
                && !RowType.of(cell.trimmed()).isSample();
    return !column.is(RowType.COLUMN) && column.entries().stream().anyMatch(other)
        ? column.doubt(Text.of("batch.holds.types", column.examples()), other)
        : Optional.empty();
  }

  /** All blanks are pooled, though each day or lot may have its own. */
  private static Optional<Doubt> groupsOfBlanks(UnreadColumn column) {
    if (!column.repeats()
        || column.is(RowType.COLUMN)
        || (column.holds(Content.NUMBER, Content.QUANTITY) && !column.mentions(GROUPS))) {
      return Optional.empty();
    }
    Predicate<String> blank = type -> RowType.of(type) == RowType.FIELD_BLANK;
    long groups =
        column.table().rowsOf(RowType.COLUMN, blank).stream()
            .map(row -> column.cell(row).trimmed())
            .filter(entry -> !entry.isEmpty())
            .distinct()
            .count();
    return groups < 2
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Text.of("batch.holds.groups-of-blanks", column.examples()),
                row -> !blank.test(row.text(RowType.COLUMN))));
  }

  /** Two weighings beside a mass gain must give it. */
  private Optional<Doubt> weighings(UnreadColumn column) {
    List<Column> roles = readings.columnsOf(ValueEntry.WEIGHINGS);
    List<Cell> headings =
        roles.stream()
            .flatMap(
                role ->
                    column.table().headings().cells().stream()
                        .filter(cell -> Heading.of(cell).isOneOf(role.keys()))
                        .limit(1))
            .toList();
    if (!AirSettings.applies(AirSettings.BEFORE, settings)
        || !column.table().has(value)
        || headings.size() < 2
        || roles.stream().noneMatch(role -> column.isNamed(role.keys()))) {
      return Optional.empty();
    }
    WrittenUnit unit = column.unit().convertsTo(value.unit()) ? column.unit() : value.unit();
    Predicate<TableRow> contradicts =
        row -> {
          double before =
              column.number(row.cells().cell(headings.get(0).column())).orElse(Double.NaN);
          double after =
              column.number(row.cells().cell(headings.get(1).column())).orElse(Double.NaN);
          return Double.isFinite(after - before)
              && differs(row, 1, unit.convert(ValueEntry.gain(before, after), value.unit()));
        };
    return Optional.of(new Doubt(Text.of("batch.holds.weighings"), contradicts));
  }

  private Optional<Doubt> furtherWeighing(UnreadColumn column) {
    List<Column> roles = readings.columnsOf(ValueEntry.WEIGHINGS);
    boolean weighing =
        column.mentions(REWEIGHED) || roles.stream().anyMatch(role -> column.mentions(role.keys()));
    return weighing
            && column.table().has(roles.get(0))
            && column.holds(Content.NUMBER, Content.QUANTITY)
            && Stream.of(HARMLESS, SamplingSuspicions.FLOW).noneMatch(column::mentions)
            && (column.unit().isNone() || column.unit().convertsTo(value.unit()))
        ? column.doubt(Text.of("batch.holds.further-weighing"))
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

  /** A final value should be the one that is read, times the row's dilution. */
  private Optional<Doubt> corrected(UnreadColumn column) {
    boolean divided = Dilutions.areDividedOut(settings);
    return isCorrected(column) && column.holds(Content.NUMBER, Content.QUANTITY)
        ? comparing(
            column,
            value,
            Text.of("batch.holds.corrected"),
            (row, other) ->
                differs(row, divided ? 1 : row.number(Dilutions.COLUMN).orElse(1), other))
        : Optional.empty();
  }

  private static boolean isCorrected(UnreadColumn column) {
    return Dilutions.areApplied(column::mentions) || column.mentions(NET);
  }

  /** A second amount beside the value may be a back section or a limit, whatever its heading. */
  private Optional<Doubt> furtherAmount(UnreadColumn column) {
    if (column.mentions(LIMITS)) {
      // A cell such as "n.d." has no number, and lies below this limit too.
      return comparing(
          column,
          value,
          Text.of("batch.holds.limit"),
          (row, limit) -> !(readings.amountIn(row) >= limit));
    }
    return isAmount(column)
            && !column.isNamed(LIMIT_VALUE)
            && !isCorrected(column)
            && weighings(column).isEmpty()
            && !column.table().isAssigned(readings.firstIn(column.table()))
        ? comparing(
            column, value, Text.of("batch.holds.amount"), (row, other) -> differs(row, 1, other))
        : Optional.empty();
  }

  private boolean isAmount(UnreadColumn column) {
    return column.unit().asInSolution().convertsTo(value.unit())
        || column.unit().convertsTo(WrittenUnit.of("g"));
  }

  private boolean differs(TableRow row, double factor, double other) {
    double read = readings.amountIn(row);
    return !Double.isNaN(read) && !isSame(read * factor, other);
  }

  static boolean isSame(double read, double other) {
    return Math.abs(other - read) <= SAME_NUMBER * Math.abs(read);
  }

  /** A doubt about the rows for which this column's number, in a role's unit, is so. */
  static Optional<Doubt> comparing(
      UnreadColumn column, Column role, Text reason, BiPredicate<TableRow, Double> test) {
    WrittenUnit own = column.unit().asInSolution();
    Predicate<TableRow> concerns =
        row -> {
          WrittenUnit unit = own.convertsTo(role.unit()) ? own : row.writtenUnit(role);
          OptionalDouble other = column.number(column.cell(row), role.unit(), unit);
          return other.isPresent() && test.test(row, other.getAsDouble());
        };
    return Optional.of(new Doubt(reason, concerns));
  }

  static Optional<Doubt> unused(UnreadColumn column, Text reason, Predicate<Cell> concerns) {
    return column
        .doubt(reason, concerns)
        .map(doubt -> new Doubt(reason, doubt.concerns(), SamplesFinding.SAMPLES_COLUMN_UNUSED));
  }
}
