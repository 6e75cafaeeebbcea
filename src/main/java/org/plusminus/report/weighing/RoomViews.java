package org.plusminus.report.weighing;

import static org.plusminus.report.weighing.Cells.COUNT;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.weighing.Comparison;
import org.plusminus.weighing.Condition;
import org.plusminus.weighing.Groups;
import org.plusminus.weighing.RoomLog;
import org.plusminus.weighing.Spread;

/** One condition in the weighing rooms, against its limits. */
record RoomViews(Condition condition, List<RoomLog> logs, double least, double most) {
  private static final long SECONDS_IN_AN_HOUR = Duration.ofHours(1).toSeconds();
  private static final double HOURS_IN_A_DAY = 24;

  /** None without logs. */
  static List<Section> sections(Comparison comparison) {
    List<Part> parts = new ArrayList<>();
    Groups.by(comparison.rooms(), RoomLog::condition)
        .forEach(
            (condition, logs) -> {
              RoomViews views =
                  new RoomViews(
                      condition,
                      logs,
                      condition.least(comparison.settings()),
                      condition.most(comparison.settings()));
              parts.add(views.table());
              parts.add(views.means());
              views.overTime().ifPresent(parts::add);
            });
    return parts.isEmpty() ? List.of() : List.of(Section.of(Text.of("weighing.rooms"), parts));
  }

  private Part table() {
    Digits digits = Digits.decimals(2);
    return new Listing<RoomLog>(condition.id(), quantity())
        .words(WeighingTables.LABORATORY.label(), RoomLog::laboratory)
        .numbers("readings", Text.of("weighing.rooms.readings"), COUNT, log -> log.spread().count())
        .numbers("mean", Text.of("weighing.mean"), digits, log -> log.spread().mean())
        .numbers("s", Text.of("weighing.deviation"), digits, log -> log.spread().deviation())
        .numbers("least", Text.of("weighing.least"), digits, log -> log.spread().quartile(0))
        .numbers("greatest", Text.of("weighing.greatest"), digits, log -> log.spread().quartile(4))
        .numbers("outside", Text.of("weighing.rooms.outside"), COUNT, RoomLog::outside)
        .verdicts(
            "met",
            Text.of("weighing.rooms.limits", least, most, condition.unit()),
            log ->
                log.outside() == 0
                    ? Table.marked(Text.of("weighing.rooms.met"), Table.Mark.GOOD)
                    : Table.marked(Text.of("weighing.rooms.not-met"), Table.Mark.BAD))
        .of(logs);
  }

  private Part means() {
    return new Part.Chart(
        new Strips<>(logs, RoomLog::laboratory, log -> Text.literal(log.laboratory()))
            .points(
                Text.of("weighing.rooms.mean-and-s"),
                log -> true,
                log -> log.spread().mean(),
                log -> log.spread().deviation().orElse(0))
            .lines(
                Text.of("weighing.rooms.limits", least, most, condition.unit()),
                Plot.Style.LIMIT,
                least,
                most)
            .plot(Text.of("weighing.rooms.means", condition), quantity()));
  }

  private Optional<Part> overTime() {
    List<Plot.Series> series = new ArrayList<>();
    for (RoomLog log : logs) {
      List<Plot.Point> hours = hourlyMeans(log);
      if (hours.size() > 1) {
        series.add(new Plot.Series(Text.literal(log.laboratory()), Plot.Style.LINE, hours));
      }
    }
    if (series.isEmpty()) {
      return Optional.empty();
    }
    Spread days =
        Spread.of(series.stream().flatMap(each -> each.points().stream()).toList(), Plot.Point::x);
    for (double limit : List.of(least, most)) {
      series.add(
          Plot.Series.level(
              Text.EMPTY, Plot.Style.LIMIT, limit, days.quartile(0), days.quartile(4)));
    }
    return Optional.of(
        new Part.Chart(
            new Plot(
                Text.of("weighing.rooms.hourly", condition),
                Plot.Axis.dates(Text.EMPTY),
                Plot.Axis.linear(quantity()),
                series)));
  }

  private static List<Plot.Point> hourlyMeans(RoomLog log) {
    List<RoomLog.Reading> timed =
        log.readings().stream().filter(reading -> reading.time().isPresent()).toList();
    List<Plot.Point> points = new ArrayList<>();
    new TreeMap<>(Groups.by(timed, reading -> hour(reading.time().orElseThrow())))
        .forEach(
            (hour, readings) ->
                points.add(
                    new Plot.Point(
                        hour / HOURS_IN_A_DAY,
                        Spread.of(readings, RoomLog.Reading::value).mean())));
    return points;
  }

  private static long hour(LocalDateTime time) {
    return Math.floorDiv(time.toEpochSecond(ZoneOffset.UTC), SECONDS_IN_AN_HOUR);
  }

  private Text quantity() {
    return condition.label().withUnit(condition.unit());
  }
}
