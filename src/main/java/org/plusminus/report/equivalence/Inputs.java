package org.plusminus.report.equivalence;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Reading;
import org.plusminus.equivalence.SiteType;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.report.study.DataRow;
import org.plusminus.report.study.TableKind;
import org.plusminus.text.Text;

/** The two tables of the study, and the readings in their rows. */
final class Inputs {
  private static final String UNIT = Channel.UNIT;

  static final DataColumn DATE =
      DataColumn.date(
              "date|day|date time|timestamp|start date|Tag|Zeitstempel|Datum Uhrzeit|Zeitpunkt",
              "equivalence.column.date",
              "equivalence.column.date.help")
          .orElse(
              "start date and time|start date time|start timestamp|date time begin|Startzeitpunkt")
          .foundByContent();
  static final DataColumn TIME =
      DataColumn.time(
          "time|time of day|Zeit", "equivalence.column.time", "equivalence.column.time.help");
  static final DataColumn CAMPAIGN =
      DataColumn.text(
              "campaign|comparison|Messkampagne|Vergleich",
              "equivalence.column.campaign",
              "equivalence.column.campaign.help")
          .carriedDown();
  static final DataColumn SITE =
      DataColumn.text(
          "site|station|location|Messort|Messstation",
          "equivalence.column.site",
          "equivalence.column.site.help");
  private static final DataColumn SITE_TYPE =
      DataColumn.text(
              "site_type|station type|Stationstyp",
              "equivalence.column.site-type",
              "equivalence.column.site-type.help")
          .offering(SiteType.values());
  private static final Map<Channel, DataColumn> MEASURED = measured();

  private static final DataColumn LONG_TERM_DATE =
      DataColumn.date(
              "date|day|Tag", "equivalence.column.date", "equivalence.column.long-term-date.help")
          .filled()
          .foundByContent();
  private static final DataColumn DAILY_MEAN =
      DataColumn.number(
              "daily_mean|Tagesmittelwert",
              UNIT,
              "equivalence.column.daily-mean",
              "equivalence.column.daily-mean.help")
          .required()
          .measured();
  static final DataColumn LONG_TERM_SITE =
      DataColumn.text(
          "site|station|location|Messort",
          "equivalence.column.site",
          "equivalence.column.long-term-site.help");

  static final TableKind FIELD =
      TableKind.of(
          "field-data",
          Text.of("equivalence.table.field"),
          Text.of("equivalence.table.field.help"),
          "Data|Daten|Equivalence|Äquivalenz",
          Stream.of(
                  List.of(DATE, TIME, CAMPAIGN, SITE, SITE_TYPE),
                  MEASURED.values(),
                  List.of(Hours.HOUR, LongTable.INSTRUMENT, LongTable.VALUE))
              .flatMap(Collection::stream)
              .toArray(DataColumn[]::new));
  static final TableKind LONG_TERM =
      TableKind.of(
          "long-term",
          Text.of("equivalence.table.long-term"),
          Text.of("equivalence.table.long-term.help"),
          "Long term data|Langzeitdaten",
          LONG_TERM_SITE,
          LONG_TERM_DATE,
          DAILY_MEAN);

  private Inputs() {}

  static DataColumn column(Channel channel) {
    return Objects.requireNonNull(MEASURED.get(channel));
  }

  private record RowSource(DataRow cells, DataColumn date, Map<Channel, DataColumn> columns)
      implements Reading.Source {
    @Override
    public int row() {
      return cells.index() + 1;
    }

    @Override
    public Location location() {
      return cells.location(date);
    }

    @Override
    public Location location(Channel channel) {
      return cells.location(columns.getOrDefault(channel, date));
    }
  }

  static List<Reading> field(Data data) {
    boolean timesApart = data.rows().stream().anyMatch(row -> row.time(TIME).isPresent());
    Map<Reading.Labels, Reading.Labels> shared = new HashMap<>();
    List<Reading> readings = new ArrayList<>();
    for (DataRow row : data.rows()) {
      Reading.Labels labels =
          new Reading.Labels(row.text(CAMPAIGN), row.text(SITE), row.text(SITE_TYPE));
      Optional<Duration> withDate =
          row.dateTime(DATE)
              .map(moment -> Duration.ofNanos(moment.toLocalTime().toNanoOfDay()))
              .filter(time -> !timesApart || !time.isZero());
      Duration time = row.time(TIME).or(() -> withDate).orElse(null);
      readings.add(
          reading(
              new RowSource(row, DATE, MEASURED),
              time,
              shared.computeIfAbsent(labels, same -> same)));
    }
    return LongTable.is(data) ? LongTable.joined(data, readings) : readings;
  }

  /** Only its dates tell which rows of a long table belong together. */
  static List<Finding> errors(Data data) {
    return LongTable.is(data) && data.rows().stream().allMatch(row -> row.value(DATE) == null)
        ? List.of(FieldFinding.INSTRUMENTS_UNDATED.at(data.location(LongTable.INSTRUMENT)))
        : List.of();
  }

  static List<Reading> longTerm(Data data) {
    Map<Channel, DataColumn> columns = Map.of(Channel.RM1, DAILY_MEAN);
    return data.rows().stream()
        .map(
            row ->
                reading(
                    new RowSource(row, LONG_TERM_DATE, columns),
                    null,
                    new Reading.Labels("", row.text(LONG_TERM_SITE), "")))
        .toList();
  }

  /** Its time, its date and its campaign, as far as it has them; else its number. */
  static List<String> names(DataRow row) {
    List<String> names = new ArrayList<>();
    row.dateTime(DATE)
        .ifPresentOrElse(
            moment -> {
              LocalDateTime exact =
                  row.time(TIME).map(moment.toLocalDate().atStartOfDay()::plus).orElse(moment);
              if (!exact.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                names.add(exact.toString().replace('T', ' '));
              }
              names.add(moment.toLocalDate().toString());
            },
            () -> names.add(String.valueOf(row.index() + 1)));
    if (!row.text(CAMPAIGN).isEmpty()) {
      names.add(row.text(CAMPAIGN));
    }
    return names;
  }

  private static Reading reading(RowSource source, @Nullable Duration time, Reading.Labels labels) {
    DataRow row = source.cells();
    Map<Channel, Double> values = new EnumMap<>(Channel.class);
    source
        .columns()
        .forEach(
            (channel, column) -> {
              if (row.value(column) instanceof Double value) {
                values.put(channel, value);
              }
            });
    LocalDate date = row.dateTime(source.date()).map(LocalDateTime::toLocalDate).orElse(null);
    return new Reading(date, time, labels, values, row.reason(), source);
  }

  private static Map<Channel, DataColumn> measured() {
    Map<Channel, DataColumn> columns = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.values()) {
      DataColumn column =
          switch (channel) {
            case RM1 ->
                number(
                        channel,
                        "rm1|rm|reference 1|reference|ref 1|Referenz 1|Referenz",
                        "equivalence.column.rm1.help")
                    .required();
            case RM2 ->
                number(channel, "rm2|reference 2|ref 2|Referenz 2", "equivalence.column.rm2.help");
            case CM1 ->
                number(
                        channel,
                        "cm1|cm|candidate 1|candidate|Prüfling 1|Prüfling|Kandidat 1",
                        "equivalence.column.cm1.help")
                    .required();
            case CM2 ->
                number(
                    channel,
                    "cm2|candidate 2|Prüfling 2|Kandidat 2",
                    "equivalence.column.cm2.help");
            case SEMI_VOLATILE ->
                number(
                    channel,
                    "semi_volatile|semi-volatiles|halbflüchtig",
                    "equivalence.column.semi-volatile.help");
            case TEMPERATURE ->
                number(
                    channel,
                    "temperature|temp|air temperature|Lufttemperatur",
                    "equivalence.column.temperature.help");
            case DEW_POINT -> number(channel, "dew_point", "equivalence.column.dew-point.help");
            case WIND_SPEED ->
                number(channel, "wind_speed|wind", "equivalence.column.wind-speed.help");
            case MAINTENANCE ->
                number(
                    channel,
                    "maintenance|maintenance hours|Wartungszeit",
                    "equivalence.column.maintenance.help");
          };
      columns.put(channel, channel.unit().equals(UNIT) ? column.measured() : column);
    }
    return columns;
  }

  private static DataColumn number(Channel channel, String names, String helpKey) {
    return DataColumn.number(names, channel.unit(), channel.label().key(), helpKey);
  }
}
