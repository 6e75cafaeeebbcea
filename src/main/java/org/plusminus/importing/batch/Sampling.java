package org.plusminus.importing.batch;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Sample;
import org.plusminus.air.SamplingChecks;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Reads a row's flow and duration from whichever columns give them, and compares those. */
final class Sampling {
  private static final String FLOWS =
      "flow|flow rate|volume flow|Volumenstrom|Durchfluss|Fluss|Flussrate";

  static final Column FLOW =
      Column.number(FLOWS, AirSettings.FLOW.unit()).labelled(AirSettings.FLOW.label());
  static final Column FLOW_BEFORE =
      flow("flow-before", "before|start|initial|pre|vorher|vor|Beginn|Anfang")
          .labelled(Text.of("batch.role.flow-before"));
  static final Column FLOW_AFTER =
      flow("flow-after", "after|end|stop|final|post|nachher|nach|Ende")
          .labelled(AirSettings.FLOW_AFTER.label());
  static final Column DURATION =
      Column.number(
              "duration|sampling duration|sampling time|Dauer|Probenahmedauer|Probenahmezeit",
              AirSettings.DURATION.unit())
          .labelled(AirSettings.DURATION.label());
  static final Column START =
      Column.date(
              "start|start time|sampling start|begin|from|time on|Beginn|Anfang|von|Startzeit"
                  + "|Probenahmebeginn")
          .orTimes()
          .paired()
          .labelled(Text.of("batch.role.start"));
  static final Column STOP =
      Column.date(
              "stop|stop time|sampling end|end|end time|to|time off|Ende|Stopp|bis|Endzeit"
                  + "|Probenahmeende")
          .orTimes()
          .paired()
          .labelled(Text.of("batch.role.stop"));
  static final Column VOLUME =
      Column.number(
              "air-volume|sampled volume|volume sampled|Luftvolumen|Probeluftvolumen"
                  + "|Probenahmevolumen",
              "L")
          .cautious()
          .labelled(Text.of("batch.role.air-volume"));
  static final List<Column> COLUMNS =
      List.of(FLOW, DURATION, FLOW_BEFORE, FLOW_AFTER, START, STOP, VOLUME);

  private static final Set<String> TIME_OF_DAY = Words.keys("Uhrzeit");
  private static final Digits BRIEF = Digits.atMost(4);

  /** What the rounding of flows and volumes explains, and in minutes that of clock times. */
  static final double SAME_SHARE = 0.02;

  static final double SAME_MINUTES = 1;
  private static final double MINUTES_A_DAY = 1440;

  /** Null where the setting holds, or the row has an error. */
  record Numbers(@Nullable Double flow, @Nullable Double flowAfter, @Nullable Double duration) {
    static final Numbers NONE = new Numbers(null, null, null);

    /**
     * All that a further column of flows may repeat: those at the start and the end, and their
     * mean.
     */
    DoubleStream flows() {
      if (flow == null) {
        return DoubleStream.empty();
      }
      return flowAfter == null
          ? DoubleStream.of(flow)
          : DoubleStream.of(flow, flowAfter, (flow + flowAfter) / 2);
    }
  }

  private final InputTable table;
  private final Optional<SamplingChecks> checks;
  private final @Nullable Double usualDuration;
  private final boolean hasFlow;
  private final boolean hasClock;
  private final boolean hasDuration;
  private final boolean hasVolume;

  Sampling(InputTable table, Settings settings, Optional<SamplingChecks> checks) {
    this.table = table;
    this.checks = checks;
    usualDuration = settings.find(AirSettings.DURATION).orElse(null);
    hasFlow = table.has(FLOW) || table.has(FLOW_BEFORE);
    hasClock = table.has(START) && table.has(STOP);
    hasDuration = table.has(DURATION) || hasClock;
    hasVolume = table.has(VOLUME);
  }

  private static Column flow(String id, String moments) {
    StringBuilder names = new StringBuilder(id);
    for (String flow : Words.keys(FLOWS)) {
      for (String moment : Words.keys(moments)) {
        names.append('|').append(flow).append(moment).append('|').append(moment).append(flow);
      }
    }
    return Column.number(names.toString(), AirSettings.FLOW.unit()).cautious();
  }

  /** Whether the rows have a flow of their own. */
  static boolean givesFlow(InputTable table) {
    return table.has(FLOW) || table.has(FLOW_BEFORE) || table.has(VOLUME);
  }

  static boolean givesDuration(InputTable table) {
    return table.has(DURATION)
        || table.has(START)
        || (table.has(VOLUME) && (table.has(FLOW) || table.has(FLOW_BEFORE)));
  }

  /** In minutes since 1970, or since midnight if it has no date; null if the row has none. */
  static @Nullable Double startOf(TableRow row) {
    double seconds =
        row.dateTime(START)
            .map(moment -> (double) moment.toEpochSecond(ZoneOffset.UTC))
            .orElseGet(() -> secondOfDay(row, START));
    return Double.isNaN(seconds) ? null : seconds / 60;
  }

  /** Whether a heading speaks of the start or the end. */
  static boolean isOfMoment(Predicate<Set<String>> mentions) {
    return Stream.of(START.keys(), STOP.keys(), TIME_OF_DAY).anyMatch(mentions);
  }

  /**
   * The settings stand in for an absent column but not for an empty cell, which is more likely
   * forgotten than usual. Two of flow, duration and volume give the third.
   */
  Numbers read(RowFindings found) {
    return read(found, null);
  }

  /**
   * @param elsewhere the duration that another table gives, which comes before the usual one
   */
  Numbers read(RowFindings found, @Nullable Double elsewhere) {
    Double after = number(found, FLOW_AFTER, AirSettings.FLOW);
    Double flow = null;
    if (hasFlow) {
      flow = number(found, FLOW, AirSettings.FLOW);
      Double before = number(found, FLOW_BEFORE, AirSettings.FLOW);
      if (flow != null && before != null) {
        compareFlows(found, flow, before, after == null ? before : after);
      }
      flow = before == null || (flow != null && after == null) ? flow : before;
    }
    Double duration = hasDuration ? duration(found) : null;
    Double volume = hasVolume ? positive(found, VOLUME) : null;
    if (volume != null && flow != null) {
      double mean = after == null ? flow : (flow + after) / 2;
      if (duration == null) {
        duration = checked(found, VOLUME, AirSettings.DURATION, volume / mean);
      } else if (Math.abs(mean * duration - volume) > SAME_SHARE * volume) {
        contradict(found, VOLUME, volume, Text.of("batch.source.product"), mean * duration);
      }
    } else if (volume != null) {
      Double minutes = hasDuration ? duration : elsewhere == null ? usualDuration : elsewhere;
      if (minutes != null) {
        // The volume gives the mean flow, so the one at the start follows from that at the end.
        double mean = checked(found, VOLUME, AirSettings.FLOW, volume / minutes);
        flow = after == null ? mean : 2 * mean - after;
      }
    }
    if (flow == null && (hasFlow || (hasVolume && volume == null))) {
      missing(found, table.has(FLOW) ? FLOW : hasFlow ? FLOW_BEFORE : VOLUME);
    }
    if (duration == null && (hasDuration || (hasFlow && hasVolume && volume == null))) {
      missing(found, table.has(DURATION) ? DURATION : hasClock ? lackingTime(found.row()) : VOLUME);
    }
    return new Numbers(flow, after, duration);
  }

  /** A flow beside those before and after is their mean, or one of them. */
  private static void compareFlows(RowFindings found, double flow, double before, double after) {
    if (flow < Math.min(before, after) * (1 - SAME_SHARE)
        || flow > Math.max(before, after) * (1 + SAME_SHARE)) {
      contradict(found, FLOW, flow, FLOW_BEFORE.label(), before);
    }
  }

  private @Nullable Double duration(RowFindings found) {
    TableRow row = found.row();
    Double given = number(found, DURATION, AirSettings.DURATION);
    if (!found.all().isEmpty() && hasUnclearTime(row)) {
      found.doubt(SamplesFinding.DURATION_UNCLEAR.at(row.location(DURATION), row.text(DURATION)));
    }
    Double elapsed = hasClock ? elapsed(found, given) : null;
    if (given == null) {
      return elapsed == null ? null : checked(found, STOP, AirSettings.DURATION, elapsed);
    }
    if (elapsed != null && Math.abs(elapsed - given) > SAME_MINUTES) {
      contradict(found, DURATION, given, Text.of("batch.source.clock"), elapsed);
    }
    // Beside a duration, a wrong time only keeps it from being checked.
    for (Column time :
        hasClock && !found.all().isEmpty() ? List.of(START, STOP) : List.<Column>of()) {
      if (found.hasErrorAt(time)) {
        found.weigh(time, Severity.WARNING);
        found.doubt(row.text(time), row.location(time));
      }
    }
    return given;
  }

  /** In minutes from start to stop; null if one of them is missing or wrong. */
  private static @Nullable Double elapsed(RowFindings found, @Nullable Double given) {
    TableRow row = found.row();
    Optional<LocalDateTime> begun = row.dateTime(START);
    Optional<LocalDateTime> ended = row.dateTime(STOP);
    double minutes;
    if (begun.isPresent() && ended.isPresent()) {
      minutes = Duration.between(begun.get(), ended.get()).toSeconds() / 60.0;
    } else {
      minutes = (secondOfDay(row, STOP) - secondOfDay(row, START)) / 60;
      if (Double.isNaN(minutes)) {
        return null;
      }
      if (given != null) {
        // Clock times leave the number of days open.
        return minutes
            + MINUTES_A_DAY
                * Math.max(minutes < 0 ? 1 : 0, Math.rint((given - minutes) / MINUTES_A_DAY));
      }
      if (minutes < 0) {
        minutes += MINUTES_A_DAY;
        if (minutes > MINUTES_A_DAY / 2) {
          found.doubt(
              SamplesFinding.TIMES_MAY_BE_SWAPPED.at(
                  row.location(STOP), row.text(STOP), row.text(START), BRIEF.of(minutes)));
        }
      }
    }
    if (minutes <= 0) {
      found.refuse(STOP, SamplesFinding.STOP_NOT_AFTER_START.with(row.text(STOP), row.text(START)));
      return null;
    }
    return minutes;
  }

  /** Not a number if the cell has no time. */
  private static double secondOfDay(TableRow row, Column column) {
    Optional<Duration> time = row.time(column);
    if (time.isPresent()) {
      return (double) time.get().toSeconds();
    }
    return row.dateTime(column)
        .map(moment -> (double) moment.toLocalTime().toSecondOfDay())
        .orElse(Double.NaN);
  }

  private static Column lackingTime(TableRow row) {
    return Double.isNaN(secondOfDay(row, START)) ? START : STOP;
  }

  /** Under a heading in minutes, 15:00 may be 15 of them; under "Start", it is a time of day. */
  private boolean hasUnclearTime(TableRow row) {
    if (row.findings().stream()
        .noneMatch(each -> each.code().equals(TableFinding.TIME_AS_DURATION.code()))) {
      return false;
    }
    boolean hours =
        !table.statesUnit(DURATION) || row.writtenUnit(DURATION).equalsInSize(WrittenUnit.of("h"));
    return !hours || isOfMoment(words -> Words.mentions(table.heading(DURATION), words));
  }

  private @Nullable Double number(RowFindings found, Column column, Setting<Double> kind) {
    Double number = positive(found, column);
    if (number != null) {
      checked(found, column, kind, number);
    }
    return number;
  }

  private static @Nullable Double positive(RowFindings found, Column column) {
    Double number = found.number(column);
    if (number == null || number > 0) {
      return number;
    }
    found.refuse(column, Setting.notPositive(column.label(), number));
    return null;
  }

  /** Hands the number back. One that is probably in another unit costs the verdict. */
  private double checked(RowFindings found, Column source, Setting<Double> kind, double number) {
    Optional<Finding> implausible =
        checks.isEmpty() ? Optional.empty() : checks.get().implausible(kind, number);
    if (implausible.isPresent()) {
      Finding warning = implausible.get().at(found.row().location(source));
      if (found.row().statesUnit(source)) {
        found.add(warning);
      } else {
        found.doubt(warning);
      }
    }
    return number;
  }

  private static void missing(RowFindings found, Column column) {
    found.refuse(column, Sample.incomplete(column.label(), column.id()));
  }

  private static void contradict(
      RowFindings found, Column column, double given, Text source, double other) {
    found.doubt(
        SamplesFinding.COLUMNS_DISAGREE.at(
            found.row().location(column),
            column.label(),
            BRIEF.of(given),
            source,
            BRIEF.of(other),
            column.unit().symbol()));
  }
}
