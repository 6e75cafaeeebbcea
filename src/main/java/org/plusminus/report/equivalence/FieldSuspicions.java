package org.plusminus.report.equivalence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.SizeFraction;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.Suspicions;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.text.Text;

/** The ways in which an unread column may change the result of a field test. */
record FieldSuspicions(Function<DataColumn, Column> roles) {
  private static final String KINDS = "layout.holds.kinds";
  private static final Set<String> INSTRUMENTS =
      Words.keys(
          "instrument|monitor|device|analyser|analyzer|model|method|POC|Gerät|Messgerät|Gerätetyp"
              + "|Verfahren|Messverfahren");
  private static final Set<String> SERIAL = Words.keys("serial|sn|Seriennummer");
  private static final Set<String> CAMPAIGNS =
      Words.keys("campaign|comparison|season|Kampagne|Messkampagne|Vergleich");
  private static final Set<String> SITES =
      Words.keys("site|station|location|Messort|Messstation|Messstelle|Standort");
  private static final Set<String> REFERENCES = Words.keys("rm|ref|reference|Referenz");
  private static final Set<String> CANDIDATES = Words.keys("cm|candidate|Prüfling|Kandidat");

  /** Other pollutants, what follows from the results, and an instrument's other numbers. */
  private static final Set<String> NO_RESULT =
      Words.keys(
          "no|nox|o|ozone|Ozon|so|co|nh|bc|benzene|Benzol|mean|average|avg|difference|diff|ratio"
              + "|limit|uncertainty|sd|flow|volume|mass|filter|temp|temperature|serial|sn|id|nr"
              + "|status|flag|Mittel|Mittelwert|Differenz|Grenzwert|Volumen|Masse|Seriennummer");

  private static final Set<String> CAPTURE =
      Words.keys("capture|coverage|completeness|Verfügbarkeit|Datenverfügbarkeit|Erfassung");

  /** In percent. A 1 may be the whole as a fraction. */
  private static final double LEAST_CAPTURE = 75;

  private static final Pattern FINE = Pattern.compile("(?i)pm ?2[.,]5");
  private static final Pattern COARSE = Pattern.compile("(?i)pm ?10");

  /** Filters may be changed at a few different times of day. */
  private static final int FEWEST_TIMES = 12;

  List<Suspicion> ofField() {
    return List.of(
        this::dates,
        Suspicions::severalKinds,
        FieldSuspicions::instruments,
        FieldSuspicions::capture,
        column -> labels(column, Inputs.CAMPAIGN, CAMPAIGNS),
        column -> labels(column, Inputs.SITE, SITES),
        column -> second(column, Channel.RM2, REFERENCES, CANDIDATES),
        column -> second(column, Channel.CM2, CANDIDATES, REFERENCES));
  }

  List<Suspicion> ofLongTerm() {
    return List.of(
        Suspicions::severalKinds, column -> labels(column, Inputs.LONG_TERM_SITE, SITES));
  }

  /** Where dates repeat, a column that tells kinds of row apart is the likely cause. */
  static List<Finding> explaining(List<Finding> refusal, Data data) {
    if (refusal.stream().noneMatch(finding -> finding.code().equals("date-repeated"))) {
      return refusal;
    }
    Stream<Finding> questions =
        data.findings().stream()
            .filter(
                doubt ->
                    doubt.meaning().arguments().stream()
                        .anyMatch(each -> each instanceof Text text && text.key().equals(KINDS)))
            .map(
                doubt ->
                    FieldFinding.KINDS_SHARE_DATES.at(
                        doubt.where(), doubt.meaning().arguments().toArray()));
    return Stream.concat(questions, refusal.stream()).toList();
  }

  /** The warning that the rows were chosen, or the values are headed, as another fraction. */
  static Optional<Finding> otherFraction(Data data, SizeFraction judged) {
    Pattern other = judged == SizeFraction.PM10 ? FINE : COARSE;
    return Stream.concat(
            data.account().filter().stream(),
            Stream.of(Channel.RM1, Channel.CM1).map(Inputs::column).map(data::heading))
        .filter(text -> other.matcher(text).find())
        .findFirst()
        .map(text -> FieldFinding.FRACTION_DIFFERS.at(data.where(), text, judged));
  }

  /** Without dates every row counts as a day, which time stamps may prove wrong. */
  private Optional<Doubt> dates(UnreadColumn column) {
    if (has(column, Inputs.DATE)) {
      return Optional.empty();
    }
    Text reason = Text.of("study.holds.dates", column.examples());
    List<String> stamps =
        column.entries().stream()
            .filter(cell -> Content.of(cell).isDated())
            .map(cell -> cell.trimmed().replaceFirst("[T, ]+\\d{1,2}:\\d\\d.*", ""))
            .toList();
    if (stamps.size() > FEWEST_TIMES
        && 2 * stamps.stream().distinct().count() <= stamps.size() + 1) {
      return Optional.of(new Doubt(reason, row -> true, FieldFinding.TIMES_NOT_READ));
    }
    boolean times = column.holds(Content.TIME) && column.entries().size() >= FEWEST_TIMES;
    return times || stamps.size() > 1 ? column.doubt(reason) : Optional.empty();
  }

  private static Optional<Doubt> instruments(UnreadColumn column) {
    boolean names = column.isNamed(INSTRUMENTS) || column.holdsOnly(Content.WORDS);
    return names && column.mentions(INSTRUMENTS) && !column.mentions(SERIAL)
        ? kinds(column)
        : Optional.empty();
  }

  /** A daily mean of too few hours is no result. */
  private static Optional<Doubt> capture(UnreadColumn column) {
    return column.mentions(CAPTURE)
        ? column.doubt(
            Text.of("study.holds.capture"),
            cell ->
                column.number(cell).stream().anyMatch(share -> share < LEAST_CAPTURE && share != 1))
        : Optional.empty();
  }

  /** Campaigns and sites are judged one by one. */
  private Optional<Doubt> labels(UnreadColumn column, DataColumn role, Set<String> words) {
    return !has(column, role) && column.mentions(words) && column.repeats()
        ? kinds(column)
        : Optional.empty();
  }

  /** Without a second reference a default stands for its uncertainty; a candidate goes untested. */
  private Optional<Doubt> second(
      UnreadColumn column, Channel channel, Set<String> own, Set<String> others) {
    boolean fits =
        column.unit().isNone()
            ? column.mentions(own)
            : column.unit().convertsTo(WrittenUnit.of(Channel.UNIT)) && !column.mentions(others);
    return fits
            && !has(column, Inputs.column(channel))
            && column.holds(Content.NUMBER, Content.QUANTITY)
            && !column.mentions(NO_RESULT)
        ? column.doubt(Text.of("study.holds.instrument"))
        : Optional.empty();
  }

  private static Optional<Doubt> kinds(UnreadColumn column) {
    return column.entries().size() > 1
        ? column.doubt(Text.of(KINDS, column.examples()))
        : Optional.empty();
  }

  private boolean has(UnreadColumn column, DataColumn role) {
    return column.table().has(roles.apply(role));
  }
}
