package org.plusminus.importing.batch;

import static org.plusminus.importing.batch.SampleSuspicions.comparing;
import static org.plusminus.importing.batch.SampleSuspicions.isSame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The ways in which an unread column may change a sample's flow, duration or air volume. */
record SamplingSuspicions(Settings settings) {
  static final Set<String> OF_ANALYSIS =
      Words.keys(
          "acq|acquired|acquisition|inj|inject|injected|injection|analysis|analysed|analyzed|rt|ret"
              + "|retention|created|printed|Injektion|Analyse|Analysendatum|Analysedatum|Messdatum|Retentionszeit");
  static final Set<String> FLOW =
      Words.keys("flow|flowrate|rate|pump|q|lpm|Volumenstrom|Durchfluss|Fluss|Pumpe|Förderrate");
  private static final Set<String> DURATION =
      Words.keys(
          "duration|time|t|minutes|min|hours|runtime|elapsed|Dauer|Zeit|Laufzeit"
              + "|Minuten|Stunden|Messdauer|Messzeit|Probenahmedauer");

  private static final Set<String> START_DATE =
      Words.keys("start date|date start|Startdatum|Datum Beginn|Beginn Datum|Datum von");
  private static final Set<String> PAUSE =
      Words.keys("pause|break|breaks|downtime|interruption|Pausen|Unterbrechung|Stillstand");
  private static final Set<String> FLOW_CHECKS =
      Words.keys(
          "pre-cal|post-cal|pre-calibration|post-calibration|Vorkalibrierung|Nachkalibrierung");

  List<Suspicion> all() {
    return List.of(this::flow, this::duration, SamplingSuspicions::volume);
  }

  Optional<Doubt> flow(UnreadColumn column) {
    if (!fits(column, AirSettings.FLOW)
        && !isBareNumbers(column, FLOW)
        && !isBareNumbers(column, FLOW_CHECKS)) {
      return Optional.empty();
    }
    if (!Sampling.givesFlow(column.table())) {
      return column.doubt(Text.of("batch.holds.default", AirSettings.FLOW.label()));
    }
    // With a flow of its own, a row is in doubt only if this one is another.
    Column role = column.table().has(Sampling.FLOW) ? Sampling.FLOW : Sampling.FLOW_BEFORE;
    Function<TableRow, Sampling.Numbers> taken = sampling(column);
    return column.mentions(Sampling.FLOW.keys()) || column.mentions(FLOW_CHECKS)
        ? comparing(
            column,
            role,
            Text.of("batch.holds.other-flow"),
            (row, other) -> taken.apply(row).flows().noneMatch(flow -> isSame(flow, other)))
        : Optional.empty();
  }

  Optional<Doubt> duration(UnreadColumn column) {
    if (column.mentions(OF_ANALYSIS) || StorageSuspicion.givesTimes(column)) {
      return Optional.empty();
    }
    InputTable table = column.table();
    boolean moment = Sampling.isOfMoment(column::mentions);
    boolean numbers =
        fits(column, AirSettings.DURATION)
            || isBareNumbers(column, DURATION)
            || (moment && column.holds(Content.NUMBER) && column.unit().isNone());
    if (!Sampling.givesDuration(table)) {
      boolean times =
          column.holds(Content.TIME, Content.TIME_STAMP)
              && !column.isNamed(Words.keys("date|Datum"));
      // "Whole shift" counts in a column of times, but not a plain remark beside a stray time.
      boolean ofTimes = numbers || moment || column.mentions(DURATION);
      return numbers || times
          ? column.doubt(
              Text.of("batch.holds.default", AirSettings.DURATION.label()),
              cell ->
                  Content.of(cell) != Content.NOTHING
                      && (ofTimes || cell.shown().chars().anyMatch(Character::isDigit)))
          : Optional.empty();
    }
    // Clock times know nothing of a pause, or of a day between them.
    boolean byClock = !table.has(Sampling.DURATION) && table.has(Sampling.START);
    if (byClock && column.holds(Content.DATE) && column.mentions(Sampling.STOP.keys())) {
      return Optional.of(new Doubt(Text.of("batch.holds.end-date"), endsOnOtherDay(column)));
    }
    if (byClock && moment && column.holds(Content.TIME, Content.TIME_STAMP)) {
      return column.doubt(Text.of("batch.holds.further-period"));
    }
    boolean second =
        column.mentions(Sampling.DURATION.keys())
            || (byClock && (column.holds(Content.TIME) || column.mentions(PAUSE)))
            || (numbers
                && !moment
                && (byClock || (column.mentions(DURATION) && !column.isNamed(Words.keys("t|min")))))
            || (fits(column, AirSettings.DURATION) && column.isNamed(DURATION));
    Function<TableRow, Sampling.Numbers> taken = sampling(column);
    return second
        ? comparing(
            column,
            Sampling.DURATION,
            Text.of("batch.holds.other-duration"),
            (row, other) -> {
              Double read = taken.apply(row).duration();
              return read != null && other != 0 && !isSame(read, other);
            })
        : Optional.empty();
  }

  /** So it may, unless a column headed as the start has the same date. */
  private static Predicate<TableRow> endsOnOtherDay(UnreadColumn end) {
    List<Cell> starts =
        end.table().headings().cells().stream()
            .filter(heading -> Heading.of(heading).isOneOf(START_DATE))
            .toList();
    return row ->
        !end.cell(row).isBlank()
            && starts.stream()
                .noneMatch(
                    start ->
                        row.cells().cell(start.column()).shown().equals(end.cell(row).shown()));
  }

  private Function<TableRow, Sampling.Numbers> sampling(UnreadColumn column) {
    Sampling sampling = new Sampling(column.table(), settings, Optional.empty());
    return row -> sampling.read(new RowFindings(row));
  }

  /**
   * Litres are air, which a default for flow or duration would contradict; millilitres are extract.
   */
  static Optional<Doubt> volume(UnreadColumn column) {
    WrittenUnit unit = column.unit();
    WrittenUnit litre = Sampling.VOLUME.unit();
    if (column.isNamed(Sampling.VOLUME.keys())) {
      return column.doubt(Text.of("batch.holds.volume"));
    }
    if (!unit.convertsTo(litre) || column.mentions(OF_ANALYSIS)) {
      return Optional.empty();
    }
    boolean known = Sampling.givesFlow(column.table()) && Sampling.givesDuration(column.table());
    return known && unit.convert(1, litre) >= 1
        ? Optional.empty()
        : column.doubt(Text.of("batch.holds.volume"));
  }

  private static boolean isBareNumbers(UnreadColumn column, Set<String> words) {
    return column.mentions(words) && column.holds(Content.NUMBER) && column.unit().isNone();
  }

  private static boolean fits(UnreadColumn column, Setting<Double> setting) {
    return column.unit().convertsTo(WrittenUnit.of(setting.unit()));
  }
}
