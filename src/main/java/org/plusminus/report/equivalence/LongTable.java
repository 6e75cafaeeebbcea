package org.plusminus.report.equivalence;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Reading;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Words;
import org.plusminus.report.study.Data;
import org.plusminus.report.study.DataColumn;
import org.plusminus.text.Text;

/** Field data with a row for each instrument, as the databases of networks write them. */
final class LongTable {
  static final DataColumn INSTRUMENT =
      DataColumn.ofExports(
          Column.text("instrument|POC|instrument id|monitor|sampler|device|Gerät|Messgerät")
              .ofLongTable()
              .firstOfSeveral(),
          Text.of("study.column.instrument"));
  static final DataColumn VALUE =
      DataColumn.ofExports(
          Column.number(
                  "value|concentration|result|sample measurement|daily mean PM2.5 concentration"
                      + "|daily mean PM10 concentration|Wert|Messwert|Konzentration",
                  "")
              .ofLongTable(),
          Text.of("study.column.value"));

  private record Slot(
      Reading.Labels labels, @Nullable LocalDate date, @Nullable Duration time, String exclusion) {}

  /** Rows of different instruments, which together are one row of a wide table. */
  private record Group(List<Reading> rows, Set<String> instruments) implements Reading.Source {
    @Override
    public int row() {
      return rows.get(0).source().row();
    }

    @Override
    public Location location() {
      return rows.get(0).source().location();
    }

    @Override
    public Location location(Channel channel) {
      return rows.stream()
          .filter(row -> row.values().containsKey(channel))
          .findFirst()
          .orElse(rows.get(0))
          .source()
          .location(channel);
    }

    /** A column of its own, such as the temperature, must say the same in all of them. */
    boolean admits(Reading row, String instrument) {
      return !instruments.contains(instrument)
          && values().entrySet().stream()
              .allMatch(
                  own ->
                      row.values()
                          .getOrDefault(own.getKey(), own.getValue())
                          .equals(own.getValue()));
    }

    Map<Channel, Double> values() {
      Map<Channel, Double> values = new EnumMap<>(Channel.class);
      rows.forEach(row -> values.putAll(row.values()));
      return values;
    }

    Reading joined() {
      Reading first = rows.get(0);
      return new Reading(
          first.date(), first.time(), first.labels(), values(), first.exclusion(), this);
    }
  }

  private LongTable() {}

  static boolean is(Data data) {
    return data.has(INSTRUMENT) && data.has(VALUE);
  }

  /**
   * Joins the rows of one place and time. An instrument's second row stays apart, and so is found
   * to repeat its date.
   *
   * @param readings one for each row of the data
   */
  static List<Reading> joined(Data data, List<Reading> readings) {
    List<String> instruments =
        data.rows().stream().map(row -> Words.key(row.text(INSTRUMENT))).toList();
    Set<String> timed = new HashSet<>();
    for (int i = 0; i < readings.size(); i++) {
      Duration time = readings.get(i).time();
      if (time != null && !time.isZero()) {
        timed.add(instruments.get(i));
      }
    }
    Map<Slot, List<Group>> slots = new HashMap<>();
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      String instrument = instruments.get(i);
      Reading row = timed.contains(instrument) ? readings.get(i) : ofWholeDay(readings.get(i));
      List<Group> ofSlot =
          slots.computeIfAbsent(
              new Slot(row.labels(), row.date(), row.time(), row.exclusion()),
              none -> new ArrayList<>());
      if (ofSlot.isEmpty() || !ofSlot.get(ofSlot.size() - 1).admits(row, instrument)) {
        ofSlot.add(new Group(new ArrayList<>(), new HashSet<>()));
        groups.add(ofSlot.get(ofSlot.size() - 1));
      }
      Group group = ofSlot.get(ofSlot.size() - 1);
      group.rows().add(row);
      group.instruments().add(instrument);
    }
    return groups.stream().map(Group::joined).toList();
  }

  /** A filter's date is no midnight, which beside times that mark ends would be the day before. */
  private static Reading ofWholeDay(Reading row) {
    return new Reading(row.date(), null, row.labels(), row.values(), row.exclusion(), row.source());
  }
}
